// Works out the matrix that a pasted call, such as gluPerspective(45, 4.0 / 3, 0.1, 100), builds.
// This is the small reader of one call, kept for programs that use it. inspect() reads code with
// core/program, which knows more libraries.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/projection/convention.hpp"

namespace frustum {

struct PastedCall {
  // Empty if the call could be read.
  std::string problem;
  Mat4 matrix{1};
  Convention convention;
  // The angle that was passed to a function that takes radians, or 0.
  double radians = 0;
  // Whether a frustum's near is greater than its far.
  bool swaps_depth = false;
  // A division of integers that lost its remainder, and whether it was the aspect.
  std::string truncated;
  bool truncated_aspect = false;
  // The text after the arguments.
  std::string rest;
};

// The first call of a projection function that can be worked out, or else one that cannot. The text
// has been through normalise_paste.
std::optional<PastedCall> read_call(std::string_view text);

}  // namespace frustum
