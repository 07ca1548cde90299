// One playground: input goes in, the state changes, the panels are laid out, and the picture is
// drawn.
#pragma once

#include "web/app/canvas.hpp"
#include "web/app/pointers.hpp"
#include "web/ui/ui.hpp"

namespace frustum {

class App {
 public:
  App();

  Workbench bench;
  Canvas canvas;

  // In CSS pixels, and in the device's.
  void resize(const Vec2& size, const Vec2& buffer);
  // CSS pixels to a layout unit.
  double zoom() const { return request_.zoom; }

  // Positions are in CSS pixels.
  void pointer(PointerEvent event);
  bool wheel(const Vec2& position, double pixels);
  bool act(const Action& action);
  // Returns whether there was one.
  bool cancel_drag();
  // Ends a drag or a playing morph where it is, before a change from elsewhere.
  void finish_gesture();
  void set_environment(const Environment& environment);
  std::vector<Problem> load(std::string_view link);

  // Returns the bits of Frame in web/host/protocol.ts.
  int frame(double milliseconds);
  // Lays out the page as it now is, and draws nothing. It fills `controls` if given.
  const PassResult& lay_out_page(Json* controls = nullptr);

  // What to draw in place of the page.
  using Subject = void (*)(Ui&, const Rect&);
  bool draw_alone(Subject subject);
  std::string draw_as_svg(Subject subject, const Vec2& size);

 private:
  void apply_input();
  void end_drag();
  void notice_change();
  void advance_morph(double milliseconds);
  PassResult run_pass(const PassRequest& request, Subject subject);
  // A pass that nothing lights up in, and that leaves the page as it was.
  PassResult run_aside(const PassRequest& request, Subject subject);

  Pointers pointers_;
  PassRequest request_{.size = {1280, 720}};
  Vec2 buffer_{1280, 720};
  PassResult page_;
  // The state and the revision that the framing and the marks last answered.
  State seen_;
  int seen_revision_ = 0;
  std::optional<double> last_frame_;
  bool report_is_stale_ = true;
};

// Each instance of the wasm module has one.
App& the_app();

}  // namespace frustum
