#include "core/inspect/reading.hpp"

#include <algorithm>

#include "core/math/rounding.hpp"

namespace frustum {
namespace {

constexpr std::size_t kMostReadings = 4;

// Where the near and far planes are.
struct Span {
  Measure z_near{NAN};
  Measure z_far{NAN};
  std::optional<Vec2> far_range;
};

// NDC depth is a + b / d, so it takes the value e at d = b / (e − a).
Span perspective_span(const Anatomy& parts, const Convention& convention) {
  const Measure a = parts.depth_a, b = parts.depth_b;
  Span span{.z_near = b / (Measure{ndc_depth_of_near(convention)} - a)};
  // How far beyond the far plane's depth a point at infinity lands.
  const double gap = (ndc_depth_of_far(convention) - a.value) * (b.value < 0 ? -1 : 1);
  // Engines keep an infinite far plane a hair inside the depth range.
  if (gap < -a.error - 2e-5 && !parts.is_oblique()) return {};

  const Measure size = magnitude(b);
  span.z_far = gap > 2e-15 * std::abs(a.value) ? size / Measure{gap, a.error} : Measure{kInfinity};
  const double least = (size.value - size.error) / (std::max(gap, 0.0) + a.error);
  const double most = gap > a.error ? (size.value + size.error) / (gap - a.error) : kInfinity;
  if (most > 1.02 * least && least < 1e11) span.far_range = {std::max(least, 0.0), most};
  // With no upper bound, the error says nothing about which digits to keep.
  if (span.z_far.error > span.z_far.value / 2) span.z_far.error = span.z_far.value / 2;
  return span;
}

// NDC depth is a · d + b.
Span orthographic_span(const Anatomy& parts, const Convention& convention) {
  const auto at = [&](double depth) { return (Measure{depth} - parts.depth_b) / parts.depth_a; };
  Span span{at(ndc_depth_of_near(convention)), at(ndc_depth_of_far(convention))};
  const Measure z_far = span.z_far;
  if (z_far.error > 0.01 * (z_far.value - span.z_near.value) && !parts.has_view) {
    // Dividing by a small, coarse number is far from linear.
    const double slack = parts.depth_a.error / std::abs(parts.depth_a.value);
    const double stretched = z_far.error / (1 - slack);
    span.far_range = {z_far.value - (z_far.value > 0 ? z_far.error : stretched),
                      z_far.value + (z_far.value > 0 ? stretched : z_far.error)};
  }
  return span;
}

// How usual a convention and a pair of planes are, and how much the planes look typed.
double weigh(const Reading& reading, const Span& span, bool has_view) {
  const Convention& convention = reading.convention;
  const bool perspective = reading.kind == Kind::perspective;
  const double z_near = span.z_near.value, z_far = span.z_far.value;
  const bool unlike_opengl =
      convention.axes == Axes::lh || convention.reversed || (convention.y_down && perspective);
  double weight = (convention.depth == DepthRange::zero_to_one) == unlike_opengl ? 1
                  : unlike_opengl                                                ? 0.2
                                                                                 : 0.4;

  if (perspective) {
    weight *= roundness(span.z_near) * (std::isinf(z_far) ? 30 : roundness(span.z_far));
    return z_far < 2.5 * z_near ? weight / 10 : weight;
  }
  if (convention.reversed) weight *= 0.1;
  if (convention.axes != Axes::rh) weight *= 0.7;
  if (has_view) return weight;
  const bool even = (span.z_near + span.z_far).may_be(0);
  if (z_near < -span.z_near.error && !even) weight *= z_far > span.z_far.error ? 0.05 : 0.005;
  // A near of 0 or of −far is a habit, as round as a number can be.
  return weight * (even ? 300 : roundness(span.z_near)) * roundness(span.z_far);
}

void place_window(Reading& reading, const Anatomy& parts) {
  const bool perspective = reading.kind == Kind::perspective;
  const Convention& convention = reading.convention;
  // A right-handed camera with a negative x scale has its left on the right.
  const Measure scale_x = convention.axes == Axes::rh ? parts.scale_x : magnitude(parts.scale_x);
  const Measure scale_y = magnitude(parts.scale_y);
  const Measure shift_y = parts.shift_y * Measure{convention.y_down ? -1.0 : 1.0};
  const auto side = [&](Plane plane) {
    const bool is_x = axis_of(plane) == 0;
    const Measure shift = is_x ? parts.shift_x : shift_y;
    const Measure edge{is_upper(plane) ? 1.0 : -1.0};
    return (shift.may_be(0) ? edge : edge - shift) / (is_x ? scale_x : scale_y);
  };
  const auto angle = [&](Plane plane) {
    const Measure size = magnitude(axis_of(plane) == 0 ? scale_x : scale_y);
    return perspective ? likeliest(degrees_of_scale(size)) : NAN;
  };
  const Measure aspect = scale_y / magnitude(scale_x);
  const double usual = aspect.error < 0.01 * aspect.value ? usual_aspect(aspect) : 0;
  reading.lens = {angle(Plane::top), usual > 0 ? usual : likeliest(aspect)};
  reading.fovx_degrees = angle(Plane::right);

  Volume& volume = reading.volume;
  for (const Plane plane : {Plane::left, Plane::right, Plane::bottom, Plane::top}) {
    volume[plane] = likeliest(side(plane) * Measure{perspective ? volume.z_near : 1, 0});
  }
  if (scale_x.value < 0) reading.is_exact = false;
}

// An orthographic view does not fix the eye, which is put in the middle of the near plane.
Camera place_camera(const Reading& reading, const Anatomy& parts, double slide) {
  Vec3 eye;
  double doubt = 0;
  for (int i = 0; i < 3; ++i) {
    doubt += parts.eye[i].error;
    eye[i] = likeliest(parts.eye[i] + Measure{slide * parts.forward[i]});
  }
  // Most cameras look at the origin, or near it.
  const double to_origin = -glm::dot(eye, parts.forward);
  const double distance = to_origin > 1e-3 ? to_origin : 1;
  Camera camera{eye, eye + distance * parts.forward,
                reading.convention.y_down ? -parts.y_axis : parts.y_axis};
  for (int i = 0; i < 3; ++i) {
    camera.target[i] = round_within(camera.target[i], 1e-9 * distance);
    camera.up[i] = round_within(camera.up[i], 1e-9);
  }
  // Say it as its author did, where the digits allow.
  if (glm::length(camera.target) <= doubt && to_origin > 100 * doubt) camera.target = Vec3(0);
  const bool level = std::abs(parts.x_axis.y) <= parts.scale_x.error / parts.scale_x.value;
  if (level && camera.up.y > 0.1) camera.up = {0, 1, 0};
  return camera;
}

Reading read_as(const Anatomy& parts, Convention convention) {
  const bool perspective = parts.kind == Kind::perspective;
  convention.reversed = perspective ? parts.depth_b.value > 0 : parts.depth_a.value < 0;
  Span span =
      perspective ? perspective_span(parts, convention) : orthographic_span(parts, convention);
  const bool fits = !parts.loses_depth() && std::isfinite(span.z_near.value) &&
                    span.z_near.value < span.z_far.value && (!perspective || span.z_near.value > 0);
  if (!fits) span = {};

  Reading reading{.kind = parts.kind, .convention = convention, .far_range = span.far_range};
  const double slide = fits && !perspective && parts.has_view ? span.z_near.value : 0;
  // The depth that a box spans is known better than either end.
  if (slide != 0)
    span = {{0},
            Measure{ndc_depth_of_far(convention) - ndc_depth_of_near(convention)} / parts.depth_a};
  const auto settle = [](const Measure& plane) {
    return plane.may_be(0) && plane.value > 0 ? plane.value : likeliest(plane);
  };
  reading.volume.z_near = perspective ? settle(span.z_near) : likeliest(span.z_near);
  reading.volume.z_far = likeliest(span.z_far);
  reading.is_exact =
      reading.has_depth() && !parts.is_oblique() && !parts.is_skewed() && !parts.is_flat();
  reading.weight = reading.has_depth() ? weigh(reading, span, parts.has_view) : 0;
  place_window(reading, parts);
  if (parts.has_view) reading.camera = place_camera(reading, parts, slide);
  return reading;
}

// The eye spaces and y directions that fit. A view-projection is the same in every eye space,
// unless it is mirrored: then either y is down or the world is left-handed.
std::vector<Convention> orientations(const Anatomy& parts) {
  if (parts.has_view) {
    if (!parts.is_mirrored()) return {{}};
    return {{.y_down = true}, {.axes = Axes::lh}};
  }
  const bool x_right = parts.scale_x.value >= 0;
  const Axes axes = parts.forward.z < 0 ? Axes::rh : x_right ? Axes::lh : Axes::rh_forward;
  return {{.axes = axes, .y_down = parts.scale_y.value < 0}};
}

void insert_by_weight(std::vector<Reading>& readings, const Reading& reading) {
  readings.push_back(reading);
  for (std::size_t i = readings.size() - 1; i > 0 && readings[i].weight > readings[i - 1].weight;
       --i) {
    std::swap(readings[i], readings[i - 1]);
  }
}

}  // namespace

std::vector<Reading> find_readings(const Anatomy& parts, const std::optional<Convention>& known) {
  std::vector<Reading> readings;
  const bool is_box = parts.kind == Kind::orthographic;
  Anatomy facing = parts;
  for (int turn = 0; turn < (is_box ? 2 : 1); ++turn) {
    for (Convention convention : orientations(facing)) {
      for (const DepthRange depth : {DepthRange::minus_one_to_one, DepthRange::zero_to_one}) {
        convention.depth = depth;
        const bool other_way = known && (convention.axes == Axes::rh) != (known->axes == Axes::rh);
        if (known && (depth != known->depth || (is_box && other_way))) continue;
        Reading reading = read_as(facing, convention);
        if (reading.camera && reading.camera->up.y < 0) reading.weight *= 0.05;
        // A mirrored box is better said as one that looks the other way.
        if (is_box && reading.volume.left > reading.volume.right) reading.weight = 0;
        insert_by_weight(readings, reading);
      }
    }
    facing.forward = -facing.forward;
    facing.depth_a.value = -facing.depth_a.value;
  }
  while (readings.size() > (parts.is_flat() ? 1 : kMostReadings) ||
         (readings.size() > 1 && readings.back().weight == 0)) {
    readings.pop_back();
  }
  return readings;
}

}  // namespace frustum
