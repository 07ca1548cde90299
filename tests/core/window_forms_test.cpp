// The window as intrinsics and as a sensor: links, switching, dragging and locks.
#include "core/state/window_forms.hpp"

#include "core/scene/camera_moves.hpp"
#include "core/scene/plane_moves.hpp"
#include "core/state/derived.hpp"
#include "core/state/session.hpp"
#include "tests/core/states.hpp"

using namespace frustum;
using namespace frustum::testing;

namespace {

constexpr std::string_view kCalibrated =
    "intrinsics=800,750,300,260&viewport=640,480&near=2&far=50&eye=0,0,0&target=0,0,-1";

// From the image's top left corner.
Vec2 pixel_of(const State& state, const Vec3& world) {
  const Pipeline pipeline = pipeline_of(state, Kind::perspective);
  return picture_from_ndc(pipeline.convention, trace(pipeline, Vec4(world, 1)).ndc) *
         pipeline.viewport;
}

}  // namespace

TEST_CASE("intrinsics put a point where the pinhole formula does, in every API") {
  for (const std::string_view api : kApiNames) {
    const State state = state_from(std::string(kCalibrated) + "&api=" + std::string(api));
    CHECK_THAT(pixel_of(state, {1, 0.5, -5}),
               IsClose(Vec2(300 + 800 * 1 / 5.0, 260 - 750 * 0.5 / 5)));
  }
}

TEST_CASE("intrinsics with no viewport have their principal point in the middle") {
  const State state = state_from("intrinsics=500,500,320,240&near=1");
  CHECK(viewport_of(state, Kind::perspective) == Vec2(640, 480));
  CHECK_THAT(state.frustum, IsClose(Volume{-0.64, 0.64, -0.48, 0.48, 1, 13}));
  CHECK(write_link(state).find("left") == std::string::npos);
}

TEST_CASE("a sensor is the window at the focal length, whatever the viewport") {
  CHECK_THAT(state_from("focal=50&near=5&viewport=100,100").frustum,
             IsClose(Volume{-1.8, 1.8, -1.2, 1.2, 5, 13}));
  CHECK_THAT(state_from("focal=10&sensor=8,6&shift=1,-3&near=1").frustum,
             IsClose(Volume{-0.3, 0.5, -0.6, 0, 1, 13}));
  // The default frustum is as wide as it is far from the eye.
  CHECK(state_from("sensor=24,24").focal_lens == FocalLens{24, {24, 24}});
}

TEST_CASE("switching form keeps the picture and its size") {
  Random random(4);
  constexpr std::array kForms = {WindowForm::planes, WindowForm::intrinsics, WindowForm::focal};
  for (int i = 0; i < 200; ++i) {
    const State before = random_state(random);
    const WindowForm form = random.pick(kForms);
    const State after = in_form(before, form);
    CAPTURE(before, after);
    REQUIRE(form_of(after) == form);
    REQUIRE(!validate(after));
    REQUIRE_THAT(after.frustum, IsClose(before.frustum, 1e-8));
    REQUIRE(viewport_of(after, Kind::perspective) == viewport_of(before, Kind::perspective));
    REQUIRE(state_from(write_link(after)) == after);
  }
}

TEST_CASE("a dragged plane changes the form's numbers, and moves no other plane") {
  for (const std::string_view link : {kCalibrated, {"intrinsics=500,500,320,240"}, {"focal=35"}}) {
    const State before = state_from(link);
    const State after = with_plane_at(before, Kind::perspective, Plane::right, 0.25);
    Volume expected = before.frustum;
    expected.right = 0.25;
    CHECK_THAT(after.frustum, IsClose(expected));
    CHECK(form_of(after) == form_of(before));
    const State slid = with_plane_at(before, Kind::perspective, Plane::z_near, 4);
    CHECK(slid.intrinsics == before.intrinsics);
    CHECK(slid.focal_lens == before.focal_lens);
  }
  // The window was 1.6 wide over 640 pixels, and is now 1 wide.
  const State narrowed =
      with_plane_at(state_from(kCalibrated), Kind::perspective, Plane::right, 0.25);
  CHECK(narrowed.intrinsics == Intrinsics{1280, 750, 480, 260});
}

TEST_CASE("a dolly zoom lengthens the lens, and keeps the sensor") {
  const State before = state_from("focal=24&near=0.1&eye=0,0,5");
  const State after = dolly_zoomed(before, lens_of(state_from("focal=48").frustum).fovy_degrees);
  CHECK(after.focal_lens == FocalLens{48, {36, 24}});
  CHECK_THAT(after.camera.eye, IsClose(Vec3(0, 0, 10)));
}

TEST_CASE("of several forms one is taken, and the others are reported") {
  const Outcome outcome = read_link("left=-9&fovy=30&focal=20&intrinsics=500,500,320,240");
  CHECK(form_of(outcome.state) == WindowForm::intrinsics);
  REQUIRE(outcome.problems.size() == 3);
  CHECK_THAT(outcome.problems[0].message, ContainsSubstring("focal is left out"));

  Session session;
  session.load(kCalibrated);
  session.set(std::vector<Assignment>{{"left", "-1"}});
  CHECK_THAT(session.state().frustum,
             IsClose(Volume{-1, 0.85, -0.586666666667, 0.693333333333, 2, 50}));
  session.set(std::vector<Assignment>{{"focal", "50"}});
  session.set(std::vector<Assignment>{{"fovy", "30"}});
  CHECK(session.state().lens == Lens{30, 1.5});
  CHECK(!session.state().focal_lens);
}

TEST_CASE("a bad lens is refused in words") {
  const auto message = [](const char* link) { return read_link(link).problems.at(0).message; };
  CHECK_THAT(message("intrinsics=0,500,320,240"), ContainsSubstring("focal length in pixels"));
  CHECK_THAT(message("intrinsics=500,320,240"), ContainsSubstring("fx,fy,cx,cy"));
  CHECK_THAT(message("focal=-50"), ContainsSubstring("millimetres"));
  CHECK_THAT(message("focal=50&sensor=1e-6,1&shift=1e9,0"), ContainsSubstring("too narrow"));
}

TEST_CASE("locks hold across the new forms") {
  for (const char* link :
       {"intrinsics=800,750,300,260&lock=left", "lock=intrinsics", "focal=50&lock=sensor,shift"}) {
    Session session;
    session.load(link);
    const Volume before = session.state().frustum;
    session.edit(with_plane_at(session.state(), Kind::perspective, Plane::left, -0.1));
    CHECK_THAT(session.state().frustum, IsClose(before));
    CHECK(!session.edit(with_plane_at(session.state(), Kind::perspective, Plane::z_far, 20)));
    CHECK(session.state().frustum.z_far == 20);
  }
}
