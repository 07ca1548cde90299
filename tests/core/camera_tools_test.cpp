// One camera in each tool's terms, and what a lens does beyond a frustum.
#include "core/camera/conversion.hpp"
#include "core/camera/distortion.hpp"
#include "core/projection/matrices.hpp"
#include "core/state/derived.hpp"
#include "tests/core/states.hpp"

using namespace frustum;
using namespace frustum::testing;

TEST_CASE("each tool's K and pose put a point on that tool's pixel") {
  // The camera stands at (1, 2, 3) and looks down +x, so its right is +z. The point is 5 ahead, 1
  // to the right and 0.5 up: at pixel (300 + 800/5, 260 − 75) from the top left corner.
  const WholeCamera camera = *whole_camera_of(
      state_from("intrinsics=800,750,300,260&viewport=640,480&eye=1,2,3&target=2,2,3"));
  struct Expected {
    std::string_view tool;
    Vec3 world, in_camera;
    Vec2 pixel;
  };
  const Vec3 world(6, 2.5, 4);
  for (const auto& [tool, point, in_camera, pixel] :
       std::vector<Expected>{{"opengl", world, {1, 0.5, -5}, {460, 295}},
                             {"opencv", world, {1, -0.5, 5}, {459.5, 184.5}},
                             {"colmap", world, {1, -0.5, 5}, {460, 185}},
                             {"nerf", world, {1, 0.5, -5}, {460, 185}},
                             {"blender", world, {1, 0.5, -5}, {460, 295}},
                             {"unity", {6, 2.5, -4}, {1, 0.5, 5}, {460, 295}},
                             {"pytorch3d", world, {-1, 0.5, 5}, {460, 185}},
                             {"open3d", world, {1, -0.5, 5}, {459.5, 184.5}},
                             {"3dgs", world, {1, -0.5, 5}, {460, 185}}}) {
    CAPTURE(tool);
    const ToolCamera converted = camera_in(tool_named(tool), camera);
    CHECK_THAT(transform_point(converted.camera_from_world, point), IsClose(in_camera));
    CHECK_THAT(converted.world_from_camera * converted.camera_from_world, IsClose(Mat4(1)));
    CHECK_THAT(glm::determinant(converted.world_from_camera), IsClose(1.0));
    const Rows3& k = *converted.k;
    Vec3 image;
    for (int i = 0; i < 3; ++i)
      image[i] = glm::dot(Vec3(k[3 * i], k[3 * i + 1], k[3 * i + 2]), in_camera);
    CHECK_THAT(image, IsClose(Vec3(pixel * 5.0, 5)));
  }
}

TEST_CASE("the formula of a conversion leads from one stored matrix to the other") {
  Random random(5);
  const WholeCamera camera{.pose = random.camera()};
  const auto stored = [&camera](const Tool& tool) {
    const ToolCamera converted = camera_in(tool, camera);
    return tool.stores_pose ? converted.world_from_camera : converted.camera_from_world;
  };
  for (const Tool& from : camera_tools()) {
    for (const Tool& to : camera_tools()) {
      const std::string formula = conversion_formula(from, to);
      Mat4 product(1);
      for (const char letter : formula) {
        if (letter == 'A') product = product * stored(from);
        if (letter == 'F') product = product * camera_between(from, to);
        if (letter == 'Z') product = product * diagonal({1, 1, -1, 1});
      }
      CAPTURE(from.name, to.name, formula);
      REQUIRE_THAT(formula.ends_with("⁻¹") ? glm::inverse(product) : product, IsClose(stored(to)));
    }
  }
}

TEST_CASE("the sentence names what changes, and nothing else") {
  const auto sentence = [](const char* from, const char* to) {
    return describe_conversion(tool_named(from), tool_named(to));
  };
  CHECK(sentence("colmap", "colmap") == "From COLMAP to COLMAP, nothing changes.");
  CHECK(
      sentence("opencv", "colmap") ==
      "From OpenCV to COLMAP, the rotation goes from an axis-angle vector to a quaternion w, x, y, "
      "z; and the pixel origin moves from the centre of the top left pixel to the top left corner, "
      "so cx and cy gain 0.5.");
  CHECK_THAT(sentence("colmap", "unity"),
             ContainsSubstring("the camera's y turns from down to up;") &&
                 ContainsSubstring("z is negated") &&
                 ContainsSubstring("from world-to-camera to camera-to-world") &&
                 ContainsSubstring("w, x, y, z to a quaternion x, y, z, w") &&
                 ContainsSubstring("height − cy."));
}

TEST_CASE("a box has no K, and a given matrix is taken apart if it is a frustum's or a box's") {
  CHECK(!camera_in(tool_named("opencv"), *whole_camera_of(state_from("select=orthographic"))).k);
  Random random(6);
  for (const std::string_view api : kApiNames) {
    for (const Kind kind : kKinds) {
      State state = state_from("api=" + std::string(api));
      state.reversed = random.coin();
      Volume volume = random.volume();
      if (kind == Kind::perspective && random.coin()) volume.z_far = kInfinity;
      state.matrix = 3.0 * projection(kind, volume, convention_of(state));
      const std::optional<WholeCamera> camera = whole_camera_of(state);
      REQUIRE(camera);
      CHECK(camera->kind == kind);
      CHECK_THAT(camera->volume, IsClose(volume));
      (*state.matrix)[1][0] = 0.3;
      CHECK(!whole_camera_of(state));
    }
  }
}

TEST_CASE("distortion and skew are measured where they are greatest") {
  // The corners are at r = 0.5, where k1 = −0.2 moves a point by 0.2 r³ = 0.025 focal lengths.
  const Intrinsics k{1000, 1000, 400, 300};
  CHECK_THAT(greatest_distortion({-0.2}, k, {800, 600}), IsClose(25.0));
  // 0.4 r³ − 1.6 r⁵ is zero at the corners, and greatest at r² = 0.15.
  CHECK_THAT(greatest_distortion({0.4, -1.6}, k, {800, 600}),
             IsClose(1000 * 0.16 * std::pow(0.15, 1.5), 1e-3));
  CHECK_THAT(greatest_skew(-5, {1000, 500, 400, 200}, {800, 600}), IsClose(4.0));
  // From OpenCV 4.6's projectPoints, with K the identity.
  const Distortion all{0.1,  -0.05, 0.01,   0.02,  0.03,  0.04, -0.02,
                       0.01, 0.005, -0.004, 0.003, 0.002, 0.05, -0.08};
  CHECK_THAT(distorted(all, {0.4, -0.3}), IsClose(Vec2(0.424360270678, -0.307921644166)));
}
