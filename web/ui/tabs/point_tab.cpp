#include "core/math/rounding.hpp"
#include "core/scene/traced_point.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/number_field.hpp"
#include "web/ui/plain_matrix.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

constexpr double kArrowWidth = 16;
constexpr double kLinkHeight = 92;

// A coordinate space, or the step from one to the next.
struct Link {
  std::string_view title;
  std::vector<double> numbers;
};

void draw_chain(Ui& ui, const Rect& room, const Trace& traced) {
  const Pipeline& pipeline = ui.selected_pipeline();
  const auto four = [](const Vec4& v) { return std::vector{v.x, v.y, v.z, v.w}; };
  const auto three = [](const Vec3& v) { return std::vector{v.x, v.y, v.z}; };
  const std::array<Link, 9> links = {
      {{"world", four(traced.world)},
       {"view", printed_entries(ui.state, pipeline.eye_from_world)},
       {"eye", four(traced.eye)},
       {"projection", printed_entries(ui.state, pipeline.clip_from_eye)},
       {"clip", four(traced.clip)},
       {"$÷ w$", {}},
       {"NDC", three(traced.ndc)},
       {"viewport", printed_entries(ui.state, pipeline.window_from_ndc())},
       {"window", three(traced.window)}}};
  std::vector<MatrixFigure> figures;
  for (const Link& link : links) {
    const bool is_matrix = link.numbers.size() == 16;
    std::vector<WrittenEntry> entries;
    for (const double number : link.numbers) {
      const bool is_short = is_matrix && number == round_to_digits(number, 3);
      entries.push_back(is_short ? WrittenEntry{number < 0, format_short(std::abs(number))}
                                 : written_number(number, is_matrix ? 3 : 4));
    }
    figures.emplace_back(ui.type, entries, is_matrix ? 4 : 1,
                         is_matrix              ? 0
                         : link.numbers.empty() ? 0.8
                                                : 2.6);
  }

  // Where each row starts, for one, two and three rows.
  constexpr std::array<std::array<int, 4>, 3> kBreaks = {{{0, 9}, {0, 5, 9}, {0, 3, 7, 9}}};
  const int rows = room.width >= 660 ? 1 : room.width >= 530 ? 2 : 3;
  const auto& breaks = kBreaks[rows - 1];
  const auto ems_of_row = [&](int row) {
    double ems = 0;
    for (int i = breaks[row]; i < breaks[row + 1]; ++i) ems += figures[i].extent().x;
    return ems;
  };
  const double pitch = room.height / rows;
  double size = 14.5;
  for (int row = 0; row < rows; ++row) {
    const double arrows = kArrowWidth * (breaks[row + 1] - breaks[row] - (row == 0 ? 1 : 0));
    size = fitting_size({ems_of_row(row), 5.6}, {room.width - arrows, pitch - 22}, size);
  }
  for (int row = 0; row < rows; ++row) {
    const double width =
        ems_of_row(row) * size + kArrowWidth * (breaks[row + 1] - breaks[row] - (row == 0 ? 1 : 0));
    Vec2 at(room.centre().x - width / 2, room.y + (row + 0.5) * pitch + 9);
    for (int i = breaks[row]; i < breaks[row + 1]; ++i) {
      if (i > 0)
        ui.painter.arrow(at + Vec2(2.5, 0), at + Vec2(kArrowWidth - 2, 0), ui.colors.muted, 1);
      at.x += i > 0 ? kArrowWidth : 0;
      const double half = figures[i].extent().x * size / 2;
      const Vec2 centre = at + Vec2(half, 0);
      const bool is_space = i % 2 == 0;
      const bool is_divide = links[i].numbers.empty();
      at.x += 2 * half;
      ui.type.line(links[i].title, centre - Vec2(0, is_divide ? 0 : 2.8 * size + 10),
                   {.color = is_space || is_divide ? ui.colors.ink : ui.colors.muted,
                    .size = is_space ? kTextSize : kSmallSize,
                    .align = 0.5,
                    .strong = is_space});
      if (is_divide) continue;
      figures[i].place(centre, size);
      if (is_space) ui.painter.fill(figures[i].bounds(), faded(ui.colors.mark, 0.07));
      figures[i].draw(ui.painter, ui.type, ui.colors);
      report_numbers(ui, fill("stage:{}", {links[i].title}), figures[i].bounds(),
                     fill("{}{}", {links[i].title, is_space ? "" : " matrix"}), links[i].numbers);
    }
  }
}

bool holds_on(const Trace& traced, int axis) {
  return traced.holds[2 * axis] && traced.holds[2 * axis + 1];
}

