#include "core/lesson/checking.hpp"

#include <cmath>

#include "core/lesson/typed_answer.hpp"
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

Mark compare(const Evaluation& given, const Evaluation& expected, double tolerance) {
  if (!expected.error.empty()) return {Verdict::invalid, expected.error};
  const int count = static_cast<int>(expected.value.size());
  if (const std::string reason = why_no_answer(given, count); !reason.empty()) {
    return {Verdict::unreadable, reason};
  }
  for (int i = 0; i < count; ++i) {
    if (is_close(given.value[i], expected.value[i], tolerance)) continue;
    return {Verdict::wrong,
            fill("{} {}.", {name_of_place(i, expected.value),
                            kind_of_mistake(given.value[i], expected.value[i], tolerance)})};
  }
  return {};
}

// Unrelated numbers, so that two different formulas do not agree on all of them by chance.
constexpr std::array<Volume, 3> kTrials = {{{-1.3, 2.9, -0.7, 1.9, 2.3, 11.7},
                                            {-3.1, 0.53, 0.41, 3.7, 0.61, 5.9},
                                            {0.37, 4.3, -2.3, 0.83, 4.7, 67}}};

// A state and definitions in which an answer must equal what is expected.
struct Trial {
  State state;
  std::vector<Definition> definitions;
};

Trial trial_of_formula(Trial trial, Volume volume, AnswerKind kind) {
  State& state = trial.state;
  state.point = Vec4(volume.top * 0.43, volume.left * 0.71, volume.z_far * -0.89, 1);
  // The lesson's own letters get unrelated numbers too.
  int count = 1;
  for (Definition& letter : trial.definitions) {
    if (!letter.is_letter) continue;
    letter.expression = format_exact(std::sqrt(++count + volume.z_near) * volume.right);
  }
  if (kind == AnswerKind::symmetric) {
    volume.left = -volume.right;
    volume.bottom = -volume.top;
  }
  state.box = state.frustum = volume;
  drop_lens(state);
  state.matrix.reset();
  return trial;
}

std::vector<Trial> trials_of(const Question& question, const State& state) {
  const Trial now{state, {question.definitions.begin(), question.definitions.end()}};
  if (question.kind == AnswerKind::numbers || question.kind == AnswerKind::state) return {now};
  std::vector<Trial> trials;
  trials.reserve(kTrials.size());
  for (const Volume& volume : kTrials)
    trials.push_back(trial_of_formula(now, volume, question.kind));
  return trials;
}

Evaluation evaluate_in_trial(std::string_view text, const Trial& trial, Notation notation = {}) {
  notation.definitions = trial.definitions;
  return evaluate_in_notation(text, trial.state, notation);
}

Mark mark_meaning(const Meaning& meaning, const Question& question, std::span<const Trial> trials) {
  const bool is_formula = question.kind != AnswerKind::numbers;
  const Notation notation{.vocabulary = is_formula ? Vocabulary::letters : Vocabulary::numbers,
                          .radians = meaning.radians};
  Mark mark;
  for (const Trial& trial : trials) {
    mark = compare(evaluate_in_trial(meaning.expression, trial, notation),
                   evaluate_in_trial(question.expected, trial),
                   is_formula ? kRounding : question.tolerance);
    if (mark.verdict != Verdict::right) break;
  }
  // High or low says nothing of a formula: it depends on numbers that the reader never saw.
  for (const char* size : {"is too high", "is too low"}) {
    if (is_formula)
      mark.message = replace_all(mark.message, size, "does not hold for every volume");
  }
  return mark;
}

ExplainedMark ask_which(std::span<const Meaning> meanings) {
  ExplainedMark asked{{Verdict::unreadable, question_about(meanings)}};
  for (const Meaning& meaning : meanings) asked.choices.push_back(meaning.expression);
  return asked;
}

}  // namespace

ExplainedMark check_and_explain(std::string_view given, const Question& question,
                                const State& state) {
  const std::vector<Trial> trials = trials_of(question, state);
  const Trial& first = trials.front();
  const Evaluation expected = evaluate_in_trial(question.expected, first);
  // A measure of the state is written by the lesson, not typed by a reader.
  if (question.kind == AnswerKind::state || !expected.error.empty()) {
    return {compare(evaluate_in_trial(given, first), expected, question.tolerance)};
  }

  const TypedAnswer typed = read_typed_answer(given,
                                              {.count = static_cast<int>(expected.value.size()),
                                               .is_formula = question.kind != AnswerKind::numbers,
                                               .definitions = first.definitions,
                                               .names = question.names},
                                              first.state);
  if (typed.likely.empty()) return {{Verdict::unreadable, typed.problem}};
  if (typed.likely.size() > 1) return ask_which(typed.likely);

  ExplainedMark marked{mark_meaning(typed.likely[0], question, trials),
                       describe_meaning(typed.likely[0], question.kind == AnswerKind::numbers)};
  if (marked.mark.verdict != Verdict::wrong) return marked;
  // Nobody is told that they are wrong while their words can be read as right.
  for (const Meaning& other : typed.unlikely) {
    if (mark_meaning(other, question, trials).verdict != Verdict::right) continue;
    return ask_which(std::array{typed.likely[0], other});
  }
  return marked;
}

Mark check_answer(std::string_view given, const Question& question, const State& state) {
  return check_and_explain(given, question, state).mark;
}

}  // namespace frustum
