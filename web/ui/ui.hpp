// One pass over the panels: what they read, what they draw with, and what they leave behind.
#pragma once

#include "core/state/derived.hpp"
#include "web/ui/control.hpp"
#include "web/ui/typesetter.hpp"
#include "web/ui/workbench.hpp"

namespace frustum {

// In the order of CURSORS in web/host/protocol.ts.
enum class Cursor : std::uint8_t { plain, pointer, grab, grabbing, sideways, crosshair };

struct PassRequest {
  Vec2 size{0};
  // CSS pixels, and device pixels, to a layout unit.
  double zoom = 1;
  double scale = 1;
  // ImGui rounds its own copy of the pointer to whole pixels.
  Vec2 pointer{0};
  bool shift = false;
  // The button that is down is not the main one.
  bool other_button = false;
  bool by_finger = false;
  const Action* action = nullptr;
  // If given, it collects the controls.
  Json* controls = nullptr;
  // If given, it takes the drawing.
  std::string* svg = nullptr;
};

struct PassResult {
  Views views;
  std::optional<ViewId> world_view;
  // Empty if not shown. The cameras' are by Kind.
  Rect world_rect;
  std::array<Rect, 2> camera_rects;
  // The part of the world view that the observer frames.
  Rect world_frame;
  std::array<std::optional<Vec2>, 6> handles;
  Highlight highlight;
  Cursor cursor = Cursor::plain;
  bool action_was_taken = false;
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

// A note beside a matrix entry. It is drawn last, over everything.
struct Popover {
  Rect anchor;
  std::string_view sentence;
  // Set as an equation: a = b = c.
  std::vector<WrittenEntry> equation;
};

class Ui {
 public:
  Ui(Workbench& workbench, const PassRequest& pass);

  Workbench& bench;
  const PassRequest& request;
  // As it was when the pass began. An edit shows in the next pass, before anything is drawn.
  const State state;
  const PlacedScene scene;
  const Palette& colors;
  Painter painter;
  Typesetter type;
  PassResult result;
  std::optional<Popover> popover;

  const Pipeline& pipeline(Kind kind) const { return pipelines_[index_of(kind)]; }
  const Pipeline& selected_pipeline() const { return pipeline(state.selected); }
  bool is_open(Pane tab) const { return open_tab(state) == tab; }
  Vec2 pointer() const { return request.pointer; }

  // Tells the host of a control, and has ImGui track the pointer on it.
  Use use(const Control& control);
  // The same without the pointer, for what is only read, or lies inside another control.
  Use report(const Control& control);
  // The argument, if this action is being done to this control.
  std::optional<std::string_view> action(std::string_view id, std::string_view name);
  std::optional<double> numeric_action(std::string_view id, std::string_view name);

  void start_drag(std::string_view id, std::function<void(Workbench&, const DragInput&)> move);
  // A refusal reaches the reader as a notice.
  void edit(const State& candidate);
  void set(std::string_view key, double value);

  void light(Kind kind, PlaneSet planes);
  bool is_lit(Kind kind, PlaneSet planes) const {
    return (bench.highlight.planes[index_of(kind)] & planes) != 0;
  }

 private:
  std::array<Pipeline, 2> pipelines_;
};

bool is_dark(const Workbench& bench);
const Palette& palette_of(const Workbench& bench);

}  // namespace frustum
