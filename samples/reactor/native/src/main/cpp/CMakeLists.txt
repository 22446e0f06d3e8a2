cmake_minimum_required(VERSION 3.16)
project(tariff CXX)
set(CMAKE_CXX_STANDARD 17)

add_library(tariff SHARED tariff_jni.cpp)
string(TOLOWER "${CMAKE_SYSTEM_NAME}" system)
target_include_directories(tariff PRIVATE "${JDK}/include" "${JDK}/include/${system}" "${JDK}/include/win32")

find_package(Boost CONFIG REQUIRED COMPONENTS unit_test_framework)
add_executable(tariff_tests ../../test/cpp/tariff_tests.cpp)
target_include_directories(tariff_tests PRIVATE .)
target_link_libraries(tariff_tests PRIVATE Boost::unit_test_framework)
