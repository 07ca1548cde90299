// A number that is known only to so many digits, as every pasted one is.
#pragma once

#include <array>
#include <cmath>

#include "core/math/types.hpp"

namespace frustum {

// The truth lies within `error` of `value`.
struct Measure {
  double value = 0;
  double error = 0;

  bool may_be(double guess) const { return std::abs(value - guess) <= error; }
};

// Errors add up, to first order.
Measure operator+(const Measure& a, const Measure& b);
Measure operator-(const Measure& a, const Measure& b);
Measure operator*(const Measure& a, const Measure& b);
Measure operator/(const Measure& a, const Measure& b);
Measure magnitude(const Measure& a);

// The whole angle of view that this diagonal entry, cot(angle / 2), stands for.
Measure degrees_of_scale(const Measure& scale);

// The short decimal that the measure points to, if one stands out; else the value, less the digits
// that mean nothing.
double likeliest(const Measure& measure);

// How much likelier it is that someone typed this number than that it came out of arithmetic: about
// 1 for no evidence, and up to some hundreds for an exact 0.1.
double roundness(const Measure& measure);

// The usual shape of a screen or window that this may be, or 0.
double usual_aspect(const Measure& aspect);

// Sixteen measures, row by row.
using Grid = std::array<Measure, 16>;

Grid transposed(const Grid& grid);
Grid grid_of(const Mat4& matrix, double relative_error);
Mat4 values_of(const Grid& grid);

}  // namespace frustum
