#include "core/projection/formula.hpp"

#include <forward_list>
#include <utility>

#include "core/math/angles.hpp"

namespace frustum {
namespace {

// OpenGL's matrices, looking down −z. Every other one is derived from these four.
Formula base_formula(Kind kind, bool inverse) {
  const Fraction l = Symbol::left, r = Symbol::right, b = Symbol::bottom, t = Symbol::top;
  const Fraction n = Symbol::z_near, f = Symbol::z_far;
  // clang-format off
  if (kind == Kind::perspective && !inverse) {
    return {2*n/(r-l),   0,           (r+l)/(r-l),    0,
            0,           2*n/(t-b),   (t+b)/(t-b),    0,
            0,           0,           -(f+n)/(f-n),   -2*f*n/(f-n),
            0,           0,           -1,             0};
  }
  if (kind == Kind::perspective) {
    return {(r-l)/(2*n), 0,           0,              (r+l)/(2*n),
            0,           (t-b)/(2*n), 0,              (t+b)/(2*n),
            0,           0,           0,              -1,
            0,           0,           -(f-n)/(2*f*n), (f+n)/(2*f*n)};
  }
  if (!inverse) {
    return {2/(r-l),     0,           0,              -(r+l)/(r-l),
            0,           2/(t-b),     0,              -(t+b)/(t-b),
            0,           0,           -2/(f-n),       -(f+n)/(f-n),
            0,           0,           0,              1};
  }
  return   {(r-l)/2,     0,           0,              (r+l)/2,
            0,           (t-b)/2,     0,              (t+b)/2,
            0,           0,           -(f-n)/2,       -(f+n)/2,
            0,           0,           0,              1};
  // clang-format on
}

// The constant factors of a convention hold only wholes and halves.
Formula constant(const Mat4& matrix) {
  Formula entries;
  const std::array<double, 16> numbers = to_rows(matrix);
  for (int i = 0; i < 16; ++i) entries[i] = Fraction(static_cast<int>(2 * numbers[i])) / 2;
  return entries;
}

Formula product(const Formula& left, const Formula& right) {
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
  Mat4 matrix = diagonal({1, convention.y_down ? -1 : 1, (at_far - at_near) / 2, 1});
  matrix[3][2] = (at_far + at_near) / 2;
  return matrix;
}

// C · P · S, or its inverse S · P⁻¹ · C⁻¹.
Formula under_convention(const FormulaStyle& style) {
  const Formula base = base_formula(style.kind, style.inverse);
  const Formula flip = constant(axes_flip(style.convention.axes));
  const Mat4 clip = clip_from_opengl_clip(style.convention);
  return style.inverse ? product(product(flip, base), constant(*invert(clip)))
                       : product(product(constant(clip), base), flip);
}

Fraction specialise(Fraction entry, const FormulaStyle& style) {
  const Fraction r = Symbol::right, t = Symbol::top, n = Symbol::z_near, f = Symbol::z_far;
  if (style.form != Form::general) {
    entry = entry.substitute(Symbol::left, -r).substitute(Symbol::bottom, -t);
  }
  if (style.form == Form::fovy) {
    entry = entry.substitute(Symbol::right, t * Symbol::aspect)
                .substitute(Symbol::top, n * Symbol::tan_half_fovy);
  }
  if (style.infinite_far) entry = entry.at_infinite(Symbol::z_far);
  if (style.planes_are_negative()) {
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
