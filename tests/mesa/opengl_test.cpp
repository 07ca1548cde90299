// The core against a real OpenGL: Mesa's fixed-function matrices, and GLU.
#include <GL/glu.h>
#include <GL/osmesa.h>

#include "core/projection/matrices.hpp"
#include "core/projection/pipeline.hpp"
#include "tests/core/support.hpp"

namespace frustum::testing {
namespace {

// Mesa keeps its matrices as floats.
constexpr double kFloatTolerance = 2e-5;

class OpenGl {
 public:
  OpenGl() : context_(OSMesaCreateContext(OSMESA_RGBA, nullptr)) {
    REQUIRE(context_ != nullptr);
    REQUIRE(OSMesaMakeCurrent(context_, pixel_.data(), GL_UNSIGNED_BYTE, 1, 1) == GL_TRUE);
  }
  ~OpenGl() { OSMesaDestroyContext(context_); }

  // The product of the calls made since it was last taken.
  static Mat4 take_matrix() {
    Mat4 result{0};
    glGetDoublev(GL_MODELVIEW_MATRIX, &result[0][0]);
    glLoadIdentity();
    REQUIRE(glGetError() == GL_NO_ERROR);
    return result;
  }

 private:
  OSMesaContext context_;
  std::array<GLubyte, 4> pixel_{};
};

Pipeline random_pipeline(Random& random, Kind kind) {
  const Camera camera = random.camera();
  const Volume volume = random.volume();
  return {.eye_from_world = look_at(camera),
          .world_from_eye = inverse_look_at(camera),
          .clip_from_eye = projection(kind, volume),
          .eye_from_clip = inverse_projection(kind, volume),
          .viewport = {1 + random.below(2000), 1 + random.below(2000)}};
}

std::array<GLint, 4> viewport_of(const Pipeline& pipeline) {
  return {0, 0, static_cast<GLint>(pipeline.viewport.x), static_cast<GLint>(pipeline.viewport.y)};
}

}  // namespace

TEST_CASE_METHOD(OpenGl, "the perspective matrix is glFrustum's") {
  Random random(1);
  for (int i = 0; i < 500; ++i) {
    const Volume v = random.volume();
    glFrustum(v.left, v.right, v.bottom, v.top, v.z_near, v.z_far);
    REQUIRE_THAT(projection(Kind::perspective, v), IsClose(take_matrix(), kFloatTolerance));
  }
}

TEST_CASE_METHOD(OpenGl, "the orthographic matrix is glOrtho's, also with near behind the eye") {
  Random random(2);
  for (int i = 0; i < 500; ++i) {
    Volume v = random.volume();
    if (random.coin()) v.z_near = -v.z_near;
    glOrtho(v.left, v.right, v.bottom, v.top, v.z_near, v.z_far);
    REQUIRE_THAT(projection(Kind::orthographic, v), IsClose(take_matrix(), kFloatTolerance));
  }
}

TEST_CASE_METHOD(OpenGl, "the matrix from fovy and aspect is gluPerspective's") {
  Random random(3);
  for (int i = 0; i < 500; ++i) {
    const Lens lens{random.between(1, 175), random.scale(0.2, 5)};
    const Volume v = random.volume();
    gluPerspective(lens.fovy_degrees, lens.aspect, v.z_near, v.z_far);
    REQUIRE_THAT(perspective(lens, v.z_near, v.z_far), IsClose(take_matrix(), kFloatTolerance));
  }
}

TEST_CASE_METHOD(OpenGl, "the view matrix is gluLookAt's") {
  Random random(4);
  for (int i = 0; i < 500; ++i) {
    const Camera c = random.camera();
    gluLookAt(c.eye.x, c.eye.y, c.eye.z, c.target.x, c.target.y, c.target.z, c.up.x, c.up.y,
              c.up.z);
    REQUIRE_THAT(look_at(c), IsClose(take_matrix(), kFloatTolerance));
  }
}

TEST_CASE("a traced point lands where gluProject puts it") {
  Random random(5);
  for (int i = 0; i < 1000; ++i) {
    const Pipeline pipeline = random_pipeline(random, random.pick(kKinds));
    const Vec3 world = random.point(10);
    Vec3 window{0};
    REQUIRE(gluProject(world.x, world.y, world.z, &pipeline.eye_from_world[0][0],
                       &pipeline.clip_from_eye[0][0], viewport_of(pipeline).data(), &window.x,
                       &window.y, &window.z) == GL_TRUE);
    REQUIRE_THAT(trace(pipeline, Vec4(world, 1)).window, IsClose(window));
  }
}

TEST_CASE("a pixel unprojects to gluUnProject's point") {
  Random random(6);
  for (int i = 0; i < 1000; ++i) {
    const Pipeline pipeline = random_pipeline(random, random.pick(kKinds));
    const Vec3 window{random.between(0, pipeline.viewport.x),
                      random.between(0, pipeline.viewport.y), random.between(0, 1)};
    Vec3 world{0};
    REQUIRE(gluUnProject(window.x, window.y, window.z, &pipeline.eye_from_world[0][0],
                         &pipeline.clip_from_eye[0][0], viewport_of(pipeline).data(), &world.x,
                         &world.y, &world.z) == GL_TRUE);
    REQUIRE_THAT(unproject(pipeline, window).value_or(Vec3(kInfinity)), IsClose(world, 1e-7));
  }
}

}  // namespace frustum::testing
