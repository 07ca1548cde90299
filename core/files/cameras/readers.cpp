#include "core/files/cameras/readers.hpp"

#include <glm/matrix.hpp>

#include "core/camera/tools.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {

std::optional<Mat4> matrix_from_rows(std::span<const double> numbers) {
  const std::size_t count = numbers.size();
  if ((count != 9 && count != 12 && count != 16) || !all_finite(numbers)) return std::nullopt;
  const int columns = count == 9 ? 3 : 4;
  Mat4 matrix(1);
  for (int i = 0; i < static_cast<int>(count); ++i) matrix[i % columns][i / columns] = numbers[i];
  return matrix;
}

std::optional<Mat4> matrix_from_columns(std::span<const double> numbers) {
  const std::optional<Mat4> rows = numbers.size() == 16 ? matrix_from_rows(numbers) : std::nullopt;
  return rows ? std::optional(glm::transpose(*rows)) : std::nullopt;
}

std::optional<Vec3> vector_from(std::span<const double> numbers) {
  if (numbers.size() != 3 || !all_finite(numbers)) return std::nullopt;
  return Vec3(numbers[0], numbers[1], numbers[2]);
}

Mat4 pose_from_extrinsic(const Mat4& camera_from_world) {
  // The true inverse, and not the transpose: a rotation printed with six digits is not quite one,
  // and far from the origin that would move the eye. A singular one is refused with the pose.
  return invert(camera_from_world).value_or(Mat4(0)) * camera_flip(tool_named("opencv"));
}

bool take_centred_intrinsics(const Mat4& k, FileCamera& camera) {
  const double last = entry(k, 2, 2);
  if (entry(k, 1, 0) != 0 || entry(k, 2, 0) != 0 || entry(k, 2, 1) != 0 || !(last > 0))
    return false;
  // The first pixel's centre is half a pixel from the corner that we count from.
  camera.k = {entry(k, 0, 0) / last, entry(k, 1, 1) / last, entry(k, 0, 2) / last + 0.5,
              entry(k, 1, 2) / last + 0.5};
  camera.skew = entry(k, 0, 1) / last;
  return true;
}

Vec2 likely_size(const Intrinsics& k) {
  constexpr std::array<Vec2, 10> kUsual = {{{320, 240},
                                            {640, 480},
                                            {752, 480},
                                            {848, 480},
                                            {800, 600},
                                            {1024, 768},
                                            {1280, 720},
                                            {1280, 960},
                                            {1920, 1080},
                                            {3840, 2160}}};
  const Vec2 around = size_around(k);
  for (const Vec2& size : kUsual) {
    if (glm::length(around / size - 1.0) < 0.06) return size;
  }
  return around;
}

void refuse_model(Reading& reading, std::string_view file, std::string_view camera,
                  std::string_view model) {
  const std::string name = to_lower(model);
  const auto says = [&name](std::string_view part) { return name.find(part) != std::string::npos; };
  std::string_view kind = "which is not a pinhole model";
  if (says("fisheye") || says("equidistant") || name == "fov" || name == "eucm") {
    kind = "a fisheye model";
  }
  if (says("equirect") || says("panoram") || says("omni") || says("spher") || says("latlong")) {
    kind = "a panoramic model";
  }
  reading.report(file, fill("gives {} the model {}, {}. No projection matrix draws that, so it is "
                            "left out: undistort the images to a pinhole camera first",
                            {camera, quote(model), kind}));
}

}  // namespace frustum::files
