// What the graphics APIs disagree about, with eye space and NDC drawn as each has them.
#include <cmath>

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/marks.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

// Draws a point given as right, up and forward, in an oblique view.
struct Oblique {
  Vec2 origin;
  double unit;

  Vec2 operator()(const Vec3& p) const {
    return origin + Vec2(p.x + 0.62 * p.z, -p.y - 0.42 * p.z) * unit;
  }
};

// `ends` are the near and far squares, each as its half-size and how far forward it is.
void draw_volume(Ui& ui, const Oblique& view, const std::array<Vec2, 2>& ends) {
  const auto corner = [&](int end, int i) {
    return view(
        {ends[end].x * (i == 1 || i == 2 ? 1 : -1), ends[end].x * (i >= 2 ? 1 : -1), ends[end].y});
  };
  const Color color = ui.colors.pairs[2];
  ui.painter.polygon(std::array{corner(0, 0), corner(0, 1), corner(0, 2), corner(0, 3)},
                     faded(color, 0.1));
  for (int i = 0; i < 4; ++i) {
    ui.painter.line(corner(0, i), corner(1, i), faded(ui.colors.muted, 0.45));
    for (int end = 0; end < 2; ++end)
      ui.painter.line(corner(end, i), corner(end, (i + 1) % 4), faded(color, end == 0 ? 0.9 : 0.5));
  }
}

// `signs` say whether each axis points right, up and forward.
void draw_axes(Ui& ui, const Oblique& view, const Vec3& from, const Vec3& signs, double length) {
  for (int axis = 0; axis < 3; ++axis) {
    Vec3 tip = from;
    tip[axis] += signs[axis] * length * (axis == 2 ? 1.45 : 1);
    ui.painter.arrow(view(from), view(tip), ui.colors.ink, 1.5);
    ui.type.line(fill("${}$", {axis_name(axis)}),
                 view(tip) + glm::normalize(view(tip) - view(from)) * 8.0, {.align = 0.5});
  }
}

void draw_captioned(Ui& ui, Rect& room, std::string_view title, const Vec3& signs,
                    std::string_view detail) {
  // Right, up and forward make a left-handed set.
  const std::string name =
      fill("{}: {}-handed", {title, signs.x * signs.y * signs.z > 0 ? "left" : "right"});
  ui.report({.id = title,
             .role = ControlRole::figure,
             .rect = room,
             .label = fill("{}. {}", {name, detail})});
  ui.type.line(detail, room.cut_bottom(17).centre(),
               {.color = ui.colors.muted, .size = kSmallSize, .align = 0.5});
  ui.type.line(name, room.cut_bottom(17).centre(), {.size = kSmallSize, .align = 0.5});
}

void draw_spaces(Ui& ui, const Rect& rect) {
  const Convention& convention = ui.selected_pipeline().convention;
  const Vec3 eye_signs(axes_flip(convention.axes) * Vec4(1, 1, -1, 0));
  Rect room = rect.column(0, 2, 0);
  draw_captioned(ui, room, "Eye", eye_signs,
                 eye_signs.z < 0 ? "looks down $−z$" : "looks down $+z$");
  double unit = std::min(room.width, room.height) / 4.8;
  const Oblique eye{room.centre() + Vec2(-0.7, 0.55) * unit, unit};
  draw_volume(ui, eye, {Vec2(0.33, 1.2), Vec2(0.8, 2.9)});
  draw_axes(ui, eye, Vec3(0), eye_signs, 1.2);

  const Vec3 ndc_signs(1, convention.y_down ? -1 : 1, convention.reversed ? -1 : 1);
  const double at_near = ndc_depth_of_near(convention), at_far = ndc_depth_of_far(convention);
  room = rect.column(1, 2, 0);
  draw_captioned(ui, room, "NDC", ndc_signs,
                 fill("near {}, far {}", {format_short(at_near), format_short(at_far)}));
  unit = std::min(room.width, room.height) / 4.8;
  const Oblique ndc{room.centre(), unit};
  draw_volume(ui, ndc, {Vec2(1, at_near * ndc_signs.z), Vec2(1, at_far * ndc_signs.z)});
  draw_axes(ui, ndc, Vec3(0), ndc_signs, 1.75);
}

// An override that agrees with the API is no override, and stays out of the link.
template <typename Enum>
void draw_override(Ui& ui, std::string_view key, std::span<const std::string_view> labels,
                   std::optional<Enum> State::*field, Enum of_api) {
  Segments row = segments_for(ui, key, labels);
  row.chosen = index_of((ui.state.*field).value_or(of_api));
  const std::optional<int> picked = segments(ui, row);
  if (!picked) return;
  State next = ui.state;
  next.*field =
      *picked == index_of(of_api) ? std::nullopt : std::optional(static_cast<Enum>(*picked));
  ui.edit(next);
}

}  // namespace

void draw_conventions_tab(Ui& ui, TabArea area) {
  WordsAndFigure parts(ui, area, 400, area.rect.height - 170);
  Segments row = segments_for(ui, "api", kApiTitles);
  row.id = "apis";
  if (const auto picked = segments(ui, row)) ui.edit(with_api(ui.state, static_cast<Api>(*picked)));

  constexpr std::array<std::string_view, 3> kAxes = {"Right-handed", "Left-handed", "Right, $+z$"};
  constexpr std::array<std::string_view, 2> kRanges = {"Depth −1..1", "0..1"};
  const Convention of_api = convention_of(ui.state.api);
  new_line(ui);
  draw_override(ui, "axes", kAxes, &State::axes, of_api.axes);
  new_line(ui);
  draw_override(ui, "depth", kRanges, &State::depth, of_api.depth);
  checkbox(ui, "reversed", "Reversed");
  const Volume& frustum = ui.state.frustum;
  const bool is_given = uses_given_matrix(ui.state, ui.state.selected);
  if (checkbox(ui, "infinite", "Infinite far", std::isinf(frustum.z_far),
               is_given || is_locked(ui.state, "far"))) {
    const double last = ui.ui_state.last_finite_far;
    const double finite = last > frustum.z_near ? last : 4 * frustum.z_near;
    ui.set("far", std::isinf(frustum.z_far) ? finite : kInfinity);
  }
  new_line(ui);
  checkbox(ui, "vectors", "Row vectors");
  checkbox(ui, "signed", "Signed $n$ and $f$");
  prose(ui, "conventions-help",
        is_given ? "A given matrix cannot follow these switches. It keeps its numbers, so the "
                   "picture may change."
                 : "The picture is the same in all of them: only the numbers differ. A dot marks "
                   "each entry that a switch has changed.");
  draw_spaces(ui, parts.figure());
}

}  // namespace frustum
