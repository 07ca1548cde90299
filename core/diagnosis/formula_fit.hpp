// Finds the textbook formulas that a hand-written projection comes closest to, given the near, far
// and angle that went into it.
#pragma once

#include "core/program/run.hpp"

namespace frustum::diagnosis {

// The named quantities that a matrix's entries were made from.
struct Ingredients {
  // By Meaning, up to aspect. Null where there is none, or more than one.
  std::array<const program::Note*, 8> notes{};
  std::vector<const program::Note*> angles;
  // The guesses in them. These are only trial values: a formula is right or wrong for any.
  program::Guesses trials;

  const program::Note* operator[](program::Meaning meaning) const {
    return notes[index_of(meaning)];
  }
  bool has_sides() const { return notes[0] && notes[1] && notes[2] && notes[3]; }
};

Ingredients ingredients_of(const program::Run& run, const program::Projection& projection);

struct FormulaFit {
  // The formula may be right, and what it was given wrong.
  enum class Misuse : std::uint8_t { none, degrees_as_radians, radians_as_degrees };

  bool is_box = false;
  bool is_by_rows = false;
  Convention convention;
  Misuse misuse = Misuse::none;
  const program::Note* angle = nullptr;
  // On paper. NaN where the paste does not say what belongs.
  Mat4 expected{0};
  // The places, row by row, where the matrix has something else.
  std::vector<int> slips;
};

// Fewest slips first, and among those the more usual. Only fits with at most two.
std::vector<FormulaFit> fit_formulas(const program::Projection& projection,
                                     const Ingredients& given, std::string_view source);

// What belongs at a place, in the paste's own names.
std::string formula_at(int place, const FormulaFit& fit, const Ingredients& given);

}  // namespace frustum::diagnosis
