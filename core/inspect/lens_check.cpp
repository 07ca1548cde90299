// A slip in the angle leaves a valid matrix, so it shows only in which number comes out round. Each
// story, the healthy one included, gets the chance that it would lead to these very digits, and a
// slip is reported when its story is clearly the best.
#include <algorithm>

#include "core/inspect/finding.hpp"
#include "core/math/angles.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

constexpr double kClearly = 3;
constexpr Measure kDegree{to_radians(1)};

// The share of programs that ask for this angle in degrees.
double share_of(double degrees) {
  if (degrees < 10 || degrees > 170) return 0;
  if (degrees == 45 || degrees == 60 || degrees == 90) return 0.15;
  if (degrees == 30 || degrees == 70 || degrees == 75) return 0.04;
  return std::fmod(degrees, 5) == 0 ? 0.015 : degrees == std::floor(degrees) ? 0.001 : 0.0002;
}

// The same for an angle that is known roughly: its nearest half degree, if that fits.
double chance_of_typed(const Measure& degrees) {
  const double whole = std::round(degrees.value), half = std::round(2 * degrees.value) / 2;
  if (degrees.error > 2) return 0;
  return degrees.may_be(whole) ? share_of(whole) : degrees.may_be(half) ? share_of(half) : 0;
}

// The chance of an angle that was computed or zoomed, and lands in this interval by accident.
double chance_of_any(const Measure& degrees) { return 0.004 * degrees.error; }

double chance_of_angle(const Measure& degrees) {
  const Measure radians = degrees * kDegree;
  const bool typed_in_radians =
      radians.value > 0.2 && radians.may_be(std::round(10 * radians.value) / 10);
  return chance_of_typed(degrees) + chance_of_any(degrees) + (typed_in_radians ? 0.002 : 0);
}

double chance_of_aspect(const Measure& aspect) {
  if (aspect.value < 0.3 || aspect.value > 4) return 0.001 * aspect.error / aspect.value;
  const bool typed = aspect.may_be(std::round(100 * aspect.value) / 100);
  return (usual_aspect(aspect) > 0 ? 0.1 : typed ? 0.001 : 0) + 0.5 * aspect.error;
}

// No entry is trusted beyond a float's precision, since the angle may have been one.
Measure loosened(const Measure& scale) {
  return {scale.value, scale.error + 3e-7 * (std::abs(scale.value) + 1)};
}

void report_degrees_as_radians(Findings& findings, double passed, const Measure& scale) {
  report(
      findings, "degrees-as-radians", Severity::fault,
      scale.value < 0
          ? "The angle {} was taken as radians, which gives a view of {}° turned upside down. "
            "Convert it first, as with glm::radians({}.0f)."
          : "The angle {} was taken as radians, which gives a view of {}°: the zoom is wrong, and "
            "jumps about when you change the angle. Convert it first, as with "
            "glm::radians({}.0f).",
      {passed, degrees_of_scale(magnitude(scale)).value, std::round(passed)});
}

// The whole number of degrees that best explains the scale when it is taken for radians, or 0.
double angle_taken_as_radians(const Measure& scale) {
  double best = 0;
  for (int degrees = 10; degrees <= 170; ++degrees) {
    if (scale.may_be(1 / std::tan(degrees / 2.0)) && share_of(degrees) > share_of(best))
      best = degrees;
  }
  return best;
}

bool check_swapped(Findings& findings, const Measure& fovy, const Measure& aspect) {
  const double healthy = chance_of_angle(fovy) * chance_of_aspect(aspect);
  // Either argument may have been in degrees or in radians.
  for (const Measure& meant_aspect : {fovy * kDegree, fovy}) {
    for (const Measure& meant_fovy : {aspect / kDegree, aspect}) {
      if (0.01 * chance_of_aspect(meant_aspect) * chance_of_typed(meant_fovy) <= kClearly * healthy)
        continue;
      report(
          findings, "fovy-aspect-swapped", Severity::fault,
          "The angle and the aspect have changed places: {}° went in as the aspect, and {} as the "
          "angle. The picture is stretched, and zooms when the window is resized. Pass the angle "
          "first.",
          {likeliest(meant_fovy), meant_aspect.value});
      return true;
    }
  }
  return false;
}

