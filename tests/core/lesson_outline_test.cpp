// Where a lesson's marks fall on the screen.
#include "core/lesson/outline.hpp"
#include "core/state/derived.hpp"
#include "core/state/link.hpp"
#include "tests/core/support.hpp"

namespace frustum::testing {
namespace {

// A right angle of view from the origin, from 2 to 10 away.
const Pipeline kMarkCamera = pipeline_of(
    read_link("fovy=90&aspect=1&near=2&far=10&eye=0,0,0&target=0,0,-1").state, Kind::perspective);
// Its picture, in NDC times 100.
const MarkView kMarkPicture{diagonal({100, 100, 1, 1}) * kMarkCamera.clip_from_world(),
                            {-100, -100, 200, 200}};
// The world from above: x and z.
const MarkView kMarkPlan{from_rows({1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1}),
                         {-50, -50, 100, 100}};

bool has_corner(const Outline& outline, const Vec2& corner) {
  return std::any_of(outline.points.begin(), outline.points.end(),
                     [&](const Vec2& point) { return glm::length(point - corner) < 1e-9; });
}

TEST_CASE("A marked point lands at its image, unless it is behind the eye or out of the view") {
  CHECK(has_corner(outline_of({MarkShape::point, {1, 2, -4}}, kMarkPicture), {25, 50}));
  CHECK(has_corner(outline_of({MarkShape::point, {1, 2, -4, 0}}, kMarkPicture), {25, 50}));
  CHECK(outline_of({MarkShape::point, {1, 2, 4}}, kMarkPicture).points.empty());
  CHECK(outline_of({MarkShape::label, {5, 0, -4}}, kMarkPicture).points.empty());
  CHECK(outline_of({MarkShape::point, {kInfinity, 0, -4}}, kMarkPicture).points.empty());
}

TEST_CASE("A marked line that passes behind the eye runs out of the picture on its own side") {
  const Outline line = outline_of({MarkShape::line, {1, 0, -4, 1, 0, 4}}, kMarkPicture);
  REQUIRE(line.points.size() == 2);
  CHECK(has_corner(line, {25, 0}));
  CHECK(line.points[1].x > 100);
}

TEST_CASE("The kept part of a triangle that crosses the near plane has four corners") {
  const Outline kept = outline_of(
      {MarkShape::polygon, {0, 0, 0, -2, 0, -4, 2, 0, -4}, Mat4(1), &kMarkCamera}, kMarkPlan);
  CHECK(kept.points.size() == 4);
  for (const Vec2 corner : {Vec2(-1, -2), Vec2(1, -2), Vec2(-2, -4), Vec2(2, -4)}) {
    CHECK(has_corner(kept, corner));
  }
}

TEST_CASE("A marked sphere has the outline that its tangents give") {
  // Radius 3 at distance 5 fills a half angle whose tangent is 3/4.
  const Outline seen = outline_of({MarkShape::sphere, {0, 0, -5, 3}}, kMarkPicture);
  const Outline planned = outline_of({MarkShape::sphere, {1, 7, -5, 3}}, kMarkPlan);
  REQUIRE((seen.points.size() > 20 && planned.points.size() > 20));
  for (const Vec2& point : seen.points) CHECK(glm::length(point) == Catch::Approx(75));
  for (const Vec2& point : planned.points)
    CHECK(glm::length(point - Vec2(1, -5)) == Catch::Approx(3));
  CHECK(outline_of({MarkShape::sphere, {0, 0, -1, 3}}, kMarkPicture).points.empty());
}

TEST_CASE("A marked angle is a sector between its arms, labelled on the line that halves it") {
  const Outline angle = outline_of({MarkShape::angle, {10, 0, 0, 0, 0, 0, 0, 0, 20}}, kMarkPlan);
  for (const Vec2 corner : {Vec2(0, 0), Vec2(6, 0), Vec2(0, 6)}) CHECK(has_corner(angle, corner));
  CHECK(angle.anchor.x == Catch::Approx(angle.anchor.y));
}

TEST_CASE("A mark with the wrong count of numbers says what it needs") {
  CHECK_THAT(what_mark_lacks({MarkShape::line, {1, 2, 3}}), ContainsSubstring("two points"));
  CHECK_THAT(what_mark_lacks({MarkShape::sphere, {1, 2, 3}}), ContainsSubstring("radius"));
  CHECK(what_mark_lacks({MarkShape::polygon, Quantity(12)}).empty());
}

}  // namespace
}  // namespace frustum::testing
