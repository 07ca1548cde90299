// What three.js's toJSON() writes, for a camera, for a scene with cameras in it, or for a project
// of its editor. The axes are OpenGL's, and `matrix` is relative to the parent, column by column.
#include <algorithm>

#include "core/files/cameras/readers.hpp"
#include "core/math/angles.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

double number_or(const Node& node, std::string_view key, double otherwise) {
  return node[key].number().value_or(otherwise);
}

// `view` cuts a part out of the full picture, in pixels from its top left corner.
Volume cut_by_view(const Volume& full, const Node& view) {
  if (view["enabled"].value == 0) return full;
  const Vec2 pixel(full.width() / number_or(view, "fullWidth", 1),
                   full.height() / number_or(view, "fullHeight", 1));
  const double left = full.left + number_or(view, "offsetX", 0) * pixel.x;
  const double top = full.top - number_or(view, "offsetY", 0) * pixel.y;
  return {left, left + number_or(view, "width", 1) * pixel.x,
          top - number_or(view, "height", 1) * pixel.y, top};
}

// The window at distance 1. The defaults are those of three.js's constructors.
Volume perspective_window(const Node& object) {
  const double aspect = number_or(object, "aspect", 1);
  const double fov = number_or(object, "fov", 50);
  const double top = (fov < 180 ? tan_half(fov) : 0) / number_or(object, "zoom", 1);
  Volume window = cut_by_view({-aspect * top, aspect * top, -top, top}, object["view"]);
  // filmOffset is a length on the film, whose longer side measures filmGauge. Zoom leaves it alone.
  const double film_width = number_or(object, "filmGauge", 35) * std::min(aspect, 1.0);
  const double offset = number_or(object, "filmOffset", 0) / film_width;
  window.left += offset;
  window.right += offset;
  return window;
}

Volume orthographic_window(const Node& object) {
  const Vec2 least(number_or(object, "left", -1), number_or(object, "bottom", -1));
  const Vec2 greatest(number_or(object, "right", 1), number_or(object, "top", 1));
  // Zoom shrinks the box about its own middle, and not about the axis.
  const Vec2 middle = (least + greatest) / 2.0;
  const Vec2 half = (greatest - least) / (2 * number_or(object, "zoom", 1));
  return cut_by_view({middle.x - half.x, middle.x + half.x, middle.y - half.y, middle.y + half.y},
                     object["view"]);
}

void add_three_camera(Reading& reading, const File& file, const Node& object, const Mat4& pose) {
  const bool is_box = object["type"].text == "OrthographicCamera";
  const Volume window = is_box ? orthographic_window(object) : perspective_window(object);
  FileCamera camera{.name = object["name"].text.empty() ? object["type"].text : object["name"].text,
                    .file = file.name,
                    .world_from_camera = pose,
                    .by_angle = true};
  if (!(window.width() > 0 && window.height() > 0)) {
    return reading.report(file.name, fill("gives {} a window that is empty or mirrored: check fov, "
                                          "aspect, zoom and the planes",
                                          {quote(camera.name)}));
  }
  const Node& view = object["view"];
  camera.size =
      reading.size_or_guess(view["enabled"].value != 0 && number_or(view, "height", 0) >= 16
                                ? Vec2(number_or(view, "width", 1), number_or(view, "height", 1))
                                : Vec2(1080 * window.aspect(), 1080),
                            camera);
  if (is_box) camera.box = window;
  if (!is_box) camera.k = intrinsics_of(window, camera.size);
  // JSON has no infinity, so an endless far is written as null.
  camera.planes = {number_or(object, "near", 0.1),
                   number_or(object, "far", object["near"] && !is_box ? kInfinity : 2000)};
  reading.add_camera(std::move(camera));
}

void visit_object(Reading& reading, const File& file, const Node& object, const Mat4& parent) {
  if (!object || reading.refused) return;
  const std::optional<Mat4> local =
      object["matrix"] ? matrix_from_columns(object["matrix"].numbers()) : Mat4(1);
  if (!local) {
    reading.refuse(file.name, "has an object whose matrix is not 16 numbers");
    return;
  }
  const Mat4 pose = parent * *local;
  const std::string& type = object["type"].text;
  if (type == "PerspectiveCamera" || type == "OrthographicCamera") {
    add_three_camera(reading, file, object, pose);
  }
  if (type == "Mesh") {
    reading.note("The meshes of three.js's JSON are left out. Export them as glTF to see them.");
  }
  for (const Node& child : object["children"].children) visit_object(reading, file, child, pose);
}

}  // namespace

bool read_three(Reading& reading, const File& file, const Node& root) {
  const Node& object = root["type"].text.ends_with("Camera") ? root : root["object"];
  if (!object["type"] && !root["camera"]["object"]) return false;
  const std::size_t before = reading.cameras.size() + reading.problems.size();
  for (const Node* each : {&object, &root["camera"]["object"], &root["scene"]["object"]}) {
    visit_object(reading, file, *each, Mat4(1));
  }
  if (reading.cameras.size() + reading.problems.size() == before) {
    reading.report(file.name, "is three.js's JSON, but holds no camera");
  }
  const Vec3 up = vector_from(object["up"].numbers()).value_or(Vec3(0));
  reading.up = glm::length(up) > 0 ? glm::normalize(up) : Vec3(0, 1, 0);
  return true;
}

}  // namespace frustum::files
