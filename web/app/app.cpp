#include "web/app/app.hpp"

#include <cmath>
#include <utility>

#include "core/math/rounding.hpp"
#include "web/app/imgui_frame.hpp"
#include "web/ui/panes.hpp"
#include "web/ui/world_input.hpp"

namespace frustum {
namespace {

constexpr double kMorphMilliseconds = 7500;

void whole_page(Ui& ui, const Rect& /*canvas*/) { draw_page(ui); }

}  // namespace

App& the_app() {
  static App app;
  return app;
}

App::App() {
  start_imgui();
  bench.framing.reset(bench.state());
}

void App::resize(const Vec2& size, const Vec2& buffer) {
  if (!(size.x >= 1 && size.y >= 1 && buffer.x >= 1 && buffer.y >= 1)) return;
  // On a projector or a large monitor, everything grows.
  const double zoom = size.x >= 1800 && size.y >= 900 ? 1.25 : 1;
  report_is_stale_ |= request_.size != size / zoom;
  request_ = {.size = size / zoom, .zoom = zoom, .scale = zoom * buffer.x / size.x};
  buffer_ = buffer;
}

void App::pointer(PointerEvent event) {
  event.position /= request_.zoom;
  if (!is_finite(Vec3(event.position, 0))) return;
  if (!pointers_.leads(event)) {
    pointers_.follow(event);
    if (pointers_.is_pinching()) cancel_drag();
    return;
  }
  // A press with no release before it.
  if (event.phase == Phase::down && pointers_.is_down())
    pointer({.phase = Phase::cancel, .id = event.id});
  pointers_.lead(event);
  if (event.phase == Phase::cancel) cancel_drag();
  if (event.phase == Phase::up) end_drag();
  // ImGui must see the button change, even if it changes back before the next frame.
  if (event.phase != Phase::move && event.phase != Phase::leave) lay_out_page();
}

bool App::wheel(const Vec2& position, double pixels) {
  const Vec2 at = position / request_.zoom;
  if (!page_.world_rect.contains(at)) return false;
  if (pixels == 0 || !std::isfinite(pixels) || bench.drag) return true;
  bench.framing.zoom(bench.state(), page_.world_frame, at,
                     std::exp(-std::clamp(pixels, -500.0, 500.0) / 500));
  report_is_stale_ = true;
  return true;
}

bool App::act(const Action& action) {
  if (action.name == "focus") bench.focused = action.id;
  if (action.name == "blur" && bench.focused == action.id) bench.focused.clear();
  if (action.name == "focus" || action.name == "blur") return true;
  notice_change();
  PassRequest request = request_;
  request.action = &action;
  report_is_stale_ = true;
  return run_pass(request, whole_page).action_was_taken;
}

bool App::cancel_drag() {
  if (!bench.drag) return false;
  bench.session.cancel_gesture();
  notice_change();
  bench.drag.reset();
  report_is_stale_ = true;
  return true;
}

void App::finish_gesture() {
  notice_change();
  report_is_stale_ |= bench.session.in_gesture();
  bench.session.end_gesture();
  bench.drag.reset();
  bench.morph_is_playing = false;
}

void App::set_environment(const Environment& environment) {
  bench.environment = environment;
  report_is_stale_ = true;
}

std::vector<Problem> App::load(std::string_view link) {
  finish_gesture();
  std::vector<Problem> problems = bench.session.load(link);
  notice_change();
  bench.switched_from.reset();
  bench.framing.reset(bench.state());
  bench.handles = {};
  report_is_stale_ = true;
  return problems;
}

void App::apply_input() {
  if (const auto pinch = pointers_.take_pinch();
      pinch && page_.world_rect.contains(pinch->centre)) {
    bench.framing.pan(bench.state(), page_.world_frame, pinch->shift);
    bench.framing.zoom(bench.state(), page_.world_frame, pinch->centre, pinch->factor);
    report_is_stale_ = true;
  }
  if (const auto input = bench.drag ? pointers_.take_move() : std::nullopt)
    bench.drag->move(bench, *input);
  notice_change();
}

void App::end_drag() {
  if (!bench.drag) return;
  apply_input();
  if (const auto tap = pointers_.tap()) bench.drag->move(bench, *tap);
  notice_change();
  if (bench.drag->id != kWorldId && !pointers_.tap()) bench.framing.follow(bench.state(), false);
  bench.session.end_gesture();
  bench.drag.reset();
  report_is_stale_ = true;
}

void App::notice_change() {
  if (seen_revision_ == bench.session.revision()) return;
  const State& state = bench.state();
  if (convention_of(state) != convention_of(seen_)) {
    bench.switched_from = convention_of(seen_);
  } else if (bench.switched_from && subject_of(state) != subject_of(seen_)) {
    bench.switched_from.reset();
  }
  // What is dragged in the world view must stay under the pointer.
  const bool moved = state.frustum != seen_.frustum || state.box != seen_.box ||
                     state.match != seen_.match || state.camera != seen_.camera ||
                     state.matrix != seen_.matrix || state.selected != seen_.selected ||
                     state.orbit != seen_.orbit || state.scene != seen_.scene;
  if (moved && !(bench.drag && bench.drag->id == kWorldId))
    bench.framing.follow(state, bench.drag.has_value());
  seen_ = state;
  seen_revision_ = bench.session.revision();
  report_is_stale_ = true;
}

void App::advance_morph(double milliseconds) {
  const double elapsed = std::clamp(milliseconds - last_frame_.value_or(milliseconds), 0.0, 250.0);
  last_frame_ = bench.morph_is_playing ? std::optional(milliseconds) : std::nullopt;
  if (!bench.morph_is_playing) return;
  State next = bench.state();
  // With reduced motion, each press of Play jumps one stage.
  const bool jumps = bench.environment.reduced_motion;
  next.morph = std::min(1.0, jumps ? std::floor(3 * next.morph + 1.01) / 3
                                   : round_within(next.morph + elapsed / kMorphMilliseconds, 1e-4));
  bench.session.edit(next);
  if (!jumps && next.morph < 1 && bench.state().morph == next.morph) return;
  bench.morph_is_playing = false;
  bench.session.end_gesture();
}

PassResult App::run_pass(const PassRequest& request, Subject subject) {
  canvas.prepare_fonts(request.scale);
  begin_imgui_frame(buffer_, request.scale, subject == whole_page ? pointers_ : Pointers());
  const PointerEvent& pointer = pointers_.latest();
  PassRequest full = request;
  full.pointer = pointer.position;
  full.shift = pointer.shift;
  full.other_button = pointer.other_button;
  full.by_finger = pointer.by_finger;
  Ui ui(bench, full);
  subject(ui, {0, 0, request.size.x, request.size.y});
  end_imgui_frame();
  return std::move(ui.result);
}

const PassResult& App::lay_out_page(Json* controls) {
  apply_input();
  PassRequest request = request_;
  request.controls = controls;
  return page_ = run_pass(request, whole_page);
}

int App::frame(double milliseconds) {
  advance_morph(milliseconds);
  // What lights up is found in one pass and shown in the next, so a change takes two.
  if (lay_out_page().highlight != bench.highlight) {
    bench.highlight = page_.highlight;
    lay_out_page();
  }
  const bool busy = bench.drag || bench.morph_is_playing || pointers_.is_pinching();
  canvas.present(page_.views, {.background = palette_of(bench).page, .in_motion = busy});

  const bool reports = report_is_stale_ && !busy;
  report_is_stale_ = report_is_stale_ && !reports;
  return (bench.morph_is_playing ? 1 : 0) | (reports ? 2 : 0) | (busy ? 4 : 0) |
         index_of(page_.cursor) << 8;
}

PassResult App::run_aside(const PassRequest& request, Subject subject) {
  notice_change();
  const Highlight highlight = std::exchange(bench.highlight, {});
  const Handles handles = bench.handles;
  PassResult result = run_pass(request, subject);
  bench.highlight = highlight;
  bench.handles = handles;
  return result;
}

bool App::draw_alone(Subject subject) {
  canvas.present(run_aside(request_, subject).views, {.background = palette_of(bench).pane});
  return canvas.is_live();
}

std::string App::draw_as_svg(Subject subject, const Vec2& size) {
  std::string elements;
  run_aside({.size = size, .scale = request_.scale, .svg = &elements}, subject);
  return elements;
}

}  // namespace frustum
