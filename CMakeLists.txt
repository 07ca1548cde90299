cmake_minimum_required(VERSION 3.25)
project(FrustumLab VERSION 1.0.0 LANGUAGES CXX)

option(FRUSTUM_LAB_TESTS "Build the core's tests" ${PROJECT_IS_TOP_LEVEL})
option(FRUSTUM_LAB_INSTALL "Install the core as a CMake package" ${PROJECT_IS_TOP_LEVEL})
option(FRUSTUM_LAB_BATCH "Compile each folder as one unit" ON)
option(FRUSTUM_LAB_STRICT "Treat warnings as errors" OFF)
option(FRUSTUM_LAB_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

include(tools/cmake/flags.cmake)
include(tools/cmake/libraries.cmake)

add_subdirectory(core)

# Only the page and the tests read files. Three of the parsers are written in C.
if(FRUSTUM_LAB_TESTS OR (EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL))
  enable_language(C)
  add_subdirectory(core/files)
endif()

if(FRUSTUM_LAB_INSTALL)
  include(tools/cmake/install.cmake)
endif()

if(EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL)
  add_subdirectory(web)
endif()

if(FRUSTUM_LAB_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
