#include "core/projection/formula.hpp"
#include "core/projection/matrices.hpp"
#include "tests/core/support.hpp"

namespace frustum::testing {
namespace {

constexpr Volume kWorked{-1, 1, -1, 1, 2, 10};
const Camera kFiveBack{.eye = {0, 0, 5}};

// Written out entry by entry, with none of the core's algebra. `ahead` is the sign of z in front of
// the eye, and `rightward` the sign of x to its right.
Mat4 written_out(Kind kind, const Volume& volume, const Convention& convention) {
  const auto [l, r, b, t, n, f] = volume;
  const double ahead = convention.axes == Axes::rh ? -1 : 1;
  const double rightward = convention.axes == Axes::rh_forward ? -1 : 1;
  const double upward = convention.y_down ? -1 : 1;
  double at_near = convention.depth == DepthRange::zero_to_one ? 0 : -1;
  double at_far = 1;
  if (convention.reversed) std::swap(at_near, at_far);

  // clang-format off
  if (kind == Kind::orthographic) {
    const double slope = (at_far - at_near) / (f - n);
    return from_rows({rightward * 2 / (r - l), 0, 0, -(r + l) / (r - l),
                      0, upward * 2 / (t - b), 0, -upward * (t + b) / (t - b),
                      0, 0, ahead * slope, at_near - slope * n,
                      0, 0, 0, 1});
  }
  // Depth is A + B / distance, fitted to the two planes.
  const double over_distance = (at_near - at_far) / (1 / n - 1 / f);
  return from_rows({rightward * 2 * n / (r - l), 0, -ahead * (r + l) / (r - l), 0,
                    0, upward * 2 * n / (t - b), -ahead * upward * (t + b) / (t - b), 0,
                    0, 0, ahead * (at_far - over_distance / f), over_distance,
                    0, 0, ahead, 0});
  // clang-format on
}

// Each way of writing one kind's formula, under a convention.
std::vector<FormulaStyle> every_style(Kind kind, const Convention& convention) {
  std::vector<FormulaStyle> styles;
  for (const Form form : {Form::general, Form::symmetric, Form::fovy}) {
    for (const bool infinite : {false, true}) {
      if (kind == Kind::orthographic && (infinite || form == Form::fovy)) continue;
      styles.push_back({kind, convention, form, infinite, false});
      styles.push_back({kind, convention, form, infinite, true});
    }
  }
  return styles;
}

}  // namespace

TEST_CASE("the frustum -1, 1, -1, 1, 2, 10 has its worked matrix") {
  const Mat4 matrix = projection(Kind::perspective, kWorked);
  CHECK(matrix == from_rows({2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1.5, -5, 0, 0, -1, 0}));
  const Mat4 product = multiply(matrix, look_at(kFiveBack));
  CHECK(row_of(product, 2) == Vec4(0, 0, -1.5, 2.5));
  CHECK(row_of(product, 3) == Vec4(0, 0, -1, 5));
}

TEST_CASE("the box -1, 1, -1, 1, 2, 10 has its worked matrix") {
  const Mat4 matrix = projection(Kind::orthographic, kWorked);
  CHECK(matrix == from_rows({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -0.25, -1.5, 0, 0, 0, 1}));
  CHECK(row_of(multiply(matrix, look_at(kFiveBack)), 2) == Vec4(0, 0, -0.25, -0.25));
}

TEST_CASE("an off-centre frustum has its worked third row in each depth convention") {
  const auto third_row = [](const Convention& convention) {
    return row_of(projection(Kind::perspective, {-1, 3, -1, 2, 1, 11}, convention), 2);
  };
  CHECK_THAT(third_row({}), IsClose(Vec4(0, 0, -1.2, -2.2), 1e-15));
  CHECK_THAT(third_row({.depth = DepthRange::zero_to_one}), IsClose(Vec4(0, 0, -1.1, -1.1), 1e-15));
  CHECK_THAT(third_row({.depth = DepthRange::zero_to_one, .reversed = true}),
             IsClose(Vec4(0, 0, 0.1, 1.1), 1e-15));
}

TEST_CASE("an infinite far plane leaves the third row 0, 0, -1, -2n") {
  const Volume endless{-1, 1, -1, 1, 3, kInfinity};
  CHECK(row_of(projection(Kind::perspective, endless), 2) == Vec4(0, 0, -1, -6));
  const Convention reversed{.depth = DepthRange::zero_to_one, .reversed = true};
  CHECK(row_of(projection(Kind::perspective, endless, reversed), 2) == Vec4(0, 0, 0, 3));
}

TEST_CASE("a right angle gives a diagonal of exactly 1") {
  const Mat4 matrix = perspective({90, 2}, 1, 10);
  CHECK(entry(matrix, 0, 0) == 0.5);
  CHECK(entry(matrix, 1, 1) == 1);
}

TEST_CASE("each API has its own eye space, depth range, y direction and window origin") {
  constexpr DepthRange kZeroToOne = DepthRange::zero_to_one;
  CHECK(convention_of(Api::opengl) ==
        Convention{Axes::rh, DepthRange::minus_one_to_one, false, false, false});
  CHECK(convention_of(Api::direct3d) == Convention{Axes::lh, kZeroToOne, false, false, true});
  CHECK(convention_of(Api::vulkan) == Convention{Axes::rh, kZeroToOne, false, true, true});
  CHECK(convention_of(Api::webgpu) == Convention{Axes::rh, kZeroToOne, false, false, true});
  CHECK(convention_of(Api::metal) == convention_of(Api::webgpu));
}

TEST_CASE("the eight corners land on the corners of every convention's NDC volume") {
  Random random(1);
  for (const Convention& convention : every_convention()) {
    for (int i = 0; i < 80; ++i) {
      const Kind kind = random.pick(kKinds);
      const Volume v = random.volume();
      const bool right = (i & 1) != 0, top = (i & 2) != 0, back = (i & 4) != 0;
      const double distance = back ? v.z_far : v.z_near;
      const double spread = kind == Kind::perspective ? distance / v.z_near : 1;
      Vec3 eye{spread * (right ? v.right : v.left), spread * (top ? v.top : v.bottom), -distance};
      REQUIRE_THAT(corner(kind, v, i % 8), IsClose(eye));

      if (convention.axes != Axes::rh) eye.z = -eye.z;
      if (convention.axes == Axes::rh_forward) eye.x = -eye.x;
      const double least = convention.depth == DepthRange::zero_to_one ? 0 : -1;
      const Vec3 ndc{right ? 1 : -1, top != convention.y_down ? 1 : -1,
                     back != convention.reversed ? 1 : least};
      REQUIRE_THAT(transform_point(projection(kind, v, convention), eye), IsClose(ndc));
    }
  }
}

TEST_CASE("every formula, and its inverse, agrees with the matrix written out by hand") {
  Random random(2);
  for (const Convention& convention : every_convention()) {
    // The window's origin is no part of a formula.
    if (convention.origin_top != convention.y_down) continue;
    for (const Kind kind : kKinds) {
      for (FormulaStyle style : every_style(kind, convention)) {
        const Lens lens{random.between(5, 170), random.scale(0.3, 3)};
        Volume volume = random.volume();
        if (style.form != Form::general) {
          const double top = volume.z_near * std::tan(lens.fovy_degrees * std::atan(1.0) / 90);
          volume = {-top * lens.aspect, top * lens.aspect, -top, top, volume.z_near, volume.z_far};
        }
        if (style.infinite_far) volume.z_far = kInfinity;
        CAPTURE(kind, convention.axes, convention.depth, convention.reversed, style.form, volume);

        const Mat4 expected = written_out(kind, volume, convention);
        const SymbolValues values = symbol_values(style, volume, lens);
        REQUIRE_THAT(evaluate(formula(style), values), IsClose(expected));
        REQUIRE_THAT(projection(kind, volume, convention), IsClose(expected));
        if (style.form == Form::fovy) {
          REQUIRE_THAT(perspective(lens, volume.z_near, volume.z_far, convention),
                       IsClose(expected));
        }
        style.inverse = true;
        REQUIRE_THAT(evaluate(formula(style), values) * expected, IsClose(Mat4(1)));
        REQUIRE_THAT(expected * inverse_projection(kind, volume, convention), IsClose(Mat4(1)));
      }
    }
  }
}

TEST_CASE("an entry names a plane exactly when moving that plane changes it") {
  const Volume volume{-1, 3, -2, 5, 1.5, 11};
  for (const Convention& convention : every_convention()) {
    for (const Kind kind : kKinds) {
      const Formula& entries = formula({.kind = kind, .convention = convention});
      const auto before = to_rows(written_out(kind, volume, convention));
      for (const Plane plane : kPlanes) {
        Volume moved = volume;
        moved[plane] += 0.25;
        const auto after = to_rows(written_out(kind, moved, convention));
        for (int i = 0; i < 16; ++i) {
          REQUIRE(entries[i].depends_on(symbol_of(plane)) ==
                  (std::abs(after[i] - before[i]) > 1e-9));
        }
      }
    }
  }
}

TEST_CASE("formulas are simplified as a textbook prints them") {
  const Fraction r = Symbol::right, n = Symbol::z_near, f = Symbol::z_far;
  const auto shape = [](const Fraction& entry) {
    return Vec2(entry.numerator().size(), entry.denominator().size());
  };
  const Formula& symmetric = formula({.form = Form::symmetric});
  CHECK(symmetric[0] == n / r);
  CHECK(symmetric[2] == Fraction(0));
  CHECK(formula({.kind = Kind::orthographic, .form = Form::symmetric})[0] == 1 / r);
  CHECK_FALSE(formula({.form = Form::fovy})[0].depends_on(Symbol::z_near));
  CHECK(formula({.infinite_far = true})[11] == -2 * n);

  const Fraction& direct3d = formula({.convention = convention_of(Api::direct3d)})[10];
  CHECK(direct3d == f / (f - n));
  CHECK(shape(direct3d) == Vec2(1, 2));
}

TEST_CASE("signed n and f are the planes' z in eye space") {
  const auto z_of_near = [](Axes axes) {
    const FormulaStyle style{.convention = {.axes = axes}, .signed_planes = true};
    return symbol_values(style, kWorked)[index_of(Symbol::z_near)];
  };
  CHECK(z_of_near(Axes::rh) == -2);
  CHECK(z_of_near(Axes::lh) == 2);
}

TEST_CASE("a general inverse exists for an extreme frustum, and not for a flattening matrix") {
  const Volume extreme{-1e-9, 2e-9, -1e-9, 1e-9, 1e-9, 1e12};
  const auto inverse = invert(projection(Kind::perspective, extreme));
  CHECK_THAT(inverse.value_or(Mat4(0)), IsClose(inverse_projection(Kind::perspective, extreme)));
  CHECK_FALSE(invert(from_rows({2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 1, 0})));
  CHECK_FALSE(invert(from_rows({.1, .2, .3, .4, .5, .6, .7, .8, .9, 1, 1.1, 1.2, 0, 1, 0, 2})));
  CHECK_FALSE(invert(Mat4(0)));
}

}  // namespace frustum::testing
