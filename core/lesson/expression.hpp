// Arithmetic as it is written on paper, over the current state: "2fn/(n - f)", "P2 P1 (r, t, -n,
// 1)". Lessons get their live numbers from it, and readers give their answers in it.
#pragma once

#include <string>

#include "core/lesson/vocabulary.hpp"

namespace frustum {

struct Evaluation {
  Quantity value;
  // Empty if the expression has a value.
  std::string error;
};

Evaluation evaluate_expression(std::string_view text, const State& state,
                               Vocabulary vocabulary = Vocabulary::everything);

}  // namespace frustum
