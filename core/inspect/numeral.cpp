#include "core/inspect/numeral.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "core/math/types.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

std::size_t count_digits(std::string_view text) {
  return std::min(text.find_first_not_of("0123456789"), text.size());
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, count_digits(text));
  text.remove_prefix(digits.size());
  return digits;
}

// JSON writes NaN as null, a spreadsheet as #NUM!, and older Visual C++ as 1.#QNAN or 1.#IND.
std::optional<double> take_not_finite(std::string_view& text) {
  std::string_view rest = text;
  if (consume(text, "∞") || consume(text, "\\infty") || consume(text, "#div/0!")) return kInfinity;
  if (consume(text, "#num!") || consume(text, "nan(ind)")) return NAN;
  if (consume(rest, "1.#") || consume(rest, "1,#")) {
    const std::string_view word = take_word(rest);
    text = rest;
    return word.starts_with("inf") ? kInfinity : NAN;
  }
  const std::string_view word = take_word(rest);
  const bool infinite = word == "inf" || word == "infinity";
  if (!infinite && word != "nan" && word != "null") return std::nullopt;
  text = rest;
  return infinite ? kInfinity : NAN;
}

std::optional<int> take_exponent(std::string_view& text) {
  std::string_view rest = text;
  if (!consume(rest, "e")) {
    skip_spaces(rest);
    const auto times = [&rest](const char* sign) { return consume(rest, sign); };
    constexpr std::array kTimes = {"\\times", "\\cdot", "×", "·", "*", "x"};
    if (std::none_of(kTimes.begin(), kTimes.end(), times)) return std::nullopt;
    skip_spaces(rest);
    if (!consume(rest, "10^") && !consume(rest, "^")) return std::nullopt;
    consume(rest, "{");
  }
  const int sign = consume(rest, "-") ? -1 : (consume(rest, "+"), 1);
  if (count_digits(rest) == 0) return std::nullopt;
  int exponent = 0;
  for (const char digit : take_digits(rest)) exponent = std::min(exponent * 10 + digit - '0', 9999);
  text = rest;
  return sign * exponent;
}

}  // namespace

void skip_spaces(std::string_view& text) {
  while (text.starts_with(' ') || text.starts_with('\t')) text.remove_prefix(1);
}

std::string_view take_word(std::string_view& text) {
  std::size_t length = 0;
  while (length < text.size() && (is_letter(text[length]) || is_digit(text[length]))) ++length;
  const std::string_view word = text.substr(0, length);
  text.remove_prefix(length);
  return word;
}

std::optional<Numeral> take_numeral(std::string_view& text, const Notation& notation) {
  if (const std::optional<double> value = take_not_finite(text)) return Numeral{.value = *value};

  std::string_view rest = text;
  std::string digits(take_digits(rest));
  const bool may_group = notation.grouping != 0 && !digits.empty() && digits.size() <= 3;
  while (may_group && rest.starts_with(notation.grouping) && count_digits(rest.substr(1)) == 3) {
    rest.remove_prefix(1);
    digits += take_digits(rest);
  }
  // "1." is a number, while "1," and ",5" are numbers in a list.
  const bool has_point =
      rest.starts_with(notation.point) &&
      (notation.point == '.' || (!digits.empty() && count_digits(rest.substr(1)) > 0));
  if (has_point) rest.remove_prefix(1);
  const std::string_view fraction = has_point ? take_digits(rest) : "";
  digits += fraction;
  if (digits.empty()) return std::nullopt;

  const std::optional<int> exponent = take_exponent(rest);
  const std::string_view suffix = take_word(rest);
  constexpr std::array<std::string_view, 9> kSuffixes = {"",    "f",   "l",    "u",   "lf",
                                                         "f32", "f64", "_f32", "_f64"};
  const bool known = std::find(kSuffixes.begin(), kSuffixes.end(), suffix) != kSuffixes.end();
  if (!known && !(has_point && suffix == "d")) return std::nullopt;

  text = rest;
  const int last_place = exponent.value_or(0) - static_cast<int>(fraction.size());
  const std::size_t leading_zeros = std::min(digits.find_first_not_of('0'), digits.size() - 1);
  return Numeral{
      .value = parse_decimal(fill("{}e{}", {digits, format_exact(last_place)})).value_or(0),
      .digits = static_cast<int>(digits.size() - leading_zeros),
      .last_place = last_place,
      .scientific = exponent.has_value(),
      .whole = !has_point && !exponent && suffix.find('f') == std::string_view::npos};
}

}  // namespace frustum
