// Calls pasted in place of numbers.
#include "core/inspect/paste.hpp"
#include "core/inspect/pasted_call.hpp"
#include "tests/core/inspect_support.hpp"

namespace frustum::testing {
namespace {

constexpr Convention kDepthFromZero{.depth = DepthRange::zero_to_one};

TEST_CASE("Each library's way to ask for 45° at 4:3 gives that frustum") {
  const auto [text, convention] = GENERATE(table<const char*, Convention>({
      {"gluPerspective(45, 4.0 / 3, 0.1, 100);", {}},
      {"gluPerspective (45.0f, (GLfloat)800 / (GLfloat)600, .1f, 1e2);", {}},
      {"// glOrtho(0, 1, 0, 1, 0, 1);\nauto p = glm::perspective(glm::radians(45.f), 800.f/600,\n "
       "0.1f, 100.f);",
       {}},
      {"glm::perspective<float>(glm::pi<float>() / 4, static_cast<float>(4) / 3, 1 / 10., 2 * (40 "
       "+ 10))",
       {}},
      {"glm::perspectiveFov(glm::quarter_pi<float>(), 800, 600, 0.1f, 100.0f)", {}},
      {"glm::perspectiveLH_ZO(45 * M_PI / 180, float(4) / 3, 0.1f, 100.0f)",
       {Axes::lh, DepthRange::zero_to_one}},
      {"XMMatrixPerspectiveFovRH(XM_PIDIV4, 4 / 3.f, 0.1f, 100.f)", kDepthFromZero},
      {"#define W 800\nconst float h = 600, fov = 45;\nauto a = W / h;\ngluPerspective(fov, a, "
       "0.1, 100);",
       {}},
      {"new THREE.PerspectiveCamera(45, 800 / 600, 0.1, 100)", {}},
      {"mat4.perspective(out, Math.PI / 4, 800 / 600, 0.1, 100)", {}},
      {"mat4.perspective(degToRad(45), 800 / 600, 0.1, 100)", kDepthFromZero},
      {"Mat4::perspective_rh(45_f32.to_radians(), 800 as f32 / 600 as f32, 0.1, 100.0)",
       kDepthFromZero},
      {"const a = Math.PI / 4;\nmat4.perspective(a, 4 / 3, 0.1, 100)", kDepthFromZero},
      {"let w: f32 = 800.0;\nMat4::perspective_rh(FRAC_PI_4, w / 600.0, 0.1, 100.0)",
       kDepthFromZero},
      {"cgmath::perspective(Deg(45.0), 4.0 / 3.0, 0.1, 100.0)", {}},
      {"glm.perspective(glm.radians(45), 800 / 600, 0.1, 100)", {}},
      {"D3DXMatrixPerspectiveFovRH(&proj, D3DX_PI / 4, 4 / 3.f, 0.1f, 100.f);", kDepthFromZero},
      {"Matrix4.CreatePerspectiveFieldOfView(MathF.PI / 4, 4f / 3, 0.1f, 100f)", {}},
      {"#define GLM_FORCE_DEPTH_ZERO_TO_ONE\n#define GLM_FORCE_LEFT_HANDED\n"
       "glm::perspective(glm::radians(45.f), 4.f / 3, 0.1f, 100.f)",
       {Axes::lh, DepthRange::zero_to_one}},
      {"void setPerspective(int w) {\n  gluPerspective(45, 4.0 / 3, 0.1, 100);\n}", {}},
      {"gluPerspective(45, 4.0 / 3, 0.1, 100);\ngluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);\n"
       "glViewport(0, 0, 800, 600);\nglColor3f(1, 0, 0);",
       {}},
      {"Matrix4x4.Perspective(45f, 4f / 3f, 0.1f, 100f)", {}},
  }));
  CAPTURE(text);
  const Inspection inspection = inspect_readable(text);
  CHECK_THAT(inspection.matrix, IsClose(perspective({45, 4.0 / 3}, 0.1, 100, convention)));
  REQUIRE(inspection.readings.size() == 1);
  CHECK(inspection.readings[0].convention == convention);
  CHECK(inspection.readings[0].lens == Lens{45, 4.0 / 3});
  CHECK(inspection.findings.empty());
}

TEST_CASE("Calls with planes give those planes back") {
  CHECK(first_reading("glFrustum(-1, 3, -1, 2, 1, 11)").volume == Volume{-1, 3, -1, 2, 1, 11});
  CHECK(first_reading("glOrtho(0, 800, 0, 600, -1, 1)").volume == Volume{0, 800, 0, 600, -1, 1});
  CHECK(first_reading("glOrtho(-1, 1, -1, 1, -1, 1)").volume == Volume{-1, 1, -1, 1, -1, 1});
  CHECK(first_reading("gluOrtho2D(0, 640, 480, 0)").convention.y_down);
  CHECK(first_reading("XMMatrixOrthographicLH(8, 6, 1, 9)").volume == Volume{-4, 4, -3, 3, 1, 9});
  CHECK(first_reading("new THREE.OrthographicCamera(-2, 2, 3, -1, 1, 9)").volume ==
        Volume{-2, 2, -1, 3, 1, 9});
}

TEST_CASE("Integers divide as in C, and the division is named") {
  const char* text = "glm::perspective(glm::radians(45.f), 800/600, 0.1f, 100.f)";
  CHECK(first_reading(text).lens == Lens{45, 1});
  CHECK(faults_of(text) == Codes{"integer-aspect"});
  CHECK_THAT(first_message(text), ContainsSubstring("“800/600”"));
  CHECK(faults_of("gluPerspective(45, (float)(1920 / 1080), 1, 9)") == Codes{"integer-aspect"});
  CHECK(faults_of("int w = 800, h = 600; float a = w / h; gluPerspective(45, a, 1, 9)") ==
        Codes{"integer-aspect"});
  CHECK(faults_of("gluPerspective(45, 600 / 800, 1, 9)") == Codes{"not-finite", "integer-aspect"});
  CHECK(inspect_readable("gluPerspective(45, 1200 / 600, 1, 9)").findings.empty());
  CHECK(inspect_readable("gluPerspective(45, 1, 1, 9)").findings.empty());
  CHECK(remarks_of("gluPerspective(45, 1.5, 1 / 10, 9)") == Codes{"integer-division"});
}

TEST_CASE("A call's slips are found as a matrix's are") {
  const auto [text, code] = GENERATE(table<const char*, const char*>({
      {"glm::perspective(45.0f, 1.5f, 0.1f, 100.0f)", "degrees-as-radians"},
      {"glm::perspective(53.13f, 1.5f, 0.1f, 100.0f)", "degrees-as-radians"},
      {"gluPerspective(M_PI / 3, 1.5, 0.1, 100)", "radians-as-degrees"},
      {"gluPerspective(4.0 / 3, 60, 0.1, 100)", "fovy-aspect-swapped"},
      {"new THREE.PerspectiveCamera(60, 1.5, 0.1, Infinity)", "not-finite"},
      {"gluPerspective(60, 1.5, 0.0001, 10000)", "depth-precision"},
  }));
  CAPTURE(text);
  CHECK(faults_of(text) == Codes{code});
}

TEST_CASE("A bad plane is named as the cause, before what it does to the matrix") {
  const auto [text, symptom] = GENERATE(table<const char*, const char*>({
      {"gluPerspective(60, 1.5, 0, 100)", "singular"},
      {"glFrustum(-1, 1, -1, 1, 0, 100)", "singular"},
      {"gluPerspective(60, 1.5, 5, 5)", "not-finite"},
      {"gluPerspective(60, 1.5, -1, 1)", "not-a-projection"},
      {"gluPerspective(fov, aspect, 0, zFar)", "singular"},
  }));
  CAPTURE(text);
  CHECK(faults_of(text) == Codes{"bad-plane", symptom});
}

TEST_CASE("JavaScript and Python divide without loss") {
  for (const char* text : {"BABYLON.Matrix.PerspectiveFovLH(0.8, 800 / 600, 1, 9)",
                           "const p = perspective(0.8, 800 / 600, 1, 9);\nconsole.log(p);",
                           "width, height = 800, 600\ngluPerspective(45, width / height, 1, 9)",
                           "mat4d.perspective(0.8, 800 / 600, 1, 9)"}) {
    CAPTURE(text);
    CHECK(first_reading(text).lens.aspect == 4.0 / 3);
    CHECK(inspect_readable(text).findings.empty());
  }
  CHECK(faults_of("from OpenGL.GLU import *\ngluPerspective(45, 800 // 600, 1, 9)") ==
        Codes{"integer-aspect"});
}

TEST_CASE("GLM's box of four arguments is the same under every macro") {
  const std::string call = "glm::ortho(0.0f, 8.0f, 0.0f, 6.0f);";
  CHECK(inspect_readable("#define GLM_FORCE_DEPTH_ZERO_TO_ONE\n#define GLM_FORCE_LEFT_HANDED\n" +
                         call)
            .matrix == inspect_readable(call).matrix);
  CHECK(first_reading("// #define GLM_FORCE_LEFT_HANDED\nglm::perspective(1.f, 1.f, 1.f, 9.f);")
            .convention.axes == Axes::rh);
}

TEST_CASE("A box that comes out as the identity is still a box") {
  CHECK(inspect_readable("glOrtho(-1, 1, -1, 1, 1, -1)").findings.empty());
}

TEST_CASE("A guessed library is shown with the other reading, and can be changed") {
  const char* text = "lens.perspective(1.0f, 1.5f, 0.5f, 200.0f);";
  const Inspection guessed = inspect_readable(text);
  REQUIRE(guessed.assumptions.size() == 1);
  CHECK(guessed.library == Library::joml);
  CHECK_THAT(guessed.assumptions[0].choices, Catch::Matchers::VectorContains(std::string("qt")));
  CHECK_THAT(guessed.assumptions[0].message, ContainsSubstring("Qt (degrees"));
  const Inspection told = inspect_with(text, {.library = Library::qt});
  CHECK(told.assumptions.empty());
  CHECK(told.readings.at(0).lens.fovy_degrees == 1);
  // Where the text says whose call it is, the text wins.
  CHECK(inspect_with("glm::perspective(1.0f, 1.5f, 0.5f, 200.0f)", {.library = Library::qt})
            .library == Library::glm);
}

TEST_CASE("Version 1's reader of calls still answers") {
  const std::optional<PastedCall> call =
      read_call(normalise_paste("gluPerspective(45, 800/600, 1, 9); // why?"));
  REQUIRE(call);
  CHECK_THAT(call->matrix, IsClose(perspective({45, 1}, 1, 9)));
  CHECK((call->truncated == "800/600" && call->truncated_aspect));
  CHECK(read_call(normalise_paste("glm::perspective(0.5f, 1.5f, 1.f, 9.f)"))->radians == 0.5);
  CHECK_THAT(read_call("gluperspective(45, width / height, 1, 9)")->problem,
             ContainsSubstring("“width”"));
  CHECK_FALSE(read_call("1 2 3 4"));
}

TEST_CASE("A call halves its own angle, and shows when near and far have changed places") {
  CHECK(inspect_readable("gluPerspective(170, 1.5, 0.1, 100)").findings.empty());
  CHECK(remarks_of("gluPerspective(60, 1.5, 100, 0.1)") == Codes{"near-far-swapped"});
}

TEST_CASE("Where a call comes with its output, the output is read") {
  const Mat4 matrix = from_rows({2, 0, 0, 0, 0, 3, 0, 0, 0, 0, -1.5, -5, 0, 0, -1, 0});
  const std::string call =
      GENERATE("gluPerspective(45, 1.5, 1, 9) gives\n",
               "glm::perspective(fov, aspect, 0.1f, 100.f):\n", "Perspective (45°)\n");
  CHECK(inspect_readable(call + printed(matrix)).matrix == matrix);
}

TEST_CASE("Code that would run for ever, or nest without end, is refused or cut short") {
  const std::string call = "gluPerspective(45, 1.5, 1, 9);";
  std::string doubling = "int f0() { return 1; }\n";
  for (int i = 1; i < 20; ++i)
    doubling += fill("int f{}() { return f{}() + f{}(); }\n",
                     {std::to_string(i), std::to_string(i - 1), std::to_string(i - 1)});
  CHECK_THAT(inspect(doubling + "int x = f19();" + call).problem,
             ContainsSubstring("too many steps"));
  std::string sum = "x = 1";
  while (sum.size() < 60'000) sum += "+1";
  CHECK_THAT(inspect(sum + ";" + call).problem, ContainsSubstring("nested too deeply"));
  for (const char* endless : {"while (true) { x = x + 1; }",
                              "for (int i = 0; i < 1e9; i++) for (int j = 0; j >= 0; j++) k++;",
                              "void f() { f(); f(); } f();"})
    CHECK(first_reading(endless + call).lens == Lens{45, 1.5});
}

TEST_CASE("A stray byte after a bracket does not unsettle the pairing") {
  CHECK(first_reading("{\x80 } gluPerspective(45, 1.5, 1, 9);").lens == Lens{45, 1.5});
}

TEST_CASE("A call that cannot be worked out says why") {
  const auto [text, cause] = GENERATE(table<std::string, const char*>({
      {"gluPerspective(45, 1.5, 1)", "has 3 arguments, and “gluPerspective” needs 4"},
      {"glFrustum(-1, 1, -1, 1, 2", "closing bracket"},
      {"glOrtho(0, 1, <2>)", "“<2>”"},
      {"camera.set_perspective(70, 0.05, 4000)", "“set_perspective” is not known"},
      {"glm::mat4 view = glm::lookAt(eye, target, up);", "Found no projection"},
      {"glOrtho(" + std::string(5000, '('), "nested too deeply"},
  }));
  CHECK_THAT(inspect(text).problem, ContainsSubstring(cause));
}

}  // namespace
}  // namespace frustum::testing
