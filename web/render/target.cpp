#include "web/render/target.hpp"

#include <algorithm>

namespace frustum {

void Target::begin(const Vec2& size, const Format& format, bool y_down) {
  // Every WebGL2 device has four samples, and all in use today have targets this large.
  constexpr int kGreatestSide = 4096, kSpare = 32;
  bool fits = format == format_;
  for (int i = 0; i < 2; ++i) {
    size_[i] = static_cast<int>(std::clamp<double>(size[i], 1, kGreatestSide));
    if (size_[i] <= capacity_[i] && 2 * size_[i] + 2 * kSpare >= capacity_[i]) continue;
    capacity_[i] = (size_[i] + kSpare - 1) / kSpare * kSpare;
    fits = false;
  }
  format_ = format;
  y_down_ = y_down;
  if (!fits) allocate();
  glBindFramebuffer(GL_FRAMEBUFFER, drawn_);
  glViewport(0, 0, size_.x, size_.y);
}

void Target::allocate() {
  const auto attach = [this](GLuint buffer, GLenum storage, GLenum attachment) {
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, format_.smooth ? 4 : 0, storage, capacity_.x,
                                     capacity_.y);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
  };
  glBindFramebuffer(GL_FRAMEBUFFER, drawn_);
  attach(color_, GL_RGBA8, GL_COLOR_ATTACHMENT0);
  attach(depth_, format_.depth, GL_DEPTH_ATTACHMENT);

  glBindTexture(GL_TEXTURE_2D, texture_);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, capacity_.x, capacity_.y, 0, GL_RGBA, GL_UNSIGNED_BYTE,
               nullptr);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 3);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  glBindFramebuffer(GL_FRAMEBUFFER, resolved_);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_, 0);
}

void Target::finish() {
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved_);
  glBlitFramebuffer(0, 0, capacity_.x, capacity_.y, 0, 0, capacity_.x, capacity_.y,
                    GL_COLOR_BUFFER_BIT, GL_NEAREST);
  has_mipmaps_ = false;
}

Vec4 Target::bind(bool reduced) {
  reduced = reduced && format_.smooth;
  glBindTexture(GL_TEXTURE_2D, texture_);
  if (reduced && !has_mipmaps_) {
    glGenerateMipmap(GL_TEXTURE_2D);
    has_mipmaps_ = true;
  }
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                  reduced ? GL_LINEAR_MIPMAP_NEAREST : GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, reduced ? GL_LINEAR : GL_NEAREST);
  const Vec2 used = Vec2(size_) / Vec2(capacity_);
  return y_down_ ? Vec4(used, 0, 0) : Vec4(used.x, -used.y, 0, used.y);
}

}  // namespace frustum
