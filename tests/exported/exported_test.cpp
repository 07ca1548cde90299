// Runs the exported C and C++ against Mesa, GLU and GLM. These macros change what GLM's unsuffixed
// functions do, and must not change what the exported code does.
#define GLM_FORCE_DEPTH_ZERO_TO_ONE
#define GLM_FORCE_LEFT_HANDED

#include <GL/glu.h>
#include <GL/osmesa.h>

#include <glm/ext/matrix_clip_space.hpp>

#include "tests/core/code_cases.hpp"
#include "tests/core/support.hpp"

namespace frustum::testing {
namespace {

Mat4 result_of(const glm::mat4& matrix) { return Mat4(matrix); }

// The array must also be what OpenGL now draws with.
Mat4 result_of(const GLdouble* columns) {
  Mat4 defined{0}, loaded{0};
  std::copy_n(columns, 16, &defined[0][0]);
  glGetDoublev(GL_PROJECTION_MATRIX, &loaded[0][0]);
  CHECK(glGetError() == GL_NO_ERROR);
  CHECK_THAT(loaded, IsClose(defined, 1e-6));
  return defined;
}

#include "exported_cases.inc"

void check_every_case(Library library, const std::vector<Mat4 (*)()>& compiled) {
  const std::vector<CodeRequest> cases = code_cases();
  REQUIRE(compiled.size() == cases.size());
  for (std::size_t i = 0; i < cases.size(); ++i) {
    INFO(write_code(library, cases[i]));
    CHECK_THAT(compiled[i](), IsClose(matrix_on_screen(cases[i]), 1e-6));
  }
}

TEST_CASE("Exported GLM code gives the matrix on screen") { check_every_case(Library::glm, kGlm); }

TEST_CASE("Exported OpenGL code gives the matrix on screen") {
  std::array<GLubyte, 4> pixel{};
  OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, nullptr);
  REQUIRE(OSMesaMakeCurrent(context, pixel.data(), GL_UNSIGNED_BYTE, 1, 1) == GL_TRUE);
  check_every_case(Library::opengl, kOpenGl);
  OSMesaDestroyContext(context);
}

}  // namespace
}  // namespace frustum::testing
