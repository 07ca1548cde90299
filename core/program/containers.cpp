// The ways of making, converting and handing over arrays and matrices that belong to no one
// library.
#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {

std::optional<Value> Machine::call_on_matrix(const Invocation& call) {
  Matrix* matrix = matrix_in(call.owner);
  if (matrix == nullptr) return std::nullopt;
  const std::string name = plain_name(call.name);
  if (is_any(name, "clone copy")) return new_matrix(*matrix);
  if (is_any(name,
             "data constdata asptr asref asslice into tohomogeneous tomatrix asmatrix intoinner "
             "tocolsarray "
             "tocolsarray2d toarray asarray astype to float double cuda cpu numpy tolist "
             "contiguous reshape "
             "flatten ravel tobytes get unwrap getclipfromview getprojectionmatrix")) {
    return call.owner;
  }
  if (is_any(name, "transpose t")) return new_matrix(transpose_of(*matrix));
  if (name == "inverse") return new_matrix(inverse_of(*matrix, call.node));
  if (is_any(name, "dot matmul mm bmm") && call.size() == 1)
    return operate("@", call.owner, call.arguments[0], call.node);
  if (is_any(name, "zero setzero fill setidentity loadidentity")) {
    matrix->cells = cells_of(Mat4(name.ends_with("identity") ? 1 : 0));
    matrix->factors.clear();
    matrix->entry_lines = {};
    matrix->is_blank = false;
    return call.owner;
  }
  if (name == "set" && call.size() == 16) {
    const std::optional<Value> listed =
        construct(in(syntax::kJava) ? "Matrix4f" : "Matrix4", call.arguments, call.node);
    if (matrix_in(*listed) == nullptr) return std::nullopt;
    *matrix = *matrix_in(*listed);
    christen(call.owner.object, call.owner_node->source, call.node.line);
    return call.owner;
  }
  // JOML reads an entry as m.m11(), and writes it as m.m11(value).
  const Place entry = locate_entry(call.owner.object, call.name);
  if (entry.entries.size() != 1 || call.size() > 1) return std::nullopt;
  if (call.size() == 0) return load(entry);
  store(entry, call.arguments[0], call.node);
  return call.owner;
}

std::optional<Value> Machine::call_on_arrays(const Invocation& call) {
  const std::string name = plain_name(call.name);
  if (call.size() == 0) return std::nullopt;
  const Value& first = call.arguments[0];
  const std::vector<Value>* shape = list_in(first);
  const double size =
      shape != nullptr && !shape->empty() ? shape->front().number.value : first.number.value;
  const bool is_square =
      size == 4 &&
      (name != "zeros" ||
       (shape != nullptr ? shape->size() == 2 : call.size() > 1 && call.labels[1].empty()));
  if (is_any(name, "zeros eye identity") && (is_square || size == 16)) {
    return new_matrix({.cells = cells_of(Mat4(name == "zeros" ? 0 : 1)),
                       .multiplies_by_rows = true,
                       .is_nested = size == 4,
                       .maker = scope_->function});
  }
  if (is_any(name, "float32array float64array floatarray array") && first.is_number())
    return size == 16 ? new_matrix({.cells = {}, .is_blank = true, .maker = scope_->function})
                      : Value();
  if (name == "range" && call.arguments.back().is_number() && call.size() < 3) {
    Object* list = new_object();
    for (double i = call.size() > 1 ? size : 0;
         i < call.arguments.back().number.value && list->items.size() <= 16; ++i)
      list->items.emplace_back(Number{i, true});
    steps_ += 16;
    return list;
  }
  if (is_any(name, "floatarrayof")) return new_list(call.arguments);
  if (name == "diag" && shape != nullptr && shape->size() == 4) {
    Matrix matrix{.multiplies_by_rows = true, .is_nested = true};
    for (int i = 0; i < 4; ++i) matrix.cells[5 * i] = number_of((*shape)[i]);
    return new_matrix(matrix);
  }
  if (is_any(
          name,
          "array asarray matrix tensor astensor floattensor float32array float32 valueptr "
          "castslice bytesof "
          "flatten some xmloadfloat3 xmloadfloat4 newnormalize ascontiguousarray matrixtofloat") &&
      first.object != nullptr) {
    return first;
  }
  Matrix* matrix = matrix_in(first);
  if (is_any(name, "mul matmul dot") && call.size() == 2 && (in_shader_ || matrix != nullptr))
    return operate("@", first, call.arguments[1], call.node);
  if (matrix == nullptr) return std::nullopt;
  if (is_any(name, "inv inverse") && call.size() == 1)
    return new_matrix(inverse_of(*matrix, call.node));
  if (name == "transpose" && call.size() == 1) return new_matrix(transpose_of(*matrix));
  if (name == "memset" && call.size() == 3) {
    *matrix = {.cells = {},
               .toolkit = matrix->toolkit,
               .is_nested = matrix->is_nested,
               .story = {.name = matrix->story.name, .role = matrix->story.role}};
    return Value();
  }
  if (name == "memcpy" && call.size() == 3 && matrix_in(call.arguments[1]) != nullptr) {
    *matrix = matrix_of(call.arguments[1], call.node.line);
    return Value();
  }
  return std::nullopt;
}

}  // namespace frustum::program
