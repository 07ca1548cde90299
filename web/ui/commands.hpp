// Every way in which anything can change. Panes, the pointer and the API only make these values;
// web/app/dispatcher.hpp applies them.
#pragma once

#include <functional>
#include <variant>

#include "core/scene/handles.hpp"
#include "core/state/assignment.hpp"

namespace frustum {
namespace command {

// By the reader's hand, so the locks bind it.
struct Edit {
  State state;
};

// These four aim the world view. `screen` is where it is.
struct Orbit {
  Vec2 pixels;
};
struct Pan {
  Rect screen;
  Vec2 pixels;
};
struct Zoom {
  Rect screen;
  Vec2 pointer;
  double factor;
};
struct FrameWorld {
  bool out_to_far;
  // From the first direction again, as for a new scene.
  bool anew = false;
};

// Puts a border between panes this far from where the layout would have it.
struct MoveBorder {
  int border;
  double shift;
};

}  // namespace command

struct DragInput {
  Vec2 position{0};
  // From where the pointer went down, and from where it last was.
  Vec2 offset{0};
  Vec2 step{0};
  bool shift = false;
};

// What a move of the pointer asks for, if anything.
using DragEffect =
    std::variant<std::monostate, command::Edit, command::Orbit, command::Pan, command::MoveBorder>;

// A drag, as the control that starts it describes it. Its functions only compute.
struct Drag {
  // The control's.
  std::string id;
  std::function<DragEffect(const State& now, const DragInput& input)> move;
  // In place of `move`, if the pointer comes up where it went down. It may be empty.
  std::function<DragEffect(const State& now, const Vec2& position)> tap;
  // One of ImGui's widgets measures the moves and sends them, so the pointer's own are not used.
  bool is_moved_by_widget = false;
  // What is dragged in the world view must stay under the pointer, so the view holds still.
  bool holds_world_still = false;
  std::optional<PlaneDrag> plane;
  // The plane is held by its handle, not by its face.
  bool by_handle = false;
  // The number of the model whose handle is held.
  ModelNumbers model = 0;
};

namespace command {

// All that happens between a start and its end is one step of undo.
struct StartDrag {
  Drag drag;
};
struct MoveDrag {
  DragInput input;
};
struct EndDrag {
  // Where, if the pointer never moved.
  std::optional<Vec2> tap;
};
struct CancelDrag {};

// One step of the camera. web/ui/figures/walking.hpp numbers the moves.
struct Walk {
  int move;
  Camera camera;
};
// Starts or pauses the morph.
struct Play {
  bool playing;
};
struct Undo {};
struct Redo {};
// A reading from Inspect, which counts as the reader's hand.
struct Adopt {
  std::string link;
};
// From a link or a program, which locks do not bind.
struct Load {
  std::string link;
};
struct Set {
  std::vector<Assignment> assignments;
};
// A step to a slide of a sequence, which locks do not bind either.
struct Glide {
  State state;
  bool at_once = false;
};
// Tells the reader why what they typed was not used.
struct Refuse {
  Problem problem;
};

}  // namespace command

using Command =
    std::variant<command::Edit, command::Orbit, command::Pan, command::Zoom, command::FrameWorld,
                 command::MoveBorder, command::StartDrag, command::MoveDrag, command::EndDrag,
                 command::CancelDrag, command::Walk, command::Play, command::Undo, command::Redo,
                 command::Adopt, command::Load, command::Set, command::Glide, command::Refuse>;

}  // namespace frustum
