#include "web/render/world_pass.hpp"

#include <cmath>

#include "embedded.hpp"

namespace frustum {
namespace {

// Only a plane's sign matters to the shader, so it is scaled to suit a float. One that says nothing
// keeps every point.
Vec4 scaled_plane(const Vec4& plane) {
  const double size = std::abs(plane.x) + std::abs(plane.y) + std::abs(plane.z) + std::abs(plane.w);
  return size == 0 ? Vec4(0, 0, 0, 1) : plane / size;
}

}  // namespace

WorldPass::WorldPass(Program& picture_program)
    : programs_("world", embedded::kWorldVert, embedded::kWorldFrag, "KEPT_ONLY"),
      shape_program_({"shape", embedded::kFlatVert, embedded::kFlatFrag}),
      picture_program_(picture_program) {
  shape_program_.link();
}

void WorldPass::draw(const WorldView& view, SceneBuffers& scene, Target* near_picture,
                     Target& target, const Finish& finish) {
  target.begin({.multisampled = finish.multisampled});
  clear_to(view.target.background);
  clear_depth_to(1);
  set_depth_function(GL_LEQUAL);
  draw_scene(view, scene, finish.thinned);
  draw_shapes(view, near_picture, finish.thinned);
  target.finish();
}

void WorldPass::draw_scene(const WorldView& view, SceneBuffers& scene, bool thinned) {
  const Mat4 clip_from_world = view.clip_from_world * view.morphed_from_world.value_or(Mat4(1));
  const std::array<Vec4, 6> tests = clip_inequalities(view.kept_depth);
  const auto begin = [&](Surface surface, const Mat4& world_from_stored) -> Program& {
    // Formed in doubles: w − z is a small difference of large numbers when near is small.
    const Mat4 kept_from_stored = view.kept_from_world * world_from_stored;
    std::array<Mat4, 2> planes{Mat4(0), Mat4(0)};
    for (int i = 0; i < 6; ++i) planes[i % 2][i / 2] = scaled_plane(tests[i] * kept_from_stored);
    return programs_.use(surface, view.morphed_from_world.has_value())
        .set_color("u_background", view.target.background)
        .set("u_clip_from_stored", clip_from_world * world_from_stored)
        .set("u_least_planes", planes[0])
        .set("u_greatest_planes", planes[1]);
  };
  const SceneBuffers::Drawing drawing{view.scene, view.target, begin};
  if (view.shows_floor) {
    // The floor hides nothing, so the volume reads as one shape where it passes through.
    scene.draw_floor(drawing);
    clear_depth_to(1);
  }
  scene.draw_objects(drawing, facing_sign(view.clip_from_world, false), thinned);
}

void WorldPass::draw_shapes(const WorldView& view, Target* near_picture, bool thinned) {
  vertices_.clear();
  add_picture_triangles(vertices_, view);
  const GLsizei first_fill = vertices_.size();
  add_camera_triangles(vertices_, view, thinned);
  for (const Shape& shape : view.shapes) {
    if (shape.width == 0) add_triangles(vertices_, view, shape);
  }
  const GLsizei first_stroke = vertices_.size();
  for (const Shape& shape : view.shapes) {
    if (shape.width > 0) add_triangles(vertices_, view, shape);
  }
  const GLsizei end = vertices_.size();
  mesh_.upload(std::as_bytes(std::span(vertices_)), GL_STREAM_DRAW);

  const Vec4 unchanged(1, 1, 0, 0);
  set_blending(true);
  if (first_fill > 0) {
    picture_program_.use()
        .set("u_clip_from_position", unchanged)
        .set("u_texel_from_place", near_picture->bind(Fit::reduced));
    glDrawArrays(GL_TRIANGLES, 0, first_fill);
  }

  set_depth_writing(false);
  shape_program_.use()
      .set("u_clip_from_position", unchanged)
      .set("u_texel_from_place", unchanged)
      .set("u_opacity", 1);
  glDrawArrays(GL_TRIANGLES, first_fill, end - first_fill);
  // Hidden lines show faintly, as in a technical drawing.
  set_depth_function(GL_GREATER);
  shape_program_.set("u_opacity", 0.35);
  glDrawArrays(GL_TRIANGLES, first_stroke, end - first_stroke);
}

}  // namespace frustum
