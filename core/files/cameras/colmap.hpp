// A COLMAP model: cameras (which we call lenses), images (each a pose and a lens's id) and points,
// in three files of text or of bytes.
#pragma once

#include <map>
#include <memory>

#include "core/camera/rotation.hpp"
#include "core/files/reading.hpp"

namespace frustum::files {

enum class ColmapPart : std::uint8_t { cameras, images, points };
inline constexpr std::array<std::string_view, 3> kColmapParts = {"cameras", "images", "points3D"};

struct ColmapLensModel {
  std::string_view name;
  std::size_t parameter_count = 0;
  // 1 for f, or 2 for fx and fy. cx, cy and the distortion follow. 0 if it is no pinhole.
  std::size_t focal_count = 0;
};

// In the order of their ids in a binary file.
std::span<const ColmapLensModel> colmap_lens_models();

struct ColmapLens {
  std::string model;
  Vec2 size{0};
  std::vector<double> parameters;
};

struct ColmapImage {
  std::string name;
  double lens_id = 0;
  // World to camera.
  Quaternion rotation;
  Vec3 translation;
};

struct ColmapModel {
  std::map<double, ColmapLens> lenses;
  std::vector<ColmapImage> images;
  // The file that each part came from, or null.
  std::array<const File*, 3> sources{};
};

using SharedColmap = std::shared_ptr<ColmapModel>;

// Which part a file holds, by its name or else by its text. Nothing if it is not COLMAP's.
std::optional<ColmapPart> colmap_part_of(const File& file);

// Queues the reading of one model from among these files, which colmap_part_of has accepted.
void read_colmap(Reading& reading, std::span<const File* const> files);

// One text may hold all three parts, as a paste does.
Job colmap_text_job(Reading& reading, const File& file, ColmapPart first,
                    const SharedColmap& model);
Job colmap_binary_job(Reading& reading, const File& file, ColmapPart part,
                      const SharedColmap& model);
// The part that a comment of COLMAP's, or a file's name in a comment, announces.
std::optional<ColmapPart> part_announced_by(std::string_view comment);
// Whether the line starts with an id and a model's name in capitals.
bool is_lens_line(std::string_view line);

}  // namespace frustum::files
