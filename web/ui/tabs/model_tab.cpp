// The model matrix: its nine numbers, its five factors and their product.
#include <bit>

#include "core/scene/model_handles.hpp"

#include "core/text/strings.hpp"
#include "web/ui/figures/marks.hpp"
#include "web/ui/figures/matrix_equation.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

// M, and then its five factors.
std::array<Mat4, 6> model_matrices(const Model& model) {
  const auto [t, ry, rx, rz, s] = factors_of(model);
  return {world_from_model(model), t, ry, rx, rz, s};
}

// For each entry of each of those matrices: the numbers whose change would change it.
using Dependences = std::array<std::array<ModelNumbers, 16>, 6>;

Dependences dependences_of(const Model& model) {
  const std::array<Mat4, 6> now = model_matrices(model);
  Dependences found{};
  for (int number = 0; number < 9; ++number) {
    const auto part = static_cast<ModelPart>(number / 3);
    Model nudged = model;
    numbers_in(nudged, part)[number % 3] += 0.7;
    const std::array<Mat4, 6> then = model_matrices(nudged);
    for (std::size_t matrix = 0; matrix < now.size(); ++matrix) {
      for (int i = 0; i < 16; ++i) {
        const bool moves = entry(then[matrix], i / 4, i % 4) != entry(now[matrix], i / 4, i % 4);
        if (moves) found[matrix][i] |= model_number(part, number % 3);
      }
    }
  }
  return found;
}

// The part's name is a button, which puts that part's handles into the world view.
void draw_model_part(Ui& ui, ModelPart part, double width) {
  constexpr std::array<std::string_view, 3> kTitles = {"Move", "Turn", "Scale"};
  const std::array paces = {subject_size(ui.state) / 60, 0.5, 0.01};
  const std::string_view key = key_of(part);
  const Slot slot(ui, width);
  Rect room = slot.rect;
  move_to(ui, room.cut_left(54, 2).at({0, 0}));
  const std::string id = fill("handles:{}", {key});
  const Look look = ui.state.model_handles == part ? Look::marked : Look::quiet;
  if (button(ui, {id, kTitles[index_of(part)], look, is_locked(ui.state, "handles"), "", 54})) {
    ui.set("handles", index_of(part));
  }
  for (int axis = 0; axis < 3; ++axis) {
    const Rect place = ui.painter.snapped(room.column(axis, 3, 2));
    move_to(ui, place.at({0, 0}));
    const Use use = number_field(ui, place.width, ui.state,
                                 {.key = key,
                                  .index = axis,
                                  .label = fill("${}$", {axis_name(axis)}),
                                  .name = fill("{} {}", {kTitles[index_of(part)], axis_name(axis)}),
                                  .color = ui.colors.pairs[axis],
                                  .lit = (ui.highlight().model & model_number(part, axis)) != 0,
                                  .per_pixel = paces[index_of(part)]});
    if (use.is_touched()) ui.result.next.highlight.model |= model_number(part, axis);
  }
}

void draw_model_equation(Ui& ui, const Rect& room) {
  constexpr std::array<std::string_view, 6> kIds = {"model:M",  "model:T",  "model:Ry",
                                                    "model:Rx", "model:Rz", "model:S"};
  constexpr std::array<std::string_view, 6> kTitles = {
      "Model matrix $M$", "$T$", "$R_y$", "$R_x$", "$R_z$", "$S$"};
  const std::array<Mat4, 6> matrices = model_matrices(ui.state.model);
  const Dependences dependences = dependences_of(ui.state.model);
  const ModelNumbers touched = ui.highlight().from_entry ? 0 : ui.highlight().model;
  std::vector<MatrixTerm> terms;
  // Row vectors meet the factors from the left, so the order turns round with the transposes.
  std::array order = {0, 1, 2, 3, 4, 5};
  if (ui.state.row_vectors) std::reverse(order.begin() + 1, order.end());
  for (const int matrix : order) {
    MatrixTerm term{kIds[matrix], kTitles[matrix], terms.size() == 1 ? "=" : "",
                    entries_of(matrices[matrix])};
    for (int i = 0; i < 16; ++i) {
      term.lit[i] = (dependences[matrix][i] & touched) != 0;
      // A factor's entry has one number behind it, and takes its colour. M's may have several.
      const ModelNumbers coloring = dependences[matrix][i] & (matrix == 0 ? touched : ~0U);
      if (coloring != 0) term.axes[i] = std::countr_zero(coloring) % 3;
    }
    terms.push_back(std::move(term));
  }
  if (const std::optional<PointedEntry> pointed = draw_equation(ui, room, terms)) {
    ui.result.next.highlight = {.from_entry = true,
                                .model = dependences[order[pointed->term]][pointed->index]};
  }
}

}  // namespace

void draw_model_tab(Ui& ui, TabArea area) {
  constexpr double kResetWidth = 56;
  const double third = (area.rect.width - kResetWidth - 3 * kSpacing) / 3 - 1;
  for (int part = 0; part < 3; ++part) {
    draw_model_part(ui, static_cast<ModelPart>(part),
                    third > 205 ? std::min(third, 300.0)
                                : std::min(area.rect.width - kResetWidth - kSpacing - 1, 250.0));
  }
  State reset = ui.state;
  reset.model = {};
  if (button(ui, {"reset-model", "Reset", Look::plain, reset == ui.state, "", kResetWidth}))
    ui.edit(reset);

  const Vec3& scale = ui.state.model.scale;
  const double volume = scale.x * scale.y * scale.z;
  const std::string_view words =
      volume == 0  ? "A scale of 0 flattens the subject, so $M$ has no inverse."
      : volume < 0 ? "A negative scale mirrors the subject, and turns its triangles inside out."
      : ui.state.row_vectors ? "A vertex meets the factors from the left: it is scaled, then "
                               "turned, and moved last. Angles are in degrees."
                             : "A vertex meets the factors from the right: it is scaled, then "
                               "turned, and moved last. Angles are in degrees.";
  draw_model_equation(ui, room_above_prose(ui, "model-order", words));
}

}  // namespace frustum
