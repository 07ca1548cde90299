// The names and functions that a lesson's expressions may use. docs/lessons.md lists them.
#pragma once

#include <span>
#include <string_view>

#include "core/lesson/quantity.hpp"
#include "core/state/state.hpp"

namespace frustum {

// A reader's answer may not use the names that would answer for them. Each includes those before.
enum class Vocabulary : std::uint8_t { numbers, letters, everything };

struct Word {
  std::string_view name;
  Vocabulary vocabulary = Vocabulary::everything;
  // How many numbers it takes, in brackets after it. 0 for a plain name, and kAnyVector for 2 to 4.
  int takes = 0;
  Quantity (*value)(const State& state, const Quantity& argument) = nullptr;
};
inline constexpr int kAnyVector = -1;

std::span<const Word> words();

}  // namespace frustum
