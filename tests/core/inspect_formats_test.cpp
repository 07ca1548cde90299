// The same numbers, as each tool prints them.
#include "tests/core/inspect_support.hpp"

namespace frustum::testing {
namespace {

// `line` has # for the line's index and @ for its entries.
struct Format {
  const char* name;
  const char* before;
  const char* line;
  const char* between_entries;
  const char* between_lines;
  const char* after;
  const char* entry = "@";
  bool decimal_comma = false;
};

// clang-format off
const std::vector<Format> kFormats = {
  {"glm::to_string", "mat4x4(", "(@)", ", ", ", ", ")"},
  {"GLM's <<", "[", "[@]", ",   ", "\n ", "]"},
  {"three.js", "Matrix4 {elements: Array(16)}\nelements: (16) [", "@", ", ", ", ", "]"},
  {"three.js in Node", "Matrix4 {\n  isMatrix4: true,\n  elements: [\n", "@", ",\n", ",\n", "\n  ]\n}"},
  {"a typed array", "Float32Array(16) [", "@", ", ", ", ",
   ", buffer: ArrayBuffer(64), byteLength: 64, byteOffset: 0, length: 16]"},
  {"an unfolded array", "Array(16)\n", "@", "\n", "\n", "\nlength: 16", "$: @"},
  {"a typed array as JSON", "{", "@", ",", ",", "}", "\"$\":@"},
  {"gl-matrix", "mat4(", "@", ", ", ", ", ")"},
  {"glam", "Mat4 { ", "x_axis: Vec4(@)", ", ", ", ", " }"},
  {"glam, spread out", "Mat4 {\n", "  y_axis: Vec4(\n@,\n  ),", ",\n", "\n", "\n}"},
  {"Unity", "", "@", "\t", "\n", "\n\nUnityEngine.Debug:Log (object)\nCam:Start () (at Assets/Cam.cs:12)"},
  {"named fields", "Camera 2\n", "@", "\n", "\n", "", "  e$: @"},
  {"assignments", "", "@", " ", "\n", "", "m[#][$] = @;"},
  {"numpy", "array([", "[@]", ", ", ",\n       ", "], dtype=float32)"},
  {"a tensor", "tf.Tensor([", "[@]", " ", "\n", "], shape=(4, 4), device='cuda:0')"},
  {"Eigen", "P1 =\n", "@", "  ", "\n", ""},
  {"MATLAB source", "P = [", "@", " ", "; ", "]; % 4 by 4"},
  {"Julia", "4×4 Matrix{Float64}:\n", " @", "  ", "\n", ""},
  {"R", "     [,1] [,2] [,3] [,4]\n", "[#,] @", " ", "\n", ""},
  {"pandas", "   0  1  2  3\n", "# @", " ", "\n", ""},
  {"RenderDoc", "proj\t\tfloat4x4 (column_major)\n", "proj.row#\t@\tfloat4", ", ", "\n", ""},
  {"numbered rows", "", "Row # @", " ", "\n", ""},
  {"C", "float m[4][4] = { // 2 * near first\n", "  /* # */ {@}", ", ", ",\n", "\n};", "@f"},
  {"a name with a number", "Camera 2 ", "@", " ", " ", ""},
  {"a numbered heading", "1) Projection\n", "@", " ", "\n", ""},
  {"a comment", "", "// @", " ", "\n", ""},
  {"LaTeX", "P_{1} = \\left[\\begin{array}{cccc}\n", "@", " & ", " \\\\[2pt]\n", "\\end{array}\\right]"},
  {"CSV", "", "@", ",", "\r\n", "\r\n"},
  {"a YAML list", "data:\n", "@", "\n", "\n", "", "  - @"},
  {"a Markdown table", "| a | b | c | d |\n|---|---|---|---|\n", "| @ |", " | ", "\n", ""},
  {"a box", "┌    ┐\n", "│@│", " ", "\n", "\n└    ┘"},
  {"a log", "frame 120 (1920x1080), near = 0.5, eye (0, 2, 5)\n", "2026-03-01 12:34:56.789 I/App (417): @", " ", "\n", ""},
  {"a log with seconds", "", "[12.34#] [info] @", " ", "\n", ""},
  {"logcat", "", "03-14 10:22:01.12#  4711  4733 D Renderer: @", " ", "\n", ""},
  {"a console's source line", "main.js:42 (16) [", "@", ", ", ", ", "]"},
  {"Visual Studio", "", "[#]\t{@}\tglm::vec<4,float,0>", " ", "\n", "", "x=@"},
  {"GDB", "{value = {", "{@}", ", ", ", ", "}}", "{x = @, r = @, s = @}"},
  {"Rust source", "let p: [[f32; 4]; 4] = [", "[@]", ", ", ", ", "];"},
  {"C with a size", "float p[4 * 4] = {", "@", ", ", ", ", "};"},
  {"OpenCV source", "(cv::Mat_<double>(4, 4) << ", "@", ", ", ", ", ");"},
  {"a heading with arguments", "proj (45, 1.333, 0.1, 100):\n", "@", " ", "\n", ""},
  {"a dotted name", "camera.projection:", "@", ",", ",", ""},
  {"a question", "I get [", "[@]", ", ", ", ", "]: why is it black?"},
  {"NumPy 2 scalars", "[", "[@]", ", ", ", ", "]", "np.float64(@)"},
  {"a viewport above", "viewport 0 0 800 600\n", "@", " ", "\n", ""},
  {"a German spreadsheet", "", "@", "\t", "\n", "", "@", true},
  {"semicolons", "Matrix 1;;;\n;;;\n", "@", ";", "\n", "\n;;;", "@", true},
  {"quoted decimal commas", "", "@", ",", "\n", "", "\"@\"", true},
  {"decimal commas in a list", "", "(@)", ", ", "\n", "", "@", true},
};
// clang-format on

std::string in_format(const Mat4& matrix, const Format& format, const char* digits) {
  std::string text = format.before;
  for (int row = 0; row < 4; ++row) {
    std::string entries;
    for (int column = 0; column < 4; ++column) {
      std::string number = printed(entry(matrix, row, column), digits);
      if (format.decimal_comma) number = replace_all(number, ".", ",");
      entries += replace_all(replace_all(format.entry, "$", std::to_string(4 * row + column)), "@",
                             number);
      if (column < 3) entries += format.between_entries;
    }
    text += replace_all(replace_all(format.line, "@", entries), "#", std::to_string(row));
    if (row < 3) text += format.between_lines;
  }
  return text + format.after;
}

const char* const kPlain = "1.81066 0 0 0\n0 2.41421 0 0\n0 0 -1.002 -0.2002\n0 0 -1 0\n";

TEST_CASE("Every print format gives the matrix back, by rows or by columns, at every precision") {
  Random random(61);
  const std::vector<Convention> conventions = every_convention();
  for (const Format& format : kFormats) {
    for (const char* digits : {"%.3f", "%.6f", "%g", "%.8e", "%.17g"}) {
      for (const bool by_columns : {false, true}) {
        const Mat4 matrix =
            projection(random.pick(kKinds), random.volume(), random.pick(conventions));
        const std::string text =
            in_format(by_columns ? transpose_of(matrix) : matrix, format, digits);
        CAPTURE(format.name, text);
        const double tolerance = digits == std::string_view("%.3f") ? 5.1e-4 : 5.1e-6;
        CHECK_THAT(inspect_readable(text).matrix, IsClose(matrix, tolerance));
      }
    }
  }
}

TEST_CASE("The same matrix saved in other ways gives the very same answer") {
  const std::string expected = to_json(inspect_readable(kPlain)).text();
  const auto [from, to] = GENERATE(table<const char*, const char*>({{"1.81066", "\uFEFF1.81066"},
                                                                    {"\n", "\r\n"},
                                                                    {"\n", "\r"},
                                                                    {"\n", "\n\n \n"},
                                                                    {"\n", "\\n"},
                                                                    {" ", "\u00A0"},
                                                                    {" ", ";"},
                                                                    {".", ","},
                                                                    {"-", "−"},
                                                                    {"-", "–"},
                                                                    {"-", "- "},
                                                                    {"2", "２"},
                                                                    {"-0.2", "-.2"},
                                                                    {"-1.002", "1.002-"},
                                                                    {"-1.002", "(1.002)"},
                                                                    {"-1 ", "(1) "},
                                                                    {"2.41", "+2.41"}}));
  CAPTURE(from, to);
  CHECK(to_json(inspect(replace_all(kPlain, from, to))).text() == expected);
}

TEST_CASE("MATLAB's common factor multiplies every entry") {
  const Inspection inspection = inspect_readable(
      "P =\n\n   1.0e+03 *\n\n 0.0020 0 0 0\n 0 0.0030 0 0\n 0 0 -0.0015 -1.2500\n 0 0 -0.0010 0");
  CHECK_THAT(inspection.matrix,
             IsClose(from_rows({2, 0, 0, 0, 0, 3, 0, 0, 0, 0, -1.5, -1250, 0, 0, -1, 0})));
}

TEST_CASE("Rows that MATLAB broke into two blocks are joined again") {
  const Inspection inspection = inspect_readable(
      "  Columns 1 through 3\n\n 2 0 0\n 0 3 0\n 0 0 -1.5\n 0 0 -1\n\n  Column 4\n\n 0\n 0\n -5\n "
      "0");
  CHECK(inspection.matrix == from_rows({2, 0, 0, 0, 0, 3, 0, 0, 0, 0, -1.5, -5, 0, 0, -1, 0}));
}

TEST_CASE("Fractions, powers of ten and marks between thousands are each one entry") {
  const Mat4 expected = from_rows({0.5, 0, 0, 0, 0, 0.002, 0, 0, 0, 0, -1.5, -2500.5, 0, 0, -1, 0});
  const char* text = GENERATE(
      "\\frac{1}{2} & 0 & 0 & 0 \\\\ 0 & 2 \\times 10^{-3} & 0 & 0 \\\\ 0 & 0 & -\\frac{3}{2} & "
      "-2500.5 \\\\ 0&0&-1&0",
      "{1.0f / 2.0f, 0, 0, 0, 0, 2e-3f, 0, 0, 0, 0, -3.f/2, -2500.5f, 0, 0, -1, 0}",
      "0.5\t0\t0\t0\n0\t0.002\t0\t0\n0\t0\t-1.5\t-2,500.5\n0\t0\t-1\t0",
      "0,5\t0\t0\t0\n0\t0,002\t0\t0\n0\t0\t-1,5\t-2\u202F500,5\n0\t0\t-1\t0",
      "0,5;0;0;0\n0;0,002;0;0\n0;0;-1,5;-2.500,5\n0;0;-1;0");
  CHECK_THAT(inspect_readable(text).matrix, IsClose(expected));
}

TEST_CASE("A square root is worked out, not taken for its square") {
  const std::string start = GENERATE("\\frac{3\\sqrt{3}}{4} & 0 & 0 & 0 \\\\ 0 & \\sqrt{3} & ",
                                     "[3*sqrt(3)/4, 0, 0, 0], [0, sqrt(3), ", "3√3/4 0 0 0\n0 √3 ");
  CHECK(first_reading(start + "0 0\n0 0 -3 -4\n0 0 -1 0").lens == Lens{60, 4.0 / 3});
}

TEST_CASE("An array that a console shows folded and then unfolded is read once") {
  const std::string folded = GENERATE("[ 1.81066, 0, 0, 0, 0, 2.41421, 0, 0, 0, 0, … ]\n", kPlain);
  CHECK(inspect_readable(folded + kPlain).matrix == inspect_readable(kPlain).matrix);
}

TEST_CASE("Whole numbers between commas are not taken for decimal commas") {
  CHECK(inspect_readable("2,0,0,0,0,2,0,0,0,0,-1,-5,0,0,-1,0").matrix ==
        from_rows({2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1, -5, 0, 0, -1, 0}));
}

TEST_CASE("Text that is no matrix gets a message that names the cause, and nothing else") {
  const std::string plain = kPlain;
  const auto [text, cause] = GENERATE_COPY(table<std::string, const char*>({
      {"", "no numbers"},
      {"mat4x4 vec4 m00", "no numbers"},
      {plain.substr(8), "found 15 numbers, and a 4×4 matrix has 16"},
      {"Camera 1\n" + plain.substr(8), "found 15 numbers"},
      {replace_all(plain.substr(8), ".", ","), "found 15 numbers"},
      {plain + "7", "found 17 numbers"},
      {plain + replace_all(plain, "1.8", "1.9") + plain, "one or two projections"},
      {plain.substr(0, plain.size() - 9), "is a row missing"},
      {"2.f / w, 0, 0, 0,\n0, 2.f / h, 0, 0,\n0, 0, -1, 0,\n0, 0, 0, 1", "formula"},
      {"Array(16) [ 1.8, 0, 0, 0, 0, 2.4, 0, 0, 0, 0, … ]", "cut short"},
      {"1 0 0 0 5\n0 2 0 0 5\n0 0 -3 -4 5\n0 0 -1 0 5", "found 20 numbers"},
      {"1 0 0 0; 0 2 0 0; 0 0 -3 -4; 0 0 -1 0 100", "found 17 numbers"},
      {"array([[1, 0, 0, 0],\n" + plain, "found 20 numbers"},
      {"0 1 0\n-1 0 0\n0 0 1", "not 3×3 camera intrinsics"},
      {std::string(70'000, '1'), "64 KB"},
      {std::string("1\0.\0", 4), "UTF-16"},
  }));
  const Inspection inspection = inspect(text);
  CHECK_THAT(inspection.problem, ContainsSubstring(cause));
  CHECK(inspection.readings.empty());
  CHECK(inspection.findings.empty());
}

}  // namespace
}  // namespace frustum::testing
