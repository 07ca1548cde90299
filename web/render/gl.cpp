#include "web/render/gl.hpp"

namespace frustum {
namespace {

// GL takes an offset into a buffer as a pointer. Floats, indices and colours are all four bytes.
const void* after_words(std::size_t count) { return reinterpret_cast<const void*>(4 * count); }

void upload_texels(GLuint texture, GLint storage, GLenum format, int width, int height,
                   const void* texels) {
  bind_texture(texture);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glTexImage2D(GL_TEXTURE_2D, 0, storage, width, height, 0, format, GL_UNSIGNED_BYTE, texels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

}  // namespace

Mesh::Mesh(VertexLayout layout) {
  const int position = layout == VertexLayout::flat ? 2 : 3;
  const int pattern = layout == VertexLayout::point ? 0 : 2;
  const GLsizei stride = (position + pattern) * sizeof(float) + sizeof(Color);
  bind();
  glBindBuffer(GL_ARRAY_BUFFER, vertices_);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_);
  glVertexAttribPointer(0, position, GL_FLOAT, GL_FALSE, stride, after_words(0));
  glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, stride, after_words(position));
  glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, GL_TRUE, stride, after_words(position + pattern));
  // An attribute that is left off reads as zero.
  for (const int attribute : {0, 1, 2}) {
    if (attribute != 1 || pattern > 0) glEnableVertexAttribArray(attribute);
  }
}

void Mesh::upload(std::span<const std::byte> vertices, GLenum usage) const {
  bind();
  glBindBuffer(GL_ARRAY_BUFFER, vertices_);
  // A size of zero would have WebGL copy the whole heap.
  if (!vertices.empty()) glBufferData(GL_ARRAY_BUFFER, vertices.size(), vertices.data(), usage);
}

void Mesh::upload_indices(std::span<const std::uint32_t> indices,
                          std::span<const std::uint32_t> more) const {
  bind();
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices.size_bytes() + more.size_bytes(), nullptr,
               GL_STATIC_DRAW);
  glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 0, indices.size_bytes(), indices.data());
  if (!more.empty())
    glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, indices.size_bytes(), more.size_bytes(), more.data());
}

void Mesh::draw(GLenum mode, std::size_t first_index, std::size_t count) const {
  if (count == 0) return;
  bind();
  glDrawElements(mode, count, GL_UNSIGNED_INT, after_words(first_index));
}

void upload_coverage(GLuint texture, int width, int height, const unsigned char* texels) {
  upload_texels(texture, GL_R8, GL_RED, width, height, texels);
}

void upload_colors(GLuint texture, int width, int height, const Color* texels) {
  upload_texels(texture, GL_RGBA8, GL_RGBA, width, height, texels);
}

}  // namespace frustum
