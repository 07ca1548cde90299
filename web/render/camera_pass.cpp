#include "web/render/camera_pass.hpp"

#include "core/projection/volume.hpp"
#include "embedded.hpp"

// From web/app/browser_library.js. Returns false if the browser lacks EXT_clip_control.
extern "C" bool clip_depth_from_zero(bool from_zero);

namespace frustum {

CameraPass::CameraPass()
    : plain_({embedded::kCameraVert, embedded::kCameraFrag, embedded::kSurfaceFrag}),
      depth_writing_(
          {embedded::kCameraVert, embedded::kCameraFrag, embedded::kSurfaceFrag, "WRITES_DEPTH"}) {
  plain_.link();
}

void CameraPass::draw(const CameraView& picture, SceneMesh& scene, Target& target) {
  constexpr std::array<GLenum, 3> kDepthFormats = {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24,
                                                   GL_DEPTH_COMPONENT32F};
  const Convention& convention = picture.convention;
  target.begin(picture.target.size, {kDepthFormats[index_of(picture.bits)], !picture.true_pixels},
               convention.y_down);

  const Color farthest = convention.reversed ? rgb(0x000000) : rgb(0xFFFFFF);
  clear_to(picture.shows_depth ? farthest : picture.target.background);
  clear_depth_to(convention.reversed ? 0 : 1);
  glDepthFunc(convention.reversed ? GL_GEQUAL : GL_LEQUAL);

  const bool from_zero = convention.depth == DepthRange::zero_to_one;
  const bool widened = from_zero && !clip_depth_from_zero(true);
  // Many GPUs keep a "24-bit" buffer in floats, which would flatter reversed depth.
  const bool rounded = convention.reversed && picture.bits == DepthBits::fixed24;
  Program& program = widened || rounded ? depth_writing_ : plain_;
  program.use()
      .set("u_eye_from_world", picture.eye_from_world)
      .set("u_clip_from_eye", picture.clip_from_eye)
      .set("u_affine", picture.affine)
      .set("u_widen_depth", widened)
      .set("u_depth_steps", rounded ? 16'777'215 : 0)
      .set("u_shows_depth", picture.shows_depth);
  scene.bind(picture.scene);
  scene.draw_floor(program, picture.target);
  scene.draw_objects(program);

  if (from_zero) clip_depth_from_zero(false);
  target.finish();
}

}  // namespace frustum
