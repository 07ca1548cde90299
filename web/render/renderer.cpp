#include "web/render/renderer.hpp"

#include "embedded.hpp"

namespace frustum {

Renderer::Renderer(int longest_side)
    : picture_program_({.name = "picture",
                        .vertex = embedded::kFlatVert,
                        .fragment = embedded::kFlatFrag,
                        .variants = {"PICTURE"}}),
      pictures_(picture_program_, longest_side),
      page_pass_(pictures_, picture_program_) {
  picture_program_.link();
  // Colours blend as usual, and what was opaque stays so.
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

void Renderer::prepare(const Views& views, const ImDrawData& panels, const FrameStyle& style) {
  pictures_.prepare(views, style.in_motion);
  page_pass_.prepare(panels, style.background);
}

}  // namespace frustum
