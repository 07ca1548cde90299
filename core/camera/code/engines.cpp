// The camera for tools that have a camera object: Blender, three.js, Unity and Godot.
#include <algorithm>
#include <cmath>

#include "core/camera/code/writers.hpp"
#include "core/camera/rotation.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

// A pixel's height over its width, in the world.
double pixel_shape(const WholeCamera& camera) {
  const double shape = camera.size.x / camera.size.y / camera.volume.aspect();
  return std::abs(shape - 1) < 1e-10 ? 1 : shape;
}

// None of these tools takes an infinite far plane. One this far off hides nothing that a depth
// buffer could tell apart.
double finite_far(const Volume& volume) {
  return std::isinf(volume.z_far) ? 1e7 * volume.z_near : volume.z_far;
}

std::string far_remark(const Volume& volume, std::string_view comment) {
  return std::isinf(volume.z_far)
             ? fill("{} Far cannot be infinite here, so it is very large.\n", {comment})
             : "";
}

std::string with_w_last(const Mat4& pose, NumberStyle style) {
  const Quaternion q = quaternion_of(pose);
  return listed_numbers({q.x, q.y, q.z, q.w}, style);
}

// Blender's and Godot's boxes start ahead of the camera, so the camera steps back as far as needed.
WholeCamera with_positive_near(WholeCamera camera) {
  if (camera.volume.z_near > 0) return camera;
  const double back = (camera.volume.z_far - camera.volume.z_near) / 100 - camera.volume.z_near;
  camera.pose.eye -= camera.pose.forward() * back;
  camera.volume.z_near += back;
  camera.volume.z_far += back;
  return camera;
}

}  // namespace

std::string blender_code(const WholeCamera& given, double sensor_width) {
  const WholeCamera camera = with_positive_near(given);
  const Volume& volume = camera.volume;
  const Mat4 pose = inverse_look_at(camera.pose);
  const Quaternion q = quaternion_of(pose);
  // Blender takes no focal length under 1 mm, and no sensor narrower than that.
  sensor_width = std::max({sensor_width, 1.0, volume.width() / volume.z_near});
  const std::string lens =
      camera.kind == Kind::orthographic
          ? fill("data.type = 'ORTHO'\ndata.ortho_scale = {}", {listed_numbers({volume.width()})})
          : fill("data.sensor_width = {}\ndata.lens = {}",
                 {listed_numbers({sensor_width}),
                  listed_numbers({focal_for_width(volume, sensor_width)})});
  // With a horizontal fit, both shifts are shares of the window's width.
  const Vec2 shift = window_offset(volume) / volume.width();
  // Neither of a pixel's sides may be less than 1.
  const double shape = pixel_shape(camera);
  return fill(R"(import bpy

scene = bpy.context.scene
scene.render.resolution_x, scene.render.resolution_y = {}
scene.render.resolution_percentage = 100
scene.render.pixel_aspect_x, scene.render.pixel_aspect_y = {}

data = bpy.data.cameras.new("Camera")
data.sensor_fit = 'HORIZONTAL'
{}
data.shift_x, data.shift_y = {}
{}data.clip_start, data.clip_end = {}

# The world's coordinates are kept. Blender's importers turn a y-up model by 90 degrees about x:
# import it with Y forward and Z up, or turn this camera with it.
camera = bpy.data.objects.new("Camera", data)
camera.location = ({})
camera.rotation_mode = 'QUATERNION'
camera.rotation_quaternion = ({})  # w, x, y, z
scene.collection.objects.link(camera)
scene.camera = camera
bpy.context.view_layer.update()
)",
              {listed_numbers({camera.size.x, camera.size.y}),
               listed_numbers({std::max(1.0, 1 / shape), std::max(1.0, shape)}), lens,
               listed_numbers({shift.x, shift.y}), far_remark(volume, "#"),
               listed_numbers({volume.z_near, finite_far(volume)}), listed_numbers(camera.pose.eye),
               listed_numbers({q.w, q.x, q.y, q.z})});
}

