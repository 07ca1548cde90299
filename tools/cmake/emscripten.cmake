# Finds Emscripten's own toolchain file, so that the web preset works without emcmake.
find_program(EM_CONFIG em-config HINTS "$ENV{EMSDK}/upstream/emscripten")
if(NOT EM_CONFIG)
  message(FATAL_ERROR "Emscripten is not on PATH. Install emsdk, or Debian's package 'emscripten'.")
endif()
execute_process(COMMAND "${EM_CONFIG}" EMSCRIPTEN_ROOT
                OUTPUT_VARIABLE emscripten_root OUTPUT_STRIP_TRAILING_WHITESPACE)
include("${emscripten_root}/cmake/Modules/Platform/Emscripten.cmake")

# Debian keeps the modules of Emscripten's JavaScript optimiser where other builds of Node do not look.
if(EXISTS /usr/share/nodejs/acorn)
  set(CMAKE_CXX_LINKER_LAUNCHER "${CMAKE_COMMAND};-E;env;NODE_PATH=/usr/share/nodejs")
endif()
