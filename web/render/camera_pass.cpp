#include "web/render/camera_pass.hpp"

#include "core/projection/volume.hpp"
#include "embedded.hpp"
#include "web/render/depth_probe.hpp"

namespace frustum {

CameraPass::CameraPass(Program& picture_program)
    : programs_("camera", embedded::kCameraVert, embedded::kCameraFrag, "WRITES_DEPTH"),
      picture_program_(picture_program) {}

void CameraPass::draw(const CameraView& view, SceneBuffers& scene, Target& target,
                      const Finish& finish) {
  constexpr std::array<GLenum, 3> kDepthFormats = {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24,
                                                   GL_DEPTH_COMPONENT32F};
  const Convention& convention = view.convention;
  if (view.bits == DepthBits::fixed16 && !has_true_16_bits_)
    has_true_16_bits_ = has_true_16_bit_depth(picture_program_);
  target.begin({.depth = kDepthFormats[index_of(view.bits)],
                .multisampled = finish.multisampled && !view.true_pixels,
                .blocky = view.true_pixels,
                .y_down = convention.y_down});

  const Color farthest = convention.reversed ? rgb(0x000000) : rgb(0xFFFFFF);
  clear_to(view.shows_depth ? farthest : view.target.background);
  clear_depth_to(convention.reversed ? 0 : 1);
  set_depth_function(convention.reversed ? GL_GEQUAL : GL_LEQUAL);

  const bool has_photograph = view.photograph && !view.shows_depth;
  if (has_photograph) draw_photograph(view, 1);
  draw_scene(view, scene, !has_photograph, finish.thinned);
  // Laying it faintly over the scene is the same as making the whole scene see-through.
  if (has_photograph && view.scene_opacity < 1) draw_photograph(view, 1 - view.scene_opacity);
  target.finish();
}

// The greatest whole number that the depth buffer should hold, if the shader must do the rounding.
// Otherwise 0, since a shader's depth is one for the whole pixel, which roughens some edges.
double CameraPass::depth_steps(const CameraView& view) const {
  if (view.bits == DepthBits::fixed16 && has_true_16_bits_ == false) return 65'535;
  // Many GPUs keep a "24-bit" buffer in floats, which would flatter reversed depth.
  if (view.bits == DepthBits::fixed24 && view.convention.reversed) return 16'777'215;
  return 0;
}

void CameraPass::draw_scene(const CameraView& view, SceneBuffers& scene, bool with_floor,
                            bool thinned) {
  const bool from_zero = view.convention.depth == DepthRange::zero_to_one;
  const bool widened = from_zero && !clip_depth_from_zero(true);
  const double steps = depth_steps(view);
  const auto begin = [&](Surface surface, const Mat4& world_from_stored) -> Program& {
    Program& program = programs_.use(surface, widened || steps > 0);
    // Multiplied in doubles, so that a model and a camera that are both far from zero cancel.
    return program.set("u_eye_from_stored", view.eye_from_world * world_from_stored)
        .set("u_clip_from_eye", view.clip_from_eye)
        .set("u_affine", view.affine)
        .set("u_widen_depth", widened)
        .set("u_depth_steps", steps)
        .set("u_shows_depth", view.shows_depth);
  };
  const SceneBuffers::Drawing drawing{view.scene, view.target, begin};
  if (with_floor) scene.draw_floor(drawing);
  scene.draw_objects(
      drawing, facing_sign(view.clip_from_eye * view.eye_from_world, view.convention.reversed),
      thinned);
  if (from_zero) clip_depth_from_zero(false);
}

void CameraPass::draw_photograph(const CameraView& view, double opacity) {
  const Photograph& photograph = *view.photograph;
  if (uploaded_.lock() != view.photograph) {
    upload_colors(photograph_, photograph.width, photograph.height, photograph.pixels.data());
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    uploaded_ = view.photograph;
  }
  bind_texture(photograph_);

  const Color tint = faded(rgb(0xFFFFFF), opacity);
  const std::array<Vertex, 4> corners = {{{{-1, -1, 0}, {0, 0}, tint},
                                          {{1, -1, 0}, {1, 0}, tint},
                                          {{-1, 1, 0}, {0, 1}, tint},
                                          {{1, 1, 0}, {1, 1}, tint}}};
  quad_.upload(std::as_bytes(std::span(corners)), GL_STREAM_DRAW);
  // The photograph's first row goes at the picture's top, whichever end of y that is.
  picture_program_.use()
      .set("u_clip_from_position", Vec4(1, view.convention.y_down ? 1 : -1, 0, 0))
      .set("u_texel_from_place", Vec4(1, 1, 0, 0));
  set_depth_test(false);
  set_blending(true);
  glDrawArrays(GL_TRIANGLE_STRIP, 0, corners.size());
  set_blending(false);
  set_depth_test(true);
}

}  // namespace frustum
