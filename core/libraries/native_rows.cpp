// The table's rows for C and C++. table.hpp explains the notation.
#include "core/libraries/table.hpp"

namespace frustum::libraries {
namespace {

using enum Operation;
using syntax::kC;
using syntax::kCSharp;
using syntax::kJava;
using syntax::kPython;
using syntax::kRust;

constexpr unsigned kByMacros = kAxesByMacro | kDepthByMacro;

constexpr auto kOpenGl = std::to_array<Row>({
    {"gluPerspective", lens, "stack fovy aspect near far", kDegrees | kWritten},
    {"glFrustum", window, "stack left right bottom top near far", kWritten},
    {"glOrtho", box, "stack left right bottom top near far", kWritten},
    {"glFrustumf GL.Frustum", window, "stack left right bottom top near far"},
    {"glOrthof GL.Ortho", box, "stack left right bottom top near far"},
    {"gluOrtho2D", box, "stack left right bottom top near=-1 far=1"},
    {"gluLookAt", look_at, "stack eye target up", kWritten},
    {"glTranslate{|f|d} GL.Translate", translate, "stack offset"},
    {"glRotate{|f|d} GL.Rotate", rotate, "stack angle axis", kDegrees},
    {"glScale{|f|d} GL.Scale", scale, "stack factors"},
});

// Code writes only the suffixed names: the others change their meaning with the macros.
constexpr auto kGlm = std::to_array<Row>({
    {"perspective{RH|LH}_{NO|ZO}", lens, kLens, kWritten},
    {"perspective", lens, kLens, kByMacros},
    {"perspective{RH|LH}", lens, kLens, kDepthByMacro},
    {"perspective{NO|ZO}", lens, kLens, kAxesByMacro},
    {"perspectiveFov{RH|LH}_{NO|ZO}", lens, "fovy width height near far"},
    {"perspectiveFov", lens, "fovy width height near far", kByMacros},
    {"perspectiveFov{RH|LH}", lens, "fovy width height near far", kDepthByMacro},
    {"perspectiveFov{NO|ZO}", lens, "fovy width height near far", kAxesByMacro},
    {"infinitePerspective", lens, "fovy aspect near", kByMacros},
    {"infinitePerspective{RH|LH} infinitePerspective{RH|LH}_{NO|ZO}", lens, "fovy aspect near"},
    {"tweakedInfinitePerspective", lens, "fovy aspect near epsilon=1.1920929e-7"},
    {"frustum{RH|LH}_{NO|ZO}", window, kSixPlanes, kWritten},
    {"frustum", window, kSixPlanes, kByMacros},
    {"frustum{RH|LH}", window, kSixPlanes, kDepthByMacro},
    {"frustum{NO|ZO}", window, kSixPlanes, kAxesByMacro},
    {"ortho{RH|LH}_{NO|ZO}", box, kSixPlanes, kWritten},
    {"ortho", box, kSixPlanes, kByMacros},
    {"ortho{RH|LH}", box, kSixPlanes, kDepthByMacro},
    {"ortho{NO|ZO}", box, kSixPlanes, kAxesByMacro},
    // With four arguments it has one formula, whatever the macros say.
    {"ortho", box, "left right bottom top near=-1 far=1"},
    {"lookAt{RH|LH}", look_at, kLookAt, kWritten},
    {"lookAt", look_at, kLookAt, kAxesByMacro},
    {"translate", translate, "in? offset"},
    {"rotate", rotate, "in? angle axis"},
    {"eulerAngle{X|Y|Z}", rotate, "angle"},
    {"scale", scale, "in? factors"},
    {"inverse affineInverse", invert, "in"},
    {"transpose", transpose, "in"},
    {"identity", identity, ""},
    {"make_mat4 make_mat4x4", copy, "in"},
});

constexpr auto kDirectXMath = std::to_array<Row>({
    {"XMMatrixPerspectiveFov{RH|LH}", lens, kLens, kZeroToOne | kWritten},
    {"XMMatrixPerspectiveOffCenter{RH|LH}", window, kSixPlanes, kZeroToOne | kWritten},
    {"XMMatrixOrthographicOffCenter{RH|LH}", box, kSixPlanes, kZeroToOne | kWritten},
    {"XMMatrixPerspective{RH|LH}", window, kSize, kZeroToOne},
    {"XMMatrixOrthographic{RH|LH}", box, kSize, kZeroToOne},
    {"XMMatrixLookAt{RH|LH}", look_at, kLookAt, kWritten},
    {"XMMatrixLookTo{RH|LH}", look_at, kLookTo},
    {"XMMatrixTranslation XMMatrixTranslationFromVector", translate, "offset"},
    {"XMMatrixRotation{X|Y|Z}", rotate, "angle"},
    {"XMMatrixRotationAxis XMMatrixRotationNormal", rotate, "axis angle"},
    {"XMMatrixScaling XMMatrixScalingFromVector", scale, "factors"},
    {"XMMatrixMultiply", multiply, "b a"},
    {"XMMatrixInverse", invert, "_ in"},
    {"XMMatrixTranspose", transpose, "in"},
    {"XMMatrixIdentity", identity, ""},
    {"XMLoadFloat4x4", copy, "in"},
    {"XMStoreFloat4x4", copy, "out in"},
    // Its forerunner, D3DX.
    {"D3DXMatrixPerspectiveFov{RH|LH}", lens, "out fovy aspect near far", kZeroToOne},
    {"D3DXMatrixPerspectiveOffCenter{RH|LH}", window, "out left right bottom top near far",
     kZeroToOne},
    {"D3DXMatrixOrthoOffCenter{RH|LH}", box, "out left right bottom top near far", kZeroToOne},
    {"D3DXMatrixPerspective{RH|LH}", window, "out width height near far", kZeroToOne},
    {"D3DXMatrixOrtho{RH|LH}", box, "out width height near far", kZeroToOne},
    {"D3DXMatrixLookAt{RH|LH}", look_at, "out eye target up"},
    {"D3DXMatrixTranslation", translate, "out offset"},
    {"D3DXMatrixRotation{X|Y|Z}", rotate, "out angle"},
    {"D3DXMatrixScaling", scale, "out factors"},
    {"D3DXMatrixMultiply", multiply, "out b a"},
    {"D3DXMatrixTranspose", transpose, "out in"},
    {"D3DXMatrixIdentity", identity, "out"},
});

constexpr auto kCglm = std::to_array<Row>({
    {"glm_perspective_{rh|lh}_{no|zo}", lens, "fovy aspect near far out", kWritten},
    {"glm_frustum_{rh|lh}_{no|zo}", window, "left right bottom top near far out", kWritten},
    {"glm_ortho_{rh|lh}_{no|zo}", box, "left right bottom top near far out", kWritten},
    {"glm_perspective", lens, "fovy aspect near far out", kByMacros},
    {"glm_perspective_default", lens, "aspect out fovy=0.7853981633974483 near=0.01 far=100",
     kByMacros},
    {"glm_frustum", window, "left right bottom top near far out", kByMacros},
    {"glm_ortho", box, "left right bottom top near far out", kByMacros},
    {"glm_lookat_{rh|lh}", look_at, "eye target up out", kWritten},
    {"glm_lookat", look_at, "eye target up out", kAxesByMacro},
    {"glm_look", look_at, "eye direction up out", kAxesByMacro},
    {"glm_translate", translate, "inout offset"},
    {"glm_translate_make", translate, "out offset"},
    {"glm_rotate", rotate, "inout angle axis"},
    {"glm_rotate_make", rotate, "out angle axis"},
    {"glm_rotate_{x|y|z}", rotate, "in angle out"},
    {"glm_scale glm_scale_uni", scale, "inout factors"},
    {"glm_scale_make", scale, "out factors"},
    {"glm_mat4_mul glm_mul", multiply, "a b out"},
    {"glm_mat4_inv", invert, "in out"},
    {"glm_mat4_transpose", transpose, "inout"},
    {"glm_mat4_identity", identity, "out"},
    {"glm_mat4_copy", copy, "in out"},
    // The same functions for structs.
    {"glms_perspective", lens, kLens, kByMacros},
    {"glms_frustum", window, kSixPlanes, kByMacros},
    {"glms_ortho", box, kSixPlanes, kByMacros},
    {"glms_lookat", look_at, kLookAt, kAxesByMacro},
    {"glms_translate", translate, "in offset"},
    {"glms_rotate", rotate, "in angle axis"},
    {"glms_scale", scale, "in factors"},
    {"glms_mat4_mul", multiply, "a b"},
    {"glms_mat4_identity", identity, ""},
});

constexpr auto kQt = std::to_array<Row>({
    {"perspective", lens, "self fovy aspect near far", kDegrees | kWritten},
    {"frustum", window, "self left right bottom top near far", kWritten},
    {"ortho", box, "self left right bottom top near far", kWritten},
    {"lookAt", look_at, "self eye target up", kWritten},
    {"translate", translate, "self offset"},
    {"rotate", rotate, "self angle axis", kDegrees},
    {"scale", scale, "self factors"},
    {"inverted", invert, "of"},
    {"transposed", transpose, "of"},
    {"setToIdentity", identity, "set"},
});

// The angle is half of the horizontal one. A box is given by its half sizes.
constexpr unsigned kUnrealConvention = kLeftHanded | kZeroToOne;
constexpr auto kUnreal = std::to_array<Row>({
    {"F{|ReversedZ}PerspectiveMatrix", lens, "half_fovx width height near far",
     kUnrealConvention | kEndlessIfEmpty | kWritten},
    {"F{|ReversedZ}PerspectiveMatrix", lens, "half_fovx width height near",
     kUnrealConvention | kWritten},
    {"F{|ReversedZ}PerspectiveMatrix", lens, "half_fovx half_fovy x_factor y_factor near far",
     kUnrealConvention | kEndlessIfEmpty},
    {"F{|ReversedZ}OrthoMatrix", box, "half_width half_height z_scale z_offset",
     kUnrealConvention | kWritten},
    {"FLookAtMatrix", look_at, kLookAt, kLeftHanded | kWritten},
    {"FTranslationMatrix", translate, "offset"},
    {"FScaleMatrix", scale, "factors"},
    {"Inverse InverseFast", invert, "of"},
    {"GetTransposed", transpose, "of"},
});

// raylib stores columns, but MatrixMultiply(a, b) applies a first.
constexpr auto kRaylib = std::to_array<Row>({
    {"MatrixPerspective", lens, kLens, kWritten},
    {"MatrixFrustum", window, kSixPlanes, kWritten},
    {"MatrixOrtho", box, kSixPlanes, kWritten},
    {"MatrixLookAt", look_at, kLookAt, kWritten},
    {"MatrixTranslate", translate, "offset"},
    {"MatrixRotate", rotate, "axis angle"},
    {"MatrixRotate{X|Y|Z}", rotate, "angle"},
    {"MatrixScale", scale, "factors"},
    {"MatrixMultiply", multiply, "b a"},
    {"MatrixInvert", invert, "in"},
    {"MatrixTranspose", transpose, "in"},
    {"MatrixIdentity", identity, ""},
});

// xr_linear.h. Some copies of it have no argument for the API.
constexpr auto kOpenXr = std::to_array<Row>({
    {"XrMatrix4x4f_CreateProjectionFov", window, "out api? angles near far", kEndlessIfEmpty},
    {"XrMatrix4x4f_CreateProjection", window,
     "out api? tan_left tan_right tan_top tan_bottom near far", kEndlessIfEmpty},
    {"XrMatrix4x4f_Multiply", multiply, "out a b"},
});

constexpr auto kNative = std::to_array<Toolkit>({
    {Library::opengl, "OpenGL", kC | kPython | kJava | kCSharp, "*", "", "", 0, kOpenGl,
     "glMatrixMode(GL_PROJECTION);\nglLoadIdentity();\n{}({});\n\n"
     "GLdouble projection[16];\nglGetDoublev(GL_PROJECTION_MATRIX, projection);"},
    {Library::glm, "GLM", kC | kPython, "glm", "glm:: glm/ glm. GLM_FORCE namespace~glm import~glm",
     "mat4 mat4x4 dmat4 fmat4", 0, kGlm, "glm::mat4 projection = glm::{}({});", "glm::radians($v)",
     "projection[1][1] *= -1.0f;"},
    {Library::directxmath, "DirectXMath", kC, "*", "XMMatrix XMMATRIX D3DX",
     "XMMATRIX XMFLOAT4X4 D3DXMATRIX XMMatrixSet", kRowVectors | kCountsFromOne, kDirectXMath,
     "XMMATRIX projection = {}({});", "XMConvertToRadians($v)",
     "projection.r[1] = XMVectorNegate(projection.r[1]);"},
    {Library::cglm, "cglm", kC, "*", "cglm glm_ glms_", "mat4 mat4s", 0, kCglm,
     "mat4 projection;\n{}({});", "glm_rad($v)", "projection[1][1] *= -1.0f;"},
    {Library::qt, "Qt", kC | kPython, "QMatrix4x4", "QMatrix4x4 QVector3D QOpenGL QtGui",
     "QMatrix4x4", kListedByRows | kRowFirst, kQt, "QMatrix4x4 projection;\nprojection.{}({});",
     nullptr, "projection(1, 1) *= -1.0f;"},
    {Library::unreal, "Unreal", kC, "*", "FMatrix FMath:: FVector", "FMatrix FMatrix44f",
     kRowVectors, kUnreal, "FMatrix projection = {}({});", "FMath::DegreesToRadians($v)",
     "projection.M[1][1] *= -1.0f;"},
    {Library::raylib, "raylib", kC | kCSharp, "*", "raylib raymath DEG2RAD MatrixPerspective",
     "Matrix", kRowVectors | kListedByRows | kFlatFields, kRaylib, "Matrix projection = {}({});",
     "$v * DEG2RAD", "projection.m5 *= -1.0f;"},
    {std::nullopt, "OpenXR", kC | kRust, "*", "XrMatrix4x4f", "XrMatrix4x4f", 0, kOpenXr},
    // It has no camera functions, but many hand-written ones fill its matrices.
    {std::nullopt, "Eigen", kC, "Eigen", "Eigen", "Matrix4f Matrix4d", kListedByRows | kRowFirst},
});

}  // namespace

std::span<const Toolkit> native_toolkits() { return kNative; }

}  // namespace frustum::libraries
