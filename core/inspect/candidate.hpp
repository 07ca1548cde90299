// Judges sixteen numbers by themselves: which way up they are, and what is wrong with them.
#pragma once

#include "core/inspect/inspect.hpp"

namespace frustum {

// One way up of the numbers, and how well a projection explains them that way.
struct Candidate {
  Grid grid;
  std::optional<Anatomy> parts;
  std::vector<Reading> readings;
  double score = 0;

  bool is_whole() const { return parts && readings.front().has_depth(); }
  // Almost any sixteen numbers split into some view and a broken projection.
  bool is_explained() const {
    return is_whole() || (parts && (!parts->has_view || parts->overall_scale.may_be(1)));
  }
};

// A known convention rules out the readings of the others.
Candidate consider(const Grid& grid, const std::optional<Convention>& known = {},
                   bool assume_view = false);

// Whether these numbers are better explained as columns than as rows.
bool reads_better_transposed(const Grid& grid);

// Sets the result's matrix and readings.
void take_candidate(Inspection& result, const Candidate& candidate);

// The same, with findings, for a matrix that is the right way up. `radians` is the angle that a
// call passed, or 0.
void diagnose_matrix(Inspection& result, const Grid& grid, const std::optional<Convention>& known,
                     double radians);

// The same for numbers that may be either way up.
void inspect_sixteen(Inspection& result, const Grid& grid);

}  // namespace frustum
