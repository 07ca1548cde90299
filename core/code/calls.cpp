#include "core/code/calls.hpp"

#include <algorithm>
#include <cmath>

#include "core/text/strings.hpp"

namespace frustum {
namespace {

// The facts that decide which function fits.
struct Need {
  Arguments arguments;
  const Volume& volume;
  bool lens;
  bool window;
  bool left_handed;
  bool zero_to_one;
  bool reversed;
  bool y_down;
  bool infinite;

  const char* pick(const char* for_lens, const char* for_window, const char* for_box) const {
    return lens ? for_lens : window ? for_window : for_box;
  }
};

constexpr const char* kNoLeftHanded = "{} has no call for a camera that looks down +z.";
constexpr const char* kNoZeroToOne = "{} has no call for depth 0..1.";
constexpr const char* kNoMinusOne = "{} has no call for depth -1..1.";
constexpr const char* kNoInfinite = "{} has no call for this frustum with an infinite far plane.";
constexpr const char* kNoReversed = "{} has no call for this frustum with reversed depth.";
constexpr const char* kNoYDown = "{} has no call for this frustum with y down.";
constexpr const char* kSixPlanes = "$l, $r, $b, $t, $n, $f";

LibraryCall none(const char* obstacle) { return {.obstacle = obstacle}; }

// A function that knows neither y down nor reversed depth. `flip` is a statement that negates the y
// scale, which is all of the second row when the frustum is centred.
LibraryCall plain(const Need& need, const std::string& pattern, const char* flip = nullptr) {
  if (need.infinite) return none(kNoInfinite);
  // A window lies on the plane that is passed as near, so swapping would change the angle.
  if (need.window && need.reversed) return none(kNoReversed);
  const bool flips = need.lens && need.y_down;
  if (flips && flip == nullptr) return none(kNoYDown);
  return {.pattern = flips ? fill("{}\n{}  // y points down", {pattern, flip}) : pattern,
          .swaps_y = need.y_down && !need.lens,
          .swaps_depth = need.reversed};
}

// The same, for a function that deals with the far plane and the direction of depth by itself.
LibraryCall with_own_depth(Need need, const std::string& pattern, const char* flip = nullptr) {
  need.infinite = need.reversed = false;
  return plain(need, pattern, flip);
}

LibraryCall opengl(const Need& need) {
  if (need.left_handed) return none(kNoLeftHanded);
  if (need.zero_to_one) return none(kNoZeroToOne);
  return plain(need,
               fill("glMatrixMode(GL_PROJECTION);\nglLoadIdentity();\n{}({});\n\n"
                    "GLdouble projection[16];\nglGetDoublev(GL_PROJECTION_MATRIX, projection);",
                    {need.pick("gluPerspective", "glFrustum", "glOrtho"),
                     need.lens ? "$v, $a, $n, $f" : kSixPlanes}));
}

// Always the suffixed names: the others change their meaning with GLM_FORCE_ macros.
LibraryCall glm_call(const Need& need) {
  constexpr const char* kFlip = "projection[1][1] *= -1.0f;";
  const char* hand = need.left_handed ? "LH" : "RH";
  if (need.window && need.left_handed && !need.volume.is_symmetric()) {
    return none("Before version 1.0, {}'s frustumLH shifts an off-centre window the wrong way.");
  }
  if (need.lens && need.infinite && !need.zero_to_one && !need.reversed) {
    return with_own_depth(
        need,
        fill("// From GLM 1.0 on, this function is infinitePerspective{}_NO.\n"
             "glm::mat4 projection = glm::infinitePerspective{}(glm::radians($v), $a, $n);",
             {hand, hand}),
        kFlip);
  }
  return plain(
      need,
      fill("glm::mat4 projection = glm::{}{}_{}({});",
           {need.pick("perspective", "frustum", "ortho"), hand, need.zero_to_one ? "ZO" : "NO",
            need.lens ? "glm::radians($v), $a, $n, $f" : kSixPlanes}),
      kFlip);
}

LibraryCall directxmath(const Need& need) {
  if (!need.zero_to_one) return none(kNoMinusOne);
  const Volume& volume = need.volume;
  const double across = need.lens ? 1 : std::min(volume.width(), volume.height());
  if (std::min(across, volume.z_far - volume.z_near) <= 2e-5) {
    return none("{} asserts that opposite planes are more than 0.00001 apart.");
  }
  return plain(need,
               fill("XMMATRIX projection = XMMatrix{}{}({});",
                    {need.pick("PerspectiveFov", "PerspectiveOffCenter", "OrthographicOffCenter"),
                     need.left_handed ? "LH" : "RH",
                     need.lens ? "XMConvertToRadians($v), $a, $n, $f" : kSixPlanes}),
               "projection.r[1] = XMVectorNegate(projection.r[1]);");
}

LibraryCall three(const Need& need) {
  if (need.left_handed) return none(kNoLeftHanded);
  if (need.infinite) return none("{} gives NaN for an infinite far plane.");
  constexpr const char* kOrder = "// three.js takes top before bottom.\n";
  if (!need.zero_to_one && !need.window) {
    return plain(need, fill("{}const camera = new THREE.{};\n"
                            "const projection = camera.projectionMatrix;",
                            {need.lens ? "// The angle is in degrees.\n" : kOrder,
                             need.lens ? "PerspectiveCamera($v, $a, $n, $f)"
                                       : "OrthographicCamera($l, $r, $t, $b, $n, $f)"}));
  }
  // A camera takes its depth range from the renderer, so only Matrix4 can be told which to use.
  if (need.lens) return none(kNoZeroToOne);
  const bool flagged = need.zero_to_one && need.reversed;
  const std::string pattern =
      fill("{}const projection = new THREE.Matrix4().make{}($l, $r, $t, $b, $n, $f{}{});",
           {kOrder, need.window ? "Perspective" : "Orthographic",
            need.zero_to_one ? ", THREE.WebGPUCoordinateSystem" : "",
            flagged ? ", /* reversedDepth */ true" : ""});
  return flagged ? with_own_depth(need, pattern) : plain(need, pattern);
}

constexpr const char* kJsLens = "$v * Math.PI / 180, $a, $n, $f";
constexpr const char* kJsFlip = "projection[5] *= -1;";

LibraryCall gl_matrix(const Need& need) {
  if (need.left_handed) return none(kNoLeftHanded);
  if (need.window && need.zero_to_one) return none("{} has no frustum for depth 0..1.");
  const std::string pattern =
      fill("const projection = mat4.{}{}(mat4.create(), {});",
           {need.pick("perspective", "frustum", "ortho"), need.zero_to_one ? "ZO" : "",
            need.lens ? kJsLens : kSixPlanes});
  return need.lens && !need.reversed ? with_own_depth(need, pattern, kJsFlip)
                                     : plain(need, pattern, kJsFlip);
}

LibraryCall wgpu_matrix(const Need& need) {
  if (need.left_handed) return none(kNoLeftHanded);
  if (!need.zero_to_one) return none(kNoMinusOne);
  const bool reverse_z = need.reversed && need.arguments != Arguments::box;
  const std::string pattern = fill("const projection = mat4.{}{}({});",
                                   {need.pick("perspective", "frustum", "ortho"),
                                    reverse_z ? "ReverseZ" : "", need.lens ? kJsLens : kSixPlanes});
  return need.lens || reverse_z ? with_own_depth(need, pattern, kJsFlip) : plain(need, pattern);
}

LibraryCall glam(Need need) {
  const bool vulkan = need.zero_to_one && need.y_down;
  if (need.window && need.left_handed && !need.volume.is_symmetric()) {
    return none("In version 0.33, {}'s left-handed frustum shifts the window the wrong way.");
  }
  if (vulkan && need.arguments == Arguments::box && need.volume.bottom != -need.volume.top) {
    return none("In version 0.33, {}'s Vulkan orthographic does not flip the y offset.");
  }
  if (vulkan) need.y_down = false;
  const bool endless = need.lens && need.infinite && need.zero_to_one;
  const char* suffix = !endless ? "" : need.reversed ? "_infinite_reverse" : "_infinite";
  const std::string pattern = fill("let projection = glam::camera::{}::proj::{}::{}{}({}{});",
                                   {need.left_handed ? "lh" : "rh",
                                    vulkan             ? "vulkan"
                                    : need.zero_to_one ? "directx"
                                                       : "opengl",
                                    need.pick("perspective", "frustum", "orthographic"), suffix,
                                    need.lens ? "$v_f32.to_radians(), $a, $n" : kSixPlanes,
                                    need.lens && !endless ? ", $f" : ""});
  return endless ? with_own_depth(need, pattern) : plain(need, pattern);
}

LibraryCall unity(const Need& need) {
  if (need.left_handed || need.zero_to_one) {
    return none("{}'s calls give OpenGL's convention, and so must Camera.projectionMatrix.");
  }
  return plain(need,
               fill("Matrix4x4 projection = Matrix4x4.{}({});",
                    {need.pick("Perspective", "Frustum", "Ortho"),
                     need.lens ? "$v, $a, $n, $f" : kSixPlanes}),
               "projection.m11 *= -1.0f;");
}

}  // namespace

LibraryCall find_call(Library library, Arguments arguments, const CodeRequest& request) {
  const Convention& convention = request.convention;
  if (convention.axes == Axes::rh_forward) {
    return none("{} has no call for a right-handed camera that looks down +z.");
  }
  const Need need{.arguments = arguments,
                  .volume = request.volume,
                  .lens = arguments == Arguments::lens,
                  .window = arguments == Arguments::window,
                  .left_handed = convention.axes == Axes::lh,
                  .zero_to_one = convention.depth == DepthRange::zero_to_one,
                  .reversed = convention.reversed,
                  .y_down = convention.y_down,
                  .infinite = std::isinf(request.volume.z_far)};
  switch (library) {
    case Library::opengl: return opengl(need);
    case Library::glm: return glm_call(need);
    case Library::directxmath: return directxmath(need);
    case Library::three: return three(need);
    case Library::gl_matrix: return gl_matrix(need);
    case Library::wgpu_matrix: return wgpu_matrix(need);
    case Library::glam: return glam(need);
    case Library::unity: return unity(need);
    default: return none("{} has no projection functions.");
  }
}

}  // namespace frustum
