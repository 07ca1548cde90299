// The handles on the subject, and what the world view does with a file.
#include "core/scene/model_handles.hpp"

#include "core/scene/looking_through.hpp"
#include "core/scene/panel_fights.hpp"
#include "core/scene/placement.hpp"
#include "core/state/derived.hpp"
#include "tests/core/states.hpp"

using namespace frustum;
using namespace frustum::testing;

namespace {

WorldFrame frame_for(const State& state) {
  Framing framing;
  framing.reset(state);
  return world_frame(state, framing, {0, 0, 500, 400});
}

// A scene a thousand units from the origin, open for as long as this lives.
struct FarFile {
  FarFile() {
    const Vec3 centre(1000, 0, 0);
    opened_file() = {
        .data = share_scene({.cameras = {{.eye = {1000, -9, 0}}, {.eye = {991, 0, 0}}}}),
        .facts = {.subject = {centre - 1.0, centre + 1.0}, .centre = centre, .up = {0, 0, 1}},
        .links = {
            "eye=1000,-9,0&target=1000,0,0&up=0,0,1&intrinsics=500,500,300,200&viewport=640,480",
            "eye=991,0,0&target=1000,0,0&up=0,0,1&ortho=-1,1,-1,1,0,20&select=orthographic"}};
  }
  ~FarFile() { opened_file() = {}; }
};

}  // namespace

TEST_CASE("a handle on the subject follows the pointer, and changes one number") {
  Random random(10);
  int tried = 0;
  for (int i = 0; i < 90; ++i) {
    State start;
    start.model = {random.point(1), random.point(170), Vec3(1) + random.point(0.4)};
    start.model_handles = static_cast<ModelPart>(i % 3);
    const int axis = random.below(3);
    const WorldFrame frame = frame_for(start);
    const std::optional<ModelHandle> handle = model_handle(start, frame, axis);
    if (!handle) continue;
    // Somewhere else along its track. A ring seen edge on has no one such place.
    const std::vector<Vec2>& track = handle->track;
    const Vec2 goal = track.size() > 2 ? track[7] : glm::mix(track[0], track[1], 1.4);
    if (track.size() > 2) {
      const Vec2 a = track[0] - track[24], b = track[12] - track[36];
      if (std::abs(a.x * b.y - a.y * b.x) < 2500) continue;
    }
    State moved = with_model_dragged(start, frame, axis, goal - handle->position, false);
    CAPTURE(start, moved);
    REQUIRE(glm::length(model_handle(moved, frame, axis)->position - goal) < 1);
    numbers_in(moved.model, start.model_handles)[axis] =
        numbers_in(start.model, start.model_handles)[axis];
    REQUIRE(moved == start);
    ++tried;
  }
  CHECK(tried > 70);
}

TEST_CASE("a far-off file turns about its own middle, and the world view stands on its up") {
  const FarFile file;
  State state = looking_through(state_from("handles=rotate"), opened_file(), 0);
  const WorldFrame frame = frame_for(state);
  CHECK(frame.observer.up == Vec3(0, 0, 1));
  for (const CameraOutline& camera : opened_file().data->cameras)
    CHECK(frame.rect.contains(frame.position_of(camera.eye)));
  state = with_model_stepped(state, 2, 6);
  CHECK(state.model.rotate == Vec3(0, 0, 30));
  CHECK(glm::length(objects_in_world(state)[0].centre() - Vec3(1000, 0, 0)) < 0.01);
}

TEST_CASE("looking through a file's camera takes its pose and lens, and keeps the rest") {
  const FarFile file;
  State state = looking_through(state_from("api=vulkan&focal=20&tab=lens"), opened_file(), 1);
  CHECK((state.api == Api::vulkan && state.tab == Pane::lens &&
         state.selected == Kind::orthographic));
  CHECK(camera_in_use(state) == 1);
  state = looking_through(state, opened_file(), 0);
  CHECK((!state.box && !state.focal_lens && state.intrinsics == Intrinsics{500, 500, 300, 200}));
  state.camera.eye.x += 1;
  CHECK(!camera_in_use(state));
}

TEST_CASE("panels are counted where the model matrix has put them") {
  const auto fights = [](const std::string& model) {
    const State state = state_from("scene=panels&fovy=50&near=0.000001&far=1000&" + model);
    return panel_fights(pipeline_of(state, Kind::perspective), state.bits,
                        world_from_model(state.model));
  };
  CHECK(fights("translate=0,0.2,0").in_view == 4);
  CHECK(fights("translate=0,50,0").in_view == 3);
}
