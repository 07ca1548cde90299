#include "core/inspect/options.hpp"

#include <algorithm>

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

std::optional<double> finite_number(std::string_view text) {
  const std::optional<double> number = parse_decimal(trim(text));
  return number && std::isfinite(*number) ? number : std::nullopt;
}

std::string listed(std::span<const std::string_view> names) {
  std::string text;
  for (const std::string_view name : names) text += fill("{}{}", {text.empty() ? "" : ", ", name});
  return text;
}

// Empty, or what is wrong with the word.
std::string take_option(InspectOptions& options, std::string_view word) {
  const std::size_t mark = word.starts_with("value:") ? word.rfind('=') : word.find('=');
  std::string_view key = word.substr(0, mark);
  const std::string_view value = mark == std::string_view::npos ? "" : word.substr(mark + 1);
  if (key == "width" || key == "height") {
    // A size that is no number is refused only by a paste that needs it.
    options.image_size = options.image_size.value_or(Vec2(0));
    (*options.image_size)[key == "width" ? 0 : 1] = finite_number(value).value_or(0);
  } else if (key == "library") {
    options.library = library_named(to_lower(value));
    if (!options.library)
      return fill("No library is called {}. There are {}.", {quote(value), listed(kLibraryNames)});
  } else if (key == "api") {
    const auto found = std::find(kApiNames.begin(), kApiNames.end(), to_lower(value));
    if (found == kApiNames.end())
      return fill("No API is called {}. There are {}.", {quote(value), listed(kApiNames)});
    options.api = static_cast<Api>(found - kApiNames.begin());
  } else if (key == "point") {
    const std::vector<std::string_view> parts = split(value, ",");
    Vec3& point = options.point.emplace(NAN);
    for (int i = 0; i < 3 && parts.size() == 3; ++i)
      point[i] = finite_number(parts[i]).value_or(NAN);
    if (!is_finite(point)) return fill("The point must be three numbers, not {}.", {quote(value)});
  } else if (consume(key, "value:")) {
    const std::optional<double> number = value == "Infinity" ? kInfinity : finite_number(value);
    if (!number)
      return fill("The value of {} must be a number, not {}.", {quote(key), quote(value)});
    if (options.values.size() == 256) return "At most 256 values can be given.";
    options.values.emplace_back(key, *number);
  } else {
    return fill("{} is not an option.", {quote(key)});
  }
  return "";
}

}  // namespace

Inspection inspect_with_words(std::string_view text, std::span<const std::string_view> words) {
  InspectOptions options;
  for (const std::string_view word : words) {
    const std::string problem = take_option(options, word);
    if (!problem.empty()) return {.problem = problem, .summary = problem};
  }
  return inspect_with(text, options);
}

}  // namespace frustum
