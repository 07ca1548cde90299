// One camera's picture, under its title.
#include <cmath>

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/camera_view.hpp"
#include "web/ui/panes/panes.hpp"
#include "web/ui/widgets/pane_window.hpp"
#include "web/ui/widgets/widgets.hpp"

namespace frustum {
namespace {

std::string note_on_picture(const Ui& ui, Kind kind) {
  if (!ui.state.viewport) return ui.state.depth_picture ? "depth buffer" : "";
  const Vec2 viewport = ui.pipeline(kind).viewport;
  const bool stretched = std::abs(stretch_of(ui.pipeline(kind)).value_or(1) - 1) > 0.02;
  return fill("{} × {}{}", {format_short(viewport.x, 6), format_short(viewport.y, 6),
                            stretched ? ", stretched" : ""});
}

// A given matrix whose w is the same for every point makes no perspective.
std::string_view title_of_picture(const Ui& ui, Kind kind) {
  const bool is_parallel = Vec3(row_of(ui.pipeline(kind).clip_from_eye, 3)) == Vec3(0);
  return uses_given_matrix(ui.state, kind) && is_parallel ? "Given matrix"
                                                          : kKindTitles[index_of(kind)];
}

}  // namespace

void draw_camera_pane(Ui& ui, const Rect& rect, Kind kind, bool switches) {
  constexpr double kLegibleWidth = 240;
  const std::string_view title = title_of_picture(ui, kind);
  const PaneWindow pane(ui, {kKindNames[index_of(kind)], title, rect});
  const Corner corner{kind == Kind::perspective ? Pane::perspective : Pane::orthographic};
  Rect room = pane.inside;
  room.cut_top(-2);
  const Rect header = room.cut_top(kIconSide, 2);
  room.height -= 3;

  move_to(ui, header.at({0, 0}));
  if (switches) {
    Segments volumes = segments_for(ui, "select", kKindTitles);
    volumes.id = "picture-of";
    volumes.height = header.height;
    if (const auto picked = segments(ui, volumes)) ui.set("select", *picked);
  } else {
    heading(ui, title, header.height);
  }
  const Rect free =
      Rect(header).cut_right(room_on_line(ui)).cut_left(room_on_line(ui) - width_of(ui, corner));
  const std::string note = note_on_picture(ui, kind);
  const TextStyle quiet{.color = ui.colors.muted, .size = kSmallSize, .align = 1};
  corner_buttons(ui, header, corner);

  // A picture that the title leaves too small moves up beside it, if it is narrow enough to.
  const double aspect = ui.pipeline(kind).viewport.x / ui.pipeline(kind).viewport.y;
  const Rect beside{free.x, rect.y + 4, free.width, rect.height - 8};
  if (room.fit(aspect).width < std::min(kLegibleWidth, beside.fit(aspect).width))
    return draw_camera_view(ui, beside, kind);
  if (ui.type.width_of(note, quiet) < free.width) ui.type.line(note, free.at({1, 0.5}), quiet);
  draw_camera_view(ui, room, kind);
}

}  // namespace frustum
