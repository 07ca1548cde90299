#include "core/inspect/pasted_call.hpp"

#include <algorithm>
#include <utility>

#include "core/inspect/arithmetic.hpp"
#include "core/math/angles.hpp"
#include "core/projection/matrices.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

// Whether the text holds one of these words, which are separated by spaces.
bool has(std::string_view text, std::string_view words) {
  bool found = false;
  for (const std::string_view word : split(words, " ")) {
    found = found || text.find(word) != std::string_view::npos;
  }
  return found;
}

std::string without_comments(std::string_view text) {
  std::string code;
  while (!text.empty()) {
    const bool line = text.starts_with("//");
    if (line || text.starts_with("/*")) {
      const std::size_t end = line ? text.find_first_of("\r\n") : text.find("*/");
      text.remove_prefix(std::min(end, text.size()));
      consume(text, "*/");
      continue;
    }
    code += text.front();
    text.remove_prefix(1);
  }
  return code;
}

// What a function's name says about it.
struct Signature {
  Kind kind = Kind::perspective;
  Convention convention;
  bool takes_lens = false;
  bool in_degrees = false;
  bool top_first = false;
  bool scripted = false;
  bool always_infinite = false;
  bool allows_infinite = false;
};

// gl-matrix takes the matrix to fill first, and wgpu-matrix, whose names are the same, does not.
bool take_output_argument(std::string_view& text, std::string_view earlier) {
  std::string_view rest = text;
  if (take_arguments(rest, earlier, 1, false).problem.empty()) return false;
  consume(rest = trim(text), "&");
  const std::string_view name = take_name(rest);
  if (has(name, "fov field angle") || name == "left") return false;
  if (!consume(rest, "()") && !consume(rest, "[]") && name.empty()) return false;
  if (!consume(rest = trim(rest), ",")) return false;
  text = rest;
  return true;
}

Signature signature_of(std::string_view name, std::string_view& arguments,
                       std::string_view earlier) {
  const bool three = has(name, "three. makeperspective makeortho") || name.ends_with("camera");
  const bool directx = has(name, "xmmatrix d3dx .create");
  const bool glam = has(name, "mat4:: proj::");
  const bool mat4 = has(name, "mat4.");
  const bool has_output = (mat4 || has(name, "d3dx")) && take_output_argument(arguments, earlier);
  // OpenTK's names are XNA's, with OpenGL's depth.
  const bool zero_to_one =
      (directx && !has(name, "matrix4.")) || name.ends_with("zo") || (mat4 && !has_output) ||
      (has(earlier, "glm_force_depth_zero") && !name.ends_with("no")) ||
      (glam && !has(name, "_gl opengl")) || (three && has(arguments, "webgpucoordinatesystem"));
  const bool left_handed = has(name, "lh_ _lh lh:: lefthanded") || name.ends_with("lh") ||
                           (has(earlier, "glm_force_left") && !has(name, "rh"));
  const Kind kind = has(name, "ortho") ? Kind::orthographic : Kind::perspective;
  return {
      .kind = kind,
      .convention = {.axes = left_handed ? Axes::lh : Axes::rh,
                     .depth = zero_to_one ? DepthRange::zero_to_one : DepthRange::minus_one_to_one,
                     .reversed =
                         has(name, "reverse") || (three && zero_to_one && has(arguments, "true")),
                     .y_down = has(name, "vulkan")},
      .takes_lens = kind == Kind::perspective && !has(name, "frustum makeperspective") &&
                    (!directx || has(name, "fov fieldofview")),
      .in_degrees = three || has(name, "gluperspective matrix4x4.perspective"),
      .top_first = three,
      .scripted = three || mat4 || name.starts_with("glm."),
      .always_infinite = has(name, "infinite"),
      .allows_infinite = mat4 && has(name, "perspective reverse")};
}

