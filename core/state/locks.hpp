// What a lock holds. It is on a quantity, and not on one spelling of it: `left` has a value in the
// fovy form too, and a given matrix has planes of its own. docs/links.md has the rules.
#pragma once

#include "core/state/validation.hpp"

namespace frustum {

// The candidate, with each locked key put back to its value in `before`, where its form has that
// key.
State with_locked_values_of(const State& before, State candidate);

// The lock that going from `before` to `after` would break, if any.
std::optional<Problem> broken_lock(const State& before, const State& after);

inline bool has_locks(const State& state) {
  return state.locked != 0 || !state.locked_later_rows.empty();
}

// Whether the locks would let this edit change this key. A control that cannot is shown disabled.
bool locks_allow(const State& before, State candidate, std::string_view key);

// Whether any plane or angle of the frustum is locked, in any form.
bool frustum_is_locked(const State& state);

}  // namespace frustum
