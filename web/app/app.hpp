// One playground. Input becomes commands, the dispatcher applies them, the panes are laid out from
// the result, and the canvas is given what to draw.
#pragma once

#include <utility>

#include "web/app/canvas.hpp"
#include "web/app/dispatcher.hpp"
#include "web/app/pointers.hpp"
#include "web/ui/ui.hpp"

namespace frustum {

// What the host needs to know after a frame.
struct FrameOutcome {
  bool is_animating = false;
  // The controls or the problems are not what the host was last told.
  bool has_news = false;
  bool in_gesture = false;
  Cursor cursor = Cursor::plain;
};

class App {
 public:
  App();

  Canvas canvas;

  const State& state() const { return dispatcher_.state(); }
  int revision() const { return dispatcher_.revision(); }
  const Environment& environment() const { return environment_; }
  const Fonts& fonts() const { return fonts_; }
  // CSS pixels to a layout unit.
  double magnification() const;

  // For the API and the dialogs, which report the problems themselves.
  std::vector<Problem> dispatch(const Command& command) { return dispatcher_.dispatch(command); }

  // In CSS pixels, and in the device's.
  void resize(const Vec2& size, const Vec2& buffer);
  void set_environment(const Environment& environment) { environment_ = environment; }
  // Positions are in CSS pixels.
  void pointer(PointerEvent event);
  bool wheel(const Vec2& position, double pixels);
  // These two say whether they meant anything. Escape cancels a drag, or else leaves `zoom`.
  bool act(const Action& action);
  bool escape();

  FrameOutcome frame(double milliseconds);
  // Lays out the page as it now is, and draws nothing. It fills what it is given.
  struct Collectors {
    Json* controls;
    Json* matrices;
  };
  const PassResult& lay_out_page(Collectors collectors = {});
  // What was refused, and the state as it was, when this was last asked.
  std::vector<Problem> take_problems() { return std::exchange(problems_, {}); }
  std::optional<State> take_reported_state() { return std::exchange(reported_state_, state()); }

  // What to draw in place of the page.
  using Subject = void (*)(Ui&, const Rect&);
  bool draw_alone(Subject subject);
  std::string draw_as_svg(Subject subject, const Vec2& size);

 private:
  PassRequest page_request() const;
  PassResult run_pass(const PassRequest& request, Subject subject, const Pointers& pointers);
  // One pass over the page, and then its commands. Says whether the page must be laid out again.
  bool run_page_pass(const PassRequest& request);
  // A pass that nothing lights up in, and that leaves the page as it was.
  PassResult run_aside(PassRequest request, Subject subject);
  void send_pointer_moves();

  Dispatcher dispatcher_;
  Environment environment_;
  Fonts fonts_;
  Pointers pointers_;
  Vec2 size_{1280, 720};
  Vec2 buffer_{1280, 720};
  std::string focused_;
  PassResult page_;
  // UiState::loads, when `page_` was laid out.
  int page_loads_ = 0;
  std::vector<Problem> problems_;
  std::optional<State> reported_state_;

  // All that the controls depend on. The host hears of them again when it differs.
  struct Circumstances {
    int activity;
    Vec2 size;
    Vec2 buffer;
    Environment environment;

    bool operator==(const Circumstances&) const = default;
  };
  std::optional<Circumstances> announced_;
};

// Each instance of the wasm module has one.
App& the_app();

}  // namespace frustum
