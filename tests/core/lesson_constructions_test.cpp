#include "core/lesson/constructions.hpp"
#include "core/projection/matrices.hpp"
#include "core/projection/morph.hpp"
#include "core/projection/pipeline.hpp"
#include "tests/core/support.hpp"

using namespace frustum;
using namespace frustum::testing;

namespace {

std::vector<Volume> seeded_volumes() {
  Random random(5);
  std::vector<Volume> volumes(100);
  for (Volume& volume : volumes) volume = random.volume();
  return volumes;
}

Vec3 middle_of(const Volume& frustum) {
  return point_in(Kind::perspective, frustum, {0.3, 0.8}, (frustum.z_near + frustum.z_far) / 2);
}

const Mat4 kFlipZ = diagonal({1, 1, -1, 1});

}  // namespace

TEST_CASE("Both flattening matrices slide a point along its ray to the near plane") {
  for (const Volume& frustum : seeded_volumes()) {
    const Vec3 image = point_in(Kind::perspective, frustum, {0.3, 0.8}, frustum.z_near);
    for (const Mat4& matrix : {flattening(frustum), signed_flattening(frustum)}) {
      CHECK_THAT(transform_point(matrix, middle_of(frustum)), IsClose(image));
      CHECK_FALSE(invert(matrix));
    }
  }
}

TEST_CASE("The smallest repair keeps the image, gives depth -n + 1/z, and has an inverse") {
  for (const Volume& frustum : seeded_volumes()) {
    const double n = frustum.z_near;
    const Vec3 point = middle_of(frustum);
    CHECK_THAT(transform_point(smallest_repair(frustum), point),
               IsClose(Vec3(n * point.x / -point.z, n * point.y / -point.z, -n + 1 / point.z)));
    CHECK_THAT(invert(smallest_repair(frustum)).value_or(Mat4(0)),
               IsClose(from_rows({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, -n, 0, 0, -n, -n * n})));
  }
}

TEST_CASE("The five unknowns solve to P for a symmetric frustum") {
  CHECK_THAT(five_unknowns({-1, 1, -1, 1, 2, 10}),
             IsClose(from_rows({2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1.5, -5, 0, 0, -1, 0})));
  for (const double z_far : {7.0, 1e6, kInfinity}) {
    const Volume frustum{-3, 3, -0.5, 0.5, 0.7, z_far};
    CHECK_THAT(five_unknowns(frustum), IsClose(projection(Kind::perspective, frustum)));
  }
}

TEST_CASE("P1 and P2 carry the corners as the table says, and their product is P") {
  for (const Volume& frustum : seeded_volumes()) {
    const auto [l, r, b, t, n, f] = frustum;
    const Mat4 p1 = frustum_to_box(frustum), p2 = window_to_square(frustum);
    CHECK_THAT(transform(p1, {r, t, -n, 1}), IsClose(Vec4(n * r, n * t, -n, n)));
    CHECK_THAT(transform(p2, {n * r, n * t, -n, n}), IsClose(Vec4(n, n, -n, n)));
    CHECK_THAT(transform(p1, {l * f / n, b * f / n, -f, 1}), IsClose(Vec4(f * l, f * b, f, f)));
    CHECK_THAT(transform(p2, {f * l, f * b, f, f}), IsClose(Vec4(-f, -f, f, f)));
    CHECK_THAT(multiply(p2, p1), IsClose(projection(Kind::perspective, frustum)));
  }
}

TEST_CASE("The squash takes the frustum's corners to its box's, and agrees with OpenGL") {
  for (const Volume& frustum : seeded_volumes()) {
    for (int i = 0; i < 8; ++i) {
      CHECK_THAT(transform_point(squash(frustum), corner(Kind::perspective, frustum, i)),
                 IsClose(corner(Kind::orthographic, frustum, i)));
    }
    const Mat4 m = multiply(signed_orthographic(frustum), squash(frustum));
    CHECK_THAT(row_of(m, 3), IsClose(Vec4(0, 0, 1, 0)));
    CHECK_THAT(transform_point(m, corner(Kind::perspective, frustum, 3)), IsClose(Vec3(1, 1, 1)));
    CHECK_THAT(multiply(kFlipZ * -1.0, m), IsClose(projection(Kind::perspective, frustum)));
  }
}

TEST_CASE("Centring, scaling and a flip make O") {
  for (const Volume& box : seeded_volumes()) {
    const Vec3 centre =
        (corner(Kind::orthographic, box, 0) + corner(Kind::orthographic, box, 7)) / 2.0;
    CHECK_THAT(transform_point(centring(box), centre), IsClose(Vec3(0)));
    CHECK_THAT(multiply(kFlipZ, multiply(scaling(box), centring(box))),
               IsClose(projection(Kind::orthographic, box)));
  }
}

TEST_CASE("A negative w divides to the right place, and is clipped all the same") {
  const Volume worked{-1, 1, -1, 1, 1, 10};
  CHECK_THAT(transform(looking_forward(worked), {0, 0, 1, 1}), IsClose(Vec4(0, 0, -1, 1)));
  CHECK_THAT(transform(negative_w(worked), {0, 0, -1, 1}), IsClose(Vec4(0, 0, 1, -1)));
  for (const Volume& frustum : seeded_volumes()) {
    CHECK_THAT(looking_forward(frustum),
               IsClose(projection(Kind::perspective, frustum, {.axes = Axes::lh})));
    const Vec4 point(middle_of(frustum), 1);
    const Trace lost = trace({.clip_from_eye = negative_w(frustum)}, point);
    const Trace kept = trace({.clip_from_eye = projection(Kind::perspective, frustum)}, point);
    CHECK_THAT(lost.ndc, IsClose(kept.ndc));
    CHECK(kept.inside);
    CHECK_FALSE(lost.inside);
  }
}

TEST_CASE("A morph toward a matrix ends at it, and moves the far plane at an even pace") {
  const Volume frustum{-1, 2, -1, 1, 3, 10};
  const Vec4 corner(20.0 / 3, 0, -10, 1);
  for (const Mat4& matrix : {frustum_to_box(frustum), squash(frustum)}) {
    CHECK(blend_evenly(matrix, corner, 0) == Mat4(1));
    CHECK(blend_evenly(matrix, corner, 1) == matrix);
    // Both take the far right edge to x = r.
    for (const double progress : {0.01, 0.25, 0.5, 0.99}) {
      const double x = transform_point(blend_evenly(matrix, corner, progress), corner).x;
      CHECK(x == Catch::Approx(std::lerp(20.0 / 3, 2.0, progress)));
    }
  }
}
