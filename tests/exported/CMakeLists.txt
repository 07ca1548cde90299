# The product writes the code that this test compiles.
add_executable(write_exported_cases write_cases.cpp)
target_link_libraries(write_exported_cases PRIVATE FrustumLab::core)
frustum_lab_warnings(write_exported_cases)
add_custom_command(OUTPUT exported_cases.inc
  COMMAND write_exported_cases exported_cases.inc DEPENDS write_exported_cases)

add_executable(exported_tests exported_test.cpp exported_cases.inc)
target_include_directories(exported_tests PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(exported_tests PRIVATE FrustumLab::core catch2 ${OSMESA_LIBRARY} ${GLU_LIBRARY})
frustum_lab_warnings(exported_tests)
add_test(NAME exported_tests COMMAND exported_tests)
set_tests_properties(exported_tests PROPERTIES ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
