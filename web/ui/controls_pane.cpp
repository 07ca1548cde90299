#include "core/math/rounding.hpp"
#include "core/text/strings.hpp"
#include "web/ui/layout.hpp"
#include "web/ui/number_field.hpp"
#include "web/ui/panes.hpp"

namespace frustum {
namespace {

constexpr double kSpacing = 4;

void draw_form_switch(Ui& ui, Rect row) {
  constexpr std::array<std::string_view, 2> kForms = {"Planes", "Field of view"};
  const Segments forms{"form", kForms, ui.state.lens ? 1 : 0, window_is_locked(ui.state), "Form"};
  const std::optional<int> picked =
      segments(ui, row.cut_right(std::min(row.width, width_of(ui, forms))), forms);
  if (!picked || *picked == forms.chosen) return;
  State next = ui.state;
  const Lens shape = lens_of(next.frustum);
  next.lens = *picked == 1 ? std::optional(Lens{round_to_digits(shape.fovy_degrees, 6),
                                                round_to_digits(shape.aspect, 6)})
                           : std::nullopt;
  for (int side = 0; side < 4; ++side)
    next.frustum[kPlanes[side]] = round_to_digits(next.frustum[kPlanes[side]], 5);
  ui.edit(next);
}

void draw_header(Ui& ui, Rect row) {
  constexpr std::array<std::string_view, 2> kVolumes = {"Frustum", "Box"};
  const Segments volumes = segments_for(ui, "select", kVolumes);
  if (const auto picked = segments(ui, row.cut_left(width_of(ui, volumes), kSpacing), volumes))
    ui.set("select", *picked);

  State next = ui.state;
  if (uses_given_matrix(next, next.selected)) {
    const Button back{"use-planes", "Use the planes", Look::marked, is_locked(next, "matrix")};
    next.matrix.reset();
    if (button(ui, row.cut_right(width_of(ui, back)), back)) ui.edit(next);
  } else if (next.selected == Kind::perspective) {
    draw_form_switch(ui, row);
  } else if (next.box) {
    const Button follow{"follow", "Follow the frustum", Look::marked, is_locked(next, "ortho")};
    next.box.reset();
    if (button(ui, row.cut_right(width_of(ui, follow)), follow)) ui.edit(next);
  } else {
    next.match = match_distance(next);
    const bool roomy = row.width > 240;
    number_field(ui, row.cut_right(roomy ? 220 : 140), next,
                 {.key = "match", .label = roomy ? "follows the frustum at" : "matches at"});
  }
}

void draw_plane_field(Ui& ui, const Rect& rect, Plane plane) {
  const Kind kind = ui.state.selected;
  const bool is_box = kind == Kind::orthographic;
  const Volume volume = volume_of(ui.state, kind);
  const std::string_view name = kPlaneNames[index_of(plane)];
  const bool negated = axis_of(plane) == 2 && style_of(ui.state, kind).planes_are_negative();
  const std::string label = rect.width < (is_box ? 125 : 108)
                                ? std::string(name)
                                : fill("${}{}$  {}", {negated ? "−" : "", name.substr(0, 1), name});
  const std::string box_name = fill("Box's {} plane", {name});
  const bool multiplies = !is_box && axis_of(plane) == 2;
  const Use use = number_field(
      ui, rect, is_box ? with_number(ui.state, kind, plane, tidy(volume[plane])) : ui.state,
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

void draw_lens_field(Ui& ui, const Rect& rect, int axis) {
  const bool is_angle = axis == 1;
  const Use use = number_field(ui, rect, ui.state,
                               {.key = is_angle ? "fovy" : "aspect",
                                .label = is_angle ? "$θ$  fovy, in degrees" : "$a$  aspect",
                                .color = ui.colors.pairs[axis],
                                .lit = ui.is_lit(Kind::perspective, pair_on(axis)),
                                .disabled = ui.state.matrix.has_value(),
                                .per_pixel = is_angle ? 0.2 : 0,
                                .range = is_angle ? Range{0.1, 179} : Range{0.01, 100}});
  if (use.is_touched()) ui.light(Kind::perspective, pair_on(axis));
}

void draw_volume(Ui& ui, const Rect& rect) {
  const auto cell = [&rect](int column, int row) {
    return Rect{rect.x, rect.y + row * (kRowHeight + kSpacing), rect.width, kRowHeight}.column(
        column, 3, kGap);
  };
  const bool has_lens = ui.state.selected == Kind::perspective && ui.state.lens;
  for (int row = 0; row < 2 && has_lens; ++row) {
    Rect wide = cell(0, row);
    wide.width = cell(1, row).right() - wide.x;
    draw_lens_field(ui, wide, 1 - row);
  }
  for (const Plane plane : kPlanes) {
    if (!has_lens || axis_of(plane) == 2)
      draw_plane_field(ui, cell(axis_of(plane), is_upper(plane) ? 1 : 0), plane);
  }
}

void draw_camera(Ui& ui, const Rect& rect, bool wide) {
  constexpr std::array<std::string_view, 3> kKeys = {"eye", "target", "up"};
  const TextStyle style{.color = ui.colors.muted, .size = kSmallSize};
  for (int i = 0; i < 3; ++i) {
    Rect fields = wide ? rect.column(i, 3, kGap)
                       : Rect{rect.x, rect.y + i * (kRowHeight + 2), rect.width, kRowHeight};
    const Rect label = wide ? fields.cut_top(rect.height - kRowHeight)
                            : fields.cut_left(rect.width / 3 + kGap / 3);
    ui.type.line(kKeys[i], label.at({0, 0.5}) + Vec2(wide ? 2 : 8, 0), style);
    const double size = i == 2 ? glm::length(ui.state.camera.up) : ui.state.camera.distance();
    if (vector_field(ui, fields, ui.state, kKeys[i], size / 200)) ui.result.highlight.camera = true;
  }
}

}  // namespace

void draw_controls_pane(Ui& ui, const Rect& rect) {
  Rect inside = card(ui, rect);
  const bool wide = rect.width >= kWideControls;
  draw_header(ui, inside.cut_top(kRowHeight, kGap));
  draw_volume(ui, inside.cut_top(2 * kRowHeight + kSpacing, wide ? kSpacing : kGap));
  draw_camera(ui, inside.cut_top(wide ? kRowHeight + 20 : 3 * kRowHeight + 4), wide);
}

}  // namespace frustum
