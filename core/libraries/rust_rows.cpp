// The table's rows for Rust. table.hpp explains the notation.
#include "core/libraries/table.hpp"

namespace frustum::libraries {
namespace {

using enum Operation;
using syntax::kRust;

constexpr auto kGlam = std::to_array<Row>({
    {"{rh|lh}::proj::{opengl|directx|vulkan}::perspective", lens, kLens, kWritten},
    {"{rh|lh}::proj::{directx|vulkan}::perspective_infinite{|_reverse}", lens, "fovy aspect near",
     kWritten},
    {"{rh|lh}::proj::{opengl|directx|vulkan}::frustum", window, kSixPlanes, kWritten},
    {"{rh|lh}::proj::{opengl|directx|vulkan}::orthographic", box, kSixPlanes, kWritten},
    {"{rh|lh}::view::look_at_mat4", look_at, kLookAt, kWritten},
    {"{rh|lh}::view::look_to_mat4", look_at, kLookTo},
    // Before the camera module, Mat4 had these.
    {"perspective_{rh|lh}", lens, kLens, kZeroToOne},
    {"perspective_rh_gl", lens, kLens},
    {"perspective_infinite{|_reverse}_{rh|lh}", lens, "fovy aspect near", kZeroToOne},
    {"frustum_{rh|lh}", window, kSixPlanes, kZeroToOne},
    {"frustum_rh_gl", window, kSixPlanes},
    {"orthographic_{rh|lh}", box, kSixPlanes, kZeroToOne},
    {"orthographic_rh_gl", box, kSixPlanes},
    {"look_at_{rh|lh}", look_at, kLookAt},
    {"look_to_{rh|lh}", look_at, kLookTo},
    {"from_translation", translate, "offset"},
    {"from_rotation_{x|y|z}", rotate, "angle"},
    {"from_axis_angle", rotate, "axis angle"},
    {"from_scale", scale, "factors"},
    {"mul_mat4", multiply, "of b"},
    {"inverse", invert, "of"},
    {"transpose", transpose, "of"},
    {"from_cols_array from_cols_array_2d", copy, "in"},
});

// The aspect comes before the angle.
constexpr auto kNalgebra = std::to_array<Row>({
    {"new_perspective", lens, "aspect fovy near far", kWritten},
    {"new_orthographic", box, kSixPlanes, kWritten},
    {"Perspective3::new", lens, "aspect fovy near far"},
    {"Orthographic3::new", box, kSixPlanes},
    {"look_at_{rh|lh}", look_at, kLookAt, kWritten},
    {"face_towards", aim, kLookAt, kLeftHanded},
    {"new_translation Translation3::new Isometry3::translation", translate, "offset"},
    {"from_axis_angle", rotate, "axis angle"},
    {"new_scaling new_nonuniform_scaling", scale, "factors"},
    {"inverse try_inverse", invert, "of"},
    {"transpose", transpose, "of"},
    {"identity", identity, ""},
});

// It looks like GLM, but keeps nalgebra's order of aspect and angle.
constexpr auto kNalgebraGlm = std::to_array<Row>({
    {"perspective perspective_{rh|lh|no|zo} perspective_{rh|lh}_{no|zo}", lens,
     "aspect fovy near far"},
    {"perspective_fov perspective_fov_{rh|lh}_{no|zo}", lens, "fovy width height near far"},
    {"ortho ortho_{rh|lh|no|zo} ortho_{rh|lh}_{no|zo}", box, kSixPlanes},
    {"look_at look_at_{rh|lh}", look_at, kLookAt},
    {"translate", translate, "in offset"},
    {"translation", translate, "offset"},
    {"rotate", rotate, "in angle axis"},
    {"rotation", rotate, "angle axis"},
    {"rotate_{x|y|z}", rotate, "in angle"},
    {"scale", scale, "in factors"},
    {"scaling", scale, "factors"},
    {"inverse", invert, "in"},
    {"identity", identity, ""},
});

// An angle is wrapped in Deg or Rad, and arrives here in radians.
constexpr auto kCgmath = std::to_array<Row>({
    {"perspective", lens, kLens, kOrdered | kWritten},
    {"frustum", window, kSixPlanes, kOrdered | kWritten},
    {"ortho", box, kSixPlanes, kWritten},
    {"PerspectiveFov", lens, kLens},
    {"Perspective", window, kSixPlanes},
    {"Ortho", box, kSixPlanes},
    {"look_at_{rh|lh}", look_at, kLookAt, kWritten},
    {"look_at", look_at, kLookAt},
    {"look_to_{rh|lh} look_at_dir", look_at, kLookTo},
    {"from_translation", translate, "offset"},
    {"from_angle_{x|y|z}", rotate, "angle"},
    {"from_axis_angle", rotate, "axis angle"},
    {"from_scale from_nonuniform_scale", scale, "factors"},
    {"invert", invert, "of"},
    {"transpose", transpose, "of"},
    {"identity one", identity, ""},
});

// Its `far` field only culls: the matrix is infinite.
constexpr auto kBevy = std::to_array<Row>({
    {"PerspectiveProjection", lens, "fovy=0.7853981633974483 aspect=1 near=0.1",
     kZeroToOne | kReversed | kWritten,
     "let projection = PerspectiveProjection {\n    fov: $v_f32.to_radians(),\n"
     "    aspect_ratio: $a,\n    near: $n,\n    ..default()\n}\n.get_clip_from_view();"},
    {"PerspectiveProjection::default Camera3d::default Camera3dBundle", lens,
     "fovy=0.7853981633974483 aspect=1 near=0.1", kZeroToOne | kReversed},
});

constexpr const char* kRustRadians = "$v_f32.to_radians()";

constexpr auto kCrates = std::to_array<Toolkit>({
    {Library::glam, "glam", kRust, "Mat4 DMat4", "glam bevy", "Mat4 DMat4", 0, kGlam,
     "let projection = glam::camera::{}({});", kRustRadians},
    {Library::nalgebra, "nalgebra", kRust, "Matrix4 Isometry3 Rotation3",
     "nalgebra na::", "Matrix4", kListedByRows | kRowFirst | kCountsFromOne, kNalgebra,
     "let projection = nalgebra::Matrix4::{}({});", kRustRadians},
    {Library::nalgebra, "nalgebra-glm", kRust, "glm nalgebra_glm", "nalgebra_glm nalgebra-glm",
     "Mat4 TMat4 mat4", kListedByRows | kRowFirst | kCountsFromOne, kNalgebraGlm},
    {Library::cgmath, "cgmath", kRust, "cgmath Matrix4", "cgmath Deg( Rad(", "Matrix4", 0, kCgmath,
     "let projection: cgmath::Matrix4<f32> = cgmath::{}({});", "cgmath::Deg($v)"},
    {Library::bevy, "Bevy", kRust, "*", "bevy", "", 0, kBevy},
});

}  // namespace

std::span<const Toolkit> rust_toolkits() { return kCrates; }

}  // namespace frustum::libraries
