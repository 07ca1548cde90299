#include "core/state/session.hpp"

#include <cassert>
#include <utility>

#include "core/state/link.hpp"
#include "core/state/locks.hpp"

namespace frustum {
namespace {

constexpr std::size_t kMostUndoSteps = 200;

State with_presentation_of(const State& source, State state) {
  for (const Parameter& parameter : parameters()) {
    if (parameter.role == Role::presentation) parameter.set(state, parameter.get(source));
  }
  return state;
}

}  // namespace

State subject_of(const State& state) { return with_presentation_of({}, state); }

std::vector<Problem> Session::load(std::string_view link) {
  const Outcome outcome = read_link(link, state_);
  if (link.size() <= kLongestLink) {
    before_gesture_.reset();
    past_.clear();
    future_.clear();
  }
  replace(outcome.state);
  return outcome.problems;
}

std::vector<Problem> Session::set(std::span<const Assignment> assignments) {
  const Outcome outcome = apply_assignments(state_, assignments);
  commit(outcome.state);
  return outcome.problems;
}

void Session::show(const State& state) {
  assert(!validate(state));
  commit(state);
}

std::optional<Problem> Session::edit(State candidate) {
  follow_lens(candidate);
  candidate = with_locks_kept(std::move(candidate));
  std::optional<Problem> problem = validate(candidate);
  if (!problem) problem = broken_lock(state_, candidate);
  if (!problem) commit(candidate);
  return problem;
}

void Session::begin_gesture() {
  if (!in_gesture()) before_gesture_ = state_;
}

void Session::end_gesture() {
  if (const auto before = std::exchange(before_gesture_, std::nullopt)) remember(*before);
}

void Session::cancel_gesture() {
  if (const auto before = std::exchange(before_gesture_, std::nullopt)) replace(*before);
}

void Session::commit(const State& next) {
  const State before = state_;
  replace(next);
  if (!in_gesture()) remember(before);
}

void Session::replace(const State& next) {
  if (next == state_) return;
  state_ = next;
  ++revision_;
}

void Session::remember(const State& before) {
  if (subject_of(before) == subject_of(state_)) return;
  if (past_.size() == kMostUndoSteps) past_.erase(past_.begin());
  past_.push_back(before);
  future_.clear();
}

void Session::travel(std::vector<State>& from, std::vector<State>& to) {
  end_gesture();
  if (from.empty()) return;
  const State next = with_locks_kept(with_presentation_of(state_, from.back()));
  from.pop_back();
  if (validate(next) || broken_lock(state_, next)) return;
  to.push_back(state_);
  replace(next);
}

State Session::with_locks_kept(State candidate) const {
  return with_locked_values_of(state_, std::move(candidate));
}

}  // namespace frustum
