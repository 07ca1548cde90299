#include "web/app/pointers.hpp"

namespace frustum {

void Pointers::lead(const PointerEvent& event) {
  latest_ = event;
  if (event.phase == Phase::down) {
    is_down_ = true;
    has_moved_ = false;
    pressed_at_ = event.position;
    taken_ = event;
  }
  if (event.phase == Phase::up || event.phase == Phase::cancel) {
    is_down_ = false;
    second_.reset();
  }
  // A finger that has lifted hovers over nothing.
  is_present_ = is_down_ || (!event.by_finger && event.phase != Phase::leave);
}

void Pointers::follow(const PointerEvent& event) {
  if (event.phase == Phase::down && event.by_finger && latest_.by_finger && !second_) {
    second_ = event;
    second_taken_ = event.position;
    taken_ = latest_;
  }
  if (!second_ || event.id != second_->id) return;
  second_ = event;
  if (event.phase != Phase::down && event.phase != Phase::move) second_.reset();
}

std::optional<DragInput> Pointers::take_move() {
  const Vec2 offset = latest_.position - pressed_at_;
  // A finger never lands quite still.
  has_moved_ = has_moved_ || glm::length(offset) > (latest_.by_finger ? 2.5 : 0.9);
  if (!has_moved_ || (latest_.position == taken_.position && latest_.shift == taken_.shift))
    return std::nullopt;
  const DragInput input{latest_.position, offset, latest_.position - taken_.position,
                        latest_.shift};
  taken_ = latest_;
  return input;
}

std::optional<Pointers::Pinch> Pointers::take_pinch() {
  if (!second_) return std::nullopt;
  const Vec2 centre = (latest_.position + second_->position) / 2.0;
  const Pinch pinch{centre, centre - (taken_.position + second_taken_) / 2.0,
                    (1 + glm::length(latest_.position - second_->position)) /
                        (1 + glm::length(taken_.position - second_taken_))};
  taken_ = latest_;
  second_taken_ = second_->position;
  return pinch;
}

std::optional<Vec2> Pointers::tap() const {
  return has_moved_ ? std::nullopt : std::optional(pressed_at_);
}

}  // namespace frustum
