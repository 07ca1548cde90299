// What a lesson's expression stands for: a number, a vector, or a matrix.
#pragma once

#include <vector>

#include "core/math/types.hpp"

namespace frustum {

// One number, a few, or sixteen row by row. Empty where an operation makes no sense.
using Quantity = std::vector<double>;

inline bool is_matrix(const Quantity& quantity) { return quantity.size() == 16; }

Quantity quantity_of(const Mat4& matrix);
Quantity quantity_of(const Vec4& vector, int count = 4);

// These read as much as there is. The rest is as in the identity, so three numbers are a point.
Mat4 matrix_of(const Quantity& quantity);
Vec4 vector_of(const Quantity& quantity);

// a + b, a - b, a * b, a / b, a < b or a > b. A comparison gives 1 or 0.
Quantity combine(const Quantity& a, char operation, const Quantity& b);

}  // namespace frustum
