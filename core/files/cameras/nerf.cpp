// transforms.json, of NeRF, instant-ngp and nerfstudio, and cameras.json, of Gaussian splatting.
// Both store camera-to-world, and count pixels from the image's corner.
#include <cmath>

#include "core/camera/tools.hpp"
#include "core/files/cameras/readers.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

// The synthetic scenes, which made this style known, were rendered at this size.
constexpr Vec2 kSyntheticSize{800, 800};

// A frame's values, with the top level's behind them.
class FrameValues {
 public:
  FrameValues(const Node& frame, const Node& top) : frame_(frame), top_(top) {}

  const Node& operator[](std::string_view key) {
    const Node& own = frame_[key];
    const Node& shared = top_[key];
    if (own && shared && (own.text != shared.text || own.value != shared.value)) {
      contested_.append(contested_.empty() ? "" : ", ").append(key);
    }
    return own ? own : shared;
  }

  // A focal length in pixels, given as such or as the whole angle across `pixels`. The frame's own
  // wins in either form.
  std::optional<double> focal(std::string_view length, std::string_view angle, double pixels) {
    if (frame_[length] || (!frame_[angle] && top_[length])) return (*this)[length].number();
    const std::optional<double> radians = (*this)[angle].number();
    if (!radians) return std::nullopt;
    // An angle of π or more can only be in degrees, and no lens has the focal length 0.
    return *radians < 3.14159 ? pixels / 2 / std::tan(*radians / 2) : 0;
  }

  // The keys, of those asked for, on which the two disagree.
  const std::string& contested() const { return contested_; }

 private:
  const Node& frame_;
  const Node& top_;
  std::string contested_;
};

// The name of a model that is no pinhole, or nothing.
std::string unsupported_model(FrameValues& values) {
  for (const char* flag : {"is_fisheye", "latlong", "equirectangular"}) {
    if (values[flag].value != 0) return flag;
  }
  if (values["ftheta_p0"]) return "f-theta fisheye";
  std::string model(trim(values["camera_model"].text));
  for (const char* pinhole : {"", "opencv", "full_opencv", "pinhole", "simple_pinhole", "radial",
                              "simple_radial", "perspective"}) {
    if (to_lower(model) == pinhole) return "";
  }
  return model;
}

Distortion nerf_distortion(FrameValues& values) {
  const auto number = [&values](const char* key) { return values[key].number().value_or(0); };
  const std::vector<double> listed = values["distortion_params"].numbers();
  const auto [k1, k2, k3, p1, p2] =
      listed.size() == 6
          ? std::array{listed[0], listed[1], listed[2], listed[4], listed[5]}
          : std::array{number("k1"), number("k2"), number("k3"), number("p1"), number("p2")};
  return {k1, k2, p1, p2, k3};
}

void read_frame(Reading& reading, const File& file, const Node& root, std::size_t index) {
  const Node& frame = root["frames"].at(index);
  const std::string place = fill("frame {}", {std::to_string(index + 1)});
  FrameValues values(frame, root);
  if (const std::string model = unsupported_model(values); !model.empty()) {
    // A model of the top level is one problem, not one for each frame.
    const bool is_shared = !frame["camera_model"] && !frame["is_fisheye"];
    if (!is_shared || index == 0)
      refuse_model(reading, file.name, is_shared ? "its frames" : place, model);
    return;
  }
  const std::vector<double> numbers = frame["transform_matrix"].numbers();
  const std::optional<Mat4> pose = numbers.size() >= 12 ? matrix_from_rows(numbers) : std::nullopt;
  if (!pose) {
    reading.refuse(file.name, fill("has no transform_matrix of 12 or 16 numbers in {}", {place}));
    return;
  }
  FileCamera camera{.name = frame["file_path"] ? frame["file_path"].text : place,
                    .file = file.name,
                    .world_from_camera = *pose};

  const std::optional<double> width = values["w"].number();
  const std::optional<double> height = values["h"].number();
  const std::optional<double> cx = values["cx"].number();
  const std::optional<double> cy = values["cy"].number();
  const Vec2 guess = cx && cy ? size_around({1, 1, *cx, *cy}) : kSyntheticSize;
  camera.size = width && height ? Vec2(*width, *height) : reading.size_or_guess(guess, camera);

  const std::optional<double> fx = values.focal("fl_x", "camera_angle_x", camera.size.x);
  const std::optional<double> fy = values.focal("fl_y", "camera_angle_y", camera.size.y);
  if (!fx && !fy) {
    reading.refuse(file.name, fill("has neither fl_x nor camera_angle_x for {}", {place}));
    return;
  }
  // With one focal length, the pixels are square.
  camera.k = {fx ? *fx : *fy, fy ? *fy : *fx, cx.value_or(camera.size.x / 2),
              cy.value_or(camera.size.y / 2)};
  if (!fx) camera.notes.emplace_back("The file has no fl_x, so the pixels are taken to be square.");
  camera.distortion = nerf_distortion(values);
  if (!values.contested().empty()) {
    camera.notes.push_back(
        fill("The frame and the top level both give {}. The frame's value is "
             "used, as in instant-ngp; nerfstudio would use the top level's.",
             {values.contested()}));
  }
  reading.add_camera(std::move(camera));
}

}  // namespace

bool read_nerf(Reading& reading, const File& file, const Node& root) {
  const Node& frames = root["frames"];
  if (frames.type != Node::Type::list) return false;
  if (frames.children.empty()) reading.report(file.name, "has no frames");
  reading.has_room(file.name, static_cast<double>(frames.children.size()), kMostCameras, "cameras");
  for (std::size_t i = 0; i < frames.children.size() && !reading.refused; ++i) {
    read_frame(reading, file, root, i);
  }
  const std::string& cloud = root["ply_file_path"].text;
  if (!cloud.empty() && reading.companion(file, cloud) == nullptr) {
    reading.note(fill("{} names the point cloud {}. Open both to see it.",
                      {leaf_of(file.name), quote(leaf_of(cloud))}));
  }
  return true;
}

bool read_splatting(Reading& reading, const File& file, const Node& root) {
  const auto is_camera = [](const Node& node) { return node["position"] && node["fx"]; };
  if (!is_camera(root) && !(root.type == Node::Type::list && is_camera(root.at(0)))) return false;
  std::size_t count = 0;
  for (const Node& entry : is_camera(root) ? std::span(&root, 1) : std::span(root.children)) {
    const std::string place = fill("camera {}", {std::to_string(++count)});
    std::optional<Mat4> pose = matrix_from_rows(entry["rotation"].numbers());
    const std::optional<Vec3> position = vector_from(entry["position"].numbers());
    if (!pose || !position || !entry["fx"]) {
      reading.refuse(file.name, fill("needs a position, a 3×3 rotation and fx for {}", {place}));
      break;
    }
    (*pose)[3] = Vec4(*position, 1);
    FileCamera camera{.name = entry["img_name"].text.empty() ? place : entry["img_name"].text,
                      .file = file.name,
                      .world_from_camera = *pose * camera_flip(tool_named("3dgs"))};
    camera.size = entry["width"] && entry["height"]
                      ? Vec2(*entry["width"].number(), *entry["height"].number())
                      : reading.size_or_guess({1600, 1200}, camera);
    const double fx = *entry["fx"].number();
    // The format has no principal point, but some of its descendants add one.
    camera.k = {fx, entry["fy"].number().value_or(fx),
                entry["cx"].number().value_or(camera.size.x / 2),
                entry["cy"].number().value_or(camera.size.y / 2)};
    reading.add_camera(std::move(camera));
  }
  return true;
}

}  // namespace frustum::files
