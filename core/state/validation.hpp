// What makes a state valid, and why, in words that teach.
#pragma once

#include "core/state/parameters.hpp"

namespace frustum {

struct Problem {
  std::string key;
  std::string message;

  bool operator==(const Problem&) const = default;
};

// Why this value is out of range, or nothing.
std::optional<Problem> check_range(const Parameter& parameter, const Value& value);

// Values that are each in range, but cannot hold together.
struct Conflict {
  // The keys that could be at fault, likeliest first.
  std::vector<std::string_view> keys;
  std::string message;
};
std::optional<Conflict> find_conflict(const State& state);

// The first thing wrong with the state, or nothing.
std::optional<Problem> validate(const State& state);

// How far apart opposite planes near these values must be for doubles to tell them apart.
double least_gap(double a, double b);

}  // namespace frustum
