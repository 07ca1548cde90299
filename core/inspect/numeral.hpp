// One number, as programs, spreadsheets and typesetters write it.
#pragma once

#include <optional>
#include <string_view>

namespace frustum {

struct Notation {
  char point = '.';
  // Between thousands, or 0.
  char grouping = 0;
};

struct Numeral {
  double value = 0;
  // Significant digits, trailing zeros included. A fraction, an infinity or a NaN has none.
  int digits = 0;
  // The power of ten of the last digit.
  int last_place = 0;
  bool scientific = false;
  // Digits alone, which C takes for an integer.
  bool whole = false;
};

constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || c == '_'; }

// Takes a number with no sign from the front of lower-case text: 1.5e-3f, 2 \times 10^{-3}, nan,
// 1.#inf. Where there is none, or letters run on from it (2d, 4x4), the text stays as it was.
std::optional<Numeral> take_numeral(std::string_view& text, const Notation& notation = {});

void skip_spaces(std::string_view& text);

// Letters, digits and underscores.
std::string_view take_word(std::string_view& text);

}  // namespace frustum
