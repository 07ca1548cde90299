#include "core/inspect/finding.hpp"

#include <algorithm>

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

bool check_singular(Findings& findings, const Anatomy& parts) {
  const char* message = nullptr;
  if (parts.is_flat()) {
    message =
        "The x or y scale is 0, so the matrix has no inverse and the scene collapses to a line or "
        "a "
        "point. Look for near = 0 in a frustum call, a division by a height of 0, or a division of "
        "integers. If the print rounded a small number away, print more digits.";
  } else if (parts.loses_depth() && !parts.is_oblique() && parts.kind == Kind::perspective) {
    message =
        "The z row is a multiple of the w row, as with near = 0, so the matrix has no inverse. "
        "Every "
        "point gets the same depth: surfaces hide each other at random, or all is clipped. Make "
        "near "
        "greater than 0. If the print rounded a tiny near away, print more digits.";
  } else if (parts.loses_depth() && parts.is_oblique()) {
    message =
        "The z row is a mix of the other three, so the matrix has no inverse: all that a pixel "
        "shows "
        "gets the same depth, and the depth test cannot sort surfaces. Check the third row. "
        "In a frustum it must not end in 0, as it does with near = 0 or a clipping plane through "
        "the eye.";
  } else if (parts.loses_depth()) {
    message =
        "Depth does not depend on z, so the matrix has no inverse and the depth test cannot sort "
        "surfaces. Give near and far finite values. If the print rounded a small number away, "
        "print "
        "more digits.";
  }
  if (message != nullptr) report(findings, "singular", Severity::fault, message);
  return message != nullptr;
}

void check_depth_precision(Findings& findings, const Reading& reading) {
  const Convention& convention = reading.convention;
  if (convention.reversed && convention.depth == DepthRange::zero_to_one) return;
  const double z_near = reading.volume.z_near;
  const double z_far = reading.volume.z_far;
  // An endless frustum is judged at the size of an ordinary scene.
  const double distance = std::isinf(z_far) ? 1000 : z_far;
  if (distance < 5e5 * z_near) return;
  // Depth is linear in 1 / d, so each of the buffer's steps spans the same amount of that.
  const double step = (1 / z_near - 1 / z_far) / 16'777'215;
  const double halfway = distance / 2;
  const double last_step_start = 1 / (1 / z_far + step);
  const char* cure =
      " Surfaces closer together than that flicker through each other. Move near out, or use "
      "reversed depth 0..1 with a float buffer.";
  if (1 / halfway - step <= 1 / distance) {
    report(
        findings, "depth-precision", Severity::fault,
        "With near at {}, the last step of a 24-bit depth buffer spans everything from {} to {}.",
        {z_near, last_step_start, z_far});
  } else {
    report(findings, "depth-precision", Severity::fault,
           "With near at {}, one step of a 24-bit depth buffer spans about {} at a distance of {}.",
           {z_near, 1 / (1 / halfway - step) - halfway, halfway});
  }
  findings.back().message += cure;
}

void check_view(Findings& findings, const Reading& reading, const Camera& camera) {
  report(
      findings, "view-folded-in", Severity::remark,
      reading.kind == Kind::perspective
          ? "This is a projection times a view, with the camera at ({}, {}, {}). Give it points in "
            "the world: multiplying by the view matrix again moves the scene twice."
          : "This is an orthographic projection times a view, which does not fix the eye; ({}, {}, "
            "{}) is the middle of the near plane. Give it points in the world: multiplying by the "
            "view matrix again moves the scene twice.",
      {camera.eye.x, camera.eye.y, camera.eye.z});
  if (reading.kind == Kind::perspective && glm::abs(camera.eye) == Vec3(0, 0, 1) &&
      camera.target == Vec3(0)) {
    findings.back().message +=
        " If you meant no view, the last entry kept the identity's 1: set it to 0.";
  }
}

}  // namespace

void report(Findings& findings, const char* code, Severity severity, const char* message,
            std::initializer_list<double> numbers) {
  std::string text = message;
  for (const double number : numbers) text = fill(text, {format_short(number)});
  findings.push_back({code, severity, text});
}

void check_projection(Findings& findings, const Anatomy& parts, const Reading& likeliest_reading) {
  const Reading& reading = likeliest_reading;
  const bool perspective = parts.kind == Kind::perspective;
  if (check_singular(findings, parts)) return;
  if (reading.camera) check_view(findings, reading, *reading.camera);
  if (parts.is_oblique()) {
    report(
        findings, "oblique-near", Severity::remark,
        "Depth depends on x or y, so the near plane is tilted, as for a mirror, water or a portal. "
        "It cuts the scene at a slant, and drags the far plane along. If you did not mean that, "
        "the third row should start with two zeros.");
  } else if (perspective && reading.has_depth()) {
    check_depth_precision(findings, reading);
  }
  if (perspective && parts.is_off_axis()) {
    const double up = reading.convention.y_down ? -1 : 1;
    report(
        findings, "off-axis", Severity::remark,
        "The window is off centre: straight ahead shows {}% of the way across the picture and {}% "
        "of the way up. That is right for a headset's eye, a tile or a calibrated camera. If you "
        "did not mean it, make left = −right and bottom = −top.",
        {std::round(500 + 500 * parts.shift_x.value) / 10,
         std::round(500 + 500 * up * parts.shift_y.value) / 10});
  }
}

void explain_not_finite(Findings& findings, const Grid& grid) {
  const auto is_bad = [&grid](int place) { return !std::isfinite(grid[place].value); };
  const bool x = is_bad(0), y = is_bad(5), z = is_bad(10) || is_bad(11) || is_bad(14);
  const char* cause =
      "Check the arguments for a value that was never set, and a view for an up that lies along "
      "the line of sight.";
  if (z && !x && !y)
    cause =
        "The depth entries are at fault: near equals far, or far is infinite in a function that "
        "cannot take that.";
  if (x && !y && !z)
    cause =
        "The x scale is at fault: the aspect is 0 or 0 / 0, as before a window has a size, or left "
        "equals right.";
  if (y && !z)
    cause = "The y scale is at fault: the angle is 0 or was never set, or bottom equals top.";
  findings.push_back(
      {"not-finite", Severity::fault,
       fill("Some entries are infinite or NaN, so no vertex lands on the screen. {}", {cause})});
  if (std::isinf(grid[0].value) && !y && !z && grid[15].value == 0) {
    report(
        findings, "integer-aspect", Severity::remark,
        "An aspect of 0 is what width / height gives for integers when the window is taller than "
        "it is wide. Convert one of them to float before dividing.");
  }
}

}  // namespace frustum
