// Reads an answer as people type it: "28.07 deg", "2tan^-1(1/4)", "x = 1 and y = -1/5", or
// "0,75 -0,25 -2". A comma or a space can mean two things, so it tries each meaning, and keeps
// those that give as many values as were asked for.
#pragma once

#include "core/lesson/expression.hpp"

namespace frustum {

struct Wanted {
  int count = 1;
  // Letters are allowed.
  bool is_formula = false;
  std::span<const Definition> definitions;
  // What the values are called, in their order.
  std::span<const std::string> names;
};

// One way to read the text.
struct Meaning {
  // Spelled so that it can be read in only one way.
  std::string expression;
  Quantity value;
  bool radians = false;
};

struct TypedAnswer {
  // More than one, if the text is ambiguous. None, if it cannot be read.
  std::vector<Meaning> likely;
  // What it could also mean, if it was typed in an unusual way.
  std::vector<Meaning> unlikely;
  // Why it cannot be read.
  std::string problem;
};

TypedAnswer read_typed_answer(std::string_view text, const Wanted& wanted, const State& state);

// "2·atan(1/4) = 28.07". Plain numbers stand alone.
std::string describe_meaning(const Meaning& meaning, bool with_value);

// "Do you mean “1.5, 3” or “1, 5.3”?"
std::string question_about(std::span<const Meaning> meanings);

// Empty if this has a value of so many numbers.
std::string why_no_answer(const Evaluation& given, int count);

}  // namespace frustum
