// The frustum as other fields give it: a pinhole and its sensor, and K beside P.
#include "core/camera/whole_camera.hpp"
#include "core/state/window_forms.hpp"
#include "web/ui/figures/matrix_equation.hpp"
#include "web/ui/figures/pinhole_figure.hpp"
#include "web/ui/panes/lens_fields.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

void draw_lens_controls(Ui& ui) {
  constexpr std::array<std::string_view, 4> kForms = {"Planes", "Angle", "Pixels", "Millimetres"};
  const State& state = ui.state;
  const WindowForm form = form_of(state);
  const Segments forms{"lens-form", kForms, index_of(form), window_is_locked(state) || state.matrix,
                       "Form of the lens"};
  if (const auto picked = segments(ui, forms)) {
    State next = in_form(state, static_cast<WindowForm>(*picked));
    next.selected = Kind::perspective;
    ui.edit(next);
  }
  State base = state;
  base.viewport = viewport_of(state, Kind::perspective);
  for (int i = 0; i < 2; ++i) {
    number_field(ui, 112, base,
                 {.key = "viewport",
                  .index = i,
                  .label = i == 0 ? "$W$ pixels" : "$H$ pixels",
                  .name = i == 0 ? "Image's width" : "Image's height",
                  .range = {1, 16384}});
  }
  // The controls have the other numbers, unless they are hidden.
  const bool stands_alone =
      !state.shows(Pane::controls) || state.zoom || state.selected != Kind::perspective;
  for (int i = stands_alone ? 0 : lens_fields_in_controls(state); i < lens_field_count(state); ++i)
    draw_lens_number(ui, state.intrinsics ? 88 : i == 0 ? 180 : 112, i);
}

void draw_k_and_p(Ui& ui, const Rect& room, const Intrinsics& k) {
  std::array terms = {
      MatrixTerm{"lens:K", "Intrinsics $K$", "", {k.fx, 0, k.cx, 0, k.fy, k.cy, 0, 0, 1}},
      MatrixTerm{"lens:P", "Projection $P$", " ",
                 entries_of(ui.pipeline(Kind::perspective).clip_from_eye)}};
  // Each pair of side planes decides one row of both: a scale, and a shift in the third column.
  for (int axis = 0; axis < 2; ++axis) {
    for (const int column : {axis, 2}) {
      terms[0].axes[3 * axis + column] = terms[1].axes[4 * axis + column] = axis;
      terms[0].lit[3 * axis + column] = terms[1].lit[4 * axis + column] =
          ui.is_lit(Kind::perspective, pair_on(axis));
    }
  }
  for (const int index : {10, 11}) {
    terms[1].axes[index] = 2;
    terms[1].lit[index] = ui.is_lit(Kind::perspective, pair_on(2));
  }
  const std::optional<PointedEntry> pointed = draw_equation(ui, room, terms);
  if (!pointed) return;
  if (const std::optional<int> axis = terms[pointed->term].axes[pointed->index])
    ui.light(Kind::perspective, pair_on(*axis));
}

}  // namespace

void draw_lens_tab(Ui& ui, TabArea area) {
  draw_lens_controls(ui);
  State frustum = ui.state;
  frustum.selected = Kind::perspective;
  const std::optional<WholeCamera> camera = whole_camera_of(frustum);
  if (!camera || camera->kind != Kind::perspective) {
    return prose(ui, "lens-words",
                 "The given matrix is not that of a frustum, so it has no pinhole and no $K$.",
                 ui.colors.ink);
  }
  const std::string_view words =
      ui.state.selected == Kind::orthographic
          ? "A box has no pinhole and no $K$, so these are the frustum's."
          : "$K$ gives pixels where $P$ gives NDC, so $P$ has $2f_x /W$ and $2f_y /H$ where $K$ "
            "has $f_x$ and $f_y$. Only $P$ knows near and far.";
  Rect room = room_above_prose(ui, "lens-words", words);
  const Intrinsics k = intrinsics_of(camera->volume, camera->size);
  const double focal = ui.state.focal_lens ? ui.state.focal_lens->focal
                                           : focal_for_width(camera->volume, FocalLens().sensor.x);
  const bool is_beside = area.rect.width > 1.6 * room.height && area.rect.width > 560;
  draw_pinhole(
      ui, is_beside ? room.cut_left(room.width * 0.5, kGap) : room.cut_top(room.height * 0.5, kGap),
      focal_lens_of(camera->volume, focal), k);
  draw_k_and_p(ui, room, k);
}

}  // namespace frustum
