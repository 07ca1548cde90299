#include "web/render/target.hpp"

#include <cassert>

namespace frustum {

void Target::resize(const glm::ivec2& size, int longest_side) {
  constexpr int kSpare = 32;
  assert(size.x <= longest_side && size.y <= longest_side);
  size_ = size;
  bool fits = true;
  for (int i = 0; i < 2; ++i) {
    if (size[i] <= capacity_[i] && capacity_[i] <= size[i] + size[i] / 2 + kSpare) continue;
    capacity_[i] = std::min((size[i] + kSpare - 1) / kSpare * kSpare, longest_side);
    fits = false;
  }
  if (fits) return;

  upload_colors(texture_, capacity_.x, capacity_.y, nullptr);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 3);
  reducing_filter_ = GL_NONE;
  multisampled_.reset();
  plain_ = std::make_unique<Buffers>();
  glBindFramebuffer(GL_FRAMEBUFFER, plain_->framebuffer);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_, 0);
}

void Target::begin(const Format& format) {
  format_ = format;
  const bool is_new = format.multisampled && !multisampled_;
  if (is_new) multisampled_ = std::make_unique<Buffers>();
  Buffers& buffers = format.multisampled ? *multisampled_ : *plain_;
  glBindFramebuffer(GL_FRAMEBUFFER, buffers.framebuffer);
  if (is_new) attach(buffers.color, GL_RGBA8, GL_COLOR_ATTACHMENT0);
  if (buffers.depth_format != format.depth)
    attach(buffers.depth, format.depth, GL_DEPTH_ATTACHMENT);
  buffers.depth_format = format.depth;
  glViewport(0, 0, size_.x, size_.y);
  end_scissor();
  set_blending(false);
  set_depth_test(true);
}

void Target::attach(GLuint renderbuffer, GLenum storage, GLenum attachment) const {
  glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
  // Every WebGL2 device has four samples.
  glRenderbufferStorageMultisample(GL_RENDERBUFFER, format_.multisampled ? 4 : 0, storage,
                                   capacity_.x, capacity_.y);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

void Target::finish() {
  has_mipmaps_ = false;
  if (!format_.multisampled) return;
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, plain_->framebuffer);
  glBlitFramebuffer(0, 0, capacity_.x, capacity_.y, 0, 0, capacity_.x, capacity_.y,
                    GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

Vec4 Target::bind(Fit fit) {
  // A picture that was not worth four samples a pixel is not worth mipmaps either.
  const bool uses_mipmaps = fit == Fit::reduced && format_.multisampled;
  bind_texture(texture_);
  if (uses_mipmaps && !has_mipmaps_) glGenerateMipmap(GL_TEXTURE_2D);
  has_mipmaps_ |= uses_mipmaps;
  const GLint filter = format_.blocky || fit == Fit::exact ? GL_NEAREST : GL_LINEAR;
  const GLint reducing_filter = uses_mipmaps ? GL_LINEAR_MIPMAP_NEAREST : filter;
  if (reducing_filter != reducing_filter_) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, reducing_filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    reducing_filter_ = reducing_filter;
  }
  const Vec2 used = Vec2(size_) / Vec2(capacity_);
  return format_.y_down ? Vec4(used, 0, 0) : Vec4(used.x, -used.y, 0, used.y);
}

}  // namespace frustum
