#include "core/code/dialects.hpp"

#include <algorithm>
#include <cmath>

#include "core/math/rounding.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

// In the order of Library.
constexpr std::array<Dialect, kLibraryNames.size()> kDialects = {{
    {"//", NumberStyle::bare_float, false,
     "const GLdouble projection[16] = {\n{}\n};\n"
     "glMatrixMode(GL_PROJECTION);\nglLoadMatrixd(projection);"},
    {"//", NumberStyle::suffixed_float, false, "glm::mat4 projection = glm::mat4(\n{});"},
    {"//", NumberStyle::suffixed_float, false,
     "// DirectXMath multiplies row vectors, so these columns are its rows.\n"
     "XMMATRIX projection = XMMatrixSet(\n{});"},
    {"//", NumberStyle::exact, false,
     "const projection = new THREE.Matrix4().fromArray([\n{},\n]);"},
    {"//", NumberStyle::exact, false, "const projection = mat4.fromValues(\n{},\n);"},
    {"//", NumberStyle::exact, false, "const projection = mat4.create(\n{},\n);"},
    {"//", NumberStyle::bare_float, false,
     "let projection = glam::Mat4::from_cols_array(&[\n{},\n]);"},
    {"//", NumberStyle::suffixed_float, false, "Matrix4x4 projection = new Matrix4x4(\n{});",
     "new Vector4({})"},
    {"#", NumberStyle::exact, true,
     "import numpy as np\n\nprojection = np.array([\n{},\n], dtype=float)", "[{}]"},
    {"//", NumberStyle::bare_float, false, "const mat4 projection = mat4(\n{});"},
    {"//", NumberStyle::bare_float, false, "const projection = mat4x4<f32>(\n{});"},
    {"//", NumberStyle::bare_float, true,
     "// Use it as mul(projection, position).\nstatic const float4x4 projection = float4x4(\n{});"},
    {"%", NumberStyle::tex, true, "\\mathrm{projection} = \\begin{bmatrix}\n{}\n\\end{bmatrix}",
     "{}", " & ", " \\\\\n"},
    {"//", NumberStyle::suffixed_float, false, "mat4 projection = {\n{}\n};", "{{}}"},
    {"//", NumberStyle::suffixed_float, true, "QMatrix4x4 projection(\n{});"},
    {"#", NumberStyle::bare_float, false, "var projection := Projection(\n{})", "Vector4({})"},
    {"//", NumberStyle::suffixed_float, false,
     "// Unreal multiplies row vectors, so these columns are its rows.\n"
     "FMatrix projection = FMatrix(\n{});",
     "FPlane({})"},
    {"//", NumberStyle::exact, false, "const projection = BABYLON.Matrix.FromValues(\n{},\n);"},
    {"//", NumberStyle::bare_float, true,
     "let projection = nalgebra::Matrix4::<f32>::new(\n{},\n);"},
    {"//", NumberStyle::bare_float, false,
     "let projection = cgmath::Matrix4::<f32>::new(\n{},\n);"},
    {"//", NumberStyle::bare_float, false, "let projection = Mat4::from_cols_array(&[\n{},\n]);"},
    {"//", NumberStyle::suffixed_float, false, "Matrix4f projection = new Matrix4f(\n{});"},
    {"//", NumberStyle::suffixed_float, false,
     "// OpenTK multiplies row vectors, so these columns are its rows.\n"
     "Matrix4 projection = new Matrix4(\n{});"},
    {"//", NumberStyle::suffixed_float, false,
     "// System.Numerics multiplies row vectors, so these columns are its rows.\n"
     "Matrix4x4 projection = new Matrix4x4(\n{});"},
    {"//", NumberStyle::suffixed_float, true, "Matrix projection = {\n{}\n};"},
    {"//", NumberStyle::suffixed_float, false, "float[] projection = {\n{}\n};"},
}};

// The number with the fewest digits that a compiler turns into the same float.
double shortest_for_float(double value) {
  if (std::abs(value) > std::numeric_limits<float>::max()) return value;
  double rounded = value;
  for (int digits = 1; digits <= 9; ++digits) {
    rounded = round_to_digits(value, digits);
    if (static_cast<float>(rounded) == static_cast<float>(value)) break;
  }
  return rounded;
}

}  // namespace

const Dialect& dialect_of(Library library) { return kDialects[index_of(library)]; }

std::string write_number(double value, NumberStyle style) {
  if (style == NumberStyle::exact) return replace_all(format_exact(value), "inf", "Infinity");
  if (style == NumberStyle::tex) {
    const std::string text = plain_characters(format_short(value, 7));
    const bool scientific = text.find('e') != std::string::npos;
    return scientific ? replace_all(text, "e", " \\times 10^{") + "}" : text;
  }
  // Of the libraries that take floats, only .NET has a call for an infinite far plane.
  if (std::isinf(value)) return "float.PositiveInfinity";
  std::string text = format_exact(shortest_for_float(value));
  if (text.find_first_of(".e") == std::string::npos) text += ".0";
  return style == NumberStyle::suffixed_float ? text + "f" : text;
}

std::string write_aspect(double aspect, NumberStyle style) {
  const bool is_short = round_to_digits(aspect, 4) == aspect;
  for (int height = 3; height <= 21 && !is_short; ++height) {
    const double width = std::round(aspect * height);
    if (width / height == aspect) {
      return fill("{} / {}", {write_number(width, style), write_number(height, style)});
    }
  }
  return write_number(aspect, style);
}

std::string write_literal(const Mat4& matrix, const Dialect& dialect) {
  std::array<std::string, 16> cells;
  std::array<std::size_t, 4> widths{};
  for (int i = 0; i < 16; ++i) {
    const double value =
        dialect.by_rows ? entry(matrix, i / 4, i % 4) : entry(matrix, i % 4, i / 4);
    cells[i] = write_number(value, dialect.numbers);
    widths[i % 4] = std::max(widths[i % 4], cells[i].size());
  }
  std::string lines;
  for (int line = 0; line < 4; ++line) {
    std::string numbers;
    for (int place = 0; place < 4; ++place) {
      const std::string& cell = cells[line * 4 + place];
      if (place > 0) numbers += dialect.between_numbers;
      numbers.append(widths[place] - cell.size(), ' ').append(cell);
    }
    if (line > 0) lines += dialect.between_lines;
    lines.append("  ").append(fill(dialect.line, {numbers}));
  }
  return fill(dialect.literal, {lines});
}

}  // namespace frustum
