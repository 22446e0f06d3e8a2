cmake_minimum_required(VERSION 3.16)
project(luhn CXX)
set(CMAKE_CXX_STANDARD 17)

add_library(luhn SHARED src/main/cpp/luhn_jni.cpp)
string(TOLOWER "${CMAKE_SYSTEM_NAME}" system)
target_include_directories(luhn PRIVATE "${JDK}/include" "${JDK}/include/${system}" "${JDK}/include/win32")

find_package(Boost CONFIG REQUIRED COMPONENTS unit_test_framework)
add_executable(luhn_tests src/test/cpp/luhn_tests.cpp)
target_include_directories(luhn_tests PRIVATE src/main/cpp)
target_link_libraries(luhn_tests PRIVATE Boost::unit_test_framework)
