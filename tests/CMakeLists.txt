frustum_lab_fetch(catch2)

# One translation unit builds several times faster than Catch2's hundred.
add_library(catch2 STATIC "${catch2_SOURCE_DIR}/extras/catch_amalgamated.cpp")
target_include_directories(catch2 SYSTEM PUBLIC "${catch2_SOURCE_DIR}/extras")
# No test expects an exception, so no assertion needs a try block of its own.
target_compile_definitions(catch2 PUBLIC CATCH_CONFIG_FAST_COMPILE)
if(FRUSTUM_LAB_SANITIZE)
  # Catch2 is not under test, and takes twice as long to compile with the sanitizers.
  target_compile_options(catch2 PRIVATE -fno-sanitize=all)
endif()
if(EMSCRIPTEN)
  # With exceptions, every call would go through JavaScript. Without, a failed REQUIRE ends the run.
  target_compile_options(catch2 PUBLIC -fno-exceptions -O0)
  target_link_options(catch2 PUBLIC
    -fno-exceptions -O1 -sSINGLE_FILE -sALLOW_MEMORY_GROWTH -sEXIT_RUNTIME -sNODERAWFS)
endif()

function(frustum_lab_test name folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE FrustumLab::core catch2)
  frustum_lab_precompile(${name} <catch_amalgamated.hpp>)
  frustum_lab_batch(${name})
  frustum_lab_warnings(${name})
  add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
endfunction()

frustum_lab_test(core_tests core)
# It belongs to the page, but needs nothing of it.
target_sources(core_tests PRIVATE ../web/app/dispatcher.cpp)
if(EMSCRIPTEN)
  # The repository's package.json would make Node read a .js file as an ES module.
  set_target_properties(core_tests PROPERTIES SUFFIX .cjs)
  return()
endif()

# The package's tests build this against an installed core. Here it is at hand while working.
add_subdirectory(release/names EXCLUDE_FROM_ALL)

frustum_lab_test(files_tests files)
target_link_libraries(files_tests PRIVATE frustum_lab_files)

add_executable(open_files driver/open_files.cpp)
target_link_libraries(open_files PRIVATE frustum_lab_files)
frustum_lab_warnings(open_files)

foreach(driver inspect_file exported_code)
  add_executable(${driver} driver/${driver}.cpp)
  target_link_libraries(${driver} PRIVATE FrustumLab::core)
  frustum_lab_warnings(${driver})
endforeach()

option(FRUSTUM_LAB_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)
if(FRUSTUM_LAB_FUZZ)
  add_subdirectory(fuzz)
endif()

find_library(OSMESA_LIBRARY OSMesa)
find_library(GLU_LIBRARY GLU)
if(OSMESA_LIBRARY AND GLU_LIBRARY)
  frustum_lab_test(mesa_tests mesa)
  target_link_libraries(mesa_tests PRIVATE ${OSMESA_LIBRARY} ${GLU_LIBRARY})
  # Mesa keeps its caches until the process ends.
  set_tests_properties(mesa_tests PROPERTIES ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
  add_subdirectory(exported)
else()
  message(WARNING "OSMesa or GLU is missing, so the comparison with a real OpenGL is not built.")
endif()
