#pragma once

#include <string>

#include "core/state/state.hpp"

namespace frustum {

// For a screen reader: which parameters changed, and what that did to the selected matrix. Empty
// if only the presentation changed.
std::string describe_change(const State& before, const State& after);

}  // namespace frustum
