#include "core/files/survey.hpp"

#include <algorithm>
#include <cmath>

#include <glm/common.hpp>

#include "core/math/rounding.hpp"

namespace frustum::files {
namespace {

constexpr std::size_t kSampleSize = 2000;
// How far ahead a camera is taken to look when nothing hints at the file's unit.
constexpr double kLoneDistance = 5;

Vec3 eye_of(const FileCamera& camera) { return camera.world_from_camera[3]; }
Vec3 forward_of(const FileCamera& camera) { return -camera.world_from_camera[2]; }
double diameter_of(const Bounds& box) { return glm::length(box.greatest - box.least); }

void widen(Bounds& box, const Vec3& point) {
  box = {glm::min(box.least, point), glm::max(box.greatest, point)};
}

constexpr Bounds kNoBounds{Vec3(kInfinity), Vec3(-kInfinity)};

// The depth of a point that lies in the camera's picture, or nothing.
std::optional<double> depth_in_view(const FileCamera& camera, const Vec3& point) {
  // A rotation's inverse is its transpose, which is what a row vector on the left applies.
  const Vec3 seen(Vec4(point - eye_of(camera), 0) * camera.world_from_camera);
  const double depth = -seen.z;
  if (!(depth > 0)) return std::nullopt;
  const double u = camera.k.cx + camera.k.fx * seen.x / depth;
  const double v = camera.k.cy - camera.k.fy * seen.y / depth;
  const bool inside = u >= 0 && u <= camera.size.x && v >= 0 && v <= camera.size.y;
  return inside || camera.box ? std::optional(depth) : std::nullopt;
}

// People hold a camera level, so up is square to every camera's right, however they tilt it.
Vec3 up_from_cameras(std::span<const FileCamera> cameras) {
  const auto count = static_cast<double>(cameras.size());
  Vec3 mean_up(0);
  // Its product with a direction u gives the mean of right · (right · u).
  Mat4 spread(0);
  for (const FileCamera& camera : cameras) {
    const Vec4 right = camera.world_from_camera[0];
    mean_up += Vec3(camera.world_from_camera[1]) / count;
    for (int i = 0; i < 3; ++i) spread[i] += right * right[i] / count;
  }
  // A rendered scene has an axis of the world that is exactly so.
  Vec3 best(0);
  for (int i = 0; i < 3; ++i) {
    const bool is_level = spread[i][i] < 1e-3;
    if (!is_level || std::abs(mean_up[i]) <= std::max(0.05, glm::dot(best, mean_up))) continue;
    best = Vec3(0);
    best[i] = std::copysign(1, mean_up[i]);
  }
  if (best != Vec3(0)) return best;
  // Otherwise, start from the mean of the cameras' own ups, and keep taking away what lies along
  // their rights.
  Vec3 up = glm::length(mean_up) > 1e-6 ? mean_up : Vec3(cameras[0].world_from_camera[1]);
  for (int i = 0; i < 12; ++i) up = glm::normalize(up - 0.9 * Vec3(spread * Vec4(up, 0)));
  return up;
}

// Models are built standing on zero, and scans of ground are flat. Failing both, y is the custom.
Vec3 up_from_shape(const Bounds& box, bool is_cloud) {
  const Vec3 size = box.greatest - box.least;
  const auto stands_on = [&](int axis) { return std::abs(box.least[axis]) < 0.01 * size[axis]; };
  const bool is_flat = is_cloud && size.z < 0.4 * std::min(size.x, size.y);
  return (stands_on(2) && !stands_on(1)) || is_flat ? Vec3(0, 0, 1) : Vec3(0, 1, 0);
}

// The point closest to all the cameras' lines of sight, if they do meet in front of the cameras.
std::optional<Vec3> meeting_point(std::span<const FileCamera> cameras) {
  // (I − f fᵀ)(p − eye) is the way from a line to p. Least squares sets the sum of these to zero.
  const Vec3 start = eye_of(cameras[0]);
  Mat4 sum(0);
  Vec4 pull(0);
  for (const FileCamera& camera : cameras) {
    const Vec4 forward(forward_of(camera), 0);
    Mat4 across(1);
    for (int i = 0; i < 3; ++i) across[i] -= forward * forward[i];
    sum += across / static_cast<double>(cameras.size());
    pull += across * Vec4(eye_of(camera) - start, 0) / static_cast<double>(cameras.size());
  }
  // Lines that are nearly parallel leave the sum nearly singular, and meet anywhere.
  const std::optional<Mat4> inverse = invert(sum);
  if (!inverse || (*inverse)[0][0] + (*inverse)[1][1] + (*inverse)[2][2] > 300) return std::nullopt;
  const Vec3 point = start + Vec3(*inverse * pull);
  const auto sees = [&point](const FileCamera& camera) {
    return depth_in_view(camera, point).has_value();
  };
  const bool most_see =
      2 * std::count_if(cameras.begin(), cameras.end(), sees) > std::ssize(cameras);
  return most_see ? std::optional(point) : std::nullopt;
}

// With no points to go by: a box where the cameras look, that fills a third of the first's picture.
Bounds looked_at(std::span<const FileCamera> cameras, const Bounds& eyes) {
  const FileCamera& first = cameras[0];
  std::optional<Vec3> centre = meeting_point(cameras);
  // A calibration's board lies at the origin.
  if (!centre && depth_in_view(first, Vec3(0)) && !first.box) centre = Vec3(0);
  if (!centre) {
    double ahead = diameter_of(eyes) > 0 ? 2 * diameter_of(eyes) : kLoneDistance;
    if (cameras.size() <= 2) ahead = std::max(ahead, kLoneDistance);
    if (first.planes) {
      const double z_near = std::max(first.planes->x, 0.0);
      ahead = std::min(std::max(ahead, 3 * z_near),
                       (z_near + std::max(z_near, first.planes->y)) / 2 + 1e-9);
    }
    // The middle of the picture, which need not lie on the axis.
    const Vec2 middle =
        first.box
            ? Vec2(first.box->left + first.box->right, first.box->bottom + first.box->top) / 2.0
            : ahead * Vec2((first.size.x / 2 - first.k.cx) / first.k.fx,
                           (first.k.cy - first.size.y / 2) / first.k.fy);
    centre = Vec3(first.world_from_camera * Vec4(middle, -ahead, 1));
  }
  const double span =
      first.box ? std::min(first.box->width(), first.box->height())
                : glm::length(*centre - eye_of(first)) *
                      std::min({first.size.x / first.k.fx, first.size.y / first.k.fy, 1.5});
  return {*centre - span / 7, *centre + span / 7};
}

// A reconstruction has stray points far off. This leaves out the outer fiftieth on each side.
Bounds most_of(std::vector<Vec3> points) {
  Bounds box{};
  const std::size_t strays = points.size() / 50;
  for (int i = 0; i < 3; ++i) {
    std::sort(points.begin(), points.end(),
              [i](const Vec3& a, const Vec3& b) { return a[i] < b[i]; });
    box.least[i] = points[strays][i];
    box.greatest[i] = points[points.size() - 1 - strays][i];
  }
  return box;
}

}  // namespace

Survey survey_of(const Reading& reading) {
  Survey survey{.subject = kNoBounds, .all = kNoBounds};
  for (const std::vector<Spot>* spots : {&reading.points, &reading.vertices}) {
    const std::size_t stride = spots->size() / kSampleSize + 1;
    for (std::size_t i = 0; i < spots->size(); i += stride)
      survey.sample.push_back((*spots)[i].position);
    if (spots == &reading.points && !spots->empty()) survey.subject = most_of(survey.sample);
    Bounds box = kNoBounds;
    for (const Spot& spot : *spots) widen(box, spot.position);
    for (const Vec3& corner : {box.least, box.greatest}) {
      if (spots->empty()) break;
      widen(survey.all, corner);
      if (spots == &reading.vertices) widen(survey.subject, corner);
    }
  }
  Bounds eyes = kNoBounds;
  for (const FileCamera& camera : reading.cameras) widen(eyes, eye_of(camera));
  if (survey.sample.empty()) survey.all = survey.subject = looked_at(reading.cameras, eyes);
  // A single point still needs some room round it.
  if (!(diameter_of(survey.subject) > 0))
    survey.subject = {survey.subject.least - 0.5, survey.subject.least + 0.5};

  survey.scene = survey.subject;
  for (const FileCamera& camera : reading.cameras) {
    widen(survey.scene, eye_of(camera));
    widen(survey.all, eye_of(camera));
  }
  survey.up = reading.up                 ? *reading.up
              : !reading.cameras.empty() ? up_from_cameras(reading.cameras)
                                         : up_from_shape(survey.all, reading.vertices.empty());
  return survey;
}

Depths depths_for(const FileCamera& camera, const Survey& survey) {
  std::vector<double> depths;
  for (const Vec3& point : survey.sample) {
    if (const std::optional<double> depth = depth_in_view(camera, point)) depths.push_back(*depth);
  }
  const Vec3 to_subject = survey.subject.centre() - eye_of(camera);
  double target = std::max({glm::dot(to_subject, forward_of(camera)), glm::length(to_subject) / 2,
                            diameter_of(survey.subject) / 4});
  if (!depths.empty()) {
    const auto median = depths.begin() + std::ssize(depths) / 2;
    std::nth_element(depths.begin(), median, depths.end());
    target = *median;
  }
  double farthest = 0;
  for (int i = 0; i < 8; ++i)
    farthest = std::max(farthest, glm::length(survey.all.corner(i) - eye_of(camera)));

  // Only a sample is seen, and other cameras may stand close by, so near stays well short. With no
  // points at all, nothing is known, and both planes leave more room still.
  const double least = depths.empty() ? target : *std::min_element(depths.begin(), depths.end());
  const bool is_blind = survey.sample.empty();
  const double z_near = is_blind ? std::min(target / 50, std::max(0.1, target / 5000))
                                 : std::clamp(least / 4, target / 1000, target / 20);
  const double z_far = std::max(1.1 * farthest, (is_blind ? 20 : 3) * target);
  return {round_to_digits(z_near, 1), round_to_digits(target, 3), round_to_digits(z_far, 2)};
}

}  // namespace frustum::files
