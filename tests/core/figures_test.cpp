// The geometry behind the tabs: the morph, vanishing points, and the words for an entry.
#include "core/projection/entries.hpp"
#include "core/projection/matrices.hpp"
#include "core/projection/morph.hpp"
#include "core/projection/vanishing.hpp"
#include "core/scene/camera_moves.hpp"
#include "core/state/derived.hpp"
#include "tests/core/states.hpp"

namespace frustum::testing {
namespace {

std::string spelled(const FormulaStyle& style, int index) {
  return on_one_line(
      write_entry(formula(style)[index], {"f", "n", "r", "l", "t", "b", "a", "T"}, ""));
}

}  // namespace

TEST_CASE("the morph starts at eye space and arrives at the projection, with no jump") {
  Random random(1);
  for (const Convention& convention : every_convention()) {
    for (const Kind kind : kKinds) {
      Volume volume = random.volume();
      if (kind == Kind::perspective && random.coin()) volume.z_far = kInfinity;
      const Vec3 eye = transform_point(axes_flip(convention.axes),
                                       point_in(kind, volume, {0.2, 0.9}, 1.3 * volume.z_near));
      const auto at = [&](double progress) {
        return transform_point(morph_matrix(kind, volume, convention, progress), eye);
      };
      REQUIRE_THAT(at(0), IsClose(eye));
      REQUIRE_THAT(at(1), IsClose(transform_point(projection(kind, volume, convention), eye)));
      for (const double joint : {1.0 / 3, 2.0 / 3, 1.0}) {
        REQUIRE_THAT(at(joint - 1e-11), IsClose(at(joint + 1e-11), 1e-5));
      }
    }
  }
}

TEST_CASE("the stages squash to a box, then centre and scale, then flip z") {
  const Volume volume{-1, 3, -1, 2, 1, 11};
  const auto corner_at = [&](int index, double progress) {
    return transform_point(morph_matrix(Kind::perspective, volume, {}, progress),
                           corner(Kind::perspective, volume, index));
  };
  for (int i = 0; i < 8; ++i) {
    const Vec3 signs{(i & 1) != 0 ? 1 : -1, (i & 2) != 0 ? 1 : -1, (i & 4) != 0 ? 1 : -1};
    CHECK_THAT(corner_at(i, 0.2).z, IsClose(signs.z > 0 ? -11.0 : -1.0));
    CHECK_THAT(corner_at(i, 1.0 / 3), IsClose(corner(Kind::orthographic, volume, i)));
    CHECK_THAT(corner_at(i, 2.0 / 3), IsClose(signs * Vec3(1, 1, -1)));
    CHECK_THAT(corner_at(i, 1), IsClose(signs));
  }
  CHECK(stage_at(0) == MorphStage::squash);
  CHECK(stage_at(0.5) == MorphStage::centre_and_scale);
  CHECK(stage_at(1) == MorphStage::flip);
}

TEST_CASE("evenly spaced slices crowd toward the back of the squashed frustum") {
  const Mat4 squash = morph_matrix(Kind::perspective, {-1, 1, -1, 1, 1, 10}, {}, 1.0 / 3);
  const auto z_of = [&](double distance) { return transform_point(squash, {0, 0, -distance}).z; };
  for (int d = 2; d < 10; ++d) CHECK(z_of(d - 1) - z_of(d) > z_of(d) - z_of(d + 1));
}

TEST_CASE("parallel lines run to their vanishing point, and level ones to the horizon") {
  Random random(2);
  for (int i = 0; i < 300; ++i) {
    State state = random_state(random);
    state.matrix.reset();
    const Pipeline pipeline = pipeline_of(state, Kind::perspective);
    const Vec3 level{random.between(-1, 1), 0, random.between(-1, 1)};
    if (std::abs(glm::dot(level, state.camera.forward())) < 0.05) continue;
    const Vec2 point = vanishing_point(pipeline, level).value_or(Vec2(kInfinity));
    const Vec3 far_along = random.point(5) + level * 1e12;
    REQUIRE_THAT(point, IsClose(Vec2(trace(pipeline, Vec4(far_along, 1)).ndc), 1e-5));
    const Vec3 line = horizon(pipeline).value_or(Vec3(0, 0, 1));
    REQUIRE_THAT(glm::dot(line, Vec3(point, 1)), IsClose(0.0, 1e-7));
    REQUIRE(vanishing_count(pipeline_of(state, Kind::orthographic)) == 0);
  }
}

TEST_CASE("each preset has its number of vanishing points, and keeps the target and distance") {
  const auto [viewpoint, count] = GENERATE(table<Viewpoint, int>({{Viewpoint::front, 1},
                                                                  {Viewpoint::side, 1},
                                                                  {Viewpoint::top, 1},
                                                                  {Viewpoint::isometric, 3},
                                                                  {Viewpoint::one_point, 1},
                                                                  {Viewpoint::two_point, 2},
                                                                  {Viewpoint::three_point, 3}}));
  Random random(3);
  for (int i = 0; i < 20; ++i) {
    const Camera before = random.camera();
    const State state{.camera = from_viewpoint(before, viewpoint)};
    const Pipeline pipeline = pipeline_of(state, Kind::perspective);
    REQUIRE_FALSE(validate(state));
    REQUIRE(vanishing_count(pipeline) == count);
    REQUIRE(horizon(pipeline).has_value() == (viewpoint != Viewpoint::top));
    REQUIRE(state.camera.target == before.target);
    REQUIRE_THAT(state.camera.distance(), IsClose(before.distance(), 2e-3));
  }
}

TEST_CASE("entries are spelled as a textbook spells them") {
  CHECK(spelled({}, 0) == "2n/(r − l)");
  CHECK(spelled({}, 10) == "−(f + n)/(f − n)");
  CHECK(spelled({}, 11) == "−2fn/(f − n)");
  CHECK(spelled({}, 14) == "−1");
  CHECK(spelled({.form = Form::symmetric}, 5) == "n/t");
  CHECK(spelled({.form = Form::fovy}, 0) == "1/(aT)");
  CHECK(spelled({.inverse = true}, 14) == "−(f − n)/(2fn)");
  CHECK(spelled({.convention = convention_of(Api::direct3d)}, 11) == "−fn/(f − n)");
  CHECK(spelled({.convention = {.depth = DepthRange::zero_to_one, .reversed = true}}, 10) ==
        "n/(f − n)");
}

TEST_CASE("an entry lights both planes of a pair, even where its formula names one or none") {
  const PlaneSet sides = set_of(Plane::left) | set_of(Plane::right);
  CHECK(planes_of_entry({.form = Form::symmetric}, 0) == (sides | set_of(Plane::z_near)));
  CHECK(planes_of_entry({.form = Form::symmetric}, 2) == sides);
  CHECK(planes_of_entry({.form = Form::fovy}, 5) == (set_of(Plane::bottom) | set_of(Plane::top)));
  CHECK(planes_of_entry({}, 14) == 0);
}

TEST_CASE("only an entry that is zero in every convention is called always 0") {
  for (const Convention& convention : every_convention()) {
    for (int i = 0; i < 64; ++i) {
      const FormulaStyle style{
          .kind = kKinds[i / 16 % 2], .convention = convention, .inverse = i >= 32};
      if (!purpose_of_entry(style, i % 16).starts_with("Always 0")) continue;
      REQUIRE(formula(style)[i % 16] == Fraction(0));
    }
  }
}

}  // namespace frustum::testing
