#include "web/render/world_pass.hpp"

#include "embedded.hpp"

namespace frustum {

WorldPass::WorldPass(Program& pictures)
    : dimming_({embedded::kWorldVert, embedded::kWorldFrag, embedded::kSurfaceFrag}),
      kept_only_({embedded::kWorldVert, embedded::kWorldFrag, embedded::kSurfaceFrag, "KEPT_ONLY"}),
      shapes_({embedded::kFlatVert, embedded::kFlatFrag}),
      pictures_(pictures) {
  dimming_.link();
  shapes_.link();
}

void WorldPass::draw(const WorldView& picture, SceneMesh& scene, Target* camera_picture,
                     Target& target) {
  target.begin(picture.target.size, {});
  clear_to(picture.target.background);
  clear_depth_to(1);
  glDepthFunc(GL_LEQUAL);
  draw_scene(picture, scene);
  draw_shapes(picture, camera_picture);
  target.finish();
}

void WorldPass::draw_scene(const WorldView& picture, SceneMesh& scene) {
  // Formed in doubles: w − z is a small difference of large numbers when near is small.
  std::array<Mat4, 2> planes{Mat4(0), Mat4(0)};
  const std::array<Vec4, 6> tests = clip_inequalities(picture.kept_depth);
  for (int i = 0; i < 6; ++i) {
    const Vec4 plane = tests[i] * picture.kept_from_world;
    planes[i % 2][i / 2] = plane == Vec4(0) ? Vec4(0, 0, 0, 1) : glm::normalize(plane);
  }
  Program& program = picture.morphed_from_world ? kept_only_ : dimming_;
  program.use()
      .set("u_clip_from_world",
           multiply(picture.clip_from_world, picture.morphed_from_world.value_or(Mat4(1))))
      .set("u_least_planes", planes[0])
      .set("u_greatest_planes", planes[1])
      .set_color("u_background", picture.target.background);
  scene.bind(picture.scene);
  // The floor hides nothing, so the volume reads as one shape where it passes through.
  glDepthMask(GL_FALSE);
  if (picture.shows_floor) scene.draw_floor(program, picture.target);
  glDepthMask(GL_TRUE);
  scene.draw_objects(program);
}

void WorldPass::draw_shapes(const WorldView& picture, Target* camera_picture) {
  vertices_.clear();
  add_picture_triangles(vertices_, picture);
  const GLsizei first_fill = vertices_.size();
  for (const Shape& shape : picture.shapes) {
    if (shape.width == 0) add_triangles(vertices_, picture, shape);
  }
  const GLsizei first_stroke = vertices_.size();
  for (const Shape& shape : picture.shapes) {
    if (shape.width > 0) add_triangles(vertices_, picture, shape);
  }
  const GLsizei end = vertices_.size();
  mesh_.upload(std::as_bytes(std::span(vertices_)), GL_STREAM_DRAW);

  const Vec4 unchanged(1, 1, 0, 0);
  glEnable(GL_BLEND);
  if (camera_picture != nullptr) {
    pictures_.use()
        .set("u_clip_from_position", unchanged)
        .set("u_texel_from_place", camera_picture->bind(true));
    glDrawArrays(GL_TRIANGLES, 0, first_fill);
  }

  glDepthMask(GL_FALSE);
  shapes_.use()
      .set("u_clip_from_position", unchanged)
      .set("u_texel_from_place", unchanged)
      .set("u_opacity", 1);
  glDrawArrays(GL_TRIANGLES, first_fill, end - first_fill);
  // Hidden lines show faintly, as in a technical drawing.
  glDepthFunc(GL_GREATER);
  shapes_.set("u_opacity", 0.35);
  glDrawArrays(GL_TRIANGLES, first_stroke, end - first_stroke);
  glDepthMask(GL_TRUE);
  glDisable(GL_BLEND);
}

}  // namespace frustum
