#include "core/files/camera_link.hpp"

#include <algorithm>
#include <cmath>

#include "core/math/angles.hpp"
#include "core/math/rounding.hpp"
#include "core/state/link.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

bool is_mirrored(const FileCamera& camera) {
  const Mat4& pose = camera.world_from_camera;
  return glm::dot(glm::cross(Vec3(pose[0]), Vec3(pose[1])), Vec3(pose[2])) < 0;
}

// Why no frustum is this camera, or nothing.
std::string_view fault_of(const FileCamera& camera) {
  const Mat4& pose = camera.world_from_camera;
  const Vec3 across = glm::cross(Vec3(pose[1]), Vec3(pose[2]));
  if (!all_finite(to_rows(pose)) || !std::isnormal(glm::length(across)))
    return "a pose that is no rotation";
  if (glm::length(row_of(pose, 3) - Vec4(0, 0, 0, 1)) > 1e-6) {
    return "a pose whose last row is not 0, 0, 0, 1: it may be transposed";
  }
  if (!(std::min(camera.size.x, camera.size.y) >= 1 && camera.size.x + camera.size.y < 1e9) ||
      camera.size != Vec2(std::round(camera.size.x), std::round(camera.size.y))) {
    return "an image size that is not two whole numbers of pixels";
  }
  if (camera.box)
    return camera.box->width() > 0 && camera.box->height() > 0 ? "" : "an empty or mirrored box";
  const auto [fx, fy, cx, cy] = camera.k;
  if (!all_finite(std::array{fx, fy, cx, cy, camera.skew}) || !all_finite(camera.distortion)) {
    return "a lens with an entry that is no number";
  }
  return fx > 0 && fy > 0
             ? ""
             : "a focal length that is not positive, or an angle that is not in radians";
}

// Keeps the line of sight exactly, and the nearest up that is square to it. That drops any scale.
void make_rigid(FileCamera& camera) {
  Mat4& pose = camera.world_from_camera;
  const Vec3 back = glm::normalize(Vec3(pose[2]));
  const Vec3 right = glm::normalize(glm::cross(Vec3(pose[1]), back));
  const Mat4 rigid{Vec4(right, 0), Vec4(glm::cross(back, right), 0), Vec4(back, 0),
                   Vec4(Vec3(pose[3]), 1)};
  const double scale = glm::length(pose[2]);
  if (glm::length(pose[0] / scale - rigid[0]) + glm::length(pose[1] / scale - rigid[1]) > 1e-3) {
    camera.notes.emplace_back("The pose also stretches, shears or mirrors. That is left out.");
  }
  pose = rigid;
}

void negate_z(Reading& reading) {
  for (FileCamera& camera : reading.cameras) {
    camera.world_from_camera = diagonal({1, 1, -1, 1}) * camera.world_from_camera;
    camera.notes.emplace_back("The file's world is left-handed, so its z is negated.");
  }
  for (std::vector<Spot>* spots : {&reading.points, &reading.vertices}) {
    for (Spot& spot : *spots) spot.position.z *= -1;
  }
}

Vec3 rounded_within(Vec3 vector, double resolution) {
  for (int i = 0; i < 3; ++i) vector[i] = round_within(vector[i], resolution);
  return vector;
}

Camera look_at_of(const FileCamera& camera, double distance, const Vec3& world_up) {
  const Mat4& pose = camera.world_from_camera;
  // A level camera can name the world's up, which makes it swing about the target as one expects.
  // The roll that this may drop is what floats leave, and moves no point by a thousandth of a
  // pixel.
  const double upright = glm::dot(Vec3(pose[1]), world_up);
  const bool is_level =
      upright > 0.05 && std::abs(glm::dot(Vec3(pose[0]), world_up)) < 2e-7 * upright;
  // Twelve digits move no point by a millionth of a pixel.
  return {.eye = rounded_within(pose[3], distance * 1e-12),
          .target = rounded_within(pose[3] - pose[2] * distance, distance * 1e-12),
          .up = rounded_within(is_level ? world_up : Vec3(pose[1]), 1e-12)};
}

