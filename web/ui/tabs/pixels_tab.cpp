#include <cmath>

#include "core/scene/traced_point.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/number_field.hpp"
#include "web/ui/panes.hpp"
#include "web/ui/plain_matrix.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

void draw_viewport_controls(Ui& ui, Flow& flow) {
  State base = ui.state;
  base.viewport = ui.selected_pipeline().viewport;
  for (int i = 0; i < 2; ++i) {
    number_field(ui, flow.next(104), base,
                 {.key = "viewport",
                  .index = i,
                  .label = i == 0 ? "width" : "height",
                  .name = i == 0 ? "Viewport's width" : "Viewport's height",
                  .range = {1, 16384}});
  }
  constexpr std::array<std::string_view, 4> kNames = {"Fitted", "32 × 24", "Square", "Wide"};
  constexpr std::array<std::optional<Vec2>, 4> kSizes = {std::nullopt, Vec2(32, 24), Vec2(600, 600),
                                                         Vec2(1440, 600)};
  const int chosen = std::find(kSizes.begin(), kSizes.end(), ui.state.viewport) - kSizes.begin();
  const Segments sizes{"viewport-size", kNames, chosen, is_locked(base, "viewport"), "Viewport"};
  if (const auto picked = segments(ui, flow.next(width_of(ui, sizes)), sizes)) {
    base.viewport = kSizes[*picked];
    ui.edit(base);
  }
  if (checkbox(ui, flow, "interpolation", "Perspective-correct interpolation", !ui.state.affine,
               is_locked(base, "interpolation"))) {
    ui.set("interpolation", ui.state.affine ? 0 : 1);
  }
}

std::string on_shape(const Ui& ui) {
  const Vec2 viewport = ui.selected_pipeline().viewport;
  const double wanted = volume_of(ui.state, ui.state.selected).aspect();
  const double stretch = viewport.x / viewport.y / wanted;
  if (std::abs(stretch - 1) < 0.005)
    return "The viewport has the volume's shape, so nothing is stretched.";
  return fill(
      "NDC is a square, and fills any viewport. This one's aspect is {} and the volume's is {}, so "
      "all is {} times too {}.",
      {format_short(viewport.x / viewport.y, 3), format_short(wanted, 3),
       format_short(std::max(stretch, 1 / stretch), 3), stretch > 1 ? "wide" : "tall"});
}

std::string on_pixel(const Ui& ui) {
  const Pipeline& pipeline = ui.selected_pipeline();
  const Trace traced = trace(pipeline, traced_point(ui.state).value_or(Vec4(0, 0, 0, 1)));
  if (!traced.inside) return "The traced point is clipped, so it has no pixel.";
  const auto pixel = [&](int i) {
    return format_exact(std::min(std::floor(traced.window[i]), pipeline.viewport[i] - 1));
  };
  return fill("The point is in pixel ({}, {}), counted from the {} left.",
              {pixel(0), pixel(1), pipeline.convention.origin_top ? "top" : "bottom"});
}

}  // namespace

void draw_pixels_tab(Ui& ui, TabArea area) {
  Flow flow(area.cut_side(std::max(area.rect.width * 0.62, 470.0), area.rect.height - 140));
  draw_viewport_controls(ui, flow);
  prose(ui, flow, "viewport-shape", on_shape(ui), ui.colors.ink);
  prose(ui, flow, "point-pixel", on_pixel(ui), ui.colors.ink);
  if (ui.state.affine)
    prose(ui, flow, "affine",
          "Stepping evenly across the screen ignores $w$, so the floor's pattern bends along each "
          "triangle's edge.");
  const Kind kind = ui.state.selected;
  if (ui.result.camera_rects[index_of(kind)].is_empty())
    return draw_camera_view(ui, area.rect, kind);
  draw_titled_matrix(ui, area.rect, "viewport-matrix", "From NDC to the window",
                     ui.selected_pipeline().window_from_ndc(), [](double number) {
                       return WrittenEntry{number < 0, format_short(std::abs(number), 6)};
                     });
}

}  // namespace frustum
