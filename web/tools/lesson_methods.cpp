// The methods that lessons, and course pages, compute and mark with.
#include <algorithm>

#include "core/lesson/checking.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/tools/methods.hpp"

namespace frustum {
namespace {

Json evaluate_text(Call& call) {
  const auto [value, error] = evaluate_expression(call.text(1), call.state(0));
  if (!error.empty()) return call.fail(error);
  if (is_matrix(value)) return matrix_of(value);
  return value.size() == 1 ? Json(value[0]) : Json::array(value);
}

Json check(Call& call) {
  const auto kind = std::find(kAnswerKindNames.begin(), kAnswerKindNames.end(), call.text(3)) -
                    kAnswerKindNames.begin();
  if (kind == std::ssize(kAnswerKindNames)) {
    return call.fail("kind must be 'numbers', 'formula', 'symmetric' or 'state'");
  }
  const double tolerance = parse_decimal(call.text(4)).value_or(-1);
  if (tolerance < 0 || tolerance >= 1) return call.fail("tolerance must be from 0 to under 1");

  const Question question{call.text(2), static_cast<AnswerKind>(kind), tolerance};
  const Mark mark = check_answer(call.text(1), question, call.state(0));
  if (mark.verdict == Verdict::invalid) {
    return call.fail(fill("the expected value cannot be computed: {}", {mark.message}));
  }
  return Json::object()
      .set("verdict", kVerdictNames[index_of(mark.verdict)])
      .set("message", mark.message);
}

constexpr auto kLessonMethods =
    std::to_array<Method>({{"evaluate", evaluate_text}, {"check", check}});

}  // namespace

std::span<const Method> lesson_methods() { return kLessonMethods; }

}  // namespace frustum
