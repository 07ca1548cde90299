#include "core/state/summary.hpp"

#include "core/state/derived.hpp"
#include "core/state/values.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

// More than this is tiring to hear.
constexpr int kMostItems = 4;

std::string spoken(const Parameter& parameter, const Value& value) {
  if (value.is_absent()) return "automatic";
  if (parameter.type == Type::flag) return value.numbers[0] != 0 ? "on" : "off";
  if (parameter.type != Type::number && parameter.type != Type::numbers)
    return write_value(parameter, value);
  if (parameter.count == 16) return "in use";
  std::string text;
  for (const double number : value.numbers)
    text += (text.empty() ? "" : ", ") + format_short(number);
  return text;
}

}  // namespace

std::string describe_change(const State& before, const State& after) {
  std::string text;
  for (const Parameter& parameter : parameters()) {
    const Value value = parameter.get(after);
    const bool gave_way = value.is_absent() && parameter.role == Role::essential;
    if (parameter.role == Role::presentation || gave_way || value == parameter.get(before))
      continue;
    text += fill("{} {}. ", {parameter.label, spoken(parameter, value)});
  }

  const Kind kind = after.selected;
  const std::array<double, 16> was = to_rows(pipeline_of(before, kind).clip_from_eye);
  const std::array<double, 16> now = to_rows(pipeline_of(after, kind).clip_from_eye);
  std::string entries;
  int changed = 0;
  for (int i = 0; i < 16; ++i) {
    if (format_short(was[i]) == format_short(now[i]) || ++changed > kMostItems) continue;
    entries +=
        fill("{} row {}, column {} is {}", {changed > 1 ? ";" : "", format_exact(1 + (i >> 2)),
                                            format_exact(1 + i % 4), format_short(now[i])});
  }
  if (changed > 0)
    text += fill("In the {} matrix,{}{}.",
                 {kKindNames[index_of(kind)], entries, changed > kMostItems ? "; and more" : ""});
  return std::string(trim(text));
}

}  // namespace frustum
