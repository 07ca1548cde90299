// How two projections that should agree differ, in terms of convention and lens.
#pragma once

#include "core/inspect/inspect.hpp"

namespace frustum::diagnosis {

struct Compared {
  // As on paper.
  Grid grid;
  // Whether it was printed column by column.
  bool was_transposed = false;
  std::optional<Convention> convention;
};

std::vector<Difference> find_differences(const Compared& first, const Compared& second);

}  // namespace frustum::diagnosis
