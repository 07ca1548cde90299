// The table's rows for C# and Java. table.hpp explains the notation.
#include "core/libraries/table.hpp"

namespace frustum::libraries {
namespace {

using enum Operation;
using syntax::kC;
using syntax::kCSharp;
using syntax::kJava;

constexpr auto kUnity = std::to_array<Row>({
    {"Perspective", lens, kLens, kDegrees | kWritten},
    {"Frustum", window, kSixPlanes, kWritten},
    {"Ortho", box, kSixPlanes, kWritten},
    // It gives an object's pose, with +z toward the target.
    {"LookAt", aim, kLookAt, kLeftHanded},
    {"Translate", translate, "offset"},
    {"Scale", scale, "factors"},
    {"Inverse", invert, "in"},
    {"Transpose", transpose, "in"},
});

// XNA's names, with OpenGL's depth.
constexpr auto kOpenTk = std::to_array<Row>({
    {"CreatePerspectiveFieldOfView", lens, "fovy aspect near far out?", kOrdered | kWritten},
    {"CreatePerspectiveOffCenter", window, "left right bottom top near far out?",
     kOrdered | kWritten},
    {"CreateOrthographicOffCenter", box, "left right bottom top near far out?", kWritten},
    {"CreateOrthographic", box, "width height near far out?"},
    {"LookAt", look_at, kLookAt, kWritten},
    {"CreateTranslation", translate, "offset out?"},
    {"CreateRotation{X|Y|Z}", rotate, "angle out?"},
    {"CreateFromAxisAngle", rotate, "axis angle out?"},
    {"CreateScale", scale, "factors out?"},
    {"Mult", multiply, "b a out?"},
    {"Invert", invert, "in out?"},
    {"Inverted", invert, "of"},
    {"Transpose", transpose, "in out?"},
});

// System.Numerics, MonoGame, XNA and DirectXTK's SimpleMath agree on all of these.
constexpr auto kNumerics = std::to_array<Row>({
    {"CreatePerspectiveFieldOfView", lens, "fovy aspect near far out?",
     kZeroToOne | kEndless | kOrdered | kWritten},
    {"CreatePerspectiveOffCenter", window, "left right bottom top near far out?",
     kZeroToOne | kOrdered | kWritten},
    {"CreateOrthographicOffCenter", box, "left right bottom top near far out?",
     kZeroToOne | kWritten},
    {"CreatePerspective", window, "width height near far out?", kZeroToOne | kEndless},
    {"CreateOrthographic", box, "width height near far out?", kZeroToOne},
    {"CreateLookAt", look_at, "eye target up out?", kWritten},
    {"CreateTranslation", translate, "offset out?"},
    {"CreateRotation{X|Y|Z}", rotate, "angle out?"},
    {"CreateFromAxisAngle", rotate, "axis angle out?"},
    {"CreateScale", scale, "factors out?"},
    {"Multiply", multiply, "b a out?"},
    {"Invert", invert, "in out?"},
    {"Transpose", transpose, "in out?"},
    // From .NET 8 on.
    {"CreatePerspectiveFieldOfViewLeftHanded", lens, kLens, kLeftHanded | kZeroToOne | kEndless},
    {"CreatePerspectiveOffCenterLeftHanded", window, kSixPlanes,
     kLeftHanded | kZeroToOne | kEndless},
    {"CreateOrthographicOffCenterLeftHanded", box, kSixPlanes, kLeftHanded | kZeroToOne},
    {"CreateOrthographicLeftHanded", box, kSize, kLeftHanded | kZeroToOne},
    {"CreateLookAtLeftHanded", look_at, kLookAt, kLeftHanded},
    {"CreateLookTo{|LeftHanded}", look_at, kLookTo},
});

constexpr auto kSharpDx = std::to_array<Row>({
    {"PerspectiveFov{RH|LH}", lens, "fovy aspect near far out?", kZeroToOne},
    {"PerspectiveOffCenter{RH|LH}", window, "left right bottom top near far out?", kZeroToOne},
    {"Perspective{RH|LH}", window, "width height near far out?", kZeroToOne},
    {"OrthoOffCenter{RH|LH}", box, "left right bottom top near far out?", kZeroToOne},
    {"Ortho{RH|LH}", box, "width height near far out?", kZeroToOne},
    {"LookAt{RH|LH}", look_at, "eye target up out?"},
    {"Translation", translate, "offset out?"},
    {"Rotation{X|Y|Z}", rotate, "angle out?"},
    {"RotationAxis", rotate, "axis angle"},
    {"Scaling", scale, "factors out?"},
    {"Multiply", multiply, "b a out?"},
    {"Invert", invert, "in out?"},
    {"Transpose", transpose, "in out?"},
    {"Transpose", transpose, "self"},
});

// A plain name multiplies the matrix that it is called on, and "set" replaces it.
constexpr auto kJoml = std::to_array<Row>({
    {"perspective{|LH}", lens, "self fovy aspect near far zero_to_one? out? epsilon=1e-6",
     kEndless | kWritten},
    {"frustum", window, "self left right bottom top near far zero_to_one? out? epsilon=1e-6",
     kEndless | kWritten},
    {"ortho{|LH}", box, "self left right bottom top near far zero_to_one? out?", kWritten},
    {"setPerspective{|LH}", lens, "set fovy aspect near far zero_to_one? epsilon=1e-6", kEndless},
    {"setFrustum", window, "set left right bottom top near far zero_to_one? epsilon=1e-6",
     kEndless},
    {"setOrtho{|LH}", box, "set left right bottom top near far zero_to_one?"},
    {"perspectiveRect", window, "self width height near far zero_to_one? epsilon=1e-6", kEndless},
    {"perspectiveOffCenterFov", window,
     "self angle_left angle_right angle_bottom angle_top near far zero_to_one? epsilon=1e-6",
     kEndless},
    {"orthoSymmetric{|LH}", box, "self width height near far zero_to_one?"},
    {"setOrthoSymmetric{|LH}", box, "set width height near far zero_to_one?"},
    {"ortho2D", box, "self left right bottom top near=-1 far=1"},
    {"setOrtho2D", box, "set left right bottom top near=-1 far=1"},
    {"lookAt{|LH}", look_at, "self eye target up out?", kWritten},
    {"setLookAt{|LH}", look_at, "set eye target up"},
    {"translate", translate, "self offset out?"},
    {"translation", translate, "set offset"},
    {"rotate", rotate, "self angle axis out?"},
    {"rotate{X|Y|Z}", rotate, "self angle out?"},
    {"rotation", rotate, "set angle axis"},
    {"rotation{X|Y|Z}", rotate, "set angle"},
    {"scale", scale, "self factors out?"},
    {"scaling", scale, "set factors"},
    {"mul mulAffine", multiply, "self b out?"},
    {"mulLocal", multiply, "self a out?"},
    {"invert invertAffine", invert, "self out?"},
    {"transpose", transpose, "self out?"},
    {"identity", identity, "set"},
    {"set", copy, "set in"},
});

// Each array is followed by an offset into it.
constexpr auto kAndroid = std::to_array<Row>({
    {"perspectiveM", lens, "out _ fovy aspect near far", kDegrees | kWritten},
    {"frustumM", window, "out _ left right bottom top near far", kWritten},
    {"orthoM", box, "out _ left right bottom top near far", kWritten},
    {"setLookAtM", look_at, "out _ eye target up", kWritten},
    {"translateM", translate, "inout _ offset"},
    {"translateM", translate, "out _ in _ offset"},
    {"rotateM", rotate, "inout _ angle axis", kDegrees},
    {"rotateM", rotate, "out _ in _ angle axis", kDegrees},
    {"setRotateM", rotate, "out _ angle axis", kDegrees},
    {"scaleM", scale, "inout _ factors"},
    {"multiplyMM", multiply, "out _ a _ b _"},
    {"invertM", invert, "out _ in _"},
    {"transposeM", transpose, "out _ in _"},
    {"setIdentityM", identity, "out _"},
});

constexpr unsigned kXnaStorage = kRowVectors | kCountsFromOne | kStartsAtZero;

constexpr auto kManaged = std::to_array<Toolkit>({
    {Library::unity, "Unity", kCSharp, "Matrix4x4", "UnityEngine MonoBehaviour Mathf. Camera.main",
     "Matrix4x4", kRowFirst | kStartsAtZero, kUnity, "Matrix4x4 projection = Matrix4x4.{}({});",
     nullptr, "projection.m11 *= -1.0f;"},
    {Library::opentk, "OpenTK", kCSharp, "Matrix4 Matrix4d", "OpenTK GL. Matrix4.Create",
     "Matrix4 Matrix4d", kXnaStorage, kOpenTk, "Matrix4 projection = Matrix4.{}({});",
     "MathHelper.DegreesToRadians($v)", "projection.M22 *= -1.0f;"},
    {Library::dotnet, "System.Numerics or MonoGame", kCSharp | kC, "Matrix4x4 Matrix Matrix4X4",
     "System.Numerics Xna MonoGame SimpleMath Matrix4x4.Create Matrix.Create", "Matrix4x4 Matrix",
     kXnaStorage, kNumerics, "Matrix4x4 projection = Matrix4x4.{}({});",
     "$v * (float)Math.PI / 180.0f", "projection.M22 *= -1.0f;"},
    {Library::dotnet, "SharpDX", kCSharp, "Matrix", "SharpDX SlimDX MathUtil.", "Matrix",
     kXnaStorage, kSharpDx},
    {Library::joml, "JOML", kJava, "Matrix4f Matrix4d", "joml new~Matrix4f( new~Matrix4d(",
     "Matrix4f Matrix4d Matrix4fc Matrix4fStack", 0, kJoml,
     "Matrix4f projection = new Matrix4f().{}({});", "(float) Math.toRadians($v)",
     "projection.m11(-projection.m11());"},
    {Library::android, "Android", kJava, "*", "android GLES", "", 0, kAndroid,
     "float[] projection = new float[16];\nMatrix.{}({});", nullptr, "projection[5] *= -1.0f;"},
});

}  // namespace

std::span<const Toolkit> managed_toolkits() { return kManaged; }

}  // namespace frustum::libraries
