// Buttons, switches and text. Each draws itself, reports itself to the host, and answers its
// actions.
#pragma once

#include "web/ui/ui.hpp"

namespace frustum {

// Places things from left to right, and wraps.
class Flow {
 public:
  explicit Flow(const Rect& area)
      : area_(area), x_(area.x), y_(area.y), bottom_(area.y - kSpacing) {}

  Rect next(double width, double height = kRowHeight);
  // Whether this width can still go on the present line.
  bool has_room_for(double width) const { return x_ + width <= area_.right() + 0.5; }
  // A line of its own.
  Rect line(double height = kRowHeight);
  void new_line();
  // All that is below what has been placed.
  Rect rest();

  static constexpr double kSpacing = 6;

 private:
  Rect area_;
  double x_;
  double y_;
  double bottom_;
};

enum class Look : std::uint8_t { plain, quiet, primary, marked };

struct Button {
  std::string_view id;
  std::string_view label;
  Look look = Look::plain;
  bool disabled = false;
  // For screen readers, where the label alone says too little.
  std::string_view name;
};

double width_of(Ui& ui, const Button& button);
bool button(Ui& ui, const Rect& rect, const Button& button);
bool button(Ui& ui, Flow& flow, const Button& what);

// A box to tick. Returns whether it was pressed.
bool checkbox(Ui& ui, Flow& flow, std::string_view id, std::string_view label, bool on,
              bool disabled);
// The same, for a parameter with two values.
void checkbox(Ui& ui, Flow& flow, std::string_view key, std::string_view label);

// A row of which one is chosen.
struct Segments {
  std::string_view id;
  std::span<const std::string_view> labels;
  int chosen = 0;
  bool disabled = false;
  // For screen readers: what is being chosen.
  std::string_view name;
};
double width_of(Ui& ui, const Segments& segments);
std::optional<int> segments(Ui& ui, const Rect& rect, const Segments& row);
// For a parameter that is a choice.
Segments segments_for(Ui& ui, std::string_view key, std::span<const std::string_view> labels);
void segments(Ui& ui, Flow& flow, std::string_view key, std::span<const std::string_view> labels);

// A menu for a parameter that is a choice. The browser opens the list.
std::optional<int> menu(Ui& ui, const Rect& rect, std::string_view key,
                        std::span<const std::string_view> labels);

// Draws a pane's plate, and returns the room inside it.
Rect card(Ui& ui, const Rect& rect);
void heading(Ui& ui, const Rect& rect, std::string_view title);
// A few muted words in front of a control.
void caption(Ui& ui, Flow& flow, std::string_view text, double width = 0);
// A caption that is left out if the line is full.
void aside(Ui& ui, Flow& flow, std::string_view text);
void prose(Ui& ui, Flow& flow, std::string_view id, std::string_view markup, Color color = 0);

}  // namespace frustum
