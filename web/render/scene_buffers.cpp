#include "web/render/scene_buffers.hpp"

#include "core/scene/shadows.hpp"
#include "embedded.hpp"

namespace frustum {
namespace {

// In a layout's units.
constexpr double kPointWidth = 2;

void upload_mesh(const Mesh& mesh, const IndexedMesh& data,
                 std::span<const std::uint32_t> more = {}) {
  if (data.indices.empty()) return;
  mesh.upload(std::as_bytes(std::span(data.vertices)), GL_STATIC_DRAW);
  mesh.upload_indices(data.indices, more);
}

}  // namespace

ScenePrograms::ScenePrograms(const char* name, const char* vertex, const char* fragment,
                             const char* option) {
  // In the order of Surface.
  constexpr std::array<const char*, 3> kSurfaces = {"FLOOR", nullptr, "FROM_FILE"};
  for (const char* surface : kSurfaces) {
    for (const char* chosen : std::array<const char*, 2>{nullptr, option}) {
      variants_.push_back(std::make_unique<Program>(
          Program::Sources{name, vertex, fragment, embedded::kSurfaceFrag, {surface, chosen}}));
    }
  }
  // The first frame will most likely want these two.
  variants_[0]->link();
  variants_[2]->link();
}

Program& ScenePrograms::use(Surface surface, bool with_option) {
  return variants_[2 * index_of(surface) + (with_option ? 1 : 0)]->use();
}

SceneBuffers::SceneBuffers(SharedScene scene) : scene_(std::move(scene)) {
  upload_mesh(floor_, scene_->floor);
  upload_mesh(surroundings_, scene_->surroundings);
  upload_mesh(subject_, scene_->subject, scene_->draft_indices);
  if (scene_->points.empty()) return;
  std::vector<std::uint32_t> chosen;
  const std::size_t stride = scene_->draft_point_stride();
  for (std::size_t i = 0; i < scene_->points.size(); i += stride) chosen.push_back(i);
  draft_point_count_ = chosen.size();
  points_.upload(std::as_bytes(std::span(scene_->points)), GL_STATIC_DRAW);
  points_.upload_indices(chosen);
}

void SceneBuffers::draw_floor(const Drawing& drawing) {
  if (scene_->floor.indices.empty()) return;
  if (shadowed_model_ != drawing.placed.world_from_model) {
    const ShadowMap map = paint_shadows(drawing.placed);
    upload_coverage(shadows_, map.width, map.height, map.darkness.data());
    shadowed_model_ = drawing.placed.world_from_model;
  }
  bind_texture(shadows_);
  const Rect& area = scene_->floor_area;
  drawing.begin(Surface::floor, Mat4(1))
      .set("u_floor", Vec4(area.x, area.y, 1.0 / area.size()))
      .set_color("u_tiles[0]", drawing.target.tiles[0])
      .set_color("u_tiles[1]", drawing.target.tiles[1]);
  floor_.draw(GL_TRIANGLES, 0, scene_->floor.indices.size());
}

void SceneBuffers::draw_objects(const Drawing& drawing, double facing, bool thinned) const {
  const SceneData& scene = *scene_;
  const Surface surface =
      scene.toward_light || !scene.points.empty() ? Surface::from_file : Surface::built_in;
  const Mat4 world_from_stored = drawing.placed.world_from_stored();
  Program& program = drawing.begin(surface, world_from_stored);

  if (scene.toward_light) {
    program.set("u_world_from_stored", world_from_stored)
        .set("u_light", Vec4(glm::normalize(*scene.toward_light) * facing, 1));
  }
  if (thinned && !scene.draft_indices.empty())
    subject_.draw(GL_TRIANGLES, scene.subject.indices.size(), scene.draft_indices.size());
  else
    subject_.draw(GL_TRIANGLES, 0, scene.subject.indices.size());
  if (scene.toward_light) program.set("u_light", Vec4(0));

  if (!scene.points.empty()) {
    // Fewer points are drawn a little larger, so that the cloud keeps some of its body.
    const bool is_sparse = thinned && scene.draft_point_stride() > 1;
    program.set("u_point_size", (is_sparse ? 1.5 : 1) * kPointWidth * drawing.target.pixel_ratio);
    points_.bind();
    if (is_sparse)
      points_.draw(GL_POINTS, 0, draft_point_count_);
    else
      glDrawArrays(GL_POINTS, 0, scene.points.size());
  }

  if (scene.surroundings.indices.empty()) return;
  if (world_from_stored != Mat4(1)) drawing.begin(surface, Mat4(1));
  surroundings_.draw(GL_TRIANGLES, 0, scene.surroundings.indices.size());
}

double facing_sign(const Mat4& clip_from_world, bool reversed_depth) {
  const auto row = [&](int i) { return Vec3(row_of(clip_from_world, i)); };
  // In perspective, w grows away from the viewer. Otherwise depth does, unless it is reversed.
  const Vec3 away = row(3) != Vec3(0) ? row(3) : row(2) * (reversed_depth ? -1.0 : 1.0);
  // The two steps go the ways in which x and y grow.
  return glm::dot(glm::cross(row(0), row(1)), away) < 0 ? 1 : -1;
}

}  // namespace frustum
