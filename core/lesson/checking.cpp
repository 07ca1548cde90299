#include "core/lesson/checking.hpp"

#include <cmath>

#include "core/state/window_forms.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

constexpr double kRounding = 1e-9;

bool is_close(double given, double expected, double tolerance) {
  const double size = std::abs(expected);
  return std::isfinite(expected) &&
         std::abs(given - expected) <= tolerance * (size < kRounding ? 1 : size);
}

std::string name_of_place(int index, const Quantity& whole) {
  if (whole.size() == 1) return "That";
  if (!is_matrix(whole)) return fill("Coordinate {}", {format_exact(index + 1)});
  const int row = index / 4 + 1, column = index % 4 + 1;
  return fill("Row {}, column {}", {format_exact(row), format_exact(column)});
}

std::string_view kind_of_mistake(double given, double expected, double tolerance) {
  if (!std::isfinite(given)) return "divides by zero";
  if (is_close(-given, expected, tolerance)) return "has the wrong sign";
  if (is_close(given / 2, expected, tolerance)) return "is twice what it should be";
  if (is_close(given * 2, expected, tolerance)) return "is half what it should be";
  if (expected != 0 && is_close(1 / given, expected, tolerance)) return "is upside down";
  return given > expected ? "is too high" : "is too low";
}

Mark compare(std::string_view text, const Question& question, const State& state) {
  const Evaluation expected = evaluate_expression(question.expected, state);
  if (!expected.error.empty()) return {Verdict::invalid, expected.error};

  constexpr std::array kAllowed = {Vocabulary::numbers, Vocabulary::letters, Vocabulary::letters,
                                   Vocabulary::everything};
  // Where one number is asked for, a comma can only be a decimal comma.
  const bool single = question.kind == AnswerKind::numbers && expected.value.size() == 1;
  const Evaluation given = evaluate_expression(replace_all(text, ",", single ? "." : ","), state,
                                               kAllowed[index_of(question.kind)]);
  if (!given.error.empty()) {
    return {Verdict::unreadable, fill("That cannot be read: {}.", {given.error})};
  }
  const int count = static_cast<int>(expected.value.size());
  if (std::ssize(given.value) != count) {
    return {Verdict::unreadable,
            count == 1 ? "Give one value."
                       : fill("Give {} values, with commas between them.", {format_exact(count)})};
  }
  for (int i = 0; i < count; ++i) {
    if (is_close(given.value[i], expected.value[i], question.tolerance)) continue;
    return {
        Verdict::wrong,
        fill("{} {}.", {name_of_place(i, expected.value),
                        kind_of_mistake(given.value[i], expected.value[i], question.tolerance)})};
  }
  return {};
}

// Unrelated numbers, so that two different formulas do not agree on all of them by chance.
constexpr std::array<Volume, 3> kTrials = {{{-1.3, 2.9, -0.7, 1.9, 2.3, 11.7},
                                            {-3.1, 0.53, 0.41, 3.7, 0.61, 5.9},
                                            {0.37, 4.3, -2.3, 0.83, 4.7, 67}}};

State trial_state(State state, Volume volume, AnswerKind kind) {
  state.point = Vec4(volume.top * 0.43, volume.left * 0.71, volume.z_far * -0.89, 1);
  if (kind == AnswerKind::symmetric) {
    volume.left = -volume.right;
    volume.bottom = -volume.top;
  }
  state.box = state.frustum = volume;
  drop_lens(state);
  state.matrix.reset();
  return state;
}

}  // namespace

Mark check_answer(std::string_view given, const Question& question, const State& state) {
  if (question.kind == AnswerKind::numbers || question.kind == AnswerKind::state) {
    return compare(given, question, state);
  }
  for (const Volume& volume : kTrials) {
    Mark mark = compare(given, {question.expected, question.kind, kRounding},
                        trial_state(state, volume, question.kind));
    // High or low says nothing of a formula: it depends on numbers that the reader never saw.
    for (const char* size : {"is too high", "is too low"}) {
      mark.message = replace_all(mark.message, size, "does not hold for every volume");
    }
    if (mark.verdict != Verdict::right) return mark;
  }
  return {};
}

}  // namespace frustum
