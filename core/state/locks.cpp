#include "core/state/locks.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/state/derived.hpp"
#include "core/state/window_forms.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

using Keys = std::initializer_list<std::string_view>;

bool all_are_locked(const State& state, Keys keys) {
  return std::all_of(keys.begin(), keys.end(),
                     [&state](std::string_view key) { return is_locked(state, key); });
}

// For a key that one form spells out and another implies: its number, whatever the state's form.
std::optional<double> number_in_any_form(const State& state, std::string_view key) {
  for (const Plane side : {Plane::left, Plane::right, Plane::bottom, Plane::top}) {
    if (key == kPlaneNames[index_of(side)]) return state.frustum[side];
  }
  if (key == "fovy") return state.lens.value_or(lens_of(state.frustum)).fovy_degrees;
  if (key == "aspect") return state.lens.value_or(lens_of(state.frustum)).aspect;
  if (key == "axes") return index_of(convention_of(state).axes);
  if (key == "depth") return index_of(convention_of(state).depth);
  return std::nullopt;
}

// Whoever locks "every key but near" has also locked the forms that are not in use, and does not
// mean those to pin near. Such a lock only keeps the reader out of its form.
bool only_bars_its_form(const State& state, const Parameter& parameter) {
  if (!parameter.get(state).is_absent()) return false;
  const std::string_view key = parameter.key;
  if (key == "axes" || key == "depth") return all_are_locked(state, {"axes", "depth"});
  const Keys sides = {"left", "right", "bottom", "top"}, lens = {"fovy", "aspect"};
  return key == "fovy" || key == "aspect"
             ? all_are_locked(state, lens) && any_is_locked(state, sides)
             : all_are_locked(state, sides) && any_is_locked(state, lens);
}

// The number that this key's lock holds through a change of form, if it holds one.
std::optional<double> held_number(const State& state, const Parameter& parameter) {
  if (!is_locked(state, parameter.key) || only_bars_its_form(state, parameter)) return std::nullopt;
  return number_in_any_form(state, parameter.key);
}

// Going between forms rounds to twelve digits, which moves no plane.
bool still_holds(double held, const State& state, std::string_view key) {
  return std::abs(*number_in_any_form(state, key) - held) <= 1e-10 * std::abs(held);
}

// Intrinsics are four numbers that every form implies. As with the others, their lock only bars
// their form where the form in use has locks of its own.
bool breaks_intrinsics(const State& before, const State& after) {
  if (!is_locked(before, "intrinsics") || before.intrinsics) return false;
  if (any_is_locked(before,
                    {"left", "right", "bottom", "top", "fovy", "aspect", "focal", "sensor"}))
    return false;
  if (!(after.frustum.width() > 0 && after.frustum.height() > 0)) return true;
  const Intrinsics held = intrinsics_of(before);
  const Intrinsics now = intrinsics_of(after);
  const Vec4 change(now.fx - held.fx, now.fy - held.fy, now.cx - held.cx, now.cy - held.cy);
  return glm::length(change) > 1e-10 * (held.fx + held.fy);
}

}  // namespace

bool frustum_is_locked(const State& state) {
  return window_is_locked(state) || any_is_locked(state, {"near", "far"});
}

State with_locked_values_of(const State& before, State candidate) {
  for (const Parameter& parameter : parameters()) {
    if (!is_locked(before, parameter.key)) continue;
    const Value kept = parameter.get(before);
    const std::optional<double> implied =
        kept.is_absent() ? held_number(before, parameter) : std::nullopt;
    if (!implied) {
      if (parameter.get(candidate) != kept) parameter.set(candidate, kept);
      continue;
    }
    // An override can always be spelled out. A number of the window can only in its own form.
    const bool can_spell = parameter.type == Type::choice || !parameter.get(candidate).is_absent();
    if (can_spell && !still_holds(*implied, candidate, parameter.key))
      parameter.set(candidate, {{*implied}});
  }
  // A given matrix would replace all six planes. Dropping one only brings the locked planes back.
  if (candidate.matrix && frustum_is_locked(before)) candidate.matrix = before.matrix;
  follow_lens(candidate);
  return candidate;
}

std::optional<Problem> broken_lock(const State& before, const State& after) {
  for (const Parameter& parameter : parameters()) {
    const std::optional<double> held = held_number(before, parameter);
    if (held && !still_holds(*held, after, parameter.key)) {
      return Problem{std::string(parameter.key),
                     fill("{} is locked here, and this would change it", {parameter.key})};
    }
  }
  if (!breaks_intrinsics(before, after)) return std::nullopt;
  return Problem{"intrinsics", "intrinsics is locked here, and this would change it"};
}

bool locks_allow(const State& before, State candidate, std::string_view key) {
  if (is_locked(before, key)) return false;
  follow_lens(candidate);
  return !broken_lock(before, with_locked_values_of(before, std::move(candidate)));
}

}  // namespace frustum