std::string three_code(const WholeCamera& camera) {
  const Volume& volume = camera.volume;
  const Vec2& size = camera.size;
  std::string text =
      fill("// For a canvas of {} by {} pixels.\n{}",
           {listed_numbers({size.x}), listed_numbers({size.y}), far_remark(volume, "//")});
  if (camera.kind == Kind::orthographic) {
    text += fill("// Top comes before bottom.\nconst camera = new THREE.OrthographicCamera({});\n",
                 {listed_numbers({volume.left, volume.right, volume.top, volume.bottom,
                                  volume.z_near, volume.z_far})});
  } else {
    text += fill("const camera = new THREE.PerspectiveCamera({}, {}, {});\n",
                 {listed_numbers({lens_of(volume).fovy_degrees}),
                  pixel_shape(camera) == 1
                      ? fill("{} / {}", {listed_numbers({size.x}), listed_numbers({size.y})})
                      : listed_numbers({volume.aspect()}),
                  listed_numbers({volume.z_near, finite_far(volume)})});
    const Vec2 offset = window_offset(volume) * size / Vec2(volume.width(), -volume.height());
    if (offset != Vec2(0)) {
      text += fill("// The principal point is off centre.\ncamera.setViewOffset({});\n",
                   {listed_numbers({size.x, size.y, offset.x, offset.y, size.x, size.y})});
    }
    if (offset != Vec2(0) && pixel_shape(camera) != 1) {
      text += fill(
          "// That call made the pixels square, and these are not.\ncamera.aspect = {};\n"
          "camera.updateProjectionMatrix();\n",
          {listed_numbers({volume.aspect()})});
    }
  }
  return text + fill(R"(camera.position.set({});
camera.up.set({});
camera.lookAt({});
camera.updateMatrixWorld();

const view = camera.matrixWorldInverse;
const projection = camera.projectionMatrix;
)",
                     {listed_numbers(camera.pose.eye), listed_numbers(camera.pose.up),
                      listed_numbers(camera.pose.target)});
}

std::string unity_code(const WholeCamera& camera) {
  constexpr NumberStyle kFloats = NumberStyle::suffixed_float;
  const Mat4 pose = camera_in(tool_named("unity"), camera).world_from_camera;
  return fill(R"(// Unity's world is left-handed, so z is negated: do the same to your points.
Camera camera = Camera.main;
camera.transform.SetPositionAndRotation(
  new Vector3({}),
  new Quaternion({}));
camera.orthographic = {};
camera.nearClipPlane = {};
camera.farClipPlane = {};

// For a target of {} by {} pixels. The matrix is OpenGL's, on every platform.
{}camera.projectionMatrix = projection;
)",
              {listed_numbers(Vec3(pose[3]), kFloats), with_w_last(pose, kFloats),
               camera.kind == Kind::orthographic ? "true" : "false",
               listed_numbers({camera.volume.z_near}, kFloats),
               listed_numbers({finite_far(camera.volume)}, kFloats),
               listed_numbers({camera.size.x}), listed_numbers({camera.size.y}),
               write_code(Library::unity, {.kind = camera.kind, .volume = camera.volume})});
}

std::string godot_code(const WholeCamera& given) {
  constexpr NumberStyle kFloats = NumberStyle::bare_float;
  const WholeCamera camera = with_positive_near(given);
  const Volume& volume = camera.volume;
  Mat4 pose = inverse_look_at(camera.pose);
  const Vec2 offset = window_offset(volume);
  const std::string height = listed_numbers({volume.height()}, kFloats);
  std::string call =
      fill("set_perspective({}", {listed_numbers({lens_of(volume).fovy_degrees}, kFloats)});
  if (camera.kind == Kind::orthographic) {
    // Its box is centred, so the camera moves to the box's middle.
    pose[3] = pose * Vec4(offset, 0, 1);
    call = "set_orthogonal(" + height;
  } else if (offset != Vec2(0)) {
    call = fill("set_frustum({}, Vector2({})",
                {height, listed_numbers({offset.x, offset.y}, kFloats)});
  }
  return fill(R"(# The aspect ratio is the viewport's: make it {} by {} pixels.
{}var camera := Camera3D.new()
camera.keep_aspect = Camera3D.KEEP_HEIGHT
camera.{}, {})
camera.position = Vector3({})
camera.quaternion = Quaternion({})
add_child(camera)
camera.make_current()
)",
              {listed_numbers({std::round(camera.size.y * volume.aspect())}),
               listed_numbers({camera.size.y}), far_remark(volume, "#"), call,
               listed_numbers({volume.z_near, finite_far(volume)}, kFloats),
               listed_numbers(Vec3(pose[3]), kFloats), with_w_last(pose, kFloats)});
}

}  // namespace frustum
