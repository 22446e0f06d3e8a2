cmake_minimum_required(VERSION 3.22)
project(depot CXX)
find_package(Boost CONFIG REQUIRED COMPONENTS unit_test_framework)
enable_testing()

add_executable(depot_tests depot_tests.cpp)
target_link_libraries(depot_tests Boost::unit_test_framework)
target_compile_definitions(depot_tests PRIVATE BUILT_AS="$<CONFIG> ${REGION} ${FLAVOUR}")

foreach(name describes_its_build has_its_settings is_switched_off hangs)
  add_test(NAME ${name} COMMAND depot_tests -t ${name} -l all -- "two words" WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT STOCK=full ENVIRONMENT_MODIFICATION STOCK=string_append:er TIMEOUT 1)
endforeach()
set_tests_properties(is_switched_off PROPERTIES DISABLED TRUE)
set_tests_properties(hangs PROPERTIES RUN_SERIAL TRUE)
add_test(NAME elsewhere COMMAND depot_tests -t knows_its_argument -- other)

add_executable(spare_tests EXCLUDE_FROM_ALL spare_tests.cpp)
target_link_libraries(spare_tests Boost::unit_test_framework)

add_test(NAME not_boost COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:depot_tests> ${CMAKE_CURRENT_SOURCE_DIR}/started)
