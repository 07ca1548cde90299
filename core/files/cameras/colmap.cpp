#include "core/files/cameras/colmap.hpp"

#include <algorithm>
#include <set>

#include "core/camera/model.hpp"
#include "core/files/cameras/readers.hpp"
#include "core/files/syntax/text.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

constexpr std::array<ColmapLensModel, 12> kLensModels = {{
    {"SIMPLE_PINHOLE", 3, 1},
    {"PINHOLE", 4, 2},
    {"SIMPLE_RADIAL", 4, 1},
    {"RADIAL", 5, 1},
    {"OPENCV", 8, 2},
    {"OPENCV_FISHEYE", 8},
    {"FULL_OPENCV", 12, 2},
    {"FOV", 5},
    {"SIMPLE_RADIAL_FISHEYE", 4},
    {"RADIAL_FISHEYE", 5},
    {"THIN_PRISM_FISHEYE", 12},
    {"RAD_TAN_THIN_PRISM_FISHEYE", 16},
}};

bool is_binary(const File& file) { return extension_of(file.name) == "bin"; }

// False if the model is no pinhole.
bool take_colmap_lens(const ColmapLens& lens, FileCamera& camera) {
  const auto* model = std::find_if(kLensModels.begin(), kLensModels.end(),
                                   [&lens](const auto& each) { return each.name == lens.model; });
  if (model == kLensModels.end() || model->focal_count == 0) return false;
  const std::vector<double>& p = lens.parameters;
  const std::size_t focals = model->focal_count;
  // COLMAP counts from the image's corner, as we do, and orders its coefficients as OpenCV does.
  camera.k = {p[0], p[focals - 1], p[focals], p[focals + 1]};
  std::copy(p.begin() + static_cast<int>(focals) + 2, p.end(), camera.distortion.begin());
  camera.size = lens.size;
  return true;
}

// Joins each image to its lens, once all the files have been read.
double join_colmap(Reading& reading, const ColmapModel& model) {
  const auto [lenses, images, points] = model.sources;
  if (lenses == nullptr || images == nullptr) {
    const File& given = *(lenses != nullptr ? lenses : images != nullptr ? images : points);
    const std::string_view pattern = lenses != nullptr   ? "images.{}, which holds the poses"
                                     : images != nullptr ? "cameras.{}, which holds the lenses"
                                                         : "cameras.{} and images.{}";
    const std::string missing = replace_all(pattern, "{}", is_binary(given) ? "bin" : "txt");
    return reading.refuse_for_lack(given.name, "is part of a COLMAP model, and needs " + missing);
  }
  if (points == nullptr) {
    reading.note(fill("points3D.{} was not among the files, so the model's points are not drawn.",
                      {is_binary(*images) ? "bin" : "txt"}));
  }
  if (model.images.empty())
    return reading.refuse(images->name, "holds no images, so it has no poses");

  std::set<double> refused_lenses;
  for (const ColmapImage& image : model.images) {
    const auto lens = model.lenses.find(image.lens_id);
    if (lens == model.lenses.end()) {
      return reading.refuse(lenses->name,
                            fill("has no camera {}, which the image {} uses: it is cut "
                                 "off, or belongs to another model",
                                 {format_exact(image.lens_id), quote(image.name)}));
    }
    FileCamera camera{.name = image.name, .file = images->name};
    const double length = glm::length(image.rotation);
    if (!take_colmap_lens(lens->second, camera)) {
      if (!refused_lenses.insert(image.lens_id).second) continue;
      refuse_model(reading, lenses->name, "camera " + format_exact(image.lens_id),
                   lens->second.model);
    } else if (!(length > 0 && length < kInfinity)) {
      reading.report(images->name,
                     fill("gives {} a quaternion that is no rotation", {quote(image.name)}));
    } else {
      camera.world_from_camera = pose_from_extrinsic(translation_by(image.translation) *
                                                     rotation_from_quaternion(image.rotation));
      reading.add_camera(std::move(camera));
    }
  }
  return 1;
}

}  // namespace

std::span<const ColmapLensModel> colmap_lens_models() { return kLensModels; }

std::optional<ColmapPart> colmap_part_of(const File& file) {
  const std::string leaf = to_lower(leaf_of(file.name));
  const std::string extension = extension_of(leaf);
  for (const ColmapPart part : {ColmapPart::cameras, ColmapPart::images, ColmapPart::points}) {
    // A browser saves a second download as "cameras (1).txt".
    const bool named = leaf.starts_with(to_lower(kColmapParts[index_of(part)]));
    if (named && (extension == "txt" || extension == "bin")) return part;
  }
  if (is_binary(file)) return std::nullopt;
  for (Lines lines(std::string_view(file.bytes).substr(0, 4096)); !lines.at_end();) {
    const std::string_view line = trim(lines.next());
    if (is_lens_line(line)) return ColmapPart::cameras;
    if (!line.empty() && !line.starts_with('#')) break;
    if (const std::optional<ColmapPart> part = part_announced_by(line)) return part;
  }
  return std::nullopt;
}

void read_colmap(Reading& reading, std::span<const File* const> files) {
  // A project's folder may hold several models, each in a world of its own. The first is read.
  const auto has_poses = [](const File* file) {
    return colmap_part_of(*file) == ColmapPart::images;
  };
  const auto first = std::find_if(files.begin(), files.end(), has_poses);
  const std::string_view folder = folder_of((first != files.end() ? *first : files[0])->name);
  std::array<const File*, 3> chosen{};
  for (const File* file : files) {
    if (folder_of(file->name) != folder) {
      if (has_poses(file))
        reading.note(fill("The COLMAP model in {} is read, and not the one in {}.",
                          {quote(folder), quote(folder_of(file->name))}));
      continue;
    }
    // COLMAP itself prefers the binary files, and reads only its own three names.
    const auto rank = [](const File* each) {
      return std::pair(leaf_of(each->name).size(), !is_binary(*each));
    };
    const File*& best = chosen[index_of(*colmap_part_of(*file))];
    if (best == nullptr || rank(file) < rank(best)) best = file;
  }

  const auto model = std::make_shared<ColmapModel>();
  model->sources = chosen;
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    if (chosen[i] == nullptr) continue;
    const auto start = is_binary(*chosen[i]) ? colmap_binary_job : colmap_text_job;
    reading.jobs.push_back(start(reading, *chosen[i], static_cast<ColmapPart>(i), model));
  }
  reading.jobs.push_back({[&reading, model] { return join_colmap(reading, *model); }});
}

}  // namespace frustum::files
