// Follows matrices from the program into its vertex shader, which may stand in the paste as it is
// or in a string. The shader says in which order they meet the vertex.
#include <utility>

#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {

// An argument of a function that is not in the paste may be on its way to the GPU.
void Machine::upload(const Invocation& call, std::size_t index) {
  Value value = call.arguments[index];
  if (list_in(value) != nullptr && value.object->parent != nullptr) value = value.object->parent;
  const bool is_gl = has_any(to_lower(call.name), "uniformmatrix4");
  const bool is_missing = value.is_unknown() && is_gl && index + 1 == call.size();
  if ((matrix_in(value) == nullptr && !is_missing) ||
      has_any(to_lower(call.name), "print log string") || uploads_.size() >= 64)
    return;
  Matrix matrix = matrix_of(value, call.node.line);

  // The uniform's name is a string in the call, or else the name of its location.
  std::string_view name = index > 0                    ? call.nodes[0]->source
                          : call.owner_node != nullptr ? call.owner_node->source
                                                       : "";
  const std::string_view source = call.node.source.substr(0, 400);
  if (const std::size_t open = source.find_first_of("\"'"); open != std::string_view::npos)
    name = source.substr(open + 1, source.find(source[open], open + 1) - open - 1);
  if (role_of(name) == Role::none)
    name = matrix.story.name.empty() ? call.nodes[index]->source : matrix.story.name;

  const Value& flag = call.arguments[index > 0 ? index - 1 : 0];
  const bool is_exact =
      is_gl && flag.is_number() && !mentions("'F' \"F\"") &&
      (matrix.toolkit == nullptr || (matrix.toolkit->storage & libraries::kFlatFields) == 0);
  // Whatever it was called on the way here, this is the part that it plays.
  const Role role = role_of(name);
  if (role == Role::view || role == Role::model) {
    Object* named = new_matrix(matrix);
    const Story before = matrix.story;
    christen(named, before.role == role ? before.name : name,
             before.line > 0 ? before.line : call.node.line);
    named_.pop_back();
    matrix = *named->matrix;
  }
  if (role == Role::projection && matrix.factors.empty()) matrix.story.role = role;
  run_.uploads.push_back({name, call.node.line, factors_of(matrix), matrix.order_is_unknown});
  uploads_.push_back(
      {name, is_exact && flag.number.value != 0 ? transpose_of(matrix) : matrix, is_exact});
  understood(call.node);
}

// What the program gave the uniform of this name: by that name, or by the part that it plays.
std::optional<Value> Machine::uniform(std::string_view name) {
  if (!sounds_like_a_matrix(name)) return std::nullopt;
  const Role role = role_of(name);
  const auto parts_in = [](std::string_view one) {
    const std::string lower = to_lower(one);
    return std::array{has_any(lower, "proj mvp vp"), has_any(lower, "view mv vp"),
                      has_any(lower, "model world mv wvp")};
  };
  const auto fit = [&](std::string_view other) {
    if (sounds_like_a_side_pass(other) != sounds_like_a_side_pass(name)) return 0;
    if (other == name) return 2;
    return role != Role::none && role == role_of(other) &&
                   (role != Role::product || parts_in(other) == parts_in(name))
               ? 1
               : 0;
  };
  std::optional<Upload> best;
  int most = 0;
  for (const Upload& upload : uploads_) {
    if (2 * fit(upload.name) > most) best = upload;
    most = std::max(most, 2 * fit(upload.name));
  }
  steps_ += static_cast<int>(uploads_.size());
  for (std::size_t i = 0; i < std::min<std::size_t>(named_.size(), 200) && !best; ++i, ++steps_) {
    const Matrix& matrix = *named_[i]->matrix;
    if (!matrix.is_blank && fit(matrix.story.name) > 0)
      best = Upload{matrix.story.name, matrix, false};
  }
  if (!best) return std::nullopt;
  Matrix matrix = best->matrix;
  notice_projection(matrix);
  if (!best->is_exact) {
    // How it reaches the GPU is not shown, so it is taken to arrive the right way round.
    used_inexact_uniform_ = true;
    const Story& story = matrix.factors.empty() ? matrix.story : matrix.factors.front()->story;
    if (story.is_transposed != turn_uniforms_) matrix = transpose_of(matrix);
  }
  matrix.multiplies_by_rows = false;
  matrix.is_nested = true;
  return new_matrix(matrix);
}

void Machine::run_shader(const Node& root) {
  const std::size_t products = run_.products.size();
  for (const bool turned : {false, true}) {
    turn_uniforms_ = turned;
    vertex_is_row_ = used_inexact_uniform_ = false;
    shader_output_.reset();
    scope_ = &scopes_.emplace_back(
        Scope{.outer = root.source.empty() || root.form == Form::function ? globals_ : nullptr});
    if (root.form == Form::function) {
      call_function(root, scope_, nullptr, nullptr, "");
    } else {
      hoist(root);
      for (const Node* statement : root.children) execute(*statement);
      for (const Node* function : root.children) {
        if (function->form == Form::function &&
            has_any(function->source, "gl_Position mul( position") && !shader_output_)
          call_function(*function, scope_, nullptr, nullptr, "");
      }
    }
    if (const Matrix* returned = matrix_in(result_); returned != nullptr && returned->is_vertex)
      shader_output_ = *returned;
    if (!vertex_is_row_ || !used_inexact_uniform_) break;
  }
  run_.products.resize(products);
  if (!shader_output_) return;
  // A row times M is Mᵀ times a column. HLSL's own matrices are kept by rows already.
  const Matrix chain = vertex_is_row_ != shader_output_->multiplies_by_rows
                           ? transpose_of(*shader_output_)
                           : *shader_output_;
  run_.shaders.push_back({"the shader", shader_output_->story.line, chain.factors,
                          chain.order_is_unknown, !used_inexact_uniform_});
}

void Machine::run_shaders() {
  in_shader_ = true;
  language_ = syntax::kC;
  // A shader's uniforms may be declared among the program's variables, and have no value there.
  std::erase_if(globals_->variables, [](const auto& entry) {
    const Matrix* matrix = matrix_in(entry.second);
    return matrix != nullptr && matrix->is_blank;
  });
  for (std::size_t i = 0; i < std::min<std::size_t>(shader_functions_.size(), 4); ++i)
    run_shader(*shader_functions_[i]);
  for (std::size_t i = 0; i < std::min<std::size_t>(shader_strings_.size(), 4); ++i) {
    const Node& string = *shader_strings_[i];
    syntax::Tree& tree = run_.trees.emplace_back();
    parse(tree, run_.strings.emplace_back(syntax::string_content(string.text)), syntax::kC,
          string.line);
    if (!tree.is_too_deep) run_shader(*tree.root);
  }
  for (const Node* statement : shader_statements_) {
    run_shader({.form = Form::block, .children = {statement}});
  }
}

}  // namespace frustum::program
