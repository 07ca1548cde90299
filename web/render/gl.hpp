// WebGL objects that delete themselves.
#pragma once

#include <GLES3/gl3.h>

#include <span>

#include "core/math/types.hpp"
#include "core/scene/color.hpp"

namespace frustum {

template <void (*Create)(GLsizei, GLuint*), void (*Delete)(GLsizei, const GLuint*)>
class GlObject {
 public:
  GlObject() { Create(1, &name_); }
  ~GlObject() { Delete(1, &name_); }
  GlObject(const GlObject&) = delete;
  GlObject& operator=(const GlObject&) = delete;

  operator GLuint() const { return name_; }

 private:
  GLuint name_ = 0;
};

using GlBuffer = GlObject<glGenBuffers, glDeleteBuffers>;
using GlFramebuffer = GlObject<glGenFramebuffers, glDeleteFramebuffers>;
using GlRenderbuffer = GlObject<glGenRenderbuffers, glDeleteRenderbuffers>;
using GlTexture = GlObject<glGenTextures, glDeleteTextures>;
using GlVertexArray = GlObject<glGenVertexArrays, glDeleteVertexArrays>;

// Vertices made of a position, two more floats, and a Color.
class Mesh {
 public:
  explicit Mesh(int position_floats);
  void bind() const { glBindVertexArray(array_); }
  // Both bind it.
  void upload(std::span<const std::byte> vertices, GLenum usage) const;
  void upload_indices(std::span<const std::byte> indices) const;

 private:
  GlVertexArray array_;
  GlBuffer vertices_;
  GlBuffer indices_;
};

// One byte a texel, smoothly sampled.
void upload_coverage(GLuint texture, int width, int height, const unsigned char* texels);

void clear_to(Color color);
void clear_depth_to(float depth);

}  // namespace frustum
