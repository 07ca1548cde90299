// One point on its way from the model to a pixel.
#include "core/scene/traced_point.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/marks.hpp"
#include "web/ui/figures/point_chain.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

bool holds_on(const Trace& traced, int axis) {
  return traced.holds[2 * axis] && traced.holds[2 * axis + 1];
}

std::string clip_test(const Trace& traced, int axis, DepthRange range) {
  const bool from_zero = axis == 2 && range == DepthRange::zero_to_one;
  const std::string_view name = axis_name(axis);
  const std::string test = fill("${} ≤ {} ≤ w$", {from_zero ? "0" : "−w", name});
  if (holds_on(traced, axis)) return test + "  holds";
  const bool too_great = traced.holds[2 * axis];
  if (from_zero && !too_great) return test + "  fails: $z < 0$";
  return fill("{}  fails: ${} {} = {}$",
              {test, name, too_great ? "> w" : "< −w",
               format_short(too_great ? traced.clip.w : -traced.clip.w, 3)});
}

constexpr double kTestHeight = 24, kTestPadding = 16;

// How many lines the three tests take at this width.
int lines_of_clip_tests(Ui& ui, const Trace& traced, double width) {
  int lines = 1;
  double used = -kSpacing;
  for (int axis = 0; axis < 3; ++axis) {
    const double needed =
        kSpacing + kTestPadding +
        ui.type.width_of(clip_test(traced, axis, ui.selected_pipeline().convention.depth));
    const bool wraps = axis > 0 && used + needed > width - 1;
    lines += wraps ? 1 : 0;
    used = (wraps ? -kSpacing : used) + needed;
  }
  return lines;
}

void draw_clip_tests(Ui& ui, const Trace& traced) {
  for (int axis = 0; axis < 3; ++axis) {
    const std::string text = clip_test(traced, axis, ui.selected_pipeline().convention.depth);
    const Rect rect = reserve(ui, ui.type.width_of(text) + kTestPadding, kTestHeight);
    const bool holds = holds_on(traced, axis);
    ui.painter.fill(rect, holds ? ui.colors.well : faded(ui.colors.fault, 0.1), 6);
    if (!holds) ui.painter.outline(rect, ui.colors.fault, 6);
    ui.type.line(text, rect.centre(),
                 {.color = holds ? ui.colors.muted : ui.colors.fault, .align = 0.5});
    ui.report({.id = fill("clip-test:{}", {axis_name(axis)}), .rect = rect, .label = text});
  }
}

std::string_view verdict(const State& state, const Trace& traced) {
  const bool at_infinity = traced.world.w == 0;
  const bool is_given = uses_given_matrix(state, state.selected);
  const double distance = -(look_at(state.camera) * traced.world).z;
  if (traced.clip.w == 0 && at_infinity)
    return "This direction has $w = 0$ after projection too: lines along it stay parallel, and it "
           "has no place in the picture.";
  if (traced.clip.w == 0 && is_given)
    return "This matrix gives the point $w = 0$, so there is nothing to divide by. Clipping comes "
           "first, and removes it.";
  if (traced.clip.w == 0)
    return "The point is level with the eye, so $w = 0$ and there is nothing to divide by. "
           "Clipping comes first, and removes it.";
  if (traced.clip.w < 0 && distance >= 0)
    return "The point is not behind the eye, but this matrix gives it a negative $w$, so it is "
           "clipped.";
  if (traced.clip.w < 0)
    return "Here $w$ is negative, as it is behind the eye. The divide would flip the point through "
           "the eye, so clipping comes first.";
  if (at_infinity)
    return "A point at infinity is a direction. It lands on that direction's vanishing point, and "
           "is kept only if there is no far plane.";
  if (!traced.inside)
    return "The point is outside the volume, so it is clipped and reaches no pixel.";
  return "It is kept. Click a pixel of any view to unproject it, or drag the point.";
}

void draw_point_fields(Ui& ui, const Vec4& point) {
  State base = ui.state;
  base.point = point;
  caption(ui, "Point");
  vector_field(ui, 186, base, "point", ui.state.camera.distance() / 200);
  const bool locked = is_locked(base, "point");
  if (checkbox(ui, "at-infinity", "At infinity", point.w == 0, locked)) {
    // The same line of sight, without end.
    const Vec3 eye = base.camera.eye;
    base = with_point_at(base, point.w == 0 ? eye + Vec3(point) : Vec3(point) - eye, 1e-6);
    base.point->w = 1 - point.w;
    ui.edit(base);
  }
  if (ui.state.point &&
      button(ui, {"clear-point", "Clear", Look::plain, locked, "Clear the point"})) {
    base.point.reset();
    ui.edit(base);
  }
}

}  // namespace

void draw_point_tab(Ui& ui, TabArea /*area*/) {
  const Vec4 point = traced_point(ui.state).value_or(Vec4(0, 0, 0, 1));
  const Trace traced = trace(ui.selected_pipeline(), point);
  draw_point_fields(ui, point);
  segments(ui, "select", kKindTitles);
  Rect rest = room_below(ui);
  const std::string_view words = verdict(ui.state, traced);
  const Rect foot =
      rest.cut_bottom(lines_of_clip_tests(ui, traced, rest.width) * (kTestHeight + kSpacing) +
                          ui.type.paragraph(words, rest, {}, false),
                      4);
  draw_point_chain(ui, rest, traced);
  move_to(ui, foot.at({0, 0}));
  draw_clip_tests(ui, traced);
  prose(ui, "point-verdict", words);
}

}  // namespace frustum
