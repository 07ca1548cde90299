#include "web/render/scene_mesh.hpp"

#include "core/scene/shadows.hpp"

namespace frustum {

void SceneMesh::bind(const Backdrop& backdrop) {
  if (uploaded_ != backdrop.scene) {
    const Scene& scene = scene_of(backdrop.scene);
    mesh_.upload(std::as_bytes(std::span(scene.vertices)), GL_STATIC_DRAW);
    const ShadowMap map = paint_shadows(scene);
    upload_coverage(shadows_, map.width, map.height, map.darkness.data());
    uploaded_ = backdrop.scene;
  }
  mesh_.bind();
  glBindTexture(GL_TEXTURE_2D, shadows_);
}

void SceneMesh::draw_floor(Program& program, const Backdrop& backdrop) const {
  const Scene& scene = scene_of(backdrop.scene);
  program.set("u_is_floor", 1)
      .set("u_floor", Vec4(scene.floor.x, scene.floor.y, 1.0 / scene.floor.size()))
      .set_color("u_tiles[0]", backdrop.tiles[0])
      .set_color("u_tiles[1]", backdrop.tiles[1]);
  glDrawArrays(GL_TRIANGLES, 0, scene.floor_vertex_count);
}

void SceneMesh::draw_objects(Program& program, const Backdrop& backdrop) const {
  const Scene& scene = scene_of(backdrop.scene);
  program.set("u_is_floor", 0);
  glDrawArrays(GL_TRIANGLES, scene.floor_vertex_count,
               scene.vertices.size() - scene.floor_vertex_count);
}

}  // namespace frustum
