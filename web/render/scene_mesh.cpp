#include "web/render/scene_mesh.hpp"

#include "core/scene/shadows.hpp"

namespace frustum {

namespace {

void upload_mesh(const Mesh& mesh, const IndexedMesh& data) {
  mesh.upload(std::as_bytes(std::span(data.vertices)), GL_STATIC_DRAW);
  mesh.upload_indices(std::as_bytes(std::span(data.indices)));
}

void draw_mesh(const Mesh& mesh, const IndexedMesh& data) {
  mesh.bind();
  glDrawElements(GL_TRIANGLES, data.indices.size(), GL_UNSIGNED_INT, nullptr);
}

}  // namespace

void SceneMesh::bind(const PlacedScene& scene) {
  if (scene.data != scene_.data) {
    upload_mesh(floor_, scene.data->floor);
    upload_mesh(subject_, scene.data->subject);
    upload_mesh(surroundings_, scene.data->surroundings);
    const ShadowMap map =
        paint_shadows({.floor = scene.data->floor_area, .objects = scene.data->shadow_casters});
    upload_coverage(shadows_, map.width, map.height, map.darkness.data());
  }
  scene_ = scene;
  glBindTexture(GL_TEXTURE_2D, shadows_);
}

void SceneMesh::draw_floor(Program& program, const ViewTarget& target) const {
  const Rect& area = scene_.data->floor_area;
  program.set("u_is_floor", 1)
      .set("u_world_from_stored", Mat4(1))
      .set("u_floor", Vec4(area.x, area.y, 1.0 / area.size()))
      .set_color("u_tiles[0]", target.tiles[0])
      .set_color("u_tiles[1]", target.tiles[1]);
  draw_mesh(floor_, scene_.data->floor);
}

void SceneMesh::draw_objects(Program& program) const {
  program.set("u_is_floor", 0).set("u_world_from_stored", scene_.world_from_stored());
  draw_mesh(subject_, scene_.data->subject);
  program.set("u_world_from_stored", Mat4(1));
  draw_mesh(surroundings_, scene_.data->surroundings);
}

}  // namespace frustum
