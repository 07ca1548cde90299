// A picture drawn off screen, with a depth buffer of its own.
#pragma once

#include <memory>

#include "web/render/gl.hpp"

namespace frustum {

// How much care a picture is drawn with.
struct Finish {
  bool multisampled = true;
  // A large scene is drawn with fewer triangles and points.
  bool thinned = false;
};

// How a picture's size on the screen compares with its own.
enum class Fit : std::uint8_t { exact, enlarged, reduced };

class Target {
 public:
  struct Format {
    GLenum depth = GL_DEPTH_COMPONENT24;
    bool multisampled = true;
    // Its pixels are meant to be seen as squares, so nothing may blur them.
    bool blocky = false;
    // NDC y = −1 is the picture's top.
    bool y_down = false;
  };

  void resize(const glm::ivec2& size, int longest_side);
  // Draws go here until `finish`. They start with the depth test on, and no blending.
  void begin(const Format& format);
  void finish();

  // Binds the picture. Returns the scale and offset from a place in it, measured from its top
  // left, to a place in the texture. Reducing it first costs a little, and stops it sparkling.
  Vec4 bind(Fit fit);

 private:
  // A framebuffer and its storage. With one sample a pixel, the texture takes the colours.
  struct Buffers {
    GlFramebuffer framebuffer;
    GlRenderbuffer color;
    GlRenderbuffer depth;
    GLenum depth_format = GL_NONE;
  };
  void attach(GLuint renderbuffer, GLenum storage, GLenum attachment) const;

  GlTexture texture_;
  std::unique_ptr<Buffers> plain_;
  std::unique_ptr<Buffers> multisampled_;
  Format format_;
  // The storage has room to spare, since a drag changes the picture's shape in every frame.
  glm::ivec2 capacity_{0};
  glm::ivec2 size_{0};
  GLint reducing_filter_ = GL_NONE;
  bool has_mipmaps_ = false;
};

}  // namespace frustum
