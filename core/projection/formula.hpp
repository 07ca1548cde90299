// The projection matrices as algebra. The numbers that the GPU gets, the typeset formulas and
// "which entries depend on near" all come from here.
#pragma once

#include <array>
#include <cstdint>

#include "core/math/fraction.hpp"
#include "core/projection/convention.hpp"
#include "core/projection/volume.hpp"

namespace frustum {

// Sixteen entries, row by row.
using Formula = std::array<Fraction, 16>;

// Which letters the window is written in: l, r, b, t; r and t alone; or fovy and aspect.
enum class Form : std::uint8_t { general, symmetric, fovy };

struct FormulaStyle {
  Kind kind = Kind::perspective;
  Convention convention;
  Form form = Form::general;
  bool infinite_far = false;
  // n and f stand for the planes' z in eye space, not for their distances.
  bool signed_planes = false;
  bool inverse = false;

  bool planes_are_negative() const { return signed_planes && convention.axes == Axes::rh; }
  bool operator==(const FormulaStyle&) const = default;
};

// Simplified, and kept for the life of the thread.
const Formula& formula(const FormulaStyle& style);

// What the letters of that formula stand for.
SymbolValues symbol_values(const FormulaStyle& style, const Volume& volume, const Lens& lens = {});

Mat4 evaluate(const Formula& entries, const SymbolValues& values);

Symbol symbol_of(Plane plane);

}  // namespace frustum
