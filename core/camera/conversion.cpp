#include "core/camera/conversion.hpp"

#include "core/camera/rotation.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

std::string_view direction_of(const Tool& tool, int axis) {
  constexpr std::array<std::string_view, 6> kWords = {"right", "left", "up",
                                                      "down",  "back", "forward"};
  return kWords[2 * axis + (tool.signs[axis] < 0 ? 1 : 0)];
}

std::string_view storage_of(const Tool& tool) {
  return tool.stores_pose ? "camera-to-world" : "world-to-camera";
}

std::string_view rotation_words(const Tool& tool) {
  constexpr std::array<std::string_view, 4> kWords = {
      "a matrix", "an axis-angle vector", "a quaternion w, x, y, z", "a quaternion x, y, z, w"};
  return kWords[index_of(tool.rotation)];
}

std::string_view origin_words(const Tool& tool) {
  constexpr std::array<std::string_view, 4> kWords = {
      "the top left corner", "the centre of the top left pixel", "the bottom left corner", ""};
  return kWords[index_of(tool.origin)];
}

// "a", "a and b", "a, b and c".
std::string listed(const std::vector<std::string>& items, std::string_view comma,
                   std::string_view last) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) text += i + 1 == items.size() ? last : comma;
    text += items[i];
  }
  return text;
}

std::string axes_change(const Tool& from, const Tool& to) {
  std::vector<std::string> turned;
  for (int axis = 0; axis < 3; ++axis) {
    if (from.signs[axis] == to.signs[axis]) continue;
    turned.push_back(
        fill("{} turns from {} to {}",
             {std::string(1, "xyz"[axis]), direction_of(from, axis), direction_of(to, axis)}));
  }
  return turned.empty() ? "" : "the camera's " + listed(turned, ", ", " and ");
}

std::string origin_change(const Tool& from, const Tool& to) {
  if (from.origin == to.origin) return "";
  if (to.origin == PixelOrigin::no_pixels) return "the lens is given by angles, with no pixels";
  if (from.origin == PixelOrigin::no_pixels)
    return fill("pixels count from {}", {origin_words(to)});

  // Each origin is a step away from the top left corner: undo the one, and then take the other.
  std::string_view effect =
      to.origin == PixelOrigin::top_centre ? "cx and cy lose 0.5" : "cx and cy gain 0.5";
  if (from.origin == PixelOrigin::bottom_corner || to.origin == PixelOrigin::bottom_corner) {
    effect = "cy becomes height − cy";
    if (to.origin == PixelOrigin::top_centre)
      effect = "cx loses 0.5 and cy becomes height − cy − 0.5";
    if (from.origin == PixelOrigin::top_centre) {
      effect = "cx gains 0.5 and cy becomes height − cy − 0.5";
    }
  }
  return fill("the pixel origin moves from {} to {}, so {}",
              {origin_words(from), origin_words(to), effect});
}

Json named_numbers(std::string_view name, std::span<const double> numbers) {
  return Json::object().set("name", name).set("numbers", Json::array(numbers));
}

// The short forms in which the tool stores its matrix.
Json stored_numbers(const Tool& tool, const Mat4& stored) {
  const Quaternion q = quaternion_of(stored);
  const Vec3 rvec = rotation_vector_of(stored);
  Json rows = Json::array();
  switch (tool.rotation) {
    case RotationForm::matrix: return rows;
    case RotationForm::rotation_vector:
      rows.push(named_numbers("rvec", std::array{rvec.x, rvec.y, rvec.z}));
      break;
    case RotationForm::w_first:
      rows.push(named_numbers("w, x, y, z", std::array{q.w, q.x, q.y, q.z}));
      break;
    case RotationForm::w_last:
      rows.push(named_numbers("x, y, z, w", std::array{q.x, q.y, q.z, q.w}));
      break;
  }
  const std::string_view move = tool.rotation == RotationForm::rotation_vector ? "tvec"
                                : tool.stores_pose                             ? "position"
                                                                               : "translation";
  return rows.push(named_numbers(move, std::array{stored[3].x, stored[3].y, stored[3].z}));
}

Json side_as_json(const Tool& tool, const WholeCamera& camera) {
  const ToolCamera converted = camera_in(tool, camera);
  const Mat4& stored = tool.stores_pose ? converted.world_from_camera : converted.camera_from_world;
  return to_json(converted)
      .set("title", tool.title)
      .set("axes", fill("x {}, y {}, z {}",
                        {direction_of(tool, 0), direction_of(tool, 1), direction_of(tool, 2)}))
      .set("storesPose", tool.stores_pose)
      .set("numbers", stored_numbers(tool, stored))
      .set("origin", origin_words(tool))
      .set("remark", tool.remark);
}

}  // namespace

Mat4 camera_between(const Tool& from, const Tool& to) {
  return camera_flip(to) * camera_flip(from);
}

std::string describe_conversion(const Tool& from, const Tool& to) {
  std::vector<std::string> changes{axes_change(from, to)};
  if (from.is_left_handed() != to.is_left_handed()) {
    changes.push_back(fill("the world's z is negated, since {} is left-handed",
                           {from.is_left_handed() ? from.title : to.title}));
  }
  if (from.stores_pose != to.stores_pose) {
    changes.push_back(
        fill("the stored pose is inverted, from {} to {}", {storage_of(from), storage_of(to)}));
  }
  if (from.rotation != to.rotation) {
    changes.push_back(
        fill("the rotation goes from {} to {}", {rotation_words(from), rotation_words(to)}));
  }
  changes.push_back(origin_change(from, to));
  std::erase(changes, "");
  return fill("From {} to {}, {}.",
              {from.title, to.title,
               changes.empty() ? "nothing changes" : listed(changes, "; ", "; and ")});
}

std::string conversion_formula(const Tool& from, const Tool& to) {
  // The flip F changes the camera's axes, so it stands on the camera's side of the matrix: to the
  // right of a pose, and to the left of its inverse. The mirror Z stands on the world's side.
  std::string product = "A";
  if (from.signs != to.signs) product = from.stores_pose ? "A · F" : "F · A";
  if (from.is_left_handed() != to.is_left_handed()) {
    product = from.stores_pose ? "Z · " + product : product + " · Z";
  }
  if (from.stores_pose == to.stores_pose) return "B = " + product;
  return product == "A" ? "B = A⁻¹" : fill("B = ({})⁻¹", {product});
}

Json to_json(const ToolCamera& camera) {
  Json k;
  Json intrinsics;
  if (camera.k && camera.intrinsics) {
    k = Json::array();
    for (int row = 0; row < 3; ++row) k.push(Json::array(std::span(*camera.k).subspan(3 * row, 3)));
    const auto& [fx, fy, cx, cy] = *camera.intrinsics;
    intrinsics = Json::object().set("fx", fx).set("fy", fy).set("cx", cx).set("cy", cy);
  }
  return Json::object()
      .set("world_from_camera", camera.world_from_camera)
      .set("camera_from_world", camera.camera_from_world)
      .set("K", k)
      .set("width", camera.size.x)
      .set("height", camera.size.y)
      .set("intrinsics", intrinsics);
}

Json conversion_as_json(const Tool& from, const Tool& to, const WholeCamera& camera) {
  const bool mirrors = from.is_left_handed() != to.is_left_handed();
  return Json::object()
      .set("from", side_as_json(from, camera))
      .set("to", side_as_json(to, camera))
      .set("between", camera_between(from, to))
      .set("world", mirrors ? Json(world_flip(from) * world_flip(to)) : Json())
      .set("formula", conversion_formula(from, to))
      .set("sentence", describe_conversion(from, to));
}

}  // namespace frustum
