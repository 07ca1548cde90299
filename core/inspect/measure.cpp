#include "core/inspect/measure.hpp"

#include <algorithm>

#include "core/math/angles.hpp"
#include "core/math/rounding.hpp"

namespace frustum {
namespace {

// The gap between numbers of this many significant digits, around a value.
double spacing(double value, int digits) {
  return std::pow(10.0, std::floor(std::log10(std::abs(value))) + 1 - digits);
}

}  // namespace

Measure operator+(const Measure& a, const Measure& b) {
  return {a.value + b.value, a.error + b.error};
}

Measure operator-(const Measure& a, const Measure& b) {
  return {a.value - b.value, a.error + b.error};
}

Measure operator*(const Measure& a, const Measure& b) {
  return {a.value * b.value, std::abs(a.value) * b.error + std::abs(b.value) * a.error};
}

Measure operator/(const Measure& a, const Measure& b) {
  const double value = a.value / b.value;
  return {value, (a.error + std::abs(value) * b.error) / std::abs(b.value)};
}

Measure magnitude(const Measure& a) { return {std::abs(a.value), a.error}; }

Measure degrees_of_scale(const Measure& scale) {
  return {to_degrees(2 * std::atan2(1, scale.value)),
          to_degrees(2 * scale.error / (1 + scale.value * scale.value))};
}

double likeliest(const Measure& measure) {
  if (measure.may_be(0)) return 0;
  for (int digits = 1; digits <= 15; ++digits) {
    // Where such numbers lie close together, one of them fits by chance.
    if (spacing(measure.value, digits) < 10 * measure.error) break;
    const double rounded = round_to_digits(measure.value, digits);
    if (measure.may_be(rounded)) return rounded;
  }
  return round_within(measure.value, measure.error / 4);
}

double roundness(const Measure& measure) {
  if (measure.may_be(0)) return 300;
  // The share of typed numbers that have one digit, two, three and four.
  constexpr std::array kShares = {0.5, 0.15, 0.02, 0.002};
  for (int digits = 1; digits <= 4; ++digits) {
    const double rounded = round_to_digits(measure.value, digits);
    if (!measure.may_be(rounded)) continue;
    const double step = spacing(rounded, digits);
    const double by_chance = std::clamp(2 * measure.error / step, 0.005, 1.0);
    const bool power_of_ten = digits == 1 && std::abs(rounded) < 1.5 * step;
    return 1 + (power_of_ten ? 3 : 1) * kShares[digits - 1] / by_chance;
  }
  return 1;
}

double usual_aspect(const Measure& aspect) {
  // Landscape; each also counts on its side.
  constexpr std::array kAspects = {1.0,        4.0 / 3,      16.0 / 9,  16.0 / 10,
                                   3.0 / 2,    5.0 / 4,      5.0 / 3,   2.0,
                                   21.0 / 9.0, 1366.0 / 768, 64.0 / 27, 43.0 / 18};
  for (const double usual : kAspects) {
    if (aspect.may_be(usual)) return usual;
    if (aspect.may_be(1 / usual)) return 1 / usual;
  }
  return 0;
}

Grid transposed(const Grid& grid) {
  Grid turned;
  for (int i = 0; i < 16; ++i) turned[i] = grid[i % 4 * 4 + i / 4];
  return turned;
}

Grid grid_of(const Mat4& matrix, double relative_error) {
  Grid grid;
  for (int i = 0; i < 16; ++i) {
    const double value = entry(matrix, i / 4, i % 4);
    grid[i] = {value, std::abs(value) * relative_error};
  }
  return grid;
}

Mat4 values_of(const Grid& grid) {
  Mat4 matrix;
  for (int i = 0; i < 16; ++i) matrix[i % 4][i / 4] = grid[i].value;
  return matrix;
}

}  // namespace frustum
