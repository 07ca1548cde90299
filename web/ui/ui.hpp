// One pass over the panes: what they read, what they draw with, and what they leave behind. A pane
// cannot change anything. It sends commands, which are applied once the pass is over.
#pragma once

#include "core/state/derived.hpp"
#include "web/ui/control.hpp"
#include "web/ui/figures/typesetter.hpp"
#include "web/ui/ui_state.hpp"

namespace frustum {

// In the order of CURSORS in web/host/protocol.ts.
enum class Cursor : std::uint8_t {
  plain,
  pointer,
  grab,
  grabbing,
  sideways,
  crosshair,
  up_and_down
};

// What one pass works out, for the next to start from.
struct Carryover {
  Highlight highlight;
  Handles handles;
  // What the top and side diagrams span. It holds still while they are dragged.
  std::array<Rect, 2> diagram_spans;
};

struct PassRequest {
  // In layout units.
  Vec2 size{0};
  // CSS pixels, and device pixels, to a layout unit.
  double magnification = 1;
  double scale = 1;
  Environment environment;
  Carryover last;

  // ImGui rounds its own copy of the pointer to whole pixels.
  Vec2 pointer{0};
  bool shift = false;
  // The button that is down is not the main one.
  bool other_button = false;
  bool by_finger = false;
  // The id of the control that has the keyboard's focus.
  std::string_view focused;
  const Action* action = nullptr;

  // Each of these, if given, collects: the controls, the matrices, and the drawing itself.
  Json* controls = nullptr;
  Json* matrices = nullptr;
  std::string* svg = nullptr;
};

// Where a view shows the world. The matrix may be a perspective, whose w divides.
struct ViewPlace {
  std::string_view name;
  Rect rect;
  Mat4 screen_from_world{1};
};

struct PassResult {
  std::vector<Command> commands;
  Carryover next;
  Views views;
  std::optional<ViewId> world_view;
  // Empty if not shown. The cameras' are by Kind.
  Rect world_rect;
  std::array<Rect, 2> camera_rects;
  // The part of the world view that the observer frames.
  Rect world_frame;
  std::array<std::optional<Vec2>, 6> handles;
  std::vector<ViewPlace> view_places;
  int matrix_count = 0;
  Cursor cursor = Cursor::plain;
  bool action_was_taken = false;
  // ImGui places a new tab or tooltip only on its second sight of it.
  bool needs_another_pass = false;
};

// How a control is being used in this pass.
struct Use {
  bool hovered = false;
  // The pointer has just gone down on it.
  bool grabbed = false;
  bool dragged = false;
  bool focused = false;

  bool is_touched() const { return hovered || dragged || focused; }
};

class Ui {
 public:
  Ui(const State& shown, const UiState& kept, const PassRequest& pass, Fonts& fonts);

  const State& state;
  const UiState& ui_state;
  const PassRequest& request;
  const PlacedScene scene;
  const Palette colors;
  Painter painter;
  Typesetter type;
  PassResult result;
  // The id of the pane that is being drawn.
  std::string_view pane;
  // Whether the next widget may go beside the last one: see web/ui/widgets/flow.hpp.
  bool line_is_open = false;

  const Pipeline& pipeline(Kind kind) const { return pipelines_[index_of(kind)]; }
  const Pipeline& selected_pipeline() const { return pipeline(state.selected); }
  bool is_open(Pane tab) const { return open_tab(state) == tab; }
  Vec2 pointer() const { return request.pointer; }

  // Tells the host of something drawn, so that it can lay a DOM element over it.
  Use report(const Control& control);
  // The same for the ImGui widget that has just been made. An empty rectangle stands for its own.
  Use report_widget(Control control);
  // The same for a part of a figure that takes the pointer.
  Use use(const Control& control);
  // The argument, if the DOM is doing this to this control.
  std::optional<std::string_view> action(std::string_view id, Verb verb);
  std::optional<double> numeric_action(std::string_view id, Verb verb);

  void send(Command command);
  // Both send an Edit. The second is for a flag, a choice or a single number.
  void edit(const State& candidate);
  void set(std::string_view key, double value);
  void start_drag(Drag drag);

  // What lights up is found in one pass and shown in the next.
  const Highlight& highlight() const { return request.last.highlight; }
  void light(Kind kind, PlaneSet planes);
  void light_camera() { result.next.highlight.camera = true; }
  bool is_lit(Kind kind, PlaneSet planes) const {
    return (highlight().planes[index_of(kind)] & planes) != 0;
  }

 private:
  std::array<Pipeline, 2> pipelines_;
};

}  // namespace frustum
