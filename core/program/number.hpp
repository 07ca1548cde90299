// A number that remembers what it was made from, so that a finding can tell whether it rests on a
// guess, and a hand-written matrix which near and far went into it.
#pragma once

#include <array>
#include <bitset>

#include "core/math/types.hpp"

namespace frustum::program {

// Bit i stands for Run::guesses[i], or for Run::notes[i].
using Guesses = std::bitset<256>;
using Notes = std::bitset<128>;

struct Number {
  double value = 0;
  bool is_integer = false;
  Guesses guesses;
  Notes notes;

  bool is_certain() const { return guesses.none(); }
};

// A result that comes from these operands.
Number derived(double value, const Number& a, const Number& b = {});

Number operator+(const Number& a, const Number& b);
Number operator-(const Number& a, const Number& b);
Number operator-(const Number& a);
// A certain zero times any guess is a certain zero. That is why the origin's place does not depend
// on the aspect, nor on the angle of a rotation.
Number operator*(const Number& a, const Number& b);
Number operator/(const Number& a, const Number& b);

using Vector = std::array<Number, 3>;

Vector operator-(const Vector& a, const Vector& b);
Number dot(const Vector& a, const Vector& b);
Vector cross(const Vector& a, const Vector& b);
Number length(const Vector& a);
Vector unit(const Vector& a);

// A matrix as it lies in memory. The functions below read it column by column.
using Cells = std::array<Number, 16>;

inline Number& at(Cells& cells, int row, int column) { return cells[4 * column + row]; }
inline const Number& at(const Cells& cells, int row, int column) { return cells[4 * column + row]; }

Cells cells_of(const Mat4& matrix);
Mat4 numbers_of(const Cells& cells);
// Everything that any entry was made from.
Number origins_of(const Cells& cells);

Cells operator*(const Cells& a, const Cells& b);
std::array<Number, 4> operator*(const Cells& matrix, const std::array<Number, 4>& column);
Cells transposed(const Cells& cells);
// NaN where there is no inverse.
Cells inverted(const Cells& cells);

bool nearly_equal(double a, double b);
bool nearly_equal(const Cells& a, const Cells& b);
// Whether the last row is 0, 0, 0, 1.
bool is_affine(const Cells& cells);

Cells translation(const Vector& offset);
Cells scaling(const Vector& factors);
// Counter-clockwise, seen from the axis's positive end.
Cells rotation(const Number& radians, const Vector& axis);
// eye_from_world, for a camera that looks down −z, or down +z.
Cells looking(const Vector& eye, const Vector& direction, const Vector& up, bool left_handed);

}  // namespace frustum::program
