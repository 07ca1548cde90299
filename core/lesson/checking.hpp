// Marks an answer, and says what kind of mistake a wrong one is.
#pragma once

#include "core/lesson/expression.hpp"

namespace frustum {

enum class AnswerKind : std::uint8_t {
  // Plain arithmetic, compared with what is expected in the current state.
  numbers,
  // Letters too. It must agree for every volume, so any equivalent form passes.
  formula,
  // The same, for volumes with l = −r and b = −t.
  symmetric,
  // Something measured from the current state, which the reader has to bring to a goal.
  state
};
inline constexpr std::array<std::string_view, 4> kAnswerKindNames = {"numbers", "formula",
                                                                     "symmetric", "state"};

// `invalid` blames the question: its expected value cannot be computed.
enum class Verdict : std::uint8_t { right, wrong, unreadable, invalid };
inline constexpr std::array<std::string_view, 4> kVerdictNames = {"right", "wrong", "unreadable",
                                                                  "invalid"};

struct Question {
  std::string_view expected;
  AnswerKind kind = AnswerKind::numbers;
  // A share of each expected number; where that is 0, a plain distance. Formulas get none.
  double tolerance = 0.01;
  // The lesson's own names, which `expected` may use.
  std::span<const Definition> definitions;
  // What the values are called, such as x and y. An answer that names them may have any order.
  std::span<const std::string> names;
};

struct Mark {
  Verdict verdict = Verdict::right;
  std::string message;
};

Mark check_answer(std::string_view given, const Question& question, const State& state);

struct ExplainedMark {
  Mark mark;
  // How the answer was read: "2·atan(1/4) = 28.07". Empty if it was not.
  std::string read;
  // What an ambiguous answer may mean. It is `unreadable` until the reader gives one of these.
  std::vector<std::string> choices;
};

// The same, with what a reader should be shown of how their words were taken.
ExplainedMark check_and_explain(std::string_view given, const Question& question,
                                const State& state);

}  // namespace frustum
