#include "core/projection/formula.hpp"

#include <cassert>
#include <forward_list>
#include <utility>

#include "core/math/angles.hpp"

namespace frustum {
namespace {

// The planes' letters, so that the matrices below read as they do in a book.
struct Letters {
  Fraction l = Symbol::left, r = Symbol::right, b = Symbol::bottom, t = Symbol::top;
  Fraction n = Symbol::z_near, f = Symbol::z_far;
};

// These four are OpenGL's matrices, looking down −z. Every other one is derived from them.
// clang-format off

// Each axis is moved so that the box's middle is at 0, and scaled so that its sides are 2 apart:
// x becomes (x − (r + l)/2) · 2/(r − l). The same goes for depth, whose distance is −z.
Formula box_to_cube() {
  const auto [l, r, b, t, n, f] = Letters();
  return {2/(r-l),     0,           0,              -(r+l)/(r-l),
          0,           2/(t-b),     0,              -(t+b)/(t-b),
          0,           0,           -2/(f-n),       -(f+n)/(f-n),
          0,           0,           0,              1};
}

// The same steps backward: scale by half the box's size, then move to its middle.
Formula cube_to_box() {
  const auto [l, r, b, t, n, f] = Letters();
  return {(r-l)/2,     0,           0,              (r+l)/2,
          0,           (t-b)/2,     0,              (t+b)/2,
          0,           0,           -(f-n)/2,       -(f+n)/2,
          0,           0,           0,              1};
}

// By similar triangles, a point's image on the near plane is at n·x/(−z). A matrix cannot divide,
// so row 4 copies −z into w, and the GPU divides by that.
//
// Row 1 fits that image to −1..1, as the box does: (n·x/(−z) − (r + l)/2) · 2/(r − l). Multiplied
// by the w that it will be divided by, this is 2n/(r − l) · x + (r + l)/(r − l) · z. Row 2 is alike.
//
// Row 3 is (0, 0, A, B), since depth should not depend on x or y. After the divide it gives
// −A + B/(−z). That must be −1 at z = −n and +1 at z = −f: two equations, which fix A and B.
Formula frustum_to_cube() {
  const auto [l, r, b, t, n, f] = Letters();
  return {2*n/(r-l),   0,           (r+l)/(r-l),    0,
          0,           2*n/(t-b),   (t+b)/(t-b),    0,
          0,           0,           -(f+n)/(f-n),   -2*f*n/(f-n),
          0,           0,           -1,             0};
}

// Rows 1 to 3 give the point of the pixel's line of sight that is at distance 1. Row 4 solves the
// depth for 1/distance, so the divide by w moves the point out along that line.
Formula cube_to_frustum() {
  const auto [l, r, b, t, n, f] = Letters();
  return {(r-l)/(2*n), 0,           0,              (r+l)/(2*n),
          0,           (t-b)/(2*n), 0,              (t+b)/(2*n),
          0,           0,           0,              -1,
          0,           0,           -(f-n)/(2*f*n), (f+n)/(2*f*n)};
}
// clang-format on

Formula base_formula(Kind kind, bool inverse) {
  if (kind == Kind::perspective) return inverse ? cube_to_frustum() : frustum_to_cube();
  return inverse ? cube_to_box() : box_to_cube();
}

// The constant factors of a convention hold only wholes and halves.
Formula constant(const Mat4& matrix) {
  Formula entries;
  const std::array<double, 16> numbers = to_rows(matrix);
  for (int i = 0; i < 16; ++i) {
    const int halves = static_cast<int>(2 * numbers[i]);
    assert(halves == 2 * numbers[i]);
    entries[i] = Fraction(halves) / 2;
  }
  return entries;
}

// Row times column, as for numbers.
Formula operator*(const Formula& left, const Formula& right) {
  Formula entries;
  for (int i = 0; i < 16; ++i) {
    for (int k = 0; k < 4; ++k) {
      const Fraction& a = left[i / 4 * 4 + k];
      const Fraction& b = right[k * 4 + i % 4];
      if (!a.numerator().empty() && !b.numerator().empty()) entries[i] = entries[i] + a * b;
    }
  }
  return entries;
}

// C: takes OpenGL's clip space to the convention's. It sends depth −1 and +1 to where the
// convention wants near and far, and may turn y over.
Mat4 clip_from_opengl_clip(const Convention& convention) {
  const double at_near = ndc_depth_of_near(convention);
  const double at_far = ndc_depth_of_far(convention);
  // The straight line through (−1, near) and (+1, far). Its constant multiplies w, since this comes
  // before the divide.
  Mat4 matrix = diagonal({1, convention.y_down ? -1 : 1, (at_far - at_near) / 2, 1});
  matrix[3][2] = (at_far + at_near) / 2;
  return matrix;
}

// C · P · S: from the convention's eye space to OpenGL's, through OpenGL's matrix, and on to the
// convention's clip space. S undoes itself, so the inverse is S · P⁻¹ · C⁻¹.
Formula under_convention(const FormulaStyle& style) {
  const Formula base = base_formula(style.kind, style.inverse);
  const Formula flip = constant(axes_flip(style.convention.axes));
  const Mat4 clip = clip_from_opengl_clip(style.convention);
  return style.inverse ? flip * base * constant(*invert(clip)) : constant(clip) * base * flip;
}

// The shorter formulas of books are the general one, with something more known.
Fraction specialise(Fraction entry, const FormulaStyle& style) {
  const Fraction r = Symbol::right, t = Symbol::top, n = Symbol::z_near, f = Symbol::z_far;
  if (style.form != Form::general) {
    // The window is centred.
    entry = entry.substitute(Symbol::left, -r).substitute(Symbol::bottom, -t);
  }
  if (style.form == Form::fovy) {
    // Half the angle is in a right triangle, with n beside it and t opposite.
    entry = entry.substitute(Symbol::right, t * Symbol::aspect)
                .substitute(Symbol::top, n * Symbol::tan_half_fovy);
  }
  // A box's depth scale would go to 0, so only a frustum can do without a far plane.
  if (style.infinite_far) entry = entry.at_infinite(Symbol::z_far);
  if (style.planes_are_negative()) {
    // The letters now stand for z coordinates, which are minus the distances.
    entry = entry.substitute(Symbol::z_near, -n).substitute(Symbol::z_far, -f);
  }
  return entry;
}

}  // namespace

const Formula& formula(const FormulaStyle& style) {
  // A drag asks for the same few formulas in every frame.
  thread_local std::forward_list<std::pair<FormulaStyle, Formula>> derived;
  for (const auto& [known, entries] : derived) {
    if (known == style) return entries;
  }
  Formula entries = under_convention(style);
  for (Fraction& entry : entries) entry = specialise(entry, style);
  return derived.emplace_front(style, std::move(entries)).second;
}

SymbolValues symbol_values(const FormulaStyle& style, const Volume& volume, const Lens& lens) {
  SymbolValues values{};
  for (const Plane plane : kPlanes) {
    const bool negative = axis_of(plane) == 2 && style.planes_are_negative();
    values[index_of(symbol_of(plane))] = negative ? -volume[plane] : volume[plane];
  }
  values[index_of(Symbol::aspect)] = lens.aspect;
  values[index_of(Symbol::tan_half_fovy)] = tan_half(lens.fovy_degrees);
  return values;
}

Mat4 evaluate(const Formula& entries, const SymbolValues& values) {
  std::array<double, 16> numbers{};
  for (int i = 0; i < 16; ++i) numbers[i] = entries[i].evaluate(values);
  return from_rows(numbers);
}

Symbol symbol_of(Plane plane) {
  constexpr std::array kSymbols = {Symbol::left, Symbol::right,  Symbol::bottom,
                                   Symbol::top,  Symbol::z_near, Symbol::z_far};
  return kSymbols[index_of(plane)];
}

}  // namespace frustum
