// How each library's language spells a comment, a number and a matrix of sixteen numbers.
#pragma once

#include "core/code/code.hpp"

namespace frustum {

enum class NumberStyle : std::uint8_t {
  exact,           // 2 and 0.30000000000000004
  suffixed_float,  // 2.0f and 0.3f
  bare_float,      // 2.0 and 0.3
  tex,             // 2 and 3 \times 10^{-7}
};

struct Dialect {
  const char* comment;
  NumberStyle numbers;
  // Whether a line of the literal is a row of the matrix on paper, and not a column.
  bool by_rows;
  // The literal, with {} for its four lines.
  const char* literal;
  // One line, with {} for its four numbers.
  const char* line = "{}";
  const char* between_numbers = ", ";
  const char* between_lines = ",\n";
};

const Dialect& dialect_of(Library library);

std::string write_number(double value, NumberStyle style);

// As a ratio where it is a simple one: "16.0f / 9.0f".
std::string write_aspect(double aspect, NumberStyle style);

std::string write_literal(const Mat4& matrix, const Dialect& dialect);

}  // namespace frustum
