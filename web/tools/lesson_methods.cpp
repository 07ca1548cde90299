// The methods that lessons, and course pages, compute and mark with. A lesson's own names come
// last, each as "name=expression".
#include <algorithm>

#include "core/lesson/checking.hpp"
#include "core/lesson/names.hpp"
#include "core/lesson/outline.hpp"
#include "core/lesson/typed_answer.hpp"
#include "core/state/derived.hpp"
#include "core/state/link.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/tools/methods.hpp"

namespace frustum {
namespace {

std::vector<std::string> names_in_list(std::string_view list) {
  const std::vector<std::string_view> names = split(list, ",");
  return list.empty() ? std::vector<std::string>{}
                      : std::vector<std::string>(names.begin(), names.end());
}

std::vector<Definition> definitions_from(Call& call, std::size_t first,
                                         std::span<const std::string> letters = {}) {
  std::vector<Definition> definitions;
  for (std::size_t i = first; i < call.arguments().size(); ++i) {
    const std::string_view word = call.text(i);
    const std::string name(word.substr(0, word.find('=')));
    const auto may_follow = [](char c) { return is_ascii_letter(c) || is_digit(c); };
    if (name.empty() || name == word || !is_ascii_letter(name[0]) ||
        !std::all_of(name.begin(), name.end(), may_follow)) {
      call.fail(
          fill("{} cannot be defined: a name is a letter, then letters and digits", {quote(name)}));
      continue;
    }
    const bool is_letter = std::find(letters.begin(), letters.end(), name) != letters.end();
    definitions.push_back({name, std::string(word.substr(name.size() + 1)), is_letter});
  }
  return definitions;
}

template <std::size_t Count>
std::ptrdiff_t place_of_name(const std::array<std::string_view, Count>& names,
                             std::string_view name) {
  return std::find(names.begin(), names.end(), name) - names.begin();
}

Json evaluate_text(Call& call) {
  const std::vector<Definition> definitions = definitions_from(call, 2);
  const auto [value, error] =
      evaluate_in_notation(call.text(1), call.state(0), {.definitions = definitions});
  if (!error.empty()) return call.fail(error);
  if (is_matrix(value)) return matrix_of(value);
  return value.size() == 1 ? Json(value[0]) : Json::array(value);
}

Json check(Call& call) {
  const auto kind = place_of_name(kAnswerKindNames, call.text(3));
  if (kind == std::ssize(kAnswerKindNames)) {
    return call.fail("kind must be 'numbers', 'formula', 'symmetric' or 'state'");
  }
  const double tolerance = parse_decimal(call.text(4)).value_or(-1);
  if (tolerance < 0 || tolerance >= 1) return call.fail("tolerance must be from 0 to under 1");

  const std::vector<std::string> names = names_in_list(call.text(5));
  const std::vector<Definition> definitions =
      definitions_from(call, 7, names_in_list(call.text(6)));
  const Question question{call.text(2), static_cast<AnswerKind>(kind), tolerance, definitions,
                          names};
  const auto [mark, read, choices] = check_and_explain(call.text(1), question, call.state(0));
  if (mark.verdict == Verdict::invalid) {
    return call.fail(fill("the expected value cannot be computed: {}", {mark.message}));
  }
  Json result = Json::object();
  result.set("verdict", kVerdictNames[index_of(mark.verdict)]).set("message", mark.message);
  if (!read.empty()) result.set("read", read);
  Json list = Json::array();
  for (const std::string& choice : choices) list.push(choice);
  return choices.empty() ? result : result.set("choices", list);
}

// What was typed into a number field: each thing that it may mean, as so many numbers.
Json read_numbers(Call& call) {
  const Wanted wanted{.count = static_cast<int>(parse_decimal(call.text(1)).value_or(1))};
  const TypedAnswer typed = read_typed_answer(call.text(0), wanted, {});
  Json meanings = Json::array();
  for (const Meaning& meaning : typed.likely) {
    meanings.push(Json::object()
                      .set("numbers", Json::array(meaning.value))
                      .set("read", describe_meaning(meaning, true)));
  }
  return Json::object().set("meanings", meanings).set("problem", typed.problem);
}

// A mark's points on the screen. The view is sixteen numbers of its matrix, then its rectangle.
Json outline(Call& call) {
  const State state = call.state(0);
  const auto shape = place_of_name(kMarkShapeNames, call.text(1));
  const Quantity view = evaluate_expression(call.text(5), state).value;
  if (shape == std::ssize(kMarkShapeNames) || view.size() != 20) return call.fail("no such mark");

  const std::vector<Definition> definitions = definitions_from(call, 6);
  const Evaluation numbers =
      evaluate_in_notation(call.text(2), state, {.definitions = definitions});
  if (!numbers.error.empty()) return call.fail(numbers.error);
  const Pipeline pipeline = pipeline_of(state, state.selected);
  FigureMark mark{static_cast<MarkShape>(shape), numbers.value};
  if (call.text(3) == "eye") mark.world_from_numbers = pipeline.world_from_eye;
  if (call.text(3) == "model") mark.world_from_numbers = world_from_model(state.model);
  if (call.text(4) == "kept") mark.clipper = &pipeline;
  if (const std::string lack = what_mark_lacks(mark); !lack.empty()) return call.fail(lack);

  const Outline result =
      outline_of(mark, {matrix_of(view), {view[16], view[17], view[18], view[19]}});
  const auto pair = [](const Vec2& point) { return Json::array(std::array{point.x, point.y}); };
  Json points = Json::array();
  for (const Vec2& point : result.points) points.push(pair(point));
  return Json::object().set("points", points).set("anchor", pair(result.anchor));
}

// The keys that a link names, damaged or not, with their texts.
Json assignments(Call& call) {
  Json pairs = Json::array();
  for (const auto& [key, text] : assignments_of_link(call.text(0))) {
    pairs.push(Json::array().push(key).push(text.value_or("")));
  }
  return pairs;
}

// `set`, with no page to hold the state. `frustum-lab lessons` tries a lesson's settings with it.
Json apply(Call& call) {
  std::vector<Assignment> changes;
  for (const std::string_view word :
       call.arguments().subspan(std::min<std::size_t>(1, call.arguments().size()))) {
    const std::size_t equals = word.find('=');
    Assignment& change = changes.emplace_back(Assignment{std::string(word.substr(0, equals))});
    if (equals != std::string_view::npos) change.text = word.substr(equals + 1);
  }
  const Outcome outcome = apply_assignments(call.state(0), changes);
  Json problems = Json::array();
  for (const Problem& problem : outcome.problems) {
    problems.push(Json::object().set("key", problem.key).set("message", problem.message));
  }
  return Json::object().set("link", write_link(outcome.state)).set("problems", problems);
}

// The keys that say what is looked at, and not how it is shown.
Json subject_keys(Call&) {
  Json keys = Json::array();
  for (const Parameter& parameter : parameters()) {
    if (parameter.role != Role::presentation) keys.push(parameter.key);
  }
  return keys;
}

constexpr auto kLessonMethods = std::to_array<Method>({{"evaluate", evaluate_text},
                                                       {"check", check},
                                                       {"read-numbers", read_numbers},
                                                       {"outline", outline},
                                                       {"assignments", assignments},
                                                       {"apply", apply},
                                                       {"subject-keys", subject_keys}});

}  // namespace

std::span<const Method> lesson_methods() { return kLessonMethods; }

}  // namespace frustum
