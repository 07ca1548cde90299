#include "core/state/validation.hpp"

#include <algorithm>
#include <cmath>

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

// For a distance or a ratio that is not positive.
std::string_view why_positive(std::string_view key, double number) {
  if (key == "near" && number == 0) {
    return "a perspective matrix with near = 0 gives every point the same depth";
  }
  if (key == "aspect") return "it is the picture's width over its height";
  if (key == "focal" || key == "sensor") return "it is a length in millimetres";
  return "it is a distance in front of the eye, even where the camera looks down −z";
}

std::string range_error(const Parameter& parameter, double number) {
  const std::string_view key = parameter.key;
  if (std::isnan(number)) return "must be a number";
  if (key == "far" && number == kInfinity) return "";
  if (key == "fovy" && (number <= 0 || number >= 180)) {
    return "must be between 0 and 180 degrees: a flat picture cannot hold a wider view";
  }
  if (number <= 0 && parameter.least > 0 && !parameter.whole) {
    return fill("must be greater than 0: {}", {why_positive(key, number)});
  }
  if (number < parameter.least || number > parameter.greatest) {
    return fill("must be from {} to {}, not {}{}",
                {format_short(parameter.least, 7), format_short(parameter.greatest, 7),
                 format_short(number, 7), key == "far" ? "; far=inf gives no far plane" : ""});
  }
  if (parameter.whole && number != std::floor(number)) return "must be in whole numbers";
  return "";
}

// Why a pair of opposite planes is wrong, or nothing.
std::string pair_error(const Volume& volume, Plane lower) {
  const Plane upper = opposite(lower);
  const double gap = volume[upper] - volume[lower];
  if (std::isinf(gap) || gap >= least_gap(volume[lower], volume[upper])) return "";
  std::string_view why = "planes this close cannot be told apart";
  if (gap == 0) why = "the matrix divides by their difference";
  if (gap < 0) {
    why = lower == Plane::z_near ? "for reversed depth, keep their order and use reversed=1"
                                 : "swapped, they would mirror the picture";
  }
  return fill("{} ({}) must be less than {} ({}): {}",
              {kPlaneNames[index_of(lower)], format_short(volume[lower], 15),
               kPlaneNames[index_of(upper)], format_short(volume[upper], 15), why});
}

std::optional<Conflict> camera_conflict(const Camera& camera) {
  const double size = std::max(glm::length(camera.eye), glm::length(camera.target));
  if (camera.distance() < std::max(kLeastDistance, least_gap(size, size))) {
    return Conflict{{"target", "eye"},
                    "eye and target must differ: the camera looks from one toward the other"};
  }
  const double length = glm::length(camera.up);
  if (length < kLeastDistance) {
    return Conflict{{"up"}, "up must not be 0,0,0: it says which way is up in the picture"};
  }
  if (glm::length(glm::cross(camera.forward(), camera.up / length)) < 1e-9) {
    const bool vertical = std::abs(camera.forward().y) > 0.5;
    return Conflict{{"up", "target", "eye"},
                    fill("up must not lie along the line from eye to target: their cross product "
                         "is zero, so the camera has no right. Try up={}",
                         {vertical ? "0,0,-1" : "0,1,0"})};
  }
  return std::nullopt;
}

}  // namespace

double least_gap(double a, double b) {
  return std::max(1e-15, 1e-13 * std::max(std::abs(a), std::abs(b)));
}

std::optional<Problem> check_range(const Parameter& parameter, const Value& value) {
  const std::string key(parameter.key);
  if (key == "show" && value.numbers[0] == 0) return Problem{key, "show must name a pane"};
  if (parameter.type != Type::number && parameter.type != Type::numbers) return std::nullopt;
  for (const double number : value.numbers) {
    const std::string error = range_error(parameter, number);
    if (!error.empty()) return Problem{key, fill("{} {}", {key, error})};
  }
  if (key == "intrinsics" && !value.is_absent() &&
      std::min(value.numbers[0], value.numbers[1]) < 1e-6) {
    return Problem{
        key, "intrinsics must start with fx and fy above 0: they are the focal length in pixels"};
  }
  if (key == "point" && value.numbers.size() == 4) {
    const std::vector<double>& p = value.numbers;
    if (p[3] != 1 && (p[3] != 0 || (p[0] == 0 && p[1] == 0 && p[2] == 0))) {
      return Problem{key, "point's fourth number is 1, or 0 for a direction that is not 0,0,0"};
    }
  }
  return std::nullopt;
}

std::optional<Conflict> find_conflict(const State& state) {
  for (const Plane lower : {Plane::left, Plane::bottom, Plane::z_near}) {
    // A lens in range always gives a window with room in it.
    const bool given = !state.lens || lower == Plane::z_near;
    if (std::string error = pair_error(state.frustum, lower); given && !error.empty()) {
      if (lower != Plane::z_near && (state.intrinsics || state.focal_lens)) {
        return Conflict{{"intrinsics", "shift", "sensor", "focal", "viewport", "near"},
                        "the lens gives a window too narrow for its sides to be told apart"};
      }
      return Conflict{{kPlaneNames[index_of(opposite(lower))], kPlaneNames[index_of(lower)]},
                      error};
    }
    if (std::string error = state.box ? pair_error(*state.box, lower) : ""; !error.empty()) {
      return Conflict{{"ortho"}, "in ortho, " + error};
    }
  }
  return camera_conflict(state.camera);
}

std::optional<Problem> validate(const State& state) {
  for (const Parameter& parameter : parameters()) {
    if (auto problem = check_range(parameter, parameter.get(state))) return problem;
  }
  const std::optional<Conflict> conflict = find_conflict(state);
  if (!conflict) return std::nullopt;
  return Problem{std::string(conflict->keys.front()), conflict->message};
}

}  // namespace frustum
