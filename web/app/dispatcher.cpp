#include "web/app/dispatcher.hpp"

#include <cassert>
#include <cmath>

#include "core/inspect/adoption.hpp"
#include "core/math/rounding.hpp"
#include "core/sequence/blend.hpp"
#include "core/sequence/slides.hpp"
#include "core/state/derived.hpp"

namespace frustum {
namespace {

constexpr double kStageMilliseconds = 2500;
constexpr double kGlideMilliseconds = 700;

// From 0 to 1, with no speed at either end.
double eased(double time) { return time * time * (3 - 2 * time); }

// Whether anything has changed that the world view frames.
bool framed_things_differ(const State& a, const State& b) {
  return a.frustum != b.frustum || a.box != b.box || a.match != b.match || a.camera != b.camera ||
         a.matrix != b.matrix || a.selected != b.selected || a.orbit != b.orbit ||
         a.scene != b.scene || a.model != b.model;
}

std::vector<Problem> as_list(const std::optional<Problem>& problem) {
  return problem ? std::vector{*problem} : std::vector<Problem>();
}

}  // namespace

Dispatcher::Dispatcher() { ui_.framing.reset(state()); }

std::vector<Problem> Dispatcher::dispatch(const Command& command) {
  Problems problems;
  std::visit(
      [&](const auto& each) {
        if constexpr (std::is_void_v<decltype(apply(each))>)
          apply(each);
        else
          problems = apply(each);
      },
      command);
  follow_state();
  assert(session_.in_gesture() == in_gesture());
  return problems;
}

void Dispatcher::finish_gesture() {
  session_.end_gesture();
  ui_.drag.reset();
  ui_.morph_is_playing = false;
  glide_.reset();
}

void Dispatcher::follow_state() {
  ++activity_;
  ui_.can_undo = session_.can_undo();
  ui_.can_redo = session_.can_redo();
  const State& now = state();
  if (now == followed_) return;
  if (convention_of(now) != convention_of(followed_)) {
    ui_.switched_from = convention_of(followed_);
  } else if (ui_.switched_from && subject_of(now) != subject_of(followed_)) {
    ui_.switched_from.reset();
  }
  if (framed_things_differ(now, followed_) && !(ui_.drag && ui_.drag->holds_world_still))
    ui_.framing.follow(now, ui_.drag || glide_);
  if (now.shown != followed_.shown) ui_.borders = {};
  if (std::isfinite(now.frustum.z_far)) ui_.last_finite_far = now.frustum.z_far;
  followed_ = now;
}

// Changes of the state.

Dispatcher::Problems Dispatcher::apply(const command::Edit& edit) {
  // The reader may look at a playing morph in other ways. Anything else stops it first, so that
  // the edit is a step of undo of its own.
  if (ui_.morph_is_playing &&
      (subject_of(edit.state) != subject_of(state()) || open_tab(edit.state) != open_tab(state())))
    finish_gesture();
  // The edit was made to what the reader saw, so a glide stops there.
  if (glide_) finish_gesture();
  return as_list(session_.edit(edit.state));
}

Dispatcher::Problems Dispatcher::apply(const command::Walk& walk) {
  State next = state();
  next.camera = walk.camera;
  ui_.last_walk = walk.move;
  return apply(command::Edit{next});
}

Dispatcher::Problems Dispatcher::apply(const command::Adopt& adopt) {
  finish_gesture();
  return as_list(adopt_reading(session_, adopt.link));
}

Dispatcher::Problems Dispatcher::apply(const command::Load& load) {
  finish_gesture();
  Problems problems = session_.load(load.link);
  follow_state();
  ui_.switched_from.reset();
  ui_.framing.reset(state());
  ++ui_.loads;
  return problems;
}

Dispatcher::Problems Dispatcher::apply(const command::Set& set) {
  // A program means the slide, and not some state on the way to it.
  if (glide_) session_.show(glide_->to);
  finish_gesture();
  return session_.set(set.assignments);
}

void Dispatcher::apply(command::Undo /*undo*/) {
  finish_gesture();
  session_.undo();
}

void Dispatcher::apply(command::Redo /*redo*/) {
  finish_gesture();
  session_.redo();
}

// A step between slides: one gesture, which a further step carries on from where it is.

void Dispatcher::apply(const command::Glide& glide) {
  if (!glide_) finish_gesture();
  session_.begin_gesture();
  // The figure has yet to move, but the slide's number changes with the press.
  glide_ = {at_slide(glide.state, {.state = state()}, glide.state.slide), glide.state};
  last_tick_.reset();
  session_.show(glide_->from);
  if (glide.at_once) advance_glide(0, true);
}

void Dispatcher::advance_glide(double elapsed, bool reduced_motion) {
  const double before = eased(glide_->time);
  glide_->time = reduced_motion ? 1 : std::min(1.0, glide_->time + elapsed / kGlideMilliseconds);
  const double after = eased(glide_->time);
  session_.show(state_between(glide_->from, glide_->to, after));
  // The world view goes the same share of the way that is left, and so arrives with the figure.
  ui_.framing.approach(state(), after < 1 ? (after - before) / (1 - before) : 1);
  if (glide_->time == 1) finish_gesture();
  follow_state();
}

// The morph's animation: one gesture from Play to its end or its pause.

void Dispatcher::apply(const command::Play& play) {
  finish_gesture();
  if (!play.playing) return;
  session_.begin_gesture();
  ui_.morph_is_playing = true;
  last_tick_.reset();
  State rewound = state();
  if (rewound.morph == 1) rewound.morph = 0;
  session_.edit(rewound);
}

void Dispatcher::advance(double milliseconds, bool reduced_motion) {
  if (!is_animating()) return;
  // A tab that was hidden takes up where it left off.
  const double elapsed = std::clamp(milliseconds - last_tick_.value_or(milliseconds), 0.0, 250.0);
  last_tick_ = milliseconds;
  if (glide_) return advance_glide(elapsed, reduced_motion);
  State next = state();
  const int stages = morph_stage_count(next);
  // With reduced motion, each press of Play jumps one stage.
  next.morph =
      std::min(1.0, reduced_motion
                        ? std::floor(stages * next.morph + 1.01) / stages
                        : round_within(next.morph + elapsed / (stages * kStageMilliseconds), 1e-4));
  session_.edit(next);
  if (reduced_motion || next.morph == 1 || state().morph != next.morph) finish_gesture();
  follow_state();
}

// Drags: one gesture from the press to the release.

void Dispatcher::apply(const command::StartDrag& start) {
  finish_gesture();
  session_.begin_gesture();
  ui_.drag = start.drag;
}

// A drag stops at what is not allowed, and needs no words about it.
void Dispatcher::apply_effect(const DragEffect& effect) {
  std::visit([&](const auto& each) { apply(each); }, effect);
}

void Dispatcher::apply(const command::MoveDrag& move) {
  if (!ui_.drag) return;
  apply_effect(ui_.drag->move(state(), move.input));
  ui_.has_dragged_a_plane |= ui_.drag->plane.has_value();
}

void Dispatcher::apply(const command::EndDrag& end) {
  if (!ui_.drag) return;
  if (end.tap && ui_.drag->tap) apply_effect(ui_.drag->tap(state(), *end.tap));
  follow_state();
  // In mid-drag the world view only widened. Now it may close in again.
  if (!end.tap && !ui_.drag->holds_world_still) ui_.framing.follow(state(), false);
  finish_gesture();
}

void Dispatcher::apply(command::CancelDrag /*cancel*/) {
  if (!ui_.drag) return;
  session_.cancel_gesture();
  follow_state();
  ui_.drag.reset();
}

// How things are looked at, which is no part of the state.

void Dispatcher::apply(const command::Orbit& orbit) { ui_.framing.orbit(orbit.pixels); }

void Dispatcher::apply(const command::Pan& pan) {
  ui_.framing.pan(state(), pan.screen, pan.pixels);
}

void Dispatcher::apply(const command::Zoom& zoom) {
  ui_.framing.zoom(state(), zoom.screen, zoom.pointer, zoom.factor);
}

void Dispatcher::apply(const command::FrameWorld& frame) {
  if (frame.anew) ui_.framing.reset(state());
  ui_.framing.frame(state(), frame.out_to_far);
}

void Dispatcher::apply(const command::MoveBorder& move) {
  ui_.borders.at(move.border) = move.shift;
}

}  // namespace frustum
