#include "core/projection/pipeline.hpp"

#include "core/projection/depth.hpp"
#include "core/projection/matrices.hpp"
#include "tests/core/support.hpp"

namespace frustum::testing {
namespace {

Pipeline pipeline_for(Kind kind, const Volume& volume, const Camera& camera,
                      const Convention& convention = {}) {
  return {convention,
          look_at(camera, convention.axes),
          inverse_look_at(camera, convention.axes),
          projection(kind, volume, convention),
          inverse_projection(kind, volume, convention),
          {800, 600}};
}

Pipeline worked(Api api = Api::opengl, double z_far = 10) {
  return pipeline_for(Kind::perspective, {-1, 1, -1, 1, 2, z_far}, {.eye = {0, 0, 5}},
                      convention_of(api));
}

}  // namespace

TEST_CASE("the view matrix is rigid, with the eye at the origin and the target straight ahead") {
  Random random(1);
  for (int i = 0; i < 300; ++i) {
    const Camera camera = random.camera();
    const Axes axes = static_cast<Axes>(i % 3);
    const Mat4 view = look_at(camera, axes);
    const double ahead = axes == Axes::rh ? -camera.distance() : camera.distance();
    REQUIRE_THAT(transform_point(view, camera.eye), IsClose(Vec3(0)));
    REQUIRE_THAT(transform_point(view, camera.target), IsClose(Vec3(0, 0, ahead)));
    REQUIRE_THAT(view * inverse_look_at(camera, axes), IsClose(Mat4(1)));

    const Vec3 x = row_of(view, 0), y = row_of(view, 1), z = row_of(view, 2);
    REQUIRE_THAT(glm::cross(x, y), IsClose(axes == Axes::lh ? -z : z));
    REQUIRE(glm::dot(y, camera.up) > 0);
    REQUIRE_THAT(glm::dot(x, camera.up), IsClose(0.0));
  }
}

TEST_CASE("a point passes through eye, clip, NDC and window with its worked values") {
  const Trace opengl = trace(worked(), {1, 0.5, 1, 1});
  CHECK(opengl.eye == Vec4(1, 0.5, -4, 1));
  CHECK(opengl.clip == Vec4(2, 1, 1, 4));
  CHECK(opengl.ndc == Vec3(0.5, 0.25, 0.25));
  CHECK(opengl.window == Vec3(600, 375, 0.625));
  CHECK(opengl.inside);

  const Trace direct3d = trace(worked(Api::direct3d), {1, 0.5, 1, 1});
  CHECK(direct3d.eye == Vec4(1, 0.5, 4, 1));
  CHECK(direct3d.window == Vec3(600, 225, 0.625));

  const Trace vulkan = trace(worked(Api::vulkan), {1, 0.5, 1, 1});
  CHECK(vulkan.ndc == Vec3(0.5, -0.25, 0.625));
  CHECK(vulkan.window == Vec3(600, 225, 0.625));
}

TEST_CASE("a point beyond one plane fails that plane's inequality alone") {
  const std::array<Vec3, 6> beyond = {Vec3(-3, 0, 0), Vec3(3, 0, 0),   Vec3(0, -3, 0),
                                      Vec3(0, 3, 0),  Vec3(0, 0, 3.5), Vec3(0, 0, -6)};
  for (const Api api : {Api::opengl, Api::direct3d}) {
    for (int plane = 0; plane < 6; ++plane) {
      const Trace result = trace(worked(api), Vec4(beyond[plane], 1));
      CHECK_FALSE(result.inside);
      for (int i = 0; i < 6; ++i) CHECK(result.holds[i] == (i != plane));
    }
  }
}

TEST_CASE("a point behind the eye or level with it is never inside") {
  const Trace behind = trace(worked(), {0, 0, 9, 1});
  CHECK(behind.clip.w == -4);
  CHECK_FALSE(behind.inside);
  const Trace level = trace(worked(), {1, 0, 5, 1});
  CHECK(level.clip.w == 0);
  CHECK_FALSE(level.inside);
}

TEST_CASE("a point at infinity is kept only by an infinite far plane") {
  CHECK_FALSE(trace(worked(), {0.25, 0, -1, 0}).inside);
  const Trace endless = trace(worked(Api::opengl, kInfinity), {0.25, 0, -1, 0});
  CHECK(endless.inside);
  CHECK(endless.ndc == Vec3(0.5, 0, 1));
  CHECK_FALSE(unproject(worked(Api::opengl, kInfinity), endless.window));
}

TEST_CASE(
    "every convention gives the same picture, and unprojects to the point that it projected") {
  Random random(2);
  int kept = 0;
  for (int i = 0; i < 120; ++i) {
    const Kind kind = random.pick(kKinds);
    Volume volume = random.volume();
    const Camera camera = random.camera();
    const Vec2 across{random.between(-0.2, 1.2), random.between(-0.2, 1.2)};
    const double distance = random.between(volume.z_near / 2, volume.z_far * 1.2);
    if (kind == Kind::perspective && i % 4 == 0) volume.z_far = kInfinity;
    const Vec3 world =
        transform_point(inverse_look_at(camera), point_in(kind, volume, across, distance));
    const bool inside = std::min(across.x, across.y) > 0 && std::max(across.x, across.y) < 1 &&
                        distance > volume.z_near && distance < volume.z_far;
    kept += inside ? 1 : 0;

    for (const Convention& convention : every_convention()) {
      const Pipeline pipeline = pipeline_for(kind, volume, camera, convention);
      const Trace result = trace(pipeline, Vec4(world, 1));
      const Vec2 picture{across.x, 1 - across.y};
      REQUIRE(result.inside == inside);
      REQUIRE_THAT(picture_from_ndc(convention, result.ndc), IsClose(picture));
      REQUIRE_THAT(ndc_from_picture(convention, picture), IsClose(Vec2(result.ndc)));
      REQUIRE_THAT(result.window.y, IsClose(600 * (convention.origin_top ? picture.y : across.y)));
      REQUIRE_THAT(unproject(pipeline, result.window).value_or(Vec3(kInfinity)),
                   IsClose(world, 1e-7));
    }
  }
  CHECK(kept > 20);
  CHECK(kept < 100);
}

TEST_CASE("a 24-bit buffer has its worked steps") {
  CHECK_THAT(depth_step({.z_near = 0.1, .z_far = 1000}, 100), IsClose(0.00596, 5e-6));
  CHECK_THAT(depth_step({.z_near = 1e-6, .z_far = 1e6}, 10), IsClose(5.96, 1e-3));
}

TEST_CASE("stored depth is the traced window depth, and one step adds one to the buffer") {
  Random random(3);
  for (int i = 0; i < 400; ++i) {
    const Volume volume = random.volume();
    const Convention convention = random.pick(every_convention());
    const DepthSetup setup{random.pick(kKinds), volume.z_near,    volume.z_far,
                           DepthBits(i % 2),    convention.depth, convention.reversed};
    const double distance = random.scale(volume.z_near, volume.z_far);
    const Pipeline pipeline = pipeline_for(setup.kind, volume, {{0, 0, 0}, {0, 0, -1}}, convention);
    const auto depth_at = [&](double d) { return trace(pipeline, {0, 0, -d, 1}).window.z; };
    REQUIRE_THAT(stored_depth(setup, distance), IsClose(depth_at(distance)));

    const double half = depth_step(setup, distance) / 2;
    const double levels = std::exp2(setup.bits == DepthBits::fixed16 ? 16 : 24) - 1;
    REQUIRE_THAT(std::abs(depth_at(distance + half) - depth_at(distance - half)) * levels,
                 IsClose(1.0, 1e-4));
  }
}

TEST_CASE("a float buffer's step is the way to the next float") {
  Random random(4);
  for (int i = 0; i < 400; ++i) {
    const DepthSetup setup{Kind::perspective,       0.1,          1000, DepthBits::float32,
                           DepthRange::zero_to_one, random.coin()};
    const double distance = random.scale(0.2, 900);
    const auto stored = static_cast<float>(stored_depth(setup, distance));
    const double half = depth_step(setup, distance) / 2;
    const double change =
        stored_depth(setup, distance + half) - stored_depth(setup, distance - half);
    REQUIRE_THAT(std::abs(change) / (std::nextafter(stored, 2.0F) - stored), IsClose(1.0, 1e-4));
  }
}

TEST_CASE("reversing mends a float buffer with depth 0..1, and no other") {
  const auto step = [](DepthBits bits, DepthRange range, bool reversed) {
    return depth_step({Kind::perspective, 1e-6, 1e6, bits, range, reversed}, 10);
  };
  CHECK(step(DepthBits::float32, DepthRange::zero_to_one, true) < 2e-6);
  CHECK(step(DepthBits::float32, DepthRange::zero_to_one, false) > 1);
  CHECK(step(DepthBits::float32, DepthRange::minus_one_to_one, true) > 1);
  CHECK(step(DepthBits::fixed24, DepthRange::zero_to_one, true) > 1);
}

}  // namespace frustum::testing
