// From pasted text to a matrix's entries, in the order in which they were written.
#pragma once

#include <string>
#include <string_view>

#include "core/inspect/measure.hpp"

namespace frustum {

struct Paste {
  // How many entries were found. Only with 16, 12 or 9 are `entries` filled, from the start.
  int count = 0;
  // How many lines they took.
  int lines = 0;
  Grid entries;
  bool has_formula = false;

  bool is_matrix() const { return count == 16 || count == 12 || count == 9; }
};

// In lower case, with ASCII for the other forms of digits, signs and spaces.
std::string normalise_paste(std::string_view text);

// The text has been through normalise_paste. Each entry's error is what its printed digits leave
// open.
Paste read_entries(std::string_view text);

}  // namespace frustum
