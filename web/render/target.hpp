#pragma once

#include "web/render/gl.hpp"

namespace frustum {

// A picture drawn off screen, with a depth buffer of its own, and kept until it changes.
class Target {
 public:
  struct Format {
    GLenum depth = GL_DEPTH_COMPONENT24;
    bool smooth = true;

    bool operator==(const Format&) const = default;
  };

  // Draws go here until `finish`. With `y_down`, NDC y = −1 is the picture's top.
  void begin(const Vec2& size, const Format& format, bool y_down = false);
  void finish();

  // Binds the picture. Returns the scale and offset from a place in it, measured from its top
  // left, to a place in the texture. Reducing it first costs a little, and stops it sparkling.
  Vec4 bind(bool reduced);

 private:
  void allocate();

  GlFramebuffer drawn_;
  GlRenderbuffer color_;
  GlRenderbuffer depth_;
  GlFramebuffer resolved_;
  GlTexture texture_;
  Format format_;
  // The storage has room to spare, since a drag changes the picture's shape in every frame.
  glm::ivec2 capacity_{0};
  glm::ivec2 size_{0};
  bool y_down_ = false;
  bool has_mipmaps_ = false;
};

}  // namespace frustum
