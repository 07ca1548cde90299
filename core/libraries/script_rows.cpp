// The table's rows for JavaScript, Python and GDScript. table.hpp explains the notation.
#include "core/libraries/table.hpp"

namespace frustum::libraries {
namespace {

using enum Operation;
using syntax::kC;
using syntax::kCSharp;
using syntax::kGdScript;
using syntax::kJavaScript;
using syntax::kPython;

// A camera takes its depth range from the renderer, so only Matrix4 can be told which to use.
constexpr auto kThree = std::to_array<Row>({
    {"PerspectiveCamera", lens, "fovy=50 aspect=1 near=0.1 far=2000", kDegrees | kWritten,
     "// The angle is in degrees.\nconst camera = new THREE.{}({});\n"
     "const projection = camera.projectionMatrix;"},
    {"OrthographicCamera", box, "left=-1 right=1 top=1 bottom=-1 near=0.1 far=2000", kWritten,
     "// three.js takes top before bottom.\nconst camera = new THREE.{}({});\n"
     "const projection = camera.projectionMatrix;"},
    {"makePerspective", window, "set left right top bottom near far system? reversed?", kWritten},
    {"makeOrthographic", box, "set left right top bottom near far system? reversed?", kWritten},
    {"makeTranslation", translate, "set offset"},
    {"makeRotation{X|Y|Z}", rotate, "set angle"},
    {"makeRotationAxis", rotate, "set axis angle"},
    {"makeScale", scale, "set factors"},
    {"multiply", multiply, "self b"},
    {"premultiply", multiply, "self a"},
    {"multiplyMatrices", multiply, "set a b"},
    {"invert", invert, "self"},
    {"transpose", transpose, "self"},
    {"identity", identity, "set"},
    {"copy fromArray", copy, "set in"},
});

constexpr auto kGlMatrix = std::to_array<Row>({
    {"perspective{|ZO}", lens, "out fovy aspect near far?", kEndless | kWritten},
    {"perspectiveNO", lens, "out fovy aspect near far?", kEndless},
    {"perspectiveFromFieldOfView", window, "out angles near far", kDegrees | kZeroToOne},
    {"frustum", window, "out left right bottom top near far", kWritten},
    {"ortho{|ZO}", box, "out left right bottom top near far", kWritten},
    {"orthoNO", box, "out left right bottom top near far"},
    {"lookAt", look_at, "out eye target up", kWritten},
    {"targetTo", aim, "out eye target up"},
    {"translate", translate, "out in offset"},
    {"fromTranslation", translate, "out offset"},
    {"rotate", rotate, "out in angle axis"},
    {"rotate{X|Y|Z}", rotate, "out in angle"},
    {"fromRotation", rotate, "out angle axis"},
    {"from{X|Y|Z}Rotation", rotate, "out angle"},
    {"scale", scale, "out in factors"},
    {"fromScaling", scale, "out factors"},
    {"multiply mul", multiply, "out a b"},
    {"invert", invert, "out in"},
    {"transpose", transpose, "out in"},
    {"identity", identity, "out"},
    {"create", identity, ""},
    {"copy", copy, "out in"},
    {"clone", copy, "in"},
});

// The same names as gl-matrix's, with the destination last.
constexpr auto kWgpuMatrix = std::to_array<Row>({
    {"perspective", lens, "fovy aspect near far out?", kZeroToOne | kEndless | kWritten},
    {"perspectiveReverseZ", lens, "fovy aspect near far? out?",
     kZeroToOne | kReversed | kEndless | kWritten},
    {"frustum", window, "left right bottom top near far out?", kZeroToOne | kWritten},
    {"frustumReverseZ", window, "left right bottom top near far? out?",
     kZeroToOne | kReversed | kEndless | kWritten},
    {"ortho", box, "left right bottom top near far out?", kZeroToOne | kWritten},
    {"lookAt", look_at, "eye target up out?", kWritten},
    {"cameraAim", aim, "eye target up out?"},
    {"translate", translate, "in offset out?"},
    {"translation", translate, "offset out?"},
    {"rotate axisRotate", rotate, "in axis angle out?"},
    {"rotate{X|Y|Z}", rotate, "in angle out?"},
    {"rotation axisRotation", rotate, "axis angle out?"},
    {"rotation{X|Y|Z}", rotate, "angle out?"},
    {"scale uniformScale", scale, "in factors out?"},
    {"scaling uniformScaling", scale, "factors out?"},
    {"multiply mul", multiply, "a b out?"},
    {"inverse invert", invert, "in out?"},
    {"transpose", transpose, "in out?"},
    {"identity", identity, "out?"},
    {"copy clone", copy, "in out?"},
});

// Many old WebGL lessons use these. The angle is in degrees, and a matrix is changed in place.
constexpr auto kGlMatrix1 = std::to_array<Row>({
    {"perspective", lens, "fovy aspect near far out", kDegrees},
    {"translate", translate, "inout offset"},
    {"rotate", rotate, "inout angle axis"},
    {"rotate{X|Y|Z}", rotate, "inout angle"},
    {"scale", scale, "inout factors"},
    {"multiply", multiply, "a b out"},
    {"lookAt", look_at, "eye target up out"},
    {"identity", identity, "out"},
});

// Left-handed as Direct3D is, but with depth −1..1 unless it is asked for the other range.
constexpr auto kBabylon = std::to_array<Row>({
    {"PerspectiveFov{RH|LH}", lens, "fovy aspect near far zero_to_one? _? swap_depth?",
     kEndlessIfEmpty | kWritten},
    {"PerspectiveFov{RH|LH}ToRef", lens,
     "fovy aspect near far out vertical=1 zero_to_one? _? swap_depth?", kEndlessIfEmpty},
    {"PerspectiveLH", window, "width height near far zero_to_one?", kLeftHanded},
    {"OrthoOffCenter{RH|LH}", box, "left right bottom top near far zero_to_one?", kWritten},
    {"OrthoOffCenter{RH|LH}ToRef", box, "left right bottom top near far out zero_to_one?"},
    {"OrthoLH", box, "width height near far zero_to_one?", kLeftHanded},
    {"LookAt{RH|LH}", look_at, kLookAt, kWritten},
    {"LookAt{RH|LH}ToRef", look_at, "eye target up out"},
    {"Translation", translate, "offset"},
    {"Rotation{X|Y|Z}", rotate, "angle"},
    {"RotationAxis", rotate, "axis angle"},
    {"Scaling", scale, "factors"},
    {"multiply", multiply, "of a"},
    {"multiplyToRef", multiply, "of a out"},
    {"Invert", invert, "in"},
    {"invert", invert, "self"},
    {"Transpose", transpose, "in"},
    {"Identity", identity, ""},
    {"FromArray", copy, "in"},
});

constexpr auto kGodot = std::to_array<Row>({
    {"create_perspective", lens, "fovy aspect near far horizontal?", kDegrees | kWritten},
    {"create_frustum", window, kSixPlanes, kOrdered | kWritten},
    {"create_orthogonal", box, kSixPlanes, kWritten},
    {"create_orthogonal_aspect", box, "size aspect near far horizontal?"},
    {"CreatePerspective", lens, "fovy aspect near far horizontal?", kDegrees},
    {"CreateFrustum", window, kSixPlanes},
    {"CreateOrthogonal", box, kSixPlanes},
    {"set_perspective", lens, "set fovy aspect near far horizontal?", kDegrees},
    {"set_frustum", window, "set left right bottom top near far"},
    {"set_orthogonal", box, "set left right bottom top near far"},
    {"inverse", invert, "of"},
});

constexpr auto kPyrr = std::to_array<Row>({
    {"create_perspective_projection create_perspective_projection_matrix perspective_projection",
     lens, kLens, kDegrees},
    {"create_perspective_projection_from_bounds", window, kSixPlanes},
    {"create_orthogonal_projection create_orthogonal_projection_matrix orthogonal_projection", box,
     kSixPlanes},
    {"create_look_at look_at", look_at, kLookAt},
    {"create_from_translation from_translation", translate, "offset"},
    {"create_from_scale from_scale", scale, "factors"},
    {"multiply", multiply, "b a"},
    {"inverse", invert, "in"},
    {"create_identity", identity, ""},
});

constexpr const char* kJsRadians = "$v * Math.PI / 180";
constexpr const char* kJsFlip = "projection[5] *= -1;";

constexpr auto kScripts = std::to_array<Toolkit>({
    {Library::three, "three.js", kJavaScript, "THREE", "THREE 'three \"three PerspectiveCamera",
     "Matrix4", kListedByRows, kThree,
     "// three.js takes top before bottom.\nconst projection = new THREE.Matrix4().{}({});"},
    {Library::gl_matrix, "gl-matrix", kJavaScript, "mat4", "gl-matrix glMatrix", "mat4.fromValues",
     0, kGlMatrix, "const projection = mat4.{}({});", kJsRadians, kJsFlip},
    {Library::wgpu_matrix, "wgpu-matrix", kJavaScript, "mat4 mat4d mat4n",
     "wgpu-matrix wgpuMatrix mat4d. mat4n.", "mat4.create", 0, kWgpuMatrix,
     "const projection = mat4.{}({});", kJsRadians, kJsFlip},
    {Library::gl_matrix, "gl-matrix 1", kJavaScript, "mat4", "glMatrix-0 gl-matrix-1", "", 0,
     kGlMatrix1},
    {Library::babylon, "Babylon.js", kJavaScript, "Matrix", "BABYLON babylon",
     "Matrix Matrix.FromValues", kRowVectors | kStartsAtZero, kBabylon,
     "const projection = BABYLON.Matrix.{}({});", kJsRadians},
    {Library::godot, "Godot", kGdScript | kCSharp | kC, "Projection", "Godot Projection.",
     "Projection", 0, kGodot, "var projection := Projection.{}({})", nullptr,
     "projection.y.y *= -1.0"},
    {Library::numpy, "Pyrr", kPython, "matrix44 Matrix44", "pyrr", "Matrix44", kRowVectors, kPyrr},
});

}  // namespace

std::span<const Toolkit> script_toolkits() { return kScripts; }

}  // namespace frustum::libraries
