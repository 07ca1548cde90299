#include "core/math/rounding.hpp"

#include <initializer_list>

namespace frustum {
namespace {

// Dividing by an exact power of ten gives the double nearest to the decimal; multiplying by 0.001,
// which no double equals, would not.
double round_at_exponent(double value, double exponent) {
  const double power = std::pow(10.0, std::abs(exponent));
  const double rounded =
      exponent < 0 ? std::round(value * power) / power : std::round(value / power) * power;
  return std::isfinite(rounded) ? rounded + 0.0 : value;
}

double exponent_of(double value) { return std::floor(std::log10(std::abs(value))); }

}  // namespace

double round_to_digits(double value, int significant_digits) {
  return round_at_exponent(value, exponent_of(value) + 1 - significant_digits);
}

double round_within(double value, double resolution) {
  return round_at_exponent(value, exponent_of(resolution));
}

double round_step(double least) {
  const double decade = std::pow(10.0, exponent_of(least));
  for (const double factor : {1.0, 2.0, 5.0}) {
    if (factor * decade >= least) return tidy(factor * decade);
  }
  return tidy(10 * decade);
}

double snap(double value, double least_step) {
  const double step = round_step(least_step);
  return step > 0 ? tidy(std::round(value / step) * step) : value;
}

}  // namespace frustum
