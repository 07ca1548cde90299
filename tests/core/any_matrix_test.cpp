#include "core/projection/any_matrix.hpp"

#include "core/scene/diagram.hpp"
#include "core/state/derived.hpp"
#include "tests/core/states.hpp"

namespace frustum::testing {

using Catch::Approx;

TEST_CASE("a volume's shape, planes and direction of depth can be read back off its matrix") {
  Random random(7);
  for (int i = 0; i < 300; ++i) {
    State state = random_state(random);
    state.matrix.reset();
    for (const Kind kind : kKinds) {
      CAPTURE(state, kind);
      const Volume volume = volume_of(state, kind);
      const Pipeline pipeline = pipeline_of(state, kind);
      CHECK(natural_aspect(pipeline.clip_from_eye).value() ==
            Approx(volume.aspect()).epsilon(1e-6));
      const DepthSetup setup = depth_setup_in(pipeline, state.bits).value();
      CHECK(setup.kind == kind);
      CHECK(setup.reversed == state.reversed);
      // A box's matrix holds near only in f + n and f − n, so to the last digits of far.
      const double lost = kind == Kind::orthographic ? 1e-15 * std::abs(volume.z_far) : 0;
      CHECK(setup.z_near == Approx(volume.z_near).epsilon(1e-6).margin(1e-9 + lost));
      CHECK(1 / setup.z_far == Approx(1 / volume.z_far).epsilon(1e-4).margin(1e-9));
    }
  }
}

TEST_CASE("a view folded into the matrix leaves its natural aspect alone") {
  const State state = state_from("left=-1&right=4&bottom=-1&top=1&eye=3,4,5&up=0.3,1,0");
  for (const Kind kind : kKinds)
    CHECK(natural_aspect(pipeline_of(state, kind).clip_from_world()).value() == Approx(2.5));
}

TEST_CASE("a skewed or flat picture has no natural aspect, and tilted or lost depth no setup") {
  const auto pipeline = [](const std::string& rows) {
    return pipeline_of(state_from("matrix=" + rows), Kind::perspective);
  };
  CHECK_FALSE(stretch_of(pipeline("2,1,0,0,0,3,0,0,0,0,-1.6,-7.8,0,0,-1,0")));
  CHECK_FALSE(stretch_of(pipeline("0,0,0,0,0,3,0,0,0,0,-1.6,-7.8,0,0,-1,0")));
  for (const char* last_rows :
       {"0.3,0,-1.1,-2,0,0,-1,0", "0,0,-1,0,0,0,-1,0", "0,0,1.6,-7.8,0,0,1,0"})
    CHECK_FALSE(
        depth_setup_in(pipeline(std::string("2,0,0,0,0,3,0,0,") + last_rows), DepthBits::fixed24));
}

TEST_CASE("in a diagram the eye, the image and the point lie on one line") {
  const State state =
      state_from("left=-1&right=1&bottom=-1&top=1&near=2&far=10&eye=0,0,5&point=1,0.5,1");
  for (const int axis : {0, 1}) {
    const Diagram diagram(state, {0, 0, 400, 150}, axis);
    CHECK(diagram.image_offset() == (axis == 0 ? 0.5 : 0.25));
    const Vec2 eye = diagram.at(0, 0);
    const Vec2 to_image = diagram.at(2, diagram.image_offset()) - eye;
    const Vec2 to_point = diagram.at(diagram.point_distance(), diagram.point_offset()) - eye;
    CHECK(to_image.x * to_point.y == Approx(to_image.y * to_point.x));
  }
}

}  // namespace frustum::testing
