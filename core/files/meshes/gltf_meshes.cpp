// glTF's primitives as triangles and points in the world, with their plain colours.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/files/meshes/gltf.hpp"

namespace frustum::files {
namespace {

const cgltf_accessor* attribute_of(const cgltf_primitive& primitive, cgltf_attribute_type type) {
  for (const cgltf_attribute& attribute :
       std::span(primitive.attributes, primitive.attributes_count)) {
    if (attribute.type == type && attribute.index == 0) return attribute.data;
  }
  return nullptr;
}

std::vector<float> unpacked(const cgltf_accessor* accessor) {
  if (accessor == nullptr) return {};
  std::vector<float> numbers(cgltf_accessor_unpack_floats(accessor, nullptr, 0));
  cgltf_accessor_unpack_floats(accessor, numbers.data(), numbers.size());
  return numbers;
}

class GltfPrimitives {
 public:
  explicit GltfPrimitives(std::shared_ptr<Gltf> gltf) : gltf_(std::move(gltf)) {}

  double operator()() {
    if (!std::exchange(is_listed_, true)) list();
    for (std::size_t work = 0; done_ < placed_.size() && !gltf_->reading.refused; ++done_) {
      if (work > kBytesPerStep / 16)
        return static_cast<double>(done_) / static_cast<double>(placed_.size());
      work += add(*placed_[done_].node, *placed_[done_].primitive);
    }
    return 1;
  }

 private:
  struct Placed {
    const cgltf_node* node;
    const cgltf_primitive* primitive;
  };

  // Counts first, since a small file can use one mesh a million times.
  void list() {
    Reading& reading = gltf_->reading;
    const cgltf_data& data = *gltf_->data;
    const cgltf_scene* scene =
        data.scene != nullptr || data.scenes_count == 0 ? data.scene : data.scenes;
    std::vector<bool> is_shown(data.nodes_count, scene == nullptr);
    for (std::size_t i = 0; scene != nullptr && i < scene->nodes_count; ++i) {
      is_shown[scene->nodes[i] - data.nodes] = true;
    }
    auto vertices = static_cast<double>(reading.vertices.size());
    double triangles = static_cast<double>(reading.indices.size()) / 3;
    for (const cgltf_node& node : std::span(data.nodes, data.nodes_count)) {
      const cgltf_node* root = &node;
      while (root->parent != nullptr) root = root->parent;
      if (node.mesh == nullptr || !is_shown[root - data.nodes]) continue;
      for (const cgltf_primitive& primitive :
           std::span(node.mesh->primitives, node.mesh->primitives_count)) {
        const cgltf_accessor* positions = attribute_of(primitive, cgltf_attribute_type_position);
        if (positions == nullptr || positions->type != cgltf_type_vec3) continue;
        if (positions->buffer_view == nullptr && primitive.has_draco_mesh_compression != 0) {
          reading.refuse(gltf_->file.name,
                         "needs the extension KHR_draco_mesh_compression (Draco "
                         "compression), which is not supported");
        }
        const auto corners = static_cast<double>(
            (primitive.indices != nullptr ? primitive.indices : positions)->count);
        vertices += std::max(1.0, static_cast<double>(positions->count));
        if (primitive.type == cgltf_primitive_type_triangles) triangles += std::floor(corners / 3);
        if (primitive.type > cgltf_primitive_type_triangles) triangles += corners;
        if (!reading.has_room(gltf_->file.name, triangles, kMostTriangles, "triangles")) return;
        if (!reading.has_room(gltf_->file.name, vertices, kMostPoints, "vertices")) return;
        placed_.push_back({&node, &primitive});
      }
    }
    if (data.textures_count > 0) reading.note("Textures are left out: meshes get plain colours.");
  }

  // Returns about how many vertices and corners it took.
  std::size_t add(const cgltf_node& node, const cgltf_primitive& primitive) {
    Reading& reading = gltf_->reading;
    const bool is_points = primitive.type == cgltf_primitive_type_points;
    if (!is_points && primitive.type < cgltf_primitive_type_triangles) {
      reading.note("The lines of a glTF mesh are left out.");
      return 1;
    }
    std::vector<Spot>& spots = is_points ? reading.points : reading.vertices;
    const std::size_t first = spots.size();
    add_vertices(node, primitive, spots);
    const std::size_t count = spots.size() - first;
    if (is_points) return count;

    std::vector<std::uint32_t> corners(primitive.indices != nullptr ? primitive.indices->count
                                                                    : count);
    if (primitive.indices == nullptr) {
      std::iota(corners.begin(), corners.end(), 0);
    } else if (cgltf_accessor_unpack_indices(primitive.indices, corners.data(), 4,
                                             corners.size()) == 0) {
      corners.clear();
    }
    for (std::uint32_t& corner : corners) corner += first;
    if (primitive.type == cgltf_primitive_type_triangle_fan) {
      reading.add_polygon(corners);
    } else {
      // In a strip, each corner starts a triangle. Both sides are drawn, so winding does not
      // matter.
      const std::size_t step = primitive.type == cgltf_primitive_type_triangles ? 3 : 1;
      for (std::size_t i = 0; i + 3 <= corners.size(); i += step) {
        reading.add_polygon(std::span(corners).subspan(i, 3));
      }
    }
    return count + corners.size() + 16;
  }

  void add_vertices(const cgltf_node& node, const cgltf_primitive& primitive,
                    std::vector<Spot>& spots) {
    // A skinned mesh is placed by its joints and not by its node, so it is shown as it was bound.
    const Mat4 matrix = node.skin != nullptr ? Mat4(1) : world_from_node(*gltf_, node);
    const std::vector<float> xyz = unpacked(attribute_of(primitive, cgltf_attribute_type_position));
    const std::vector<float> rgba = unpacked(attribute_of(primitive, cgltf_attribute_type_color));
    const std::size_t count = xyz.size() / 3;
    const std::size_t channels = count > 0 ? rgba.size() / count : 0;
    Vec3 base(1);
    if (primitive.material != nullptr) {
      const float* factor = primitive.material->pbr_metallic_roughness.base_color_factor;
      base = {factor[0], factor[1], factor[2]};
    }
    // White is glTF's word for no colour, and would not show against the page.
    const Color plain = base == Vec3(1) ? kPlainMesh : color_from_linear(base);
    for (std::size_t i = 0; i < count; ++i) {
      const Vec4 position = matrix * Vec4(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2], 1);
      const std::size_t at = channels * i;
      spots.push_back({Vec3(position),
                       channels < 3
                           ? plain
                           : color_from_linear(base * Vec3(rgba[at], rgba[at + 1], rgba[at + 2]))});
    }
  }

  std::shared_ptr<Gltf> gltf_;
  std::vector<Placed> placed_;
  std::size_t done_ = 0;
  bool is_listed_ = false;
};

}  // namespace

Job gltf_mesh_job(const std::shared_ptr<Gltf>& gltf) {
  return {GltfPrimitives(gltf), static_cast<double>(gltf->file.bytes.size())};
}

}  // namespace frustum::files
