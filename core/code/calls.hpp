// What each library's projection functions can build, and where they go wrong.
#pragma once

#include "core/code/code.hpp"

namespace frustum {

// The arguments that a function takes: fovy and aspect; a frustum's window; or a box's.
enum class Arguments : std::uint8_t { lens, window, box };

// A call to fill in, or the reason why there is none.
struct LibraryCall {
  // $l $r $b $t $n $f are the planes, $v is fovy in degrees, $x half of fovx, and $a the aspect.
  std::string pattern;
  const char* obstacle = nullptr;
  // A function that knows nothing of y down, or of reversed depth, gives it for swapped arguments.
  bool swaps_y = false;
  bool swaps_depth = false;
};

LibraryCall find_call(Library library, Arguments arguments, const CodeRequest& request);

// False for a language, such as GLSL, in which a matrix can only be written out.
bool has_calls(Library library);

}  // namespace frustum
