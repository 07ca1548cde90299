// Operators with a matrix on one side. Which factor comes first on paper depends on its type.
#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {

Value Machine::operate_on_matrices(std::string_view mark, const Value& a, const Value& b,
                                   const Node& node) {
  const auto is_matrix = [](const Value& side) {
    return matrix_in(side) != nullptr || (side.is_unknown() && (sounds_like_a_matrix(side.name) ||
                                                                sounds_like_a_matrix(side.alias)));
  };
  const bool left_is_matrix = is_matrix(a);
  const Value& other = left_is_matrix ? b : a;
  Matrix matrix = matrix_of(left_is_matrix ? a : b, node.line);
  // For NumPy's arrays, * multiplies entry by entry.
  const bool by_entries = mark == "*" && in(syntax::kPython) && matrix.toolkit == nullptr &&
                          !matrix.story.is_missing && !mentions("np.matrix numpy.matrix") &&
                          !in_shader_;
  const bool multiplies = mark == "@" || (mark == "*" && !by_entries);

  if (multiplies && !other.is_number() && (in_shader_ || list_in(other) == nullptr)) {
    Matrix second;
    // In a shader, whatever else a matrix multiplies is the vertex.
    if (is_matrix(other) || !in_shader_) second = matrix_of(other, node.line);
    second.is_vertex = second.is_vertex || (in_shader_ && !is_matrix(other));
    if (!left_is_matrix) std::swap(matrix, second);
    vertex_is_row_ = vertex_is_row_ || matrix.is_vertex;
    const auto leads = [](const Matrix& one) { return !one.story.is_missing && !one.is_vertex; };
    Matrix& leader = leads(matrix) || !leads(second) ? matrix : second;
    if (!leads(leader) && !in_shader_ && !run_.projections.empty() &&
        run_.projections.back().doubt.none()) {
      // Neither is shown, so both are taken to be of the projection's type.
      leader.toolkit = run_.projections.back().toolkit;
      leader.multiplies_by_rows =
          mark == "@" ||
          (leader.toolkit != nullptr && (leader.toolkit->storage & libraries::kRowVectors) != 0);
    }
    const bool is_own_type = leader.toolkit == nullptr && !leader.multiplies_by_rows && !in_shader_;
    Matrix result = leader.multiplies_by_rows ? product(second, matrix, node.line)
                                              : product(matrix, second, node.line);
    if (is_own_type && !run_.products.empty())
      result.order_is_unknown = run_.products.back().order_is_unknown = true;
    return new_matrix(result);
  }
  if (multiplies && list_in(other) != nullptr) {
    std::vector<Number> numbers;
    if (!flatten({other}, numbers) || numbers.size() < 3) return unknown(node.source);
    numbers.resize(4, Number{1});
    const bool turns = matrix.multiplies_by_rows == left_is_matrix;
    const auto image = (turns ? transposed(matrix.cells) : matrix.cells) *
                       std::array{numbers[0], numbers[1], numbers[2], numbers[3]};
    return new_list({image.begin(), image.end()});
  }
  const Matrix* second = matrix_in(other);
  if (matrix.is_vertex) return new_matrix(matrix);
  if (second == nullptr && !other.is_scalar()) return unknown(node.source);
  Matrix result = matrix;
  for (int i = 0; i < 16; ++i) {
    const Value own = matrix.cells[i], partner = second != nullptr ? second->cells[i] : other;
    result.cells[i] =
        left_is_matrix ? calculate(mark, own, partner, node) : calculate(mark, partner, own, node);
  }
  if (second != nullptr && by_entries) {
    // The story of the slip is kept, since the result no longer shows it.
    result = product(*second, matrix, node.line);
    run_.products.back().name = "*";
    for (int i = 0; i < 16; ++i) result.cells[i] = matrix.cells[i] * second->cells[i];
  } else {
    result.factors.clear();
    result.story = {.is_derived = true};
  }
  return new_matrix(result);
}

}  // namespace frustum::program
