// A calibration, as OpenCV's FileStorage, ROS or a script saves it. The names of its entries are a
// habit and no standard, so each has its usual spellings here, without case or underscores.
#include <algorithm>

#include "core/camera/model.hpp"
#include "core/camera/rotation.hpp"
#include "core/files/cameras/readers.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

const Node& matrix_entry(const Node& node) {
  return node.any_of({"cameramatrix", "intrinsicmatrix", "intrinsics", "intrinsic", "mtx", "k",
                      "cameramatrix1", "cameramatrixleft", "m1", "k1"});
}

// A lone number under such a name is something else: k1 is also a coefficient.
bool has_camera_matrix(const Node& node) {
  const Node& entry = matrix_entry(node);
  return entry.numbers().size() > 1 || (entry && to_lower(entry.key).starts_with("camera"));
}

// The name of a model that is no pinhole, or nothing.
std::string unsupported_lens(const Node& node) {
  const Node& flag = node.any_of({"fisheyemodel", "fisheye", "isfisheye"});
  if (flag.number() == 1.0 || to_lower(flag.text) == "true") return "fisheye";
  if (node["xi"]) return "omnidirectional";
  for (const char* key : {"cameramodel", "distortionmodel", "modeltype"}) {
    const std::string& model = node.any_of({key}).text;
    constexpr std::array kPinholes = {
        "",       "plumb_bob", "rational_polynomial", "pinhole",      "none",
        "radtan", "opencv",    "radial-tangential",   "brown_conrady"};
    if (std::find(kPinholes.begin(), kPinholes.end(), to_lower(model)) == kPinholes.end()) {
      return model;
    }
  }
  return "";
}

std::optional<Vec2> image_size_in(const Node& node) {
  const std::optional<double> width = node.any_of({"imagewidth", "width", "w"}).number();
  const std::optional<double> height = node.any_of({"imageheight", "height", "h"}).number();
  if (width && height) return Vec2(*width, *height);
  const Node& size =
      node.any_of({"imagesize", "cameraresolution", "resolution", "imgsize", "size"});
  if (size["width"]) return image_size_in(size);
  const std::vector<double> pair = size.numbers();
  return pair.size() == 2 ? std::optional(Vec2(pair[0], pair[1])) : std::nullopt;
}

// Fills in the camera's lens, or refuses the file.
bool take_lens(Reading& reading, const Node& node, const Node& matrix, const Node& coefficients,
               FileCamera& camera) {
  std::vector<double> numbers = matrix.numbers();
  // Some write just fx, fy, cx and cy.
  if (numbers.size() == 4 && !matrix["data"]) {
    numbers = {numbers[0], 0, numbers[2], 0, numbers[1], numbers[3], 0, 0, 1};
  }
  const std::optional<Mat4> k = numbers.size() == 9 ? matrix_from_rows(numbers) : std::nullopt;
  if (!k || !take_centred_intrinsics(*k, camera)) {
    reading.refuse(camera.file,
                   fill("is cut off or damaged: {} must be the nine numbers fx, s, cx, "
                        "0, fy, cy, 0, 0, 1, row by row",
                        {quote(matrix.key)}));
    return false;
  }
  const std::vector<double> bends = coefficients.numbers();
  if (bends.size() > camera.distortion.size() || !all_finite(bends)) {
    reading.refuse(camera.file, fill("is cut off or damaged: {} must be at most 14 numbers",
                                     {quote(coefficients.key)}));
    return false;
  }
  std::copy(bends.begin(), bends.end(), camera.distortion.begin());
  const std::optional<Vec2> size = image_size_in(node);
  camera.size = size ? *size : reading.size_or_guess(likely_size(camera.k), camera);
  return true;
}

// The world-to-camera matrices: none, one, or one for each view of the calibration's board.
// Nothing if they are damaged.
std::optional<std::vector<Mat4>> extrinsics_in(const Node& node) {
  const Node& turns = node.any_of(
      {"rvec", "rvecs", "rotationvector", "rotationvectors", "rotationmatrix", "rotation", "r"});
  const Node& moves =
      node.any_of({"tvec", "tvecs", "translationvector", "translationvectors", "translation", "t"});
  const Node& joint =
      node.any_of({"extrinsicparameters", "extrinsicmatrix", "extrinsics", "extrinsic"});
  const std::vector<double> r = turns.numbers();
  const std::vector<double> t = moves.numbers();
  const std::vector<double> both = joint.numbers();
  if (!all_finite(r) || !all_finite(t) || !all_finite(both)) return std::nullopt;
  const auto three = [](const std::vector<double>& numbers, std::size_t at) {
    return Vec3(numbers[at], numbers[at + 1], numbers[at + 2]);
  };

  std::vector<Mat4> views;
  if (joint && !moves) {
    // OpenCV's sample program writes a row of rvec and tvec for each view.
    if (!to_lower(joint.key).ends_with("parameters")) {
      const std::optional<Mat4> matrix = both.size() > 9 ? matrix_from_rows(both) : std::nullopt;
      return matrix ? std::optional(std::vector{*matrix}) : std::nullopt;
    }
    if (both.size() % 6 != 0) return std::nullopt;
    for (std::size_t i = 0; i < both.size(); i += 6) {
      views.push_back(translation_by(three(both, i + 3)) * rotation_from_vector(three(both, i)));
    }
    return views;
  }
  // In a ROS message, R rectifies the image, and is no pose.
  if (!moves && (!turns || to_lower(turns.key) == "r")) return views;
  const bool as_matrices = r.size() == 3 * t.size();
  if (t.empty() || t.size() % 3 != 0 || (r.size() != t.size() && !as_matrices)) return std::nullopt;
  for (std::size_t i = 0; i < t.size(); i += 3) {
    const Mat4 rotation = as_matrices ? *matrix_from_rows(std::span(r).subspan(3 * i, 9))
                                      : rotation_from_vector(three(r, i));
    views.push_back(translation_by(three(t, i)) * rotation);
  }
  return views;
}

