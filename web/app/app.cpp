#include "web/app/app.hpp"

#include <cmath>
#include <utility>

#include "web/app/imgui_frame.hpp"
#include "web/ui/layout/magnification.hpp"
#include "web/ui/panes/panes.hpp"
#include "web/ui/style/imgui_style.hpp"
#include "web/ui/style/palettes.hpp"

namespace frustum {
namespace {

// A command, a new size of type and a new tab can each call for one more pass.
constexpr int kMostPasses = 5;

void whole_page(Ui& ui, const Rect& /*canvas*/) { draw_page(ui); }

}  // namespace

App& the_app() {
  static App app;
  return app;
}

App::App() { start_imgui(); }

double App::magnification() const {
  return magnification_for(state(), size_, environment_.embedded);
}

void App::resize(const Vec2& size, const Vec2& buffer) {
  if (!(size.x >= 1 && size.y >= 1 && buffer.x >= 1 && buffer.y >= 1)) return;
  size_ = size;
  buffer_ = buffer;
}

// Input.

void App::pointer(PointerEvent event) {
  event.position /= magnification();
  if (!is_finite(Vec3(event.position, 0))) return;
  if (!pointers_.leads(event)) {
    pointers_.follow(event);
    if (pointers_.is_pinching()) dispatch(command::CancelDrag{});
    return;
  }
  // A press with no release before it.
  if (event.phase == Phase::down && pointers_.is_down())
    pointer({.phase = Phase::cancel, .id = event.id});
  // A widget must see the last of a drag's moves while the button is still down.
  if (event.phase == Phase::up && dispatcher_.ui_state().drag) {
    PointerEvent last_move = event;
    last_move.phase = Phase::move;
    pointers_.lead(last_move);
    lay_out_page();
  }
  pointers_.lead(event);
  if (event.phase == Phase::cancel) dispatch(command::CancelDrag{});
  if (event.phase == Phase::up) dispatch(command::EndDrag{pointers_.tap()});
  // ImGui must see the button change, even if it changes back before the next frame.
  if (event.phase != Phase::move && event.phase != Phase::leave) lay_out_page();
}

// The moves since the last pass count as one.
void App::send_pointer_moves() {
  if (const auto pinch = pointers_.take_pinch();
      pinch && page_.world_rect.contains(pinch->centre)) {
    dispatch(command::Pan{page_.world_frame, pinch->shift});
    dispatch(command::Zoom{page_.world_frame, pinch->centre, pinch->factor});
  }
  const std::optional<Drag>& drag = dispatcher_.ui_state().drag;
  const std::optional<DragInput> input = drag ? pointers_.take_move() : std::nullopt;
  if (input && !drag->is_moved_by_widget) dispatch(command::MoveDrag{*input});
}

bool App::wheel(const Vec2& position, double pixels) {
  const Vec2 at = position / magnification();
  if (!page_.world_rect.contains(at)) return false;
  if (pixels == 0 || !std::isfinite(pixels) || dispatcher_.ui_state().drag) return true;
  dispatch(
      command::Zoom{page_.world_frame, at, std::exp(-std::clamp(pixels, -500.0, 500.0) / 500)});
  return true;
}

bool App::act(const Action& action) {
  if (action.verb == Verb::focus) focused_ = action.id;
  if (action.verb == Verb::blur && focused_ == action.id) focused_.clear();
  if (action.verb == Verb::focus || action.verb == Verb::blur) return true;
  PassRequest request = page_request();
  request.action = &action;
  run_page_pass(request);
  // The DOM control may now show what was typed, even if nothing came of it.
  announced_.reset();
  return page_.action_was_taken;
}

bool App::escape() {
  if (dispatcher_.ui_state().drag) {
    dispatch(command::CancelDrag{});
    return true;
  }
  State restored = state();
  restored.zoom.reset();
  const int before = revision();
  dispatch(command::Edit{restored});
  return revision() != before;
}

// Passes.

PassRequest App::page_request() const {
  const double units = magnification();
  const PointerEvent& pointer = pointers_.latest();
  const bool has_loaded = page_loads_ != dispatcher_.ui_state().loads;
  // Paper shows nothing of the pointer or the focus.
  const bool is_live = !environment_.printing;
  return {.size = size_ / units,
          .magnification = units,
          .scale = units * buffer_.x / size_.x,
          .environment = environment_,
          .last = has_loaded ? Carryover{.highlight = page_.next.highlight} : page_.next,
          .pointer = pointer.position,
          .shift = pointer.shift,
          .other_button = pointer.other_button,
          .by_finger = pointer.by_finger,
          .focused = is_live ? std::string_view(focused_) : ""};
}

PassResult App::run_pass(const PassRequest& request, Subject subject, const Pointers& pointers) {
  if (fonts_.prepare(request.scale)) canvas.glyphs_have_changed();
  Ui ui(state(), dispatcher_.ui_state(), request, fonts_);
  set_imgui_style(ui.colors, fonts_.scale());
  begin_imgui_frame(buffer_, fonts_.scale(), pointers);
  subject(ui, {0, 0, request.size.x, request.size.y});
  end_imgui_frame();
  return std::move(ui.result);
}

bool App::run_page_pass(const PassRequest& request) {
  page_ = run_pass(request, whole_page, environment_.printing ? Pointers() : pointers_);
  page_loads_ = dispatcher_.ui_state().loads;
  const int before = revision();
  bool only_moves = true;
  for (const Command& command : page_.commands) {
    const std::vector<Problem> refused = dispatch(command);
    problems_.insert(problems_.end(), refused.begin(), refused.end());
    only_moves = only_moves && std::holds_alternative<command::MoveDrag>(command);
  }
  return revision() != before || !only_moves || page_.needs_another_pass ||
         fonts_.is_missing_a_size() || page_.next.highlight != request.last.highlight;
}

const PassResult& App::lay_out_page(Collectors collectors) {
  send_pointer_moves();
  for (int pass = 0; pass < kMostPasses; ++pass) {
    PassRequest request = page_request();
    request.controls = collectors.controls;
    request.matrices = collectors.matrices;
    for (Json* list : {collectors.controls, collectors.matrices}) {
      if (list != nullptr) *list = Json::array();
    }
    if (!run_page_pass(request)) break;
  }
  return page_;
}

FrameOutcome App::frame(double milliseconds) {
  dispatcher_.advance(milliseconds, environment_.reduced_motion);
  lay_out_page();
  const bool busy = dispatcher_.in_gesture() || pointers_.is_pinching();
  const bool is_playing = dispatcher_.ui_state().morph_is_playing;
  canvas.present(page_.views, {.background = palette_for(state().theme, environment_).page,
                               .in_motion = busy && !environment_.printing});

  // The DOM catches up when a drag ends. A morph is long, so it hears of its start: Play is now
  // Pause.
  const Circumstances now{dispatcher_.activity(), size_, buffer_, environment_};
  const bool has_news = busy ? is_playing && !announced_ : announced_ != now;
  if (has_news) announced_ = now;
  return {.is_animating = dispatcher_.is_animating(),
          .has_news = has_news,
          .in_gesture = busy,
          .cursor = page_.cursor};
}

PassResult App::run_aside(PassRequest request, Subject subject) {
  request.last.highlight = {};
  request.focused = "";
  PassResult result = run_pass(request, subject, Pointers());
  if (fonts_.is_missing_a_size()) result = run_pass(request, subject, Pointers());
  return result;
}

bool App::draw_alone(Subject subject) {
  // A slide has a size of its own, whatever the page is sized for.
  PassRequest request = page_request();
  request.size = size_;
  request.scale = buffer_.x / size_.x;
  canvas.present(run_aside(request, subject).views,
                 {.background = palette_for(state().theme, environment_).pane});
  return canvas.is_live();
}

std::string App::draw_as_svg(Subject subject, const Vec2& size) {
  std::string elements;
  PassRequest request = page_request();
  request.size = size;
  request.svg = &elements;
  run_aside(request, subject);
  return elements;
}

}  // namespace frustum
