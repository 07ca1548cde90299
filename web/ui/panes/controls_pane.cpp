// The numbers of the selected volume and of the camera.
#include "core/math/rounding.hpp"
#include "core/state/window_forms.hpp"
#include "core/text/strings.hpp"
#include "web/ui/layout/layout.hpp"
#include "web/ui/panes/lens_fields.hpp"
#include "web/ui/panes/panes.hpp"
#include "web/ui/widgets/pane_window.hpp"
#include "web/ui/widgets/widgets.hpp"

namespace frustum {
namespace {

// What the header offers at its right, within `room`, for the volume that is selected.
void draw_volume_option(Ui& ui, Rect room) {
  const auto take_right = [&](double width) {
    const Rect place = room.cut_right(std::min(room.width, width));
    move_to(ui, place.at({0, 0}));
    return place.width;
  };
  State next = ui.state;
  if (uses_given_matrix(next, next.selected)) {
    const Button back{"use-planes", "Use the planes", Look::marked, is_locked(next, "matrix")};
    next.matrix.reset();
    take_right(width_of(ui, back));
    if (button(ui, back)) ui.edit(next);
  } else if (next.selected == Kind::perspective) {
    // The Lens tab offers all four forms. Here, one of its two takes the angle's place while in
    // use.
    constexpr std::array<std::string_view, 3> kRoomy = {"Field of view", "Pixels", "Millimetres"};
    constexpr std::array<std::string_view, 3> kTight = {"Angle", "Pixels", "mm"};
    const int form = index_of(form_of(next));
    const std::array<std::string_view, 2> forms = {
        "Planes", (room.width > 166 ? kRoomy : kTight)[std::max(form, 1) - 1]};
    const Segments row{"form", forms, std::min(form, 1), window_is_locked(next), "Form"};
    take_right(width_of(ui, row));
    const std::optional<int> picked = segments(ui, row);
    if (picked && *picked != row.chosen) ui.edit(in_form(next, static_cast<WindowForm>(*picked)));
  } else if (next.box) {
    const Button follow{"follow", "Follow the frustum", Look::marked, is_locked(next, "ortho")};
    next.box.reset();
    take_right(width_of(ui, follow));
    if (button(ui, follow)) ui.edit(next);
  } else {
    next.match = match_distance(next);
    const bool roomy = room.width > 230;
    number_field(ui, take_right(roomy ? 220 : 140), next,
                 {.key = "match", .label = roomy ? "follows the frustum at" : "matches at"});
  }
}

void draw_controls_header(Ui& ui, Rect row) {
  constexpr std::array<std::string_view, 2> kVolumes = {"Frustum", "Box"};
  const Corner corner{Pane::controls};
  segments(ui, "select", kVolumes);
  Rect room = Rect(row).cut_right(room_on_line(ui));
  room.cut_right(width_of(ui, corner));
  draw_volume_option(ui, room);
  corner_buttons(ui, row, corner);
}

void draw_plane_field(Ui& ui, double width, Plane plane) {
  const Kind kind = ui.state.selected;
  const bool is_box = kind == Kind::orthographic;
  const Volume volume = volume_of(ui.state, kind);
  const std::string_view name = kPlaneNames[index_of(plane)];
  const bool negated = axis_of(plane) == 2 && style_of(ui.state, kind).planes_are_negative();
  const std::string label = width < (is_box ? 125 : 108)
                                ? std::string(name)
                                : fill("${}{}$  {}", {negated ? "−" : "", name.substr(0, 1), name});
  const std::string box_name = fill("Box's {} plane", {name});
  const bool multiplies = !is_box && axis_of(plane) == 2;
  const Use use = number_field(
      ui, width, is_box ? with_number(ui.state, kind, plane, tidy(volume[plane])) : ui.state,
      {.key = is_box ? "ortho" : name,
       .index = is_box ? index_of(plane) : 0,
       .label = label,
       .name = is_box ? std::string_view(box_name) : "",
       .color = ui.colors.of(plane),
       .lit = ui.is_lit(kind, set_of(plane)),
       .disabled = uses_given_matrix(ui.state, kind),
       .per_pixel = multiplies ? 0 : std::abs(volume[plane] - volume[opposite(plane)]) / 250,
       .range = travel_of(ui.state, kind, plane)});
  if (use.is_touched()) ui.light(kind, set_of(plane));
}

void draw_lens_field(Ui& ui, double width, int axis) {
  const bool is_angle = axis == 1;
  const Use use = number_field(ui, width, ui.state,
                               {.key = is_angle ? "fovy" : "aspect",
                                .label = is_angle ? "$θ$  fovy, in degrees" : "$a$  aspect",
                                .color = ui.colors.pairs[axis],
                                .lit = ui.is_lit(Kind::perspective, pair_on(axis)),
                                .disabled = ui.state.matrix.has_value(),
                                .per_pixel = is_angle ? 0.2 : 0,
                                .range = is_angle ? Range{0.1, 179} : Range{0.01, 100}});
  if (use.is_touched()) ui.light(Kind::perspective, pair_on(axis));
}

// A column for each pair of planes, so that Tab goes from left to right, bottom to top, near to
// far.
void draw_volume_fields(Ui& ui, double width) {
  const bool has_lens =
      ui.state.selected == Kind::perspective && form_of(ui.state) != WindowForm::planes;
  const double third = (width - 2 * kGap) / 3;
  Table table = has_lens ? Table(ui, "lens", {0, third}) : Table(ui, "planes", {0, 0, 0});
  if (has_lens) {
    const double wide = table.next_cell();
    for (int axis = 1; axis >= 0 && ui.state.lens; --axis) draw_lens_field(ui, wide, axis);
    for (int i = 0; i < lens_fields_in_controls(ui.state); ++i)
      draw_lens_number(ui, i == 0 && ui.state.focal_lens ? wide : (wide - kSpacing) / 2 - 1, i);
  }
  for (int axis = has_lens ? 2 : 0; axis < 3; ++axis) {
    const double narrow = table.next_cell();
    for (const int upper : {0, 1}) draw_plane_field(ui, narrow, kPlanes[2 * axis + upper]);
  }
}

void draw_camera_fields(Ui& ui, double width, bool wide) {
  Table table = wide ? Table(ui, "camera across", {0, 0, 0})
                     : Table(ui, "camera", {(width - 2 * kGap) / 3, 0});
  for (const std::string_view key : {"eye", "target", "up"}) {
    table.next_cell();
    caption(ui, fill(wide ? " {}" : "  {}", {key}), 0, wide ? 16 : kRowHeight);
    const double room = wide ? room_below(ui).width : table.next_cell();
    const double size = key == "up" ? glm::length(ui.state.camera.up) : ui.state.camera.distance();
    if (vector_field(ui, room, ui.state, key, size / 200)) ui.light_camera();
  }
}

}  // namespace

void draw_controls_pane(Ui& ui, const Rect& rect) {
  const PaneWindow pane(ui, {"controls", "Controls", rect});
  Rect inside = pane.inside;
  draw_controls_header(ui, inside.cut_top(kRowHeight, kSpacing));
  Style style(ui);
  style.lengths(ImGuiStyleVar_ItemSpacing, {kSpacing, 4});
  move_to(ui, inside.at({0, 0}));
  draw_volume_fields(ui, inside.width);
  style.lengths(ImGuiStyleVar_ItemSpacing, {kSpacing, 2})
      .lengths(ImGuiStyleVar_CellPadding, {kGap / 2, 1});
  draw_camera_fields(ui, inside.width, rect.width >= kWideControls);
}

}  // namespace frustum
