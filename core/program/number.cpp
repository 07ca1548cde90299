#include "core/program/number.hpp"

#include <algorithm>
#include <cmath>

namespace frustum::program {

Number derived(double value, const Number& a, const Number& b) {
  return {value, a.is_integer && b.is_integer, a.guesses | b.guesses, a.notes | b.notes};
}

Number operator+(const Number& a, const Number& b) { return derived(a.value + b.value, a, b); }
Number operator-(const Number& a, const Number& b) { return derived(a.value - b.value, a, b); }
Number operator-(const Number& a) { return derived(0 - a.value, a, a); }

Number operator*(const Number& a, const Number& b) {
  const Number product = derived(a.value * b.value, a, b);
  for (const Number* factor : {&a, &b}) {
    if (factor->value == 0 && factor->is_certain() && product.value == 0)
      return {0, product.is_integer, {}, factor->notes};
  }
  return product;
}

Number operator/(const Number& a, const Number& b) {
  Number quotient = derived(a.value / b.value, a, b);
  quotient.is_integer = false;
  if (a.value == 0 && a.is_certain() && quotient.value == 0) quotient.guesses.reset();
  return quotient;
}

Vector operator-(const Vector& a, const Vector& b) {
  return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

Number dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

Vector cross(const Vector& a, const Vector& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

Number length(const Vector& a) {
  const Number square = dot(a, a);
  return derived(std::sqrt(square.value), square);
}

Vector unit(const Vector& a) {
  const Number size = length(a);
  return {a[0] / size, a[1] / size, a[2] / size};
}

Cells cells_of(const Mat4& matrix) {
  Cells cells;
  for (int i = 0; i < 16; ++i) cells[i].value = matrix[i / 4][i % 4];
  return cells;
}

Mat4 numbers_of(const Cells& cells) {
  Mat4 matrix;
  // Adding 0 turns −0 into 0.
  for (int i = 0; i < 16; ++i) matrix[i / 4][i % 4] = cells[i].value + 0.0;
  return matrix;
}

Number origins_of(const Cells& cells) {
  Number all;
  for (const Number& cell : cells) all = derived(0, all, cell);
  return all;
}

std::array<Number, 4> operator*(const Cells& matrix, const std::array<Number, 4>& column) {
  std::array<Number, 4> image;
  for (int i = 0; i < 16; ++i) image[i % 4] = image[i % 4] + matrix[i] * column[i / 4];
  return image;
}

Cells operator*(const Cells& a, const Cells& b) {
  Cells product;
  for (int first = 0; first < 16; first += 4) {
    const auto column = a * std::array{b[first], b[first + 1], b[first + 2], b[first + 3]};
    std::copy(column.begin(), column.end(), product.begin() + first);
  }
  return product;
}

Cells transposed(const Cells& cells) {
  Cells turned;
  for (int i = 0; i < 16; ++i) turned[i] = cells[i % 4 * 4 + i / 4];
  return turned;
}

Cells inverted(const Cells& cells) {
  Cells inverse = cells_of(invert(numbers_of(cells)).value_or(Mat4(1) * double{NAN}));
  // Any entry may depend on any other, but the inverse of a placement is one too.
  const Guesses guesses = origins_of(cells).guesses;
  for (int i = 0; i < 16; ++i) {
    if (i % 4 < 3 || !is_affine(cells)) inverse[i].guesses = guesses;
  }
  return inverse;
}

bool nearly_equal(double a, double b) {
  return a == b || std::abs(a - b) <= 2e-5 * std::min(std::abs(a), std::abs(b)) + 1e-12;
}

bool nearly_equal(const Cells& a, const Cells& b) {
  return std::equal(a.begin(), a.end(), b.begin(), [](const Number& x, const Number& y) {
    return nearly_equal(x.value, y.value);
  });
}

bool is_affine(const Cells& cells) {
  return glm::length(row_of(numbers_of(cells), 3) - Vec4(0, 0, 0, 1)) < 1e-9;
}

Cells translation(const Vector& offset) {
  Cells cells = cells_of(Mat4(1));
  for (int row = 0; row < 3; ++row) at(cells, row, 3) = derived(offset[row].value, offset[row]);
  return cells;
}

Cells scaling(const Vector& factors) {
  Cells cells = cells_of(Mat4(1));
  for (int row = 0; row < 3; ++row) at(cells, row, row) = derived(factors[row].value, factors[row]);
  return cells;
}

// Rodrigues: a vector keeps its part along the axis, and the rest turns toward axis × vector.
Cells rotation(const Number& radians, const Vector& axis) {
  const Number cosine = derived(std::cos(radians.value), radians);
  const Number sine = derived(std::sin(radians.value), radians);
  const Vector along = unit(axis);
  Cells cells = cells_of(Mat4(1));
  for (int column = 0; column < 3; ++column) {
    Vector basis;
    basis[column].value = 1;
    const Vector sideways = cross(along, basis);
    for (int row = 0; row < 3; ++row) {
      const Number kept = along[row] * along[column];
      at(cells, row, column) = kept + (basis[row] - kept) * cosine + sideways[row] * sine;
    }
  }
  return cells;
}

// Each row measures along one of the camera's axes, starting from the eye.
Cells looking(const Vector& eye, const Vector& direction, const Vector& up, bool left_handed) {
  const Vector z = unit(left_handed ? direction : Vector{} - direction);
  const Vector x = unit(cross(up, z));
  const std::array axes = {x, cross(z, x), z};
  Cells cells = cells_of(Mat4(1));
  for (int row = 0; row < 3; ++row) {
    for (int column = 0; column < 3; ++column) at(cells, row, column) = axes[row][column];
    at(cells, row, 3) = -dot(axes[row], eye);
  }
  return cells;
}

}  // namespace frustum::program
