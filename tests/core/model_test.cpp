// The model matrix, the view matrix being built, and the journey from one to NDC.
#include <glm/gtc/matrix_transform.hpp>

#include "core/camera/journey.hpp"
#include "core/camera/rotation.hpp"
#include "core/projection/matrices.hpp"
#include "core/scene/placement.hpp"
#include "tests/core/states.hpp"

using namespace frustum;
using namespace frustum::testing;

TEST_CASE("the model matrix is GLM's T, Ry, Rx, Rz and S, in that order") {
  Random random(1);
  for (int i = 0; i < 50; ++i) {
    const Model model{random.point(50), random.point(720), random.point(4)};
    Mat4 expected = glm::translate(Mat4(1), model.translate);
    expected = glm::rotate(expected, glm::radians(model.rotate.y), Vec3(0, 1, 0));
    expected = glm::rotate(expected, glm::radians(model.rotate.x), Vec3(1, 0, 0));
    expected = glm::rotate(expected, glm::radians(model.rotate.z), Vec3(0, 0, 1));
    REQUIRE_THAT(world_from_model(model), IsClose(glm::scale(expected, model.scale)));
    REQUIRE(world_from_model(part_of(model, 0)) == Mat4(1));
    REQUIRE(part_of(model, 1) == model);
  }
}

TEST_CASE("quarter turns are counter-clockwise, and exact") {
  CHECK(rotation_about(2, 90) * Vec4(1, 0, 0, 1) == Vec4(0, 1, 0, 1));
  CHECK(rotation_about(0, 90) * Vec4(0, 1, 0, 1) == Vec4(0, 0, 1, 1));
  CHECK(rotation_about(1, -270) * Vec4(0, 0, 1, 1) == Vec4(1, 0, 0, 1));
  CHECK(rotation_about(1, 180) == diagonal({-1, 1, -1, 1}));
}

TEST_CASE("the model matrix moves the subject and its landmark, and nothing else") {
  const State moved = state_from("scene=house&translate=10,0,0&rotate=0,90,0&scale=2,1,1");
  const std::vector<Bounds> objects = objects_in_world(moved);
  // The walls reach ±2 in x and ±1.25 in z.
  CHECK_THAT(objects[0].least, IsClose(Vec3(8.75, -1, -4)));
  CHECK_THAT(objects[0].greatest, IsClose(Vec3(11.25, 0.75, 4)));
  CHECK(objects[1].least == scene_of(SceneId::house).objects[1].least);
  CHECK_THAT(landmark_in_world(moved), IsClose(Vec3(11.25, -1, 4)));
  CHECK(landmark_in_world(state_from("translate=10,0,0")) == scene_of(SceneId::blocks).landmark);
}

TEST_CASE("rotations go to quaternions and vectors, and back") {
  const double half = std::sqrt(0.5);
  CHECK_THAT(quaternion_of(rotation_about(2, 90)), IsClose(Vec4(0, 0, half, half)));
  CHECK_THAT(rotation_vector_of(rotation_about(0, -30)), IsClose(Vec3(glm::radians(-30.0), 0, 0)));
  Random random(2);
  for (const double angle : {0.0, 1e-9, 0.3, 2.0, 3.14159265, glm::pi<double>()}) {
    const Vec3 axis = glm::normalize(random.point(1));
    const Mat4 turn = glm::rotate(Mat4(1), angle, axis);
    CHECK_THAT(rotation_from_vector(axis * angle), IsClose(turn, 1e-14));
    CHECK_THAT(rotation_from_vector(rotation_vector_of(turn)), IsClose(turn, 1e-14));
    CHECK_THAT(rotation_from_quaternion(-3.0 * quaternion_of(turn)), IsClose(turn, 1e-14));
  }
}

TEST_CASE("the view matrix is built by a slide and a turn, and is rigid all the way") {
  Random random(3);
  for (int i = 0; i < 20; ++i) {
    const Camera camera = random.camera();
    CHECK_THAT(view_so_far(camera, 0), IsClose(Mat4(1)));
    CHECK_THAT(view_so_far(camera, 0.5), IsClose(glm::translate(Mat4(1), -camera.eye)));
    CHECK_THAT(view_so_far(camera, 1),
               IsClose(glm::lookAtRH(camera.eye, camera.target, camera.up)));
    const Mat4 between = view_so_far(camera, random.between(0.5, 1));
    CHECK_THAT(between * Vec4(camera.eye, 1), IsClose(Vec4(0, 0, 0, 1)));
    CHECK_THAT(glm::length(between * Vec4(2, 3, 6, 0)), IsClose(7.0));
  }
}

TEST_CASE("the journey passes through eye space, clip space and NDC") {
  const Mat4 p = glm::frustumRH_NO(-1.0, 2.0, -1.0, 1.0, 2.0, 10.0);
  const Vec4 eye(1, 0.5, -4, 1);
  const auto at = [&](double progress) {
    return transform_point(projection_so_far(p, 10, progress), eye);
  };
  CHECK_THAT(at(0.5), IsClose(Vec3(eye)));
  CHECK_THAT(at(0.75), IsClose(Vec3(p * eye)));
  CHECK_THAT(at(1), IsClose(Vec3(p * eye) / 4.0));
  CHECK(leg_at(0) == Leg::to_world);
  CHECK(leg_at(0.5) == Leg::to_eye);
  CHECK(leg_at(0.6) == Leg::to_clip);
  CHECK(leg_at(1) == Leg::to_ndc);
}
