// Numbers to and from text. Nothing here depends on the C locale.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace frustum {

// The fewest digits that read back as exactly this double: "0.1", "1e-9", "inf".
std::string format_exact(double value);
std::string format_exact(std::span<const double> values, std::string_view separator = ",");

// For readers: at most this many significant digits, a true minus sign, and "∞".
std::string format_short(double value, int significant_digits = 4);

// For a column of changing numbers: keeps trailing zeros, so that the digits stay in place.
// Zero is "0"; what would round to it is written with an exponent.
std::string format_steady(double value, int digits = 4);

// A whole string of the form -12.5e3, or nothing. Too large a number gives infinity.
std::optional<double> parse_decimal(std::string_view text);

}  // namespace frustum
