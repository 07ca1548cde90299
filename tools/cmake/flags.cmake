set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(FRUSTUM_LAB_SANITIZE)
  add_compile_options(-g1 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# Warnings for the project's own targets; the libraries keep theirs.
function(frustum_lab_warnings target)
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 /utf-8)
  else()
    # Descriptor structs leave fields out on purpose.
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
  endif()
  set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${FRUSTUM_LAB_STRICT})
endfunction()

# Reading these again for each small file would be most of the build.
function(frustum_lab_precompile target)
  target_precompile_headers(${target} PRIVATE
    <algorithm> <array> <cmath> <functional> <optional> <span> <string> <vector>
    <glm/geometric.hpp> <glm/mat4x4.hpp> ${ARGN})
endfunction()

# Starting the compiler and instantiating the same templates is most of a small file's time, so each
# folder is compiled as one unit. Names that are private to a file must then differ within a folder.
function(frustum_lab_batch target)
  if(NOT FRUSTUM_LAB_BATCH)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH folder)
    file(RELATIVE_PATH folder "${PROJECT_SOURCE_DIR}" "${folder}")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# The download's size is decided here. Nothing in the product throws or asks for a type at run time.
function(frustum_lab_keep_small target)
  if(EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL)
    target_compile_options(${target} PRIVATE
      -fno-exceptions -fno-rtti -fno-threadsafe-statics -fno-c++-static-destructors
      -mnontrapping-fptoint -msign-ext
      # Emscripten's -Oz turns inlining off, which leaves a call for each vector's + and each
      # container's size(). Browsers seldom optimise such small functions, so a drag pays for all.
      "$<$<CONFIG:MinSizeRel>:-Oz;-finline-functions;-flto>")
  endif()
endfunction()