// Whether one of the slips in the angle alone was reported.
bool check_angle(Findings& findings, const Measure& scale, const Measure& across,
                 bool looks_down_minus_z) {
  const Measure fovx = degrees_of_scale(across);
  const Measure fovy = degrees_of_scale(magnitude(scale));
  // cot(angle) for cot(angle / 2) doubles the angle, and is negative beyond 90°.
  const Measure half = degrees_of_scale(scale) * Measure{0.5};
  const double healthy = kClearly * chance_of_angle(fovy);
  const double passed = angle_taken_as_radians(scale);
  const bool no_view_left = fovy.value > 179.5;
  // Up to a point, twice a round angle is just another round angle. Looking down +z, two negative
  // scales are also a convention's.
  const bool unusable = fovy.value > (scale.value >= 0 ? 168 : looks_down_minus_z ? 99 : 159);

  if (!no_view_left && 0.1 * share_of(passed) > healthy) {
    report_degrees_as_radians(findings, passed, scale);
  } else if (no_view_left || (unusable && chance_of_typed(half) > 0.01)) {
    report(findings, "fov-not-halved", Severity::fault,
           "The scale is 1 / tan({}°), with the whole angle where half of it belongs. The view is "
           "twice "
           "as wide as you asked: at 90° all shrinks to a dot, and beyond that it turns over. Use "
           "tan(fovy / 2).",
           {no_view_left ? 90 : likeliest(half)});
  } else if (0.1 * chance_of_typed(fovy / kDegree) > healthy) {
    report(findings, "radians-as-degrees", Severity::fault,
           "The view is only {}° high, which is {}° in radians: the angle was converted once too "
           "often, "
           "and one patch of the scene fills the screen. Pass degrees to this function.",
           {fovy.value, likeliest(fovy / kDegree)});
  } else if (0.2 * chance_of_typed(fovx) > healthy + kClearly * chance_of_any(fovx)) {
    report(findings, "horizontal-fov", Severity::remark,
           "The round angle, {}°, is the horizontal one, and the vertical is {}°. The matrix is "
           "valid, but "
           "if you meant fovy the picture is zoomed {}. In that case put 1 / tan(fovy / 2) in the "
           "second "
           "row, and divide it by the aspect for the first.",
           {likeliest(fovx), fovy.value});
    findings.back().message =
        fill(findings.back().message, {fovx.value > fovy.value ? "in" : "out"});
  } else {
    return false;
  }
  return true;
}

}  // namespace

void check_lens(Findings& findings, const Anatomy& parts, double radians) {
  // A negative y scale alone is y down, and a negative x scale alone may be an eye space. A
  // negative cotangent shows in both, unless y was turned down afterwards.
  const bool x_flipped = parts.scale_x.value < 0;
  const bool negative = x_flipped && (parts.forward.z < 0 || parts.scale_y.value < 0);
  const Measure size = loosened(magnitude(parts.scale_y));
  const Measure scale{negative ? -size.value : size.value, size.error};
  const Measure across = loosened(magnitude(parts.scale_x));
  const Measure fovy = degrees_of_scale(size), aspect = size / across;

  if (radians > std::numbers::pi + 1e-6) return report_degrees_as_radians(findings, radians, scale);
  if ((parts.scale_x.value == 0) != (parts.scale_y.value == 0)) return;
  // With near = 0, a frustum call gives two zero scales whatever the angle.
  if (parts.is_flat() && parts.loses_depth()) return;
  if (!parts.is_off_axis() && !parts.is_flat() && check_swapped(findings, fovy, aspect)) return;
  const bool slipped =
      !parts.is_off_axis() && check_angle(findings, scale, across, parts.forward.z < 0);

  if (!slipped && x_flipped && parts.forward.z < 0) {
    report(
        findings, "mirrored", Severity::remark,
        "The x scale is negative, so left and right change places. That is right for a reflection. "
        "If you did not mean it, look for a negative angle or aspect, or left greater than right.");
  }
  // Cube maps are square on purpose, at 90°.
  const bool typed = slipped || (!x_flipped && chance_of_typed(fovy) >= 0.001 && !fovy.may_be(90));
  if (typed && !parts.is_off_axis() && across.value == size.value && aspect.error < 0.05) {
    report(
        findings, "integer-aspect", Severity::remark,
        "The aspect is exactly 1, which is right for a square viewport. If yours is wider and the "
        "picture is stretched sideways, width / height was divided as integers: convert one of "
        "them to float first.");
  }
}

}  // namespace frustum
