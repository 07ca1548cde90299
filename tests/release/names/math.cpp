// Every name that version 1 declared in core/math/, header by header. Never edit this file.
#include "uses.hpp"

#include "core/math/types.hpp"
void use_math_types() {
  using namespace frustum;
  uses(any<Vec2>());
  uses(any<Vec3>());
  uses(any<Vec4>());
  uses(any<Mat4>());
  gives<double>(kInfinity);
  gives<double>(entry(any<Mat4>(), any<int>(), any<int>()));
  gives<Vec4>(row_of(any<Mat4>(), any<int>()));
  gives<Mat4>(from_rows(any<std::array<double, 16>>()));
  gives<std::array<double, 16>>(to_rows(any<Mat4>()));
  gives<Mat4>(diagonal(any<Vec4>()));
  gives<Mat4>(multiply(any<Mat4>(), any<Mat4>()));
  gives<Vec4>(transform(any<Mat4>(), any<Vec4>()));
  gives<Vec3>(transform_point(any<Mat4>(), any<Vec3>()));
  gives<std::optional<Mat4>>(invert(any<Mat4>()));
  gives<bool>(all_finite(any<std::span<const double>>()));
  gives<bool>(is_finite(any<Vec3>()));
}

#include "core/math/angles.hpp"
void use_math_angles() {
  using namespace frustum;
  gives<double>(to_radians(any<double>()));
  gives<double>(to_degrees(any<double>()));
  gives<double>(tan_half(any<double>()));
  gives<double>(subtended_degrees(any<double>(), any<double>()));
}

#include "core/math/fraction.hpp"
void use_math_fraction() {
  using namespace frustum;
  static_assert(static_cast<int>(Symbol::z_far) == 0);
  static_assert(static_cast<int>(Symbol::z_near) == 1);
  static_assert(static_cast<int>(Symbol::right) == 2);
  static_assert(static_cast<int>(Symbol::left) == 3);
  static_assert(static_cast<int>(Symbol::top) == 4);
  static_assert(static_cast<int>(Symbol::bottom) == 5);
  static_assert(static_cast<int>(Symbol::aspect) == 6);
  static_assert(static_cast<int>(Symbol::tan_half_fovy) == 7);
  gives<int>(kSymbolCount);
  uses(any<SymbolValues>());
  uses(Term{any<int>(), any<std::array<std::int8_t, kSymbolCount>>()});
  holds<int>(&Term::coefficient);
  holds<std::array<std::int8_t, kSymbolCount>>(&Term::powers);
  gives<int>(any<const Term>().power(any<Symbol>()));
  gives<bool>(any<const Term>() == any<const Term>());
  uses(any<Polynomial>());
  uses(Fraction(any<int>()));
  uses(Fraction());
  uses(Fraction(any<Symbol>()));
  uses(Fraction(any<Polynomial>(), any<Polynomial>()));
  gives<Polynomial>(any<const Fraction>().numerator());
  gives<Polynomial>(any<const Fraction>().denominator());
  gives<bool>(any<const Fraction>().depends_on(any<Symbol>()));
  gives<double>(any<const Fraction>().evaluate(any<SymbolValues>()));
  gives<Fraction>(any<const Fraction>().substitute(any<Symbol>(), any<Fraction>()));
  gives<Fraction>(any<const Fraction>().at_infinite(any<Symbol>()));
  gives<bool>(any<const Fraction>() == any<const Fraction>());
  gives<Fraction>(operator+(any<Fraction>(), any<Fraction>()));
  gives<Fraction>(operator-(any<Fraction>(), any<Fraction>()));
  gives<Fraction>(operator*(any<Fraction>(), any<Fraction>()));
  gives<Fraction>(operator/(any<Fraction>(), any<Fraction>()));
  gives<Fraction>(operator-(any<Fraction>()));
}

#include "core/math/rect.hpp"
void use_math_rect() {
  using namespace frustum;
  uses(Rect{any<double>(), any<double>(), any<double>(), any<double>()});
  holds<double>(&Rect::x);
  holds<double>(&Rect::y);
  holds<double>(&Rect::width);
  holds<double>(&Rect::height);
  gives<double>(any<const Rect>().right());
  gives<double>(any<const Rect>().bottom());
  gives<Vec2>(any<const Rect>().size());
  gives<Vec2>(any<const Rect>().centre());
  gives<bool>(any<const Rect>().is_empty());
  gives<bool>(any<const Rect>() == any<const Rect>());
  gives<Vec2>(any<const Rect>().at(any<Vec2>()));
  gives<Vec2>(any<const Rect>().fraction_at(any<Vec2>()));
  gives<bool>(any<const Rect>().contains(any<Vec2>()));
  gives<Vec2>(any<const Rect>().nearest_to(any<Vec2>()));
  gives<Rect>(any<const Rect>().inset(any<double>(), any<double>()));
  gives<Rect>(any<const Rect>().fit(any<double>()));
  gives<Rect>(any<Rect>().cut_top(any<double>(), any<double>()));
  gives<Rect>(any<Rect>().cut_top(any<double>()));
  gives<Rect>(any<Rect>().cut_bottom(any<double>(), any<double>()));
  gives<Rect>(any<Rect>().cut_bottom(any<double>()));
  gives<Rect>(any<Rect>().cut_left(any<double>(), any<double>()));
  gives<Rect>(any<Rect>().cut_left(any<double>()));
  gives<Rect>(any<Rect>().cut_right(any<double>(), any<double>()));
  gives<Rect>(any<Rect>().cut_right(any<double>()));
  gives<Rect>(any<const Rect>().column(any<int>(), any<int>(), any<double>()));
  gives<Rect>(rect_around(any<Vec2>(), any<Vec2>()));
}

#include "core/math/polygon.hpp"
void use_math_polygon() {
  using namespace frustum;
  uses(any<Polygon>());
  gives<Polygon>(clipped(any<Polygon>(), any<std::span<const Vec4>>()));
  gives<Polygon>(transformed(any<Mat4>(), any<Polygon>()));
  gives<std::array<Vec4, 4>>(sides_of(any<Rect>()));
}

#include "core/math/rounding.hpp"
void use_math_rounding() {
  using namespace frustum;
  gives<double>(round_to_digits(any<double>(), any<int>()));
  gives<double>(round_within(any<double>(), any<double>()));
  gives<double>(round_step(any<double>()));
  gives<double>(snap(any<double>(), any<double>()));
  gives<double>(tidy(any<double>()));
}
