// One entry of a projection matrix, for a reader: how it is written, what it depends on, and what
// it does. Entries are numbered row by row from 0.
#pragma once

#include <string>

#include "core/projection/formula.hpp"

namespace frustum {

// Bit i stands for kPlanes[i].
using PlaneSet = unsigned;
constexpr PlaneSet set_of(Plane plane) { return 1U << index_of(plane); }
constexpr PlaneSet pair_on(int axis) { return 3U << 2 * axis; }

// A fraction ready to be stacked. `below` is empty for a whole expression.
struct WrittenEntry {
  bool negative = false;
  std::string above;
  std::string below;
};

// `names` spells each Symbol, as a letter or as its value. `times` goes between factors.
WrittenEntry write_entry(const Fraction& entry, const std::array<std::string, kSymbolCount>& names,
                         std::string_view times);

// On one line: −(f + n)/(f − n).
std::string on_one_line(const WrittenEntry& entry);

// The planes whose moving changes the entry, even if a symmetric formula hides them.
PlaneSet planes_of_entry(FormulaStyle style, int index);

std::string_view purpose_of_entry(const FormulaStyle& style, int index);

}  // namespace frustum