// Whether every matrix has as many numbers as it says. One that was cut off does not.
bool is_whole(Reading& reading, const File& file, const Node& node) {
  const Node& last = node.children.back();
  if (!last && (last.key.ends_with("_matrix") || last.key.ends_with("_coefficients"))) {
    reading.refuse(file.name,
                   fill("is cut off: it ends before the value of {}", {quote(last.key)}));
    return false;
  }
  for (const Node& entry : node.children) {
    if (!entry["rows"]) continue;
    const double count = *entry["rows"].number() * entry["cols"].number().value_or(kInfinity);
    // A matrix of several channels has more.
    if (static_cast<double>(entry["data"].numbers().size()) >= count) continue;
    reading.refuse(file.name, fill("is cut off or damaged: {} has fewer numbers than its rows and "
                                   "cols call for",
                                   {quote(entry.key)}));
    return false;
  }
  return true;
}

void read_one_calibration(Reading& reading, const File& file, const Node& node, std::string name) {
  if (const Node& given = node.any_of({"cameraname"}); !given.text.empty()) name = given.text;
  if (const std::string model = unsupported_lens(node); !model.empty()) {
    return refuse_model(reading, file.name, "its camera", model);
  }
  FileCamera camera{
      .name = name, .file = file.name, .world_from_camera = pose_from_extrinsic(Mat4(1))};
  const Node& coefficients =
      node.any_of({"distortioncoefficients", "distortioncoeffs", "distcoeffs", "distcoeff",
                   "distcoefs", "distortion", "dist", "d", "distcoeffs1", "distcoeffsleft", "d1"});
  if (!is_whole(reading, file, node)) return;
  if (!take_lens(reading, node, matrix_entry(node), coefficients, camera)) return;
  const std::optional<std::vector<Mat4>> views = extrinsics_in(node);
  if (!views) {
    reading.refuse(file.name,
                   "is cut off or damaged: a pose needs both a rotation (rvec or R) and "
                   "a translation (tvec or T)");
    return;
  }

  // In a stereo pair, the first camera is the world, and R and T lead from it to the second.
  const Node& second = node.any_of({"cameramatrix2", "cameramatrixright", "m2", "k2"});
  if (second.numbers().size() > 1) {
    FileCamera other{.name = name + ", second", .file = file.name};
    const Node& bends = node.any_of({"distcoeffs2", "distcoeffsright", "d2"});
    if (!take_lens(reading, node, second, bends, other)) return;
    other.world_from_camera = pose_from_extrinsic(views->empty() ? Mat4(1) : views->front());
    if (views->empty())
      other.notes.emplace_back("The file has no R and T, so both cameras stand at the origin.");
    camera.name += ", first";
    reading.add_camera(std::move(camera));
    return reading.add_camera(std::move(other));
  }

  if (node["projection_matrix"]) {
    camera.notes.emplace_back(
        "This is camera_matrix, for the raw image. The file's "
        "projection_matrix is for the rectified one.");
  }
  if (views->empty()) {
    camera.notes.emplace_back(
        "The file has no pose, so the camera stands at the origin, in "
        "OpenCV's axes.");
    reading.add_camera(camera);
  }
  for (std::size_t i = 0; i < views->size() && !reading.refused; ++i) {
    if (views->size() > 1) camera.name = fill("{}, view {}", {name, std::to_string(i + 1)});
    camera.world_from_camera = pose_from_extrinsic((*views)[i]);
    reading.add_camera(camera);
  }
}

}  // namespace

bool read_calibration(Reading& reading, const File& file, const Node& root) {
  if (has_camera_matrix(root)) {
    read_one_calibration(reading, file, root, std::string(leaf_of(file.name)));
    return true;
  }
  // A rig keeps each camera under its name.
  int found = 0;
  for (const Node& entry : root.children) {
    if (!has_camera_matrix(entry)) continue;
    ++found;
    read_one_calibration(
        reading, file, entry,
        root.type == Node::Type::map ? entry.key : "camera " + std::to_string(found));
  }
  return found > 0;
}

}  // namespace frustum::files
