# Needs Clang. docs/inspect.md gives the commands.
target_compile_options(frustum_lab_core PRIVATE -fsanitize=fuzzer-no-link)
target_link_options(frustum_lab_core INTERFACE -fsanitize=fuzzer-no-link)

foreach(parser link paste)
  add_executable(fuzz_${parser} fuzz_target.cpp)
  target_compile_definitions(fuzz_${parser} PRIVATE FUZZED_PROPERTY=broken_by_${parser})
  target_compile_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
  target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_${parser} PRIVATE FrustumLab::core)
  frustum_lab_warnings(fuzz_${parser})
endforeach()
