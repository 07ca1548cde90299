// The viewport: from NDC to pixels.
#include <cmath>

#include "core/scene/picture_facts.hpp"
#include "core/scene/traced_point.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/camera_view.hpp"
#include "web/ui/figures/plain_matrix.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

void draw_viewport_controls(Ui& ui) {
  State base = ui.state;
  base.viewport = ui.selected_pipeline().viewport;
  for (int i = 0; i < 2; ++i) {
    number_field(ui, 104, base,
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
  if (const auto picked = segments(ui, sizes)) {
    base.viewport = kSizes[*picked];
    ui.edit(base);
  }
  if (checkbox(ui, "interpolation", "Perspective-correct interpolation", !ui.state.affine,
               is_locked(base, "interpolation"))) {
    ui.set("interpolation", ui.state.affine ? 0 : 1);
  }
}

std::string on_shape(const Ui& ui) {
  const Pipeline& pipeline = ui.selected_pipeline();
  const std::string_view whose =
      uses_given_matrix(ui.state, ui.state.selected) ? "given matrix's" : "volume's";
  const std::optional<double> stretch = stretch_of(pipeline);
  if (!stretch)
    return "This matrix skews or flattens the picture, so no viewport can give it its true shape.";
  if (std::abs(*stretch - 1) < 0.005)
    return fill("The viewport has the {} shape, so nothing is stretched.", {whose});
  const double aspect = pipeline.viewport.x / pipeline.viewport.y;
  return fill(
      "NDC is a square, and fills any viewport. This one's aspect is {} and the {} is {}, so all "
      "is {} times too {}.",
      {format_short(aspect, 3), whose, format_short(aspect / *stretch, 3),
       format_short(std::max(*stretch, 1 / *stretch), 3), *stretch > 1 ? "wide" : "tall"});
}

std::string_view on_interpolation(const Ui& ui) {
  return ui.scene.data->floor.triangle_count() > 0 &&
                 floor_shows_perspective(scene_of(ui.state.scene), ui.selected_pipeline())
             ? "Stepping evenly across the screen ignores $w$, so the floor's pattern bends along "
               "each triangle's edge."
             : "Stepping evenly across the screen ignores $w$. That bends a pattern only where $w$ "
               "changes across it.";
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
  WordsAndFigure parts(ui, area, std::clamp(area.rect.width - 300, 420.0, 520.0),
                       area.rect.height - 140);
  draw_viewport_controls(ui);
  prose(ui, "viewport-shape", on_shape(ui), ui.colors.ink);
  prose(ui, "point-pixel", on_pixel(ui), ui.colors.ink);
  if (ui.state.affine) prose(ui, "affine", on_interpolation(ui));
  const Rect figure = parts.figure();
  const Kind kind = ui.state.selected;
  if (ui.result.camera_rects[index_of(kind)].is_empty()) return draw_camera_view(ui, figure, kind);
  draw_titled_matrix(ui, figure, "viewport-matrix", "From NDC to the window",
                     ui.selected_pipeline().window_from_ndc(), [](double number) {
                       return WrittenEntry{number < 0, format_short(std::abs(number), 6)};
                     });
}

}  // namespace frustum