void set_lens(State& state, const FileCamera& camera) {
  const auto [fx, fy, cx, cy] = camera.k;
  if (camera.box) {
    state.box = {tidy(camera.box->left), tidy(camera.box->right), tidy(camera.box->bottom),
                 tidy(camera.box->top),  state.frustum.z_near,    state.frustum.z_far};
    state.selected = Kind::orthographic;
    // The perspective view gets the frustum that is as large at the target. A box may start at or
    // behind the eye, and a frustum may not.
    const double distance = state.camera.distance();
    state.lens = {round_to_digits(subtended_degrees(state.box->height(), distance), 4),
                  tidy(state.box->aspect())};
    if (state.frustum.z_near <= 0) state.frustum.z_near = round_to_digits(distance / 20, 1);
    state.frustum.z_far = std::max(state.frustum.z_far, 2 * state.frustum.z_near);
  } else if (camera.by_angle && glm::length(Vec2(cx, cy) - camera.size / 2.0) < 1e-9) {
    state.lens = {tidy(subtended_degrees(camera.size.y, fy)),
                  tidy(camera.size.x / fx / (camera.size.y / fy))};
  } else {
    state.intrinsics = {tidy(fx), tidy(fy), tidy(cx), tidy(cy)};
  }
  follow_lens(state);
}

void note_what_is_left_out(const FileCamera& camera, std::vector<std::string>& notes) {
  const auto note = [&notes](std::string_view what, double pixels) {
    if (pixels == 0) return;
    notes.push_back(
        fill("{} is no part of a frustum, and is left out: it moves a point by up to {} px.",
             {what, format_short(pixels, 3)}));
  };
  if (camera.distortion != Distortion{}) {
    note("Lens distortion", greatest_distortion(camera.distortion, camera.k, camera.size));
  }
  note("The skew of K", greatest_skew(camera.skew, camera.k, camera.size));
  const double stretch =
      camera.box ? camera.box->aspect() * camera.size.y / camera.size.x : camera.k.fy / camera.k.fx;
  if (camera.by_angle && std::abs(stretch - 1) > 0.01) {
    notes.emplace_back(
        "The camera's aspect ratio is not the image's, so the picture is stretched.");
  }
}

}  // namespace

void settle_cameras(Reading& reading) {
  std::vector<FileCamera>& cameras = reading.cameras;
  // In a scene graph, a mirror is a node's negative scale. Elsewhere it is the world's handedness.
  const auto mirrors_world = [](const FileCamera& camera) {
    return !camera.by_angle && is_mirrored(camera);
  };
  if (!cameras.empty() && std::all_of(cameras.begin(), cameras.end(), mirrors_world))
    negate_z(reading);
  std::erase_if(cameras, [&](const FileCamera& camera) {
    const std::string_view fault = mirrors_world(camera) ? "a mirrored pose" : fault_of(camera);
    if (!fault.empty())
      reading.report(camera.file, fill("gives {} {}", {quote(camera.name), fault}));
    return !fault.empty();
  });
  for (FileCamera& camera : cameras) make_rigid(camera);
}

std::optional<OpenedCamera> link_camera(Reading& reading, const FileCamera& camera,
                                        const Survey& survey) {
  const Depths depths = depths_for(camera, survey);
  const Vec2 planes = camera.planes.value_or(Vec2(depths.z_near, depths.z_far));
  State state;
  state.scene = SceneId::file;
  state.camera = look_at_of(camera, depths.target, survey.up);
  state.viewport = camera.size;
  state.frustum.z_near = planes.x;
  state.frustum.z_far = planes.y;
  set_lens(state, camera);
  if (const std::optional<Problem> problem = validate(state)) {
    reading.report(camera.file, fill("gives {} numbers that no camera can have: {}",
                                     {quote(camera.name), problem->message}));
    return std::nullopt;
  }
  OpenedCamera opened{camera.name, camera.size, write_link(state), camera.notes};
  note_what_is_left_out(camera, opened.notes);
  return opened;
}

std::string overview_link(const Survey& survey) {
  const double size = glm::length(survey.subject.greatest - survey.subject.least);
  // Models face +z where y is up, and −y where z is.
  const Vec3 front = std::abs(survey.up.z) > 0.5 ? Vec3(0, -1, 0) : Vec3(0, 0, 1);
  const Vec3 away = 1.3 * front + 0.55 * glm::cross(survey.up, front) + 0.5 * survey.up;
  State state;
  state.scene = SceneId::file;
  state.camera = {rounded_within(survey.subject.centre() + away * size, size / 100),
                  rounded_within(survey.subject.centre(), size / 100), survey.up};
  state.lens = {40, 1.5};
  state.frustum.z_near = round_to_digits(0.6 * size, 2);
  state.frustum.z_far = round_to_digits(2.3 * size, 2);
  follow_lens(state);
  return write_link(state);
}

}  // namespace frustum::files
