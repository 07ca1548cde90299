// Old OpenGL's matrix stacks. Its projections, look-at and moves are rows of the table; these are
// the calls that choose a stack, load it and draw with it.
#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {

// `is_centred` is for a shape that surrounds the origin, such as glutSolidCube.
void Machine::draw_fixed_function(int line, bool is_centred) {
  if (run_.draws.size() >= 32) return;
  Sighting draw{.name = "the matrix stacks", .line = line, .is_applied = true};
  for (const int mode : {1, 0}) {
    Matrix matrix = stacks_[mode].back();
    const bool is_untouched = matrix.factors.empty() && numbers_of(matrix.cells) == Mat4(1) &&
                              origins_of(matrix.cells).is_certain();
    if (is_untouched && !(mode == 0 && is_centred)) continue;
    if (is_untouched)
      matrix.story = {.name = "the modelview matrix", .line = line, .role = Role::model};
    for (const Factor* factor : factors_of(matrix)) draw.factors.push_back(factor);
  }
  run_.draws.push_back(draw);
}

std::optional<Value> Machine::call_fixed_function(const Invocation& call) {
  // OpenTK spells glBegin as GL.Begin.
  const std::string name =
      to_lower(call.qualifier() == "GL" && !call.name.starts_with("gl") ? fill("gl{}", {call.name})
                                                                        : std::string(call.name));
  std::vector<Matrix>& stack = stacks_[matrix_mode_];
  const int line = call.node.line;
  if (name == "glmatrixmode" && call.size() == 1) {
    const std::string mode = to_lower(call.nodes[0]->source);
    matrix_mode_ = has_any(mode, "projection") ? 1 : has_any(mode, "texture") ? 2 : 0;
  } else if (name == "glloadidentity") {
    stack.back() = {};
  } else if (name == "glpushmatrix") {
    steps_ += 20;
    stack.push_back(Matrix(stack.back()));
  } else if (name == "glpopmatrix") {
    if (stack.size() > 1) stack.pop_back();
  } else if (starts_with_any(
                 name, "glloadmatrix glmultmatrix glloadtransposematrix glmulttransposematrix") &&
             call.size() > 0) {
    const Value& given = call.arguments[0];
    const bool is_line = list_in(given) != nullptr && given.object->parent != nullptr;
    Matrix matrix = matrix_of(is_line ? Value(given.object->parent) : given, line);
    if (has_any(name, "transpose")) matrix = transpose_of(matrix);
    if (matrix_mode_ == 1 && matrix.story.role == Role::none) matrix.story.role = Role::projection;
    notice_projection(matrix);
    stack.back() = name.starts_with("glload") ? matrix : product(stack.back(), matrix, line);
    uses_stacks_ = true;
  } else if (starts_with_any(name, "glvertex2 glvertex3") && call.size() > 0) {
    const Vector corner =
        vector_of(call.size() == 1 ? call.arguments[0] : new_list(call.arguments));
    if (run_.corners.size() < 64)
      run_.corners.emplace_back(corner[0].value, corner[1].value, corner[2].value);
  } else if (uses_stacks_ &&
             starts_with_any(
                 name,
                 "glbegin gldraw glcalllist glrect glutsolid glutwire glusphere glucylinder")) {
    draw_fixed_function(line, starts_with_any(name, "glutsolid glutwire glusphere"));
  } else if (is_any(name, "glgetfloatv glgetdoublev") && call.size() == 2 &&
             has_any(call.nodes[0]->source, "PROJECTION_MATRIX MODELVIEW_MATRIX")) {
    const Value copy =
        new_matrix(stacks_[has_any(call.nodes[0]->source, "PROJECTION") ? 1 : 0].back());
    store(locate(*call.nodes[1], true), copy, *call.nodes[1]);
  } else {
    // A drawing function that is not in the paste.
    if (uses_stacks_ && has_word(call.name, "draw render") && statement_ == &call.node)
      draw_fixed_function(line, false);
    return std::nullopt;
  }
  return Value();
}

}  // namespace frustum::program
