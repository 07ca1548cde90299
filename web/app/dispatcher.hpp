// The one place where anything changes. Every command takes this road, whether it comes from a
// pane, the pointer, a dialog or the API, so a rule about locks, gestures or undo holds for all.
// It needs no GL, ImGui or browser.
#pragma once

#include "core/state/session.hpp"
#include "web/ui/ui_state.hpp"

namespace frustum {

class Dispatcher {
 public:
  Dispatcher();

  const State& state() const { return session_.state(); }
  const UiState& ui_state() const { return ui_; }
  // Grows with every change of the state.
  int revision() const { return session_.revision(); }
  // Grows with every command and every step of an animation, whatever they changed.
  int activity() const { return activity_; }
  // A drag or an animation is under way.
  bool in_gesture() const { return ui_.drag || is_animating(); }
  bool is_animating() const { return ui_.morph_is_playing || glide_; }

  // Returns what was refused, and why.
  std::vector<Problem> dispatch(const Command& command);
  // Moves any animation on to this time.
  void advance(double milliseconds, bool reduced_motion);

 private:
  using Problems = std::vector<Problem>;
  Problems apply(const command::Edit& edit);
  Problems apply(const command::Walk& walk);
  Problems apply(const command::Adopt& adopt);
  Problems apply(const command::Load& load);
  Problems apply(const command::Set& set);
  static Problems apply(const command::Refuse& refuse) { return {refuse.problem}; }
  void apply(const command::Glide& glide);
  void apply(command::Undo);
  void apply(command::Redo);
  void apply(const command::Play& play);
  void apply(const command::StartDrag& start);
  void apply(const command::MoveDrag& move);
  void apply(const command::EndDrag& end);
  void apply(command::CancelDrag);
  void apply(const command::Orbit& orbit);
  void apply(const command::Pan& pan);
  void apply(const command::Zoom& zoom);
  void apply(const command::FrameWorld& frame);
  void apply(const command::MoveBorder& move);
  static void apply(std::monostate /*nothing*/) {}

  void advance_glide(double elapsed, bool reduced_motion);
  void apply_effect(const DragEffect& effect);
  // Leaves a drag or an animation where it is, as one step of undo.
  void finish_gesture();
  // Brings all that follows from the state up to date.
  void follow_state();

  struct GlideUnderWay {
    State from;
    State to;
    // The share of its time that has passed.
    double time = 0;
  };

  Session session_;
  UiState ui_;
  // The state that `follow_state` last saw.
  State followed_;
  std::optional<GlideUnderWay> glide_;
  std::optional<double> last_tick_;
  int activity_ = 0;
};

}  // namespace frustum