std::string clip_test(const Trace& traced, int axis, DepthRange range) {
  const bool from_zero = axis == 2 && range == DepthRange::zero_to_one;
  const std::string_view name = std::string_view("xyz").substr(axis, 1);
  const std::string test = fill("${} ≤ {} ≤ w$", {from_zero ? "0" : "−w", name});
  if (holds_on(traced, axis)) return test + "  holds";
  const bool too_great = traced.holds[2 * axis];
  if (from_zero && !too_great) return test + "  fails: $z < 0$";
  return fill("{}  fails: ${} {} = {}$",
              {test, name, too_great ? "> w" : "< −w",
               format_short(too_great ? traced.clip.w : -traced.clip.w, 3)});
}

// With `draws` false, it only takes their room from the flow.
void place_clip_tests(Ui& ui, Flow& flow, const Trace& traced, bool draws) {
  for (int axis = 0; axis < 3; ++axis) {
    const std::string text = clip_test(traced, axis, ui.selected_pipeline().convention.depth);
    const Rect rect = flow.next(ui.type.width_of(text) + 16, 24);
    if (!draws) continue;
    const bool holds = holds_on(traced, axis);
    ui.painter.fill(rect, holds ? ui.colors.well : faded(ui.colors.fault, 0.1), 6);
    if (!holds) ui.painter.outline(rect, ui.colors.fault, 6);
    ui.type.line(text, rect.centre(),
                 {.color = holds ? ui.colors.muted : ui.colors.fault, .align = 0.5});
    ui.report({.id = fill("clip-test:{}", {std::string_view("xyz").substr(axis, 1)}),
               .rect = rect,
               .label = text});
  }
}

std::string_view verdict(const State& state, const Trace& traced) {
  const bool at_infinity = traced.world.w == 0;
  if (traced.clip.w == 0) {
    return at_infinity ? "This direction has $w = 0$ after projection too: lines along it stay "
                         "parallel, and it has no place in the picture."
                       : "The point is level with the eye, so $w = 0$ and there is nothing to "
                         "divide by. Clipping comes first, and removes it.";
  }
  if (traced.clip.w < 0 && transform(look_at(state.camera), traced.world).z < 0)
    return "The point is in front of the eye, but this matrix gives it a negative $w$, so it is "
           "clipped.";
  if (traced.clip.w < 0)
    return "Here $w$ is negative, as it is behind the eye. The divide would flip the point through "
           "the eye, so clipping comes first.";
  if (at_infinity)
    return "A point at infinity is a direction. It lands on that direction's vanishing point, and "
           "is kept only if far is infinite.";
  if (!traced.inside)
    return "The point is outside the volume, so it is clipped and reaches no pixel.";
  return "It is kept. Click a pixel of any view to unproject it, or drag the point.";
}

void draw_point_fields(Ui& ui, Flow& flow, const Vec4& point) {
  State base = ui.state;
  base.point = point;
  caption(ui, flow, "Point");
  vector_field(ui, flow.next(186), base, "point", ui.state.camera.distance() / 200);
  const bool locked = is_locked(base, "point");
  if (checkbox(ui, flow, "at-infinity", "At infinity", point.w == 0, locked)) {
    // The same line of sight, without end.
    const Vec3 eye = base.camera.eye;
    base = with_point_at(base, point.w == 0 ? eye + Vec3(point) : Vec3(point) - eye, 1e-6);
    base.point->w = 1 - point.w;
    ui.edit(base);
  }
  if (ui.state.point &&
      button(ui, flow, {"clear-point", "Clear", Look::plain, locked, "Clear the point"})) {
    base.point.reset();
    ui.edit(base);
  }
}

}  // namespace

void draw_point_tab(Ui& ui, TabArea area) {
  const Vec4 point = traced_point(ui.state).value_or(Vec4(0, 0, 0, 1));
  const Trace traced = trace(ui.selected_pipeline(), point);
  Flow top(area.rect);
  draw_point_fields(ui, top, point);
  segments(ui, top, "select", kKindTitles);
  Rect rest = top.rest();
  const std::string_view words = verdict(ui.state, traced);
  Flow trial(rest);
  place_clip_tests(ui, trial, traced, false);
  const double needed = trial.rest().y - rest.y + ui.type.paragraph(words, rest, {}, false);
  Flow bottom(rest.cut_bottom(needed, 4));
  draw_chain(ui, rect_around(rest.centre(), {rest.width, std::min(rest.height, 3.4 * kLinkHeight)}),
             traced);
  place_clip_tests(ui, bottom, traced, true);
  prose(ui, bottom, "point-verdict", words);
}

}  // namespace frustum
