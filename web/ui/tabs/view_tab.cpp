// The view matrix: built from the camera's axes and its place, as the inverse of its pose.
#include "core/math/rounding.hpp"
#include "web/ui/figures/matrix_equation.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

constexpr std::array<std::string_view, 3> kBuildSteps = {"Find the axes", "Move to the origin",
                                                         "Turn"};

int build_step(const State& state) {
  return state.view_built == 0 ? 0 : state.view_built <= 0.5 ? 1 : 2;
}

std::string_view on_building(const State& state) {
  const Axes axes = convention_of(state).axes;
  if (build_step(state) == 0) {
    return axes == Axes::rh ? "The camera's $z$ points from the target to the eye, $x$ is square "
                              "to that and to up, and "
                              "$y = z × x$. With the eye, they make its pose."
                            : "Here the camera's $z$ points from the eye to the target, $x$ is "
                              "square to that and to "
                              "up, and $y$ is square to both. With the eye, they make its pose.";
  }
  if (build_step(state) == 1) {
    return "$V$ must undo the pose. First $T$ moves the whole world by minus the eye, which brings "
           "the camera to the origin.";
  }
  return axes == Axes::lh ? "Then $R$ measures along the camera's three axes. It turns them onto "
                            "the world's, and "
                            "mirrors $z$, since this eye space is left-handed."
                          : "Then $R$ measures along the camera's three axes, which turns them "
                            "onto the world's. The "
                            "inverse of a rotation is its transpose.";
}

void draw_build_controls(Ui& ui) {
  const bool locked = is_locked(ui.state, "build");
  const int step = build_step(ui.state);
  if (const auto picked =
          segments(ui, {"build-step", kBuildSteps, step, locked, "Step of the view matrix"})) {
    ui.set("build", *picked / 2.0);
  }
  if (room_on_line(ui) < 120) new_line(ui);
  slider(ui, {.id = "build",
              .name = "Carry the camera to the origin",
              .width = std::min(room_on_line(ui), 420.0),
              .position = ui.state.view_built,
              .text = kBuildSteps[step],
              .disabled = locked,
              .moved_to = [](const State& start, double position) {
                State next = start;
                // The end of the move catches the slider.
                next.view_built =
                    std::abs(position - 0.5) < 0.015 ? 0.5 : round_within(position, 0.001);
                return next;
              }});
}

void draw_view_equation(Ui& ui, const Rect& room) {
  const Pipeline& pipeline = ui.selected_pipeline();
  Mat4 rotation = pipeline.eye_from_world;
  rotation[3] = {0, 0, 0, 1};
  std::array terms = {
      MatrixTerm{"view:pose", "The camera's pose", "", entries_of(pipeline.world_from_eye)},
      MatrixTerm{"view:V", "Its inverse, $V$", " ", entries_of(pipeline.eye_from_world)},
      MatrixTerm{"view:R", "$R$", "=", entries_of(rotation)},
      MatrixTerm{"view:T", "$T$", "", entries_of(translation_by(-ui.state.camera.eye))}};
  const int step = build_step(ui.state);
  for (int axis = 0; axis < 3; ++axis) {
    for (int i = 0; i < 3; ++i) {
      // An axis is a column of the pose, and a row of its inverse.
      terms[0].axes[4 * i + axis] = terms[1].axes[4 * axis + i] = terms[2].axes[4 * axis + i] =
          axis;
      terms[0].lit[4 * i + axis] = step == 0 || ui.highlight().camera;
      terms[2].lit[4 * axis + i] = step == 2;
    }
    terms[0].lit[4 * axis + 3] = terms[3].lit[4 * axis + 3] = step == 1 || ui.highlight().camera;
  }
  if (ui.state.row_vectors) {
    std::swap(terms[2], terms[3]);
    std::swap(terms[2].sign, terms[3].sign);
  }
  draw_equation(ui, room, terms);
}

}  // namespace

void draw_view_tab(Ui& ui, TabArea /*area*/) {
  draw_build_controls(ui);
  draw_view_equation(ui, room_above_prose(ui, "view-step", on_building(ui.state)));
}

}  // namespace frustum
