// Turns the host's pointer events into drags and pinches.
#pragma once

#include "web/ui/commands.hpp"

namespace frustum {

// As in web/host/protocol.ts.
enum class Phase : std::uint8_t { move, down, up, cancel, leave };

struct PointerEvent {
  Phase phase = Phase::move;
  int id = 0;
  // In layout units.
  Vec2 position{0};
  bool shift = false;
  bool other_button = false;
  bool by_finger = false;
};

// One pointer drags. A second finger makes it a pinch.
class Pointers {
 public:
  // The leading pointer's latest event.
  const PointerEvent& latest() const { return latest_; }
  bool is_down() const { return is_down_; }
  // Whether it is over the canvas at all.
  bool is_present() const { return is_present_; }
  bool is_pinching() const { return second_.has_value(); }
  // Whether this event is the leading pointer's, or may become it.
  bool leads(const PointerEvent& event) const { return !is_down_ || event.id == latest_.id; }

  void lead(const PointerEvent& event);
  // An event of any other pointer.
  void follow(const PointerEvent& event);

  // What has happened since each was last asked. Moves between frames are merged.
  std::optional<DragInput> take_move();
  struct Pinch {
    Vec2 centre;
    Vec2 shift;
    double factor;
  };
  std::optional<Pinch> take_pinch();
  // Where the pointer went down, if it has not moved since.
  std::optional<Vec2> tap() const;

 private:
  PointerEvent latest_;
  bool is_down_ = false;
  bool is_present_ = false;
  bool has_moved_ = false;
  Vec2 pressed_at_{0};
  PointerEvent taken_;
  std::optional<PointerEvent> second_;
  Vec2 second_taken_{0};
};

}  // namespace frustum
