// WebGL objects that delete themselves.
#pragma once

#include <GLES3/gl3.h>

#include <span>

#include "core/math/types.hpp"
#include "web/render/gl_state.hpp"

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

// Every vertex starts with a position and ends with a Color.
enum class VertexLayout : std::uint8_t {
  // ImGui's: x and y, and a place in a texture.
  flat,
  // x, y and z, and two more floats.
  solid,
  // x, y and z.
  point,
};

class Mesh {
 public:
  explicit Mesh(VertexLayout layout);
  void bind() const { bind_vertex_array(array_); }
  // These three bind it.
  void upload(std::span<const std::byte> vertices, GLenum usage) const;
  // `more` follow straight after.
  void upload_indices(std::span<const std::uint32_t> indices,
                      std::span<const std::uint32_t> more = {}) const;
  void draw(GLenum mode, std::size_t first_index, std::size_t count) const;

 private:
  GlVertexArray array_;
  GlBuffer vertices_;
  GlBuffer indices_;
};

// Both bind the texture, and leave it smoothly sampled. Coverage is one byte a texel.
void upload_coverage(GLuint texture, int width, int height, const unsigned char* texels);
void upload_colors(GLuint texture, int width, int height, const Color* texels);

// From webgl_library.js.
extern "C" {
// Has the GPU clip depth at 0..1, or at −1..1 again. False if the browser lacks EXT_clip_control.
bool clip_depth_from_zero(bool from_zero);
// If the host has linked these very sources ahead of time, its program takes the place of `name`,
// which must be new.
bool adopt_rehearsed_program(GLuint name, const char* vertex, const char* fragment);
// There is no GPU, so every sample of every pixel costs processor time.
bool gl_runs_in_software();
}

}  // namespace frustum
