// Where widgets go. They follow one another along a line, as words do, and ImGui starts a new line
// when the window or the table's cell is full. Lengths are in layout units.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

// Puts ImGui's cursor where a widget of this width goes. Every widget calls it.
void make_room(Ui& ui, double width);
void new_line(Ui& ui);
// The next widget starts a line here.
void move_to(Ui& ui, const Vec2& position);
// The next widgets, of this width in all, end at the right of the present line.
void align_right(Ui& ui, double width);

// The width that is left on the present line.
double room_on_line(Ui& ui);
// All of the window or cell that is below what has been placed.
Rect room_below(Ui& ui);

// Takes a place in the flow, for something that is drawn by hand.
Rect reserve(Ui& ui, double width, double height = kRowHeight);
// The same for a whole line.
Rect reserve_line(Ui& ui, double height);

// A place in the flow, inside which widgets may be put anywhere while it lives.
class Slot {
 public:
  Slot(Ui& ui, double width, double height = kRowHeight);
  ~Slot();
  Slot(const Slot&) = delete;
  Slot& operator=(const Slot&) = delete;

  Rect rect;

 private:
  Ui& ui_;
};

}  // namespace frustum
