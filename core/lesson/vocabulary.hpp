// The names and functions that a lesson's expressions may use. docs/writing-lessons.md lists them.
#pragma once

#include <span>
#include <string_view>

#include "core/lesson/quantity.hpp"
#include "core/state/state.hpp"

namespace frustum {

// A reader's answer may not use the names that would answer for them. Each includes those before.
enum class Vocabulary : std::uint8_t { numbers, letters, everything };

// Whether a function takes an angle, or gives one.
enum class AngleUse : std::uint8_t { none, takes, gives };

struct Word {
  std::string_view name;
  Vocabulary vocabulary = Vocabulary::everything;
  // How many numbers it takes, in brackets after it. 0 for a plain name, or one of the two below.
  int takes = 0;
  Quantity (*value)(const State& state, const Quantity& argument) = nullptr;
  AngleUse angle = AngleUse::none;
};
// 2 to 4 numbers.
inline constexpr int kAnyVector = -1;
// Two such vectors of one size.
inline constexpr int kTwoVectors = -2;

std::span<const Word> words();

}  // namespace frustum
