#include "core/text/numbers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>

#include "core/text/digits.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

// The magnitude d.ddd × 10^exponent.
struct Decimal {
  std::string digits;
  int exponent = 0;
};

Decimal to_decimal(double value, int significant_digits) {
  std::array<char, 40> buffer{};
  frustum_write_scientific(std::abs(value), std::clamp(significant_digits, 1, 30), buffer.data(),
                           buffer.size());
  Decimal decimal;
  const char* c = buffer.data();
  for (; *c != 'e'; ++c) {
    if (is_digit(*c)) decimal.digits += *c;
  }
  decimal.exponent = std::atoi(c + 1);
  return decimal;
}

// With no decimal point in it, the text means the same in every locale.
double to_double(const std::string& digits, int exponent_of_last_digit) {
  return frustum_read_scientific((digits + "e" + std::to_string(exponent_of_last_digit)).c_str());
}

Decimal without_trailing_zeros(Decimal decimal) {
  while (decimal.digits.size() > 1 && decimal.digits.back() == '0') decimal.digits.pop_back();
  return decimal;
}

std::string positional(Decimal decimal) {
  std::string& digits = decimal.digits;
  if (decimal.exponent < 0) return "0." + std::string(-decimal.exponent - 1, '0') + digits;
  const auto whole = static_cast<std::size_t>(decimal.exponent) + 1;
  if (digits.size() <= whole) return digits.append(whole - digits.size(), '0');
  return digits.insert(whole, ".");
}

std::string scientific(const Decimal& decimal) {
  return positional({decimal.digits, 0}) + "e" + std::to_string(decimal.exponent);
}

std::string for_readers(double value, const std::string& magnitude) {
  return replace_all((value < 0 ? "-" : "") + magnitude, "-", "−");
}

std::string name_of_non_finite(double value) {
  return std::isnan(value) ? "undefined" : for_readers(value, "∞");
}

}  // namespace

std::string format_exact(double value) {
  const std::string sign = value < 0 ? "-" : "";
  if (!std::isfinite(value)) return std::isnan(value) ? "nan" : sign + "inf";
  if (std::abs(value) < 1e9 && value == std::floor(value)) {
    return std::to_string(static_cast<int>(value));
  }
  // Any decimal of 15 digits survives a double, so a shorter spelling shows as trailing zeros.
  Decimal decimal;
  for (int digits = 15; digits <= 17; ++digits) {
    decimal = to_decimal(value, digits);
    if (to_double(decimal.digits, decimal.exponent + 1 - digits) == std::abs(value)) break;
  }
  decimal = without_trailing_zeros(decimal);
  const bool plain = decimal.exponent >= -6 && decimal.exponent < 9;
  return sign + (plain ? positional(decimal) : scientific(decimal));
}

std::string format_exact(std::span<const double> values, std::string_view separator) {
  std::string text;
  for (const double value : values) {
    if (!text.empty()) text += separator;
    text += format_exact(value);
  }
  return text;
}

std::string format_short(double value, int significant_digits) {
  if (!std::isfinite(value)) return name_of_non_finite(value);
  const Decimal decimal = without_trailing_zeros(to_decimal(value, significant_digits));
  const bool plain = decimal.exponent >= -4 && decimal.exponent < std::max(6, significant_digits);
  return for_readers(value, plain ? positional(decimal) : scientific(decimal));
}

std::string format_steady(double value, int digits) {
  if (!std::isfinite(value)) return name_of_non_finite(value);
  if (value == 0) return "0";
  const Decimal decimal = to_decimal(value, digits);
  if (decimal.exponent < -2 || decimal.exponent > digits) {
    return for_readers(value, scientific(to_decimal(value, std::max(2, digits - 2))));
  }
  // Below 1, the leading zeros count as digits.
  const int kept = std::max(decimal.exponent + 1, digits + std::min(decimal.exponent, 0));
  Decimal rounded = kept == digits ? decimal : to_decimal(value, std::max(1, kept));
  if (rounded.exponent > decimal.exponent && rounded.exponent <= 0) rounded.digits += '0';
  return for_readers(value, positional(rounded));
}

std::optional<double> parse_decimal(std::string_view text) {
  const auto take_sign = [&text] { return consume(text, "-") ? -1 : (consume(text, "+"), 1); };
  const auto take_digits = [&text] {
    std::string digits;
    for (; !text.empty() && is_digit(text.front()); text.remove_prefix(1)) digits += text.front();
    return digits;
  };

  const int sign = take_sign();
  const std::string whole = take_digits();
  const std::string fraction = consume(text, ".") ? take_digits() : "";
  if (whole.empty() && fraction.empty()) return std::nullopt;

  int exponent = 0;
  if (consume(text, "e") || consume(text, "E")) {
    const int exponent_sign = take_sign();
    const std::string digits = take_digits();
    if (digits.empty()) return std::nullopt;
    for (const char digit : digits) exponent = std::min(exponent * 10 + (digit - '0'), 1'000'000);
    exponent *= exponent_sign;
  }
  if (!text.empty()) return std::nullopt;
  return sign * to_double(whole + fraction, exponent - static_cast<int>(fraction.size())) + 0.0;
}

}  // namespace frustum