// Brings the shorter forms to (fovy, aspect, near, far) or to six planes.
void complete(std::vector<Argument>& values, std::string_view name, const Signature& signature) {
  const std::size_t count = values.size();
  if (signature.takes_lens) {
    if (count == 3 && (signature.always_infinite || signature.allows_infinite)) {
      values.push_back({kInfinity});
    }
    // glm::perspectiveFov takes a width and a height.
    if (count == 5 && has(name, "fov")) {
      values[1].value /= values[2].value;
      values.erase(values.begin() + 2);
    }
  } else if (count == 4 && has(name, "xmmatrix d3dx .create")) {
    // A centred window's width and height.
    const double x = values[0].value / 2, y = values[1].value / 2;
    values = {{-x}, {x}, {-y}, {y}, values[2], values[3]};
  } else if (count == 4 && signature.kind == Kind::orthographic) {
    values.push_back({-1});
    values.push_back({1});
  }
}

void build(PastedCall& call, const Signature& signature, const std::vector<Argument>& values) {
  const double z_far = values.back().value;
  call.swaps_depth = signature.kind == Kind::perspective && values[values.size() - 2].value > z_far;
  if (signature.takes_lens) {
    const double angle = values[0].value;
    const Lens lens{signature.in_degrees ? angle : to_degrees(angle), values[1].value};
    call.matrix = perspective(lens, values[2].value, z_far, signature.convention);
    call.radians = signature.in_degrees ? 0 : angle;
    call.truncated_aspect = !values[1].truncated.empty();
    // Vulkan programs turn y down in the next statement.
    if (has(replace_all(call.rest, " ", ""), "[1][1]*=-1 [5]*=-1 m11*=-1 xmvectornegate")) {
      call.matrix[1][1] = -call.matrix[1][1];
    }
  } else {
    Volume volume;
    for (const Plane plane : kPlanes) volume[plane] = values[index_of(plane)].value;
    if (signature.top_first) std::swap(volume.bottom, volume.top);
    call.matrix = projection(signature.kind, volume, signature.convention);
  }
  // The other functions divide infinity by infinity.
  if (std::isinf(z_far) && !signature.always_infinite && !signature.allows_infinite) {
    call.matrix[2][2] = call.matrix[3][2] = NAN;
  }
}

PastedCall read_arguments(std::string_view name, std::string_view text, std::string_view earlier) {
  const Signature signature = signature_of(name, text, earlier);
  const std::size_t wanted = signature.takes_lens ? 4 : 6;
  // JavaScript and Python divide without loss, and may pass flags or a destination after the
  // numbers.
  ArgumentList list =
      take_arguments(text, earlier, signature.scripted ? wanted : 99, !signature.scripted);
  PastedCall call{
      .problem = list.problem, .convention = signature.convention, .rest = std::string(text)};
  if (!call.problem.empty()) return call;

  const std::size_t given = list.values.size();
  complete(list.values, name, signature);
  if (list.values.size() != wanted) {
    call.problem = fill("The call has {} argument{}, and needs {}.",
                        {format_exact(static_cast<double>(given)), given == 1 ? "" : "s",
                         signature.takes_lens ? "4: fovy, aspect, near and far"
                                              : "6: the four sides, near and far"});
    return call;
  }
  build(call, signature, list.values);
  for (const Argument& argument : list.values) {
    if (call.truncated.empty()) call.truncated = argument.truncated;
  }
  if (call.truncated_aspect) call.truncated = list.values[1].truncated;
  return call;
}

}  // namespace

std::optional<PastedCall> read_call(std::string_view text) {
  const std::string code = without_comments(text);
  std::optional<PastedCall> call;
  int tries = 0;
  for (std::string_view rest = code; !rest.empty() && tries < 4;) {
    const std::string_view name = take_name(rest);
    if (name.empty()) {
      rest.remove_prefix(std::min<std::size_t>(1, rest.size()));
      continue;
    }
    std::string_view after = trim(rest);
    // A heading such as "Perspective (45°)" has a space before its bracket, and no prefix.
    const bool heading = !rest.starts_with('(') && !has(name, "gl :: . matrix");
    if (!heading && consume(after, "(") && has(name, "perspective frustum ortho")) {
      call =
          read_arguments(name, after, std::string_view(code).substr(0, code.size() - rest.size()));
      if (call->problem.empty()) break;
      // It may have been the declaration of a function that holds the call.
      ++tries;
    }
  }
  return call;
}

}  // namespace frustum
