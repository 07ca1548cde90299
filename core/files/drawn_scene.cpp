#include "core/files/drawn_scene.hpp"

#include <meshoptimizer.h>

#include <algorithm>
#include <cmath>

#include "core/scene/scene_queries.hpp"
#include "core/state/parameters.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

bool is_unplaceable(const Spot& spot) {
  const Vec3& p = spot.position;
  return !(std::abs(p.x) + std::abs(p.y) + std::abs(p.z) < kGreatestMagnitude / 10);
}

void note_thinning(Reading& reading, std::size_t drawn, std::size_t all, std::string_view things) {
  if (drawn == all) return;
  reading.note(fill(
      "The scene is thinned out to stay quick: {} {} are drawn in place of {}.",
      {with_commas(static_cast<double>(drawn)), things, with_commas(static_cast<double>(all))}));
}

// It merges the vertices in each cell of a grid, so the surface stays closed.
std::vector<std::uint32_t> simplified(std::span<const std::uint32_t> indices,
                                      std::span<const Vertex> vertices, std::size_t triangles) {
  std::vector<std::uint32_t> fewer(indices.size());
  fewer.resize(meshopt_simplifySloppy(fewer.data(), indices.data(), indices.size(),
                                      &vertices[0].position.x, vertices.size(), sizeof(Vertex),
                                      3 * triangles, 1, nullptr));
  return fewer;
}

}  // namespace

void drop_unplaceable(Reading& reading) {
  std::size_t dropped = std::erase_if(reading.points, is_unplaceable);
  std::vector<Spot>& vertices = reading.vertices;
  if (std::any_of(vertices.begin(), vertices.end(), is_unplaceable)) {
    std::vector<std::uint32_t> kept;
    for (auto corner = reading.indices.begin(); corner != reading.indices.end(); corner += 3) {
      const auto is_bad = [&vertices](std::uint32_t index) {
        return is_unplaceable(vertices[index]);
      };
      if (std::none_of(corner, corner + 3, is_bad)) kept.insert(kept.end(), corner, corner + 3);
    }
    reading.indices = std::move(kept);
    // Nothing uses them now, but they keep their places, and must not widen the bounds.
    for (Spot& vertex : vertices) {
      if (reading.indices.empty() || !is_unplaceable(vertex)) continue;
      vertex = vertices[reading.indices[0]];
      ++dropped;
    }
  }
  if (reading.indices.empty()) vertices.clear();
  if (dropped == 0) return;
  reading.note(fill("Points that are not finite, or lie beyond 1e11, are left out: there are {}.",
                    {with_commas(static_cast<double>(dropped))}));
}

void draw_points(Reading& reading, SceneData& scene) {
  const std::size_t all = reading.points.size();
  const std::size_t drawn = std::min(all, kMostDrawnPoints);
  for (std::size_t i = 0; i < drawn; ++i) {
    // One from each equal stretch of the file. The golden ratio varies the place within it, or a
    // scan's rows would show as stripes.
    const double within = drawn == all ? 0 : std::fmod(static_cast<double>(i) * 0.6180339887, 1);
    const double place =
        (static_cast<double>(i) + within) * static_cast<double>(all) / static_cast<double>(drawn);
    const Spot& spot = reading.points[std::min(all - 1, static_cast<std::size_t>(place))];
    scene.points.push_back({spot.position - scene.origin, spot.color});
  }
  note_thinning(reading, drawn, all, "points");
}

void draw_mesh(Reading& reading, SceneData& scene) {
  std::vector<Vertex> vertices;
  vertices.reserve(reading.vertices.size());
  for (const Spot& spot : reading.vertices)
    vertices.push_back({spot.position - scene.origin, {0, 0}, spot.color});
  std::vector<std::uint32_t>& indices = scene.subject.indices = std::move(reading.indices);
  const std::size_t all = indices.size() / 3;
  if (all > kMostDrawnTriangles) {
    indices = simplified(indices, vertices, kMostDrawnTriangles);
    note_thinning(reading, indices.size() / 3, all, "triangles");
  }
  // This keeps only the vertices that are in use.
  std::vector<Vertex>& used = scene.subject.vertices;
  used.resize(std::min(vertices.size(), indices.size()));
  if (indices.empty()) return;
  used.resize(meshopt_optimizeVertexFetch(used.data(), indices.data(), indices.size(),
                                          vertices.data(), vertices.size(), sizeof(Vertex)));
}

void add_draft(Reading& reading, SceneData& scene) {
  const IndexedMesh& mesh = scene.subject;
  if (mesh.triangle_count() > 2 * kMostDraftTriangles) {
    scene.draft_indices = simplified(mesh.indices, mesh.vertices, kMostDraftTriangles);
  }
  if (const std::string words = thinning_note(scene); !words.empty())
    reading.note("The scene is thinned out while it moves. " + words);
}

void draw_stand_in(Reading& reading, const Survey& survey, SceneData& scene) {
  // That cube reaches from −1 to 1, and its colours are lit already.
  scene.subject = built_in_scene(SceneId::cube)->subject;
  const auto half = static_cast<float>(survey.subject.greatest.x - survey.subject.least.x) / 2;
  for (Vertex& vertex : scene.subject.vertices) vertex.position *= half;
  scene.toward_light.reset();
  reading.note(
      "The files hold no mesh or points, so a cube stands where the cameras look. Its "
      "faces name the world's axes.");
}

CameraOutline outline_of(const FileCamera& camera) {
  // A box has no apex, so it gets a pyramid of its picture's shape.
  const double half_width = camera.box ? 0.4 * std::min(camera.box->aspect(), 4.0) : 0;
  const Volume window = camera.box ? Volume{-half_width, half_width, -0.4, 0.4}
                                   : frustum_from_intrinsics(camera.k, camera.size, 1, 2);
  CameraOutline outline{.eye = camera.world_from_camera[3]};
  constexpr std::array kAround = {0, 1, 3, 2};
  for (int i = 0; i < 4; ++i) {
    outline.corners[i] =
        camera.world_from_camera * Vec4(corner(Kind::perspective, window, kAround[i]), 0);
  }
  return outline;
}

}  // namespace frustum::files
