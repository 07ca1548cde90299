#include "web/ui/figures/pinhole_figure.hpp"

#include <glm/common.hpp>

#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

// An oblique view of the camera's right, up and forward, with forward running to the right.
Vec2 obliquely(const Vec3& point) { return {point.z - 0.42 * point.x, -point.y + 0.26 * point.x}; }

// Its corners at the focal length in front of the pinhole, from the bottom left, counter-clockwise.
std::array<Vec2, 4> sensor_corners(const FocalLens& lens) {
  std::array<Vec2, 4> corners{};
  for (int i = 0; i < 4; ++i) {
    const Vec2 side(i == 1 || i == 2 ? 0.5 : -0.5, i >= 2 ? 0.5 : -0.5);
    corners[i] = obliquely(Vec3(lens.shift + lens.sensor * side, lens.focal));
  }
  return corners;
}

void draw_image_plane(Ui& ui, const std::array<Vec2, 4>& corners, double opacity) {
  // The planes whose edges these are, in the corners' order.
  constexpr std::array kEdges = {Plane::bottom, Plane::right, Plane::top, Plane::left};
  ui.painter.polygon(corners, faded(ui.colors.muted, 0.13 * opacity));
  for (int i = 0; i < 4; ++i) {
    const bool lit = ui.is_lit(Kind::perspective, set_of(kEdges[i]));
    ui.painter.line(corners[i], corners[(i + 1) % 4],
                    faded(ui.colors.of(kEdges[i]), lit ? 1 : opacity), lit ? 2.6 : 1.6);
  }
}

}  // namespace

void draw_pinhole(Ui& ui, const Rect& room, const FocalLens& lens, const Intrinsics& k) {
  const auto number = [](double value) { return format_short(value, 4); };
  const std::string sensor =
      fill("sensor {} × {} mm", {format_short(lens.sensor.x, 3), format_short(lens.sensor.y, 3)});
  const std::string focal = fill("focal length {} mm", {number(lens.focal)});
  const std::string principal = fill("principal point ({}, {})", {number(k.cx), number(k.cy)});
  ui.report({.id = "pinhole",
             .role = ControlRole::figure,
             .rect = room,
             .label = fill("A pinhole camera: {}, {}, {} in pixels", {sensor, focal, principal})});

  // Rays cross in the pinhole, so the sensor behind it holds the picture in front, turned over.
  Rect inside = room;
  const Rect above = inside.cut_top(18, 2);
  const Rect below = inside.cut_bottom(24);
  std::array<Vec2, 4> front = sensor_corners(lens);
  Vec2 reach(lens.focal, 0);
  for (const Vec2& corner : front) reach = glm::max(reach, glm::abs(corner));
  const double scale = std::min((inside.width / 2 - 14) / reach.x, inside.height / 2 / reach.y);
  const Vec2 hole = inside.centre();
  std::array<Vec2, 4> behind{};
  for (int i = 0; i < 4; ++i) {
    behind[i] = hole - front[i] * scale;
    front[i] = hole + front[i] * scale;
    ui.painter.line(behind[i], front[i], faded(ui.colors.muted, 0.4));
  }
  const Vec2 to_image(lens.focal * scale, 0);
  ui.painter.dashes(hole - to_image,
                    hole + to_image + Vec2(std::min(40.0, room.right() - hole.x - to_image.x), 0),
                    ui.colors.muted);
  draw_image_plane(ui, behind, 1);
  draw_image_plane(ui, front, 0.55);
  ui.painter.disc(hole, 3, ui.colors.pane);
  ui.painter.ring(hole, 3, ui.colors.ink, 1.5);

  const TextStyle label{.size = kSmallSize, .align = 0.5};
  for (const double side : {-1.0, 1.0})
    ui.painter.disc(hole + side * to_image, 2.8, ui.colors.mark);
  ui.painter.line(hole + to_image, {hole.x + to_image.x, above.bottom()},
                  faded(ui.colors.mark, 0.6));
  // Each of the two upper labels keeps to its own side.
  Rect right = above;
  const Rect left = right.cut_left(
      std::min(above.width / 2, above.width - ui.type.width_of(principal, label) - 10));
  ui.type.label(sensor, {hole.x - to_image.x, above.y}, left, label);
  ui.type.label(principal, {hole.x + to_image.x, above.y}, right,
                {.color = ui.colors.mark, .size = kSmallSize, .align = 0.5});

  const double y = below.y + 3;
  for (const double x : {hole.x - to_image.x, hole.x}) {
    ui.painter.line({x, hole.y + 5}, {x, y + 3}, faded(ui.colors.muted, 0.45));
    ui.painter.arrow({hole.x - to_image.x / 2, y}, {x, y}, ui.colors.ink, 1);
  }
  ui.type.label(focal, {hole.x - to_image.x / 2, below.bottom()}, below, label);
}

}  // namespace frustum
