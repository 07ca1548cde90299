// The camera for a library of matrices: the code writer's `projection`, and then `view`.
#include "core/camera/code/writers.hpp"
#include "core/state/derived.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

struct LookAtCall {
  std::string_view library;
  // With {} for the eye, the target and up. Each call is the right-handed one.
  std::string_view statement;
  // One of those three, with {} for its numbers.
  std::string_view vector;
};

// clang-format off
constexpr auto kLookAtCalls = std::to_array<LookAtCall>({
    {"opengl", "glMatrixMode(GL_MODELVIEW);\nglLoadIdentity();\ngluLookAt(\n  {},\n  {},\n  {});", "{}"},
    {"glm", "glm::mat4 view = glm::lookAtRH(\n  {},\n  {},\n  {});", "glm::vec3({})"},
    {"directxmath", "XMMATRIX view = XMMatrixLookAtRH(\n  {},\n  {},\n  {});", "XMVectorSet({}, 0.0f)"},
    {"gl-matrix", "const view = mat4.lookAt(\n  mat4.create(),\n  {},\n  {},\n  {},\n);", "[{}]"},
    {"wgpu-matrix", "const view = mat4.lookAt(\n  {},\n  {},\n  {},\n);", "[{}]"},
    {"glam", "let view = glam::camera::rh::view::look_at_mat4(\n  {},\n  {},\n  {},\n);", "glam::Vec3::new({})"},
    {"cglm", "mat4 view;\nglm_lookat_rh(\n  {},\n  {},\n  {},\n  view);", "(vec3){{}}"},
    {"qt", "QMatrix4x4 view;\nview.lookAt(\n  {},\n  {},\n  {});", "QVector3D({})"},
    {"babylon", "const view = BABYLON.Matrix.LookAtRH(\n  {},\n  {},\n  {},\n);", "new BABYLON.Vector3({})"},
    {"nalgebra", "let view = nalgebra::Matrix4::<f32>::look_at_rh(\n  &nalgebra::Point3::new({}),\n  &nalgebra::Point3::new({}),\n  &nalgebra::Vector3::new({}),\n);", "{}"},
    {"cgmath", "let view = cgmath::Matrix4::<f32>::look_at_rh(\n  cgmath::Point3::new({}),\n  cgmath::Point3::new({}),\n  cgmath::Vector3::new({}),\n);", "{}"},
    {"bevy", "// The camera entity's Transform is the pose, and the view matrix is its inverse.\nlet transform = Transform::from_translation({})\n  .looking_at({}, {});\nlet view = Mat4::from(transform.compute_affine().inverse());", "Vec3::new({})"},
    {"joml", "Matrix4f view = new Matrix4f().setLookAt(\n  {},\n  {},\n  {});", "{}"},
    {"opentk", "Matrix4 view = Matrix4.LookAt(\n  {},\n  {},\n  {});", "new Vector3({})"},
    {"dotnet", "Matrix4x4 view = Matrix4x4.CreateLookAt(\n  {},\n  {},\n  {});", "new Vector3({})"},
    {"raylib", "Matrix view = MatrixLookAt(\n  {},\n  {},\n  {});", "(Vector3){{}}"},
    {"android", "float[] view = new float[16];\nMatrix.setLookAtM(view, 0,\n  {},\n  {},\n  {});", "{}"},
});
// clang-format on

std::string view_statement(Library library, const State& state) {
  const Dialect& dialect = dialect_of(library);
  const Axes axes = convention_of(state).axes;
  for (const LookAtCall& call : kLookAtCalls) {
    if (call.library != kLibraryNames[index_of(library)] || axes != Axes::rh) continue;
    // gluLookAt takes doubles.
    const NumberStyle style = library == Library::opengl ? NumberStyle::exact : dialect.numbers;
    const auto spelled = [&](const Vec3& vector) {
      return fill(call.vector, {listed_numbers(vector, style)});
    };
    return fill(call.statement, {spelled(state.camera.eye), spelled(state.camera.target),
                                 spelled(state.camera.up)});
  }
  std::string literal =
      replace_all(write_literal(look_at(state.camera, axes), dialect), "projection", "view");
  literal = replace_all(literal, "GL_PROJECTION", "GL_MODELVIEW");
  literal = replace_all(literal, "import numpy as np\n\n", "");
  if (axes != Axes::lh) return literal;
  return fill(
      "{} The world is right-handed here, and a left-handed look-at call would mirror it.\n{}",
      {dialect.comment, literal});
}

}  // namespace

std::string matrices_code(Library library, const State& state) {
  const bool is_perspective = state.selected == Kind::perspective;
  const CodeRequest request{.kind = state.selected,
                            .volume = volume_of(state, state.selected),
                            .lens = is_perspective ? state.lens : std::nullopt,
                            .convention = convention_of(state),
                            .literal = is_perspective ? state.matrix : std::nullopt};
  return fill("{}\n{}\n", {write_code(library, request), view_statement(library, state)});
}

}  // namespace frustum
