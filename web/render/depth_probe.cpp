#include "web/render/depth_probe.hpp"

#include "core/scene/scene.hpp"
#include "web/render/target.hpp"

namespace frustum {

bool has_true_16_bit_depth(Program& picture_program) {
  constexpr double kStep = 1.0 / 65'535, kStored = 32'768 * kStep;
  constexpr Color kPaper = rgb(0xFFFFFF), kInk = rgb(0x000000);
  Target pixel;
  pixel.resize({1, 1}, 1);
  pixel.begin({.depth = GL_DEPTH_COMPONENT16, .multisampled = false});
  clear_to(kPaper);
  clear_depth_to(kStored);

  // A triangle a fifth of a step further off. Only 16 bits round it to the same depth, and let it
  // by.
  const auto z = static_cast<float>(2 * (kStored + kStep / 5) - 1);
  const std::array<Vertex, 3> corners = {
      {{{-1, -1, z}, {}, kInk}, {{3, -1, z}, {}, kInk}, {{-1, 3, z}, {}, kInk}}};
  const Mesh mesh(VertexLayout::solid);
  mesh.upload(std::as_bytes(std::span(corners)), GL_STREAM_DRAW);
  bind_texture(0);
  picture_program.use().set("u_clip_from_position", Vec4(1, 1, 0, 0));
  set_depth_function(GL_LEQUAL);
  glDrawArrays(GL_TRIANGLES, 0, corners.size());

  Color seen = kPaper;
  glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &seen);
  return seen == kInk;
}

}  // namespace frustum
