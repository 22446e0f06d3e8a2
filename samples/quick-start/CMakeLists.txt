cmake_minimum_required(VERSION 3.16)
project(bookings CXX)
set(CMAKE_CXX_STANDARD 17)

add_library(bookings src/calendar.cpp)
target_include_directories(bookings PUBLIC src)

find_package(Boost CONFIG REQUIRED COMPONENTS unit_test_framework)
add_executable(calendar_tests tests/calendar_tests.cpp)
target_link_libraries(calendar_tests PRIVATE bookings Boost::unit_test_framework)

enable_testing()
add_test(NAME calendar COMMAND calendar_tests)
