#include "core/lesson/quantity.hpp"

namespace frustum {
namespace {

double combine_numbers(double a, char operation, double b) {
  switch (operation) {
    case '+': return a + b;
    case '-': return a - b;
    case '*': return a * b;
    case '/': return a / b;
    case '<': return a < b ? 1 : 0;
    default: return a > b ? 1 : 0;
  }
}

}  // namespace

Quantity quantity_of(const Mat4& matrix) {
  const std::array<double, 16> rows = to_rows(matrix);
  return {rows.begin(), rows.end()};
}

Quantity quantity_of(const Vec4& vector, int count) {
  Quantity numbers(count);
  for (int i = 0; i < count; ++i) numbers[i] = vector[i];
  return numbers;
}

Mat4 matrix_of(const Quantity& quantity) {
  Mat4 matrix(1);
  for (int i = 0; i < 16 && i < std::ssize(quantity); ++i) matrix[i % 4][i / 4] = quantity[i];
  return matrix;
}

Vec4 vector_of(const Quantity& quantity) {
  Vec4 vector(0, 0, 0, 1);
  for (int i = 0; i < 4 && i < std::ssize(quantity); ++i) vector[i] = quantity[i];
  return vector;
}

Quantity combine(const Quantity& a, char operation, const Quantity& b) {
  if (operation == '*' && is_matrix(a)) {
    if (is_matrix(b)) return quantity_of(matrix_of(a) * matrix_of(b));
    if (b.size() == 3 || b.size() == 4) return quantity_of(matrix_of(a) * vector_of(b));
  }
  const bool scales_a = b.size() == 1 && (operation == '*' || operation == '/');
  const bool scales_b = a.size() == 1 && operation == '*';
  const bool pairs =
      a.size() == b.size() && (a.size() == 1 || operation == '+' || operation == '-');
  if (!scales_a && !scales_b && !pairs) return {};
  Quantity result = scales_b ? b : a;
  for (std::size_t i = 0; i < result.size(); ++i) {
    result[i] = combine_numbers(a[scales_b ? 0 : i], operation, b[scales_a ? 0 : i]);
  }
  return result;
}

}  // namespace frustum
