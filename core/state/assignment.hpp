// Changing a state by key and text, as links, the API and typed numbers all do.
#pragma once

#include "core/state/validation.hpp"

namespace frustum {

inline constexpr int kLinkVersion = 1;

struct Assignment {
  std::string key;
  // Absent: back to the default.
  std::optional<std::string> text;
};

struct Outcome {
  State state;
  std::vector<Problem> problems;
};

// From a valid state to a valid state. What is bad is left out and reported, and the rest applies.
// Values are judged together, so their order does not matter.
Outcome apply_assignments(const State& base, std::span<const Assignment> assignments);

}  // namespace frustum
