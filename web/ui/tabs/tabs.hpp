// The deeper tools, one to a file. Each works on the selected volume.
#pragma once

#include "web/ui/widgets/widgets.hpp"

namespace frustum {

void draw_tabs(Ui& ui, const Rect& rect);
double tabs_height(const State& state, double width);
// Whether the open tab is one whose code the first frame does not wait for.
bool needs_deferred_code(const State& state);

// The room under the tab bar. ImGui's cursor is at its top left.
struct TabArea {
  Rect rect;
  bool wide = false;
};

// Most tabs have words and controls, and a figure: side by side if the tab is wide, or else one
// over the other. Widgets made while this lives go on the side of the words.
class WordsAndFigure {
 public:
  WordsAndFigure(Ui& ui, const TabArea& area, double width_if_wide, double height_if_narrow);

  // Ends the words, and gives the room that they leave.
  Rect figure();

 private:
  Ui& ui_;
  Rect figure_;
  std::optional<Table> columns_;
};

// Puts a paragraph at the foot of the tab, and gives the room between it and the widgets so far.
Rect room_above_prose(Ui& ui, std::string_view id, std::string_view markup);

void draw_camera_tab(Ui& ui, TabArea area);
void draw_point_tab(Ui& ui, TabArea area);
void draw_diagrams_tab(Ui& ui, TabArea area);
void draw_ndc_tab(Ui& ui, TabArea area);
void draw_depth_tab(Ui& ui, TabArea area);
void draw_vanishing_tab(Ui& ui, TabArea area);
void draw_pixels_tab(Ui& ui, TabArea area);
void draw_conventions_tab(Ui& ui, TabArea area);
void draw_model_tab(Ui& ui, TabArea area);
void draw_view_tab(Ui& ui, TabArea area);
void draw_lens_tab(Ui& ui, TabArea area);
void draw_files_tab(Ui& ui, TabArea area);

}  // namespace frustum
