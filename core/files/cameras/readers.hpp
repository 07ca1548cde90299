// The readers of cameras that come as a tree of JSON, YAML or XML, and what they share.
#pragma once

#include "core/files/reading.hpp"
#include "core/files/syntax/document.hpp"

namespace frustum::files {

// Each returns false, and does nothing, if the document is not of its kind.
bool read_nerf(Reading& reading, const File& file, const Node& root);
bool read_splatting(Reading& reading, const File& file, const Node& root);
bool read_open3d(Reading& reading, const File& file, const Node& root);
bool read_three(Reading& reading, const File& file, const Node& root);
// OpenCV's and ROS's.
bool read_calibration(Reading& reading, const File& file, const Node& root);

// A 3×3, 3×4 or 4×4 matrix from its numbers, row by row, filled out with the identity. Nothing if
// there is another count, or if one is not finite.
std::optional<Mat4> matrix_from_rows(std::span<const double> numbers);
// Exactly sixteen, column by column.
std::optional<Mat4> matrix_from_columns(std::span<const double> numbers);
std::optional<Vec3> vector_from(std::span<const double> numbers);

// Our pose, from what a tool with OpenCV's axes stores: a world-to-camera matrix.
Mat4 pose_from_extrinsic(const Mat4& camera_from_world);

// Takes fx, fy, cx, cy and the skew from a K that counts from the first pixel's centre. False if
// the matrix does not have K's shape.
bool take_centred_intrinsics(const Mat4& k, FileCamera& camera);

// For a calibration with no image size: a usual one whose middle is near the principal point.
Vec2 likely_size(const Intrinsics& k);

// Says that a camera is left out, because no frustum can stand for its model.
void refuse_model(Reading& reading, std::string_view file, std::string_view camera,
                  std::string_view model);

}  // namespace frustum::files
