// The text of exported code. tests/exported and the browser tests run it against the libraries.
#include "tests/core/code_cases.hpp"
#include "tests/core/inspect_support.hpp"

namespace frustum::testing {
namespace {

const Lens kLens{45, 16.0 / 9};
const CodeRequest kCentred{.volume = frustum_from_lens(kLens, 0.1, 100), .lens = kLens};
const CodeRequest kOffCentre{.volume = {-1, 3, -1, 2, 1, 11}};
const CodeRequest kBox{.kind = Kind::orthographic, .volume = kOffCentre.volume};

std::string code_for(Library library, CodeRequest request, Api api = Api::opengl) {
  request.convention = convention_of(api);
  return write_code(library, request);
}

TEST_CASE("Each library gets its own idiom") {
  const auto [library, api, call] = GENERATE(table<Library, Api, const char*>({
      {Library::opengl, Api::opengl, "gluPerspective(45.0, 16.0 / 9.0, 0.1, 100.0);"},
      {Library::glm, Api::opengl,
       "glm::perspectiveRH_NO(glm::radians(45.0f), 16.0f / 9.0f, 0.1f, 100.0f);"},
      {Library::glm, Api::vulkan, "projection[1][1] *= -1.0f;"},
      {Library::directxmath, Api::direct3d,
       "XMMatrixPerspectiveFovLH(XMConvertToRadians(45.0f), 16.0f / 9.0f, 0.1f, 100.0f);"},
      {Library::three, Api::opengl, "new THREE.PerspectiveCamera(45, 16 / 9, 0.1, 100);"},
      {Library::gl_matrix, Api::webgpu,
       "mat4.perspectiveZO(mat4.create(), 45 * Math.PI / 180, 16 / 9, 0.1, 100);"},
      {Library::wgpu_matrix, Api::webgpu,
       "mat4.perspective(45 * Math.PI / 180, 16 / 9, 0.1, 100);"},
      {Library::glam, Api::vulkan,
       "glam::camera::rh::proj::vulkan::perspective(45.0_f32.to_radians(), 16.0 / 9.0, 0.1, "
       "100.0);"},
      {Library::unity, Api::opengl, "Matrix4x4.Perspective(45.0f, 16.0f / 9.0f, 0.1f, 100.0f);"},
      {Library::cglm, Api::direct3d,
       "glm_perspective_lh_zo(glm_rad(45.0f), 16.0f / 9.0f, 0.1f, 100.0f, projection);"},
      {Library::qt, Api::opengl, "projection.perspective(45.0f, 16.0f / 9.0f, 0.1f, 100.0f);"},
      {Library::godot, Api::opengl, "Projection.create_perspective(45.0, 16.0 / 9.0, 0.1, 100.0)"},
      {Library::nalgebra, Api::opengl,
       "new_perspective(16.0 / 9.0, 45.0_f32.to_radians(), 0.1, 100.0);"},
      {Library::cgmath, Api::opengl,
       "cgmath::perspective(cgmath::Deg(45.0), 16.0 / 9.0, 0.1, 100.0);"},
      {Library::joml, Api::webgpu, "0.1f, 100.0f, /* depth 0..1 */ true);"},
      {Library::android, Api::opengl,
       "perspectiveM(projection, 0, 45.0f, 16.0f / 9.0f, 0.1f, 100.0f);"},
  }));
  CHECK_THAT(code_for(library, kCentred, api), ContainsSubstring(call));
}

TEST_CASE("A call that is missing or wrong gives way to the numbers, with the reason") {
  const CodeRequest endless{.volume = {-1, 1, -1, 1, 1, kInfinity}};
  const CodeRequest tiny{.volume = {-1e-6, 2e-6, -1e-6, 1e-6, 1e-6, 1}};
  const auto [library, request, api,
              reason] = GENERATE_COPY(table<Library, CodeRequest, Api, const char*>({
      {Library::three, endless, Api::opengl, "three.js gives NaN"},
      {Library::gl_matrix, kOffCentre, Api::webgpu, "no frustum for depth 0..1"},
      {Library::glm, kOffCentre, Api::direct3d, "Before version 1.0"},
      {Library::glam, kOffCentre, Api::direct3d, "left-handed frustum"},
      {Library::glam, kBox, Api::vulkan, "y offset"},
      {Library::directxmath, kCentred, Api::opengl, "depth -1..1"},
      {Library::directxmath,
       {.volume = frustum_from_lens({0.001, 1}, 1, 9), .lens = Lens{0.001, 1}},
       Api::direct3d,
       "the angle"},
      {Library::glm, endless, Api::opengl, "infinite far plane"},
      {Library::glm, {.volume = endless.volume, .lens = Lens{90, 1}}, Api::opengl, "1.0 release"},
      {Library::bevy, kCentred, Api::webgpu, "ordinary depth"},
      {Library::directxmath, tiny, Api::direct3d, "asserts"},
  }));
  const std::string code = code_for(library, request, api);
  CHECK_THAT(code, ContainsSubstring(reason));
  CHECK_THAT(code, ContainsSubstring("Each line is a column"));
}

TEST_CASE("A literal is in its library's storage order") {
  const CodeRequest counting{
      .literal = from_rows({1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})};
  for (const std::string_view name : kLibraryNames) {
    std::string code = write_code(library_named(name).value(), counting);
    for (const char* noise : {" ", ".0f", ".0"}) code = replace_all(code, noise, "");
    const bool by_rows = name == "numpy" || name == "hlsl" || name == "latex" || name == "qt" ||
                         name == "nalgebra" || name == "raylib";
    CHECK_THAT(replace_all(code, "&", ","), ContainsSubstring(by_rows ? "5,6,7,8" : "2,6,10,14"));
  }
  CHECK_FALSE(library_named("eigen"));
}

TEST_CASE("Exported code, pasted into the inspector, is the matrix on screen") {
  for (const std::string_view name : kLibraryNames) {
    for (const CodeRequest& request : code_cases()) {
      if (request.literal) continue;
      const std::string code = write_code(library_named(name).value(), request);
      CAPTURE(code);
      CHECK_THAT(inspect_readable(code).matrix, IsClose(matrix_on_screen(request), 1e-6));
    }
  }
}

}  // namespace
}  // namespace frustum::testing
