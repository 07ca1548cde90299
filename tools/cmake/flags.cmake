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

# The download's size is decided here. Nothing in the product throws or asks for a type at run time.
function(frustum_lab_keep_small target)
  if(EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL)
    target_compile_options(${target} PRIVATE
      -fno-exceptions -fno-rtti -fno-threadsafe-statics -fno-c++-static-destructors
      -mnontrapping-fptoint -msign-ext
      "$<$<CONFIG:MinSizeRel>:-Oz;-flto>")
  endif()
endfunction()
