// The files that Code writes are read back, and must hold the same camera.
#include "core/camera/code/camera_code.hpp"
#include "tests/files/support.hpp"

using namespace frustum;
using namespace frustum::testing;

TEST_CASE("the text for COLMAP, nerfstudio and glTF opens as the camera that it was written for") {
  Random random(9);
  for (int i = 0; i < 60; ++i) {
    const std::string format = random.pick(std::array{"colmap", "nerf", "gltf"});
    State state{.frustum = random.volume(), .camera = random.camera()};
    state.viewport = Vec2(100 + random.below(2000), 100 + random.below(2000));
    // A glTF frustum is centred, and only glTF has boxes.
    if (format == "gltf") state.lens = {random.between(10, 120), random.scale(0.5, 2)};
    if (format == "gltf" && random.coin()) {
      state.selected = Kind::orthographic;
      state.box = random.volume();
      state.box->z_near -= 5;
    }
    follow_lens(state);
    const std::string text = write_camera_code(format, state).text;
    CAPTURE(state, text);
    const Opened opening =
        open_cleanly({{"Pasted text", text}}, state.viewport->x, state.viewport->y);
    const Vec2 place(random.between(0, 1), random.between(0, 1));
    const Vec2 pixel = place * *state.viewport;
    const Vec3 world =
        *unproject(pipeline_of(state, state.selected), {pixel.x, state.viewport->y - pixel.y, 0.7});
    REQUIRE(glm::length(pixel_in(opening->cameras().at(0), world) - pixel) < 1e-5);
  }
}

TEST_CASE("what a format cannot hold is said") {
  CHECK_THAT(
      write_camera_code("gltf", state_from("intrinsics=500,500,350,280&viewport=640,480")).text,
      ContainsSubstring("moves by 50 px"));
  CHECK_THAT(write_camera_code("colmap", state_from("select=orthographic")).obstacle,
             ContainsSubstring("orthographic"));
  const State sheared = state_from("matrix=1,1,0,0,0,1,0,0,0,0,-1,-1,0,0,-1,0");
  CHECK_THAT(write_camera_code("opencv", sheared).obstacle, ContainsSubstring("given matrix"));
  CHECK_THAT(write_camera_code("three", sheared).text, ContainsSubstring("const view = "));
  CHECK_THAT(write_camera_code("maya", {}).obstacle,
             ContainsSubstring("blender") && ContainsSubstring("glm"));
}
