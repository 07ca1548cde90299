// Open3D's JSON: one camera's intrinsics, its parameters, or a trajectory of them. Both matrices
// are flat and go column by column.
#include <glm/matrix.hpp>

#include "core/files/cameras/readers.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

void read_parameters(Reading& reading, const File& file, const Node& node,
                     const std::string& name) {
  const Node& lens = node["intrinsic"] ? node["intrinsic"] : node;
  const std::vector<double> numbers = lens["intrinsic_matrix"].numbers();
  const std::optional<Mat4> k = numbers.size() == 9 ? matrix_from_rows(numbers) : std::nullopt;
  const std::optional<Mat4> extrinsic =
      node["extrinsic"] ? matrix_from_columns(node["extrinsic"].numbers()) : Mat4(1);
  FileCamera camera{.name = name, .file = file.name};
  if (!k || !extrinsic || !take_centred_intrinsics(glm::transpose(*k), camera)) {
    reading.refuse(file.name, fill("needs an intrinsic_matrix of 9 numbers and an extrinsic of 16, "
                                   "each column by column, for {}",
                                   {name}));
    return;
  }
  camera.world_from_camera = pose_from_extrinsic(*extrinsic);
  if (!node["extrinsic"]) {
    camera.notes.emplace_back(
        "The file has no pose, so the camera stands at the origin, in "
        "OpenCV's axes.");
  }
  // Open3D writes −1 for a size that was never set.
  const Vec2 size(lens["width"].number().value_or(-1), lens["height"].number().value_or(-1));
  camera.size = size == Vec2(-1) ? reading.size_or_guess(likely_size(camera.k), camera) : size;
  reading.add_camera(std::move(camera));
}

}  // namespace

bool read_open3d(Reading& reading, const File& file, const Node& root) {
  const Node& list = root["parameters"];
  if (list.at(0)["intrinsic"]) {
    for (std::size_t i = 0; i < list.children.size() && !reading.refused; ++i) {
      read_parameters(reading, file, list.at(i), "camera " + std::to_string(i + 1));
    }
    return true;
  }
  // Others use the name intrinsic_matrix too, but write it by rows, with cx third.
  const Node& flat = root["intrinsic_matrix"];
  const bool is_lens_alone = flat.children.size() == 9 && flat.at(2).number() == 0.0;
  if (!root["intrinsic"]["intrinsic_matrix"] && !is_lens_alone) return false;
  read_parameters(reading, file, root, "camera 1");
  return true;
}

}  // namespace frustum::files
