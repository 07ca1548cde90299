// The one table of parameters. Links, the API, the controls and the reference page all read it.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/state/state.hpp"

namespace frustum {

inline constexpr double kGreatestMagnitude = 1e12;
inline constexpr double kLeastDistance = 1e-9;
// In bytes. It leaves room in a link for every other key.
inline constexpr std::size_t kLongestSequence = 6000;

// A parameter's value. A flag and a choice are one number, and a set of names is a number for each
// 53 names, with one bit for each.
struct Value {
  std::vector<double> numbers;
  std::string text;

  bool is_absent() const { return numbers.empty() && text.empty(); }
  bool operator==(const Value&) const = default;
};

enum class Type : std::uint8_t { number, numbers, flag, choice, names, word };
inline constexpr std::array<std::string_view, 6> kTypeNames = {"number", "numbers", "flag",
                                                               "choice", "names",   "word"};

enum class Role : std::uint8_t {
  // Written in every link.
  essential,
  // Written where it differs from the default.
  optional,
  // The same, and undo leaves it alone: it says how to look, not what is looked at.
  presentation
};

struct Parameter {
  std::string_view key;
  std::string_view label;
  Type type = Type::number;
  Role role = Role::optional;
  Value (*get)(const State&) = nullptr;
  void (*set)(State&, const Value&) = nullptr;
  // For numbers: how many, and what they are called.
  int count = 1;
  std::string_view shape;
  double least = -kGreatestMagnitude;
  double greatest = kGreatestMagnitude;
  bool whole = false;
  std::span<const std::string_view> choices;
};

// In the order in which links write them.
std::span<const Parameter> parameters();

// Null if there is no such key.
const Parameter* find_parameter(std::string_view key);

// The names that a choice or a set is made from.
std::vector<std::string_view> choices_of(const Parameter& parameter);

bool is_locked(const State& state, std::string_view key);
bool any_is_locked(const State& state, std::initializer_list<std::string_view> keys);
// Whether any number of the frustum's window is locked, in any form.
bool window_is_locked(const State& state);

// Recomputes the frustum's sides in a form that derives them. Call it after changing that form's
// numbers, near or the viewport.
void follow_lens(State& state);

}  // namespace frustum
