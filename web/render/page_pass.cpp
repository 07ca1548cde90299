#include "web/render/page_pass.hpp"

#include "embedded.hpp"

namespace frustum {
namespace {

// GL measures from the canvas's bottom left, so there `top` is the lower edge.
PixelBox on_canvas(const PixelBox& box, const PixelBox& region) {
  return {box.left - region.left, region.bottom - box.bottom, box.right - region.left,
          region.bottom - box.top};
}

ViewId view_in(std::uintptr_t texture) { return ViewTexture::unpacked(texture).view; }

}  // namespace

PagePass::PagePass(ViewPictures& pictures, Program& picture_program)
    : pictures_(pictures),
      picture_program_(picture_program),
      glyph_program_({.name = "text",
                      .vertex = embedded::kFlatVert,
                      .fragment = embedded::kFlatFrag,
                      .variants = {"GLYPHS"}}) {
  glyph_program_.link();
}

void PagePass::upload_glyphs(const ImFontAtlas& atlas) {
  upload_coverage(glyphs_, atlas.TexWidth, atlas.TexHeight, atlas.TexPixelsAlpha8);
  ++glyph_uploads_;
}

void PagePass::prepare(const ImDrawData& panels, Color background) {
  panels_ = &panels;
  background_ = background;
  const PixelBox page{0, 0, static_cast<int>(panels.DisplaySize.x),
                      static_cast<int>(panels.DisplaySize.y)};
  damage_.begin(page, followed_by(background, glyph_uploads_));
  lists_.resize(panels.CmdLists.Size);
  for (int i = 0; i < panels.CmdLists.Size; ++i) {
    // Most panes are as they were, and one pass over their bytes shows it.
    const Fingerprint now =
        followed_by(fingerprint_of(*panels.CmdLists[i]), std::as_bytes(std::span(&page, 1)));
    KnownList& known = lists_[i];
    if (now != known.fingerprint) cut_into_pieces(*panels.CmdLists[i], page, known.pieces);
    known.fingerprint = now;
    for (const Piece& piece : known.pieces) {
      const int version =
          piece.texture == kGlyphTexture ? 0 : pictures_.version_of(view_in(piece.texture));
      damage_.add(piece.box, followed_by(piece.fingerprint, version));
    }
  }
}

PixelBox PagePass::paint(const PaintRequest& request) {
  const PixelBox& region = request.region;
  if (request.is_blank) damage_.forget(region);
  std::vector<PixelBox> areas = damage_.take(region);
  PixelBox hull;
  for (const PixelBox& area : areas) hull = hull_of(hull, area);
  if (hull.is_empty()) return hull;
  if (request.in_one_box) areas.assign(1, hull);

  plan_.reset();
  for (const PixelBox& area : areas) plan(area);
  plan_.finish();
  // Only the views that will show are drawn, and all before the canvas is touched.
  for (const PaintStep& step : plan_.steps()) {
    if (step.texture > kGlyphTexture) pictures_.draw(view_in(step.texture));
  }

  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glViewport(0, 0, region.width(), region.height());
  set_depth_test(false);
  mesh_.upload(std::as_bytes(plan_.vertices()), GL_STREAM_DRAW);
  for (const PaintStep& step : plan_.steps()) run(step, region);
  return hull;
}

void PagePass::plan(const PixelBox& area) {
  plan_.begin_area(area, background_);
  for (int i = 0; i < panels_->CmdLists.Size; ++i) {
    for (const Piece& piece : lists_[i].pieces) {
      if (!piece.box.touches(area)) continue;
      const bool can_copy = piece.form == Piece::Form::picture &&
                            pictures_.size_of(view_in(piece.texture)) ==
                                glm::ivec2(piece.solid.width(), piece.solid.height());
      plan_.add(*panels_->CmdLists[i], piece, can_copy);
    }
  }
}

void PagePass::run(const PaintStep& step, const PixelBox& region) {
  set_scissor(on_canvas(step.within, region));
  if (step.action == PaintStep::Action::clear) return clear_to(step.color);

  // The region's corners go to the corners of clip space, where y runs up.
  const Vec2 scale(2.0 / region.width(), -2.0 / region.height());
  const Vec4 clip_from_pixel(scale, Vec2(-1, 1) - Vec2(region.left, region.top) * scale);
  const bool is_copy = step.action == PaintStep::Action::copy;
  Vec4 texel_from_place(1, 1, 0, 0);
  if (step.texture == kGlyphTexture) {
    bind_texture(glyphs_);
  } else {
    const ViewTexture picture = ViewTexture::unpacked(step.texture);
    const Fit fit = is_copy ? Fit::exact : picture.reduced ? Fit::reduced : Fit::enlarged;
    texel_from_place = pictures_.draw(picture.view).bind(fit);
  }
  (step.texture == kGlyphTexture ? glyph_program_ : picture_program_)
      .use()
      .set("u_clip_from_position", clip_from_pixel)
      .set("u_texel_from_place", texel_from_place);
  set_blending(!is_copy);
  glDrawArrays(GL_TRIANGLES, step.first_vertex, step.vertex_count);
}

}  // namespace frustum
