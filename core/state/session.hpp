// The current state and its history. Every change comes through here, and is valid when it leaves.
#pragma once

#include "core/state/assignment.hpp"

namespace frustum {

class Session {
 public:
  const State& state() const { return state_; }
  // Grows with every change.
  int revision() const { return revision_; }

  // From a link or a program, which locks do not bind. Loading starts a new history.
  std::vector<Problem> load(std::string_view link);
  std::vector<Problem> set(std::span<const Assignment> assignments);

  // The same for a state that is known to be valid.
  void show(const State& state);

  // By the reader's hand: locked keys keep their values. A candidate that is bad, or that cannot
  // leave them their values, is refused whole.
  std::optional<Problem> edit(State candidate);

  // The edits of a gesture, such as a drag, are one step of the history.
  void begin_gesture();
  void end_gesture();
  void cancel_gesture();
  bool in_gesture() const { return before_gesture_.has_value(); }

  bool can_undo() const { return !past_.empty(); }
  bool can_redo() const { return !future_.empty(); }
  void undo() { travel(past_, future_); }
  void redo() { travel(future_, past_); }

 private:
  void commit(const State& next);
  void replace(const State& next);
  void remember(const State& before);
  void travel(std::vector<State>& from, std::vector<State>& to);
  State with_locks_kept(State candidate) const;

  State state_;
  std::optional<State> before_gesture_;
  std::vector<State> past_;
  std::vector<State> future_;
  int revision_ = 0;
};

// The state without its presentation: two states with equal subjects differ only in how they are
// shown.
State subject_of(const State& state);

}  // namespace frustum
