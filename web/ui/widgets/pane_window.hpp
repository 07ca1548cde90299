// A pane: one of ImGui's child windows, and a landmark for screen readers.
#pragma once

#include "web/ui/widgets/flow.hpp"

namespace frustum {

struct PaneDescription {
  std::string_view id;
  // Empty for one that is no landmark.
  std::string_view name;
  Rect rect;
  // The toolbar and the footer lie on the page itself.
  bool has_plate = true;
};

// Widgets go into the pane while this lives.
class PaneWindow {
 public:
  PaneWindow(Ui& ui, const PaneDescription& pane);
  ~PaneWindow();
  PaneWindow(const PaneWindow&) = delete;
  PaneWindow& operator=(const PaneWindow&) = delete;

  // The room within its padding.
  Rect inside;
};

// The buttons in a pane's top right corner.
struct Corner {
  // What `zoom` becomes to enlarge the pane, and which volume it is of, if of one.
  Pane zoom;
  std::optional<Kind> kind;
  bool copies_matrices = false;
};
double width_of(const Ui& ui, const Corner& corner);
// `header` is the line that they end. They reach a little into the pane's padding.
void corner_buttons(Ui& ui, const Rect& header, const Corner& corner);

}  // namespace frustum
