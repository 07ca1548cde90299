// Finds the numbers in pasted text, and judges which are entries and which belong to labels.
#pragma once

#include <cstdint>
#include <vector>

#include "core/inspect/numeral.hpp"

namespace frustum {

// From the surest entry to the least likely one.
enum class Standing : std::uint8_t {
  listed,     // 1.8, 0, 0, 0
  triple,     // eye (0, 2, 5), or a row of a 3×3 matrix
  assigned,   // m00 = 1.8, or near: 0.1
  mentioned,  // camera 2
  comment,    // // 2 * near
};

struct Scanned {
  Numeral numeral;
  int line = 0;
  Standing standing = Standing::listed;
  // A whole number with only a space between it and a word, as in "camera 2".
  bool ends_a_name = false;
  // Whether a word comes before it in its line, and no bracket is open.
  bool follows_a_word = false;
};

struct Scan {
  std::vector<Scanned> numbers;
  // What stands in front of the matrix, as MATLAB's "1.0e+03 *" does.
  double factor = 1;
  // Whether a comma ran on into more digits, as in 1,0,0: a sign that it is no decimal comma.
  bool chained = false;
  // Whether a number was left out for being part of a formula, as in 2 / width.
  bool has_formula = false;
};

// The text is in lower case, with plain characters.
Scan scan_numbers(std::string_view text, const Notation& notation);

}  // namespace frustum
