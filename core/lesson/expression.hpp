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

// A name of a lesson's own. It may use the others, and it hides a word that is spelled the same.
struct Definition {
  std::string name;
  std::string expression;
  // A reader's formula may use it, as it may use l, r, b, t, n and f.
  bool is_letter = false;
};

// What the names and signs of an expression mean.
struct Notation {
  Vocabulary vocabulary = Vocabulary::everything;
  std::span<const Definition> definitions;
  // Angles are in radians, not degrees.
  bool radians = false;
  // 1/2n is (1/2)·n, as a calculator has it, and not 1/(2n), as on paper.
  bool left_to_right = false;
};

// `spelled` gets how it was read, with every product and denominator made plain: "2·n/(2·t)".
Evaluation evaluate_in_notation(std::string_view text, const State& state, const Notation& notation,
                                std::string* spelled = nullptr);

}  // namespace frustum
