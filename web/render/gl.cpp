#include "web/render/gl.hpp"

namespace frustum {

Mesh::Mesh(int position_floats) {
  const auto after = [](int floats) { return reinterpret_cast<void*>(floats * sizeof(float)); };
  const GLsizei stride = (position_floats + 2) * sizeof(float) + sizeof(Color);
  bind();
  glBindBuffer(GL_ARRAY_BUFFER, vertices_);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_);
  glVertexAttribPointer(0, position_floats, GL_FLOAT, GL_FALSE, stride, after(0));
  glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, stride, after(position_floats));
  glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, GL_TRUE, stride, after(position_floats + 2));
  for (int i = 0; i < 3; ++i) glEnableVertexAttribArray(i);
}

void Mesh::upload(std::span<const std::byte> vertices, GLenum usage) const {
  bind();
  glBindBuffer(GL_ARRAY_BUFFER, vertices_);
  glBufferData(GL_ARRAY_BUFFER, vertices.size(), vertices.data(), usage);
}

void Mesh::upload_indices(std::span<const std::byte> indices) const {
  bind();
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, indices.size(), indices.data(), GL_STREAM_DRAW);
}

void upload_coverage(GLuint texture, int width, int height, const unsigned char* texels) {
  glBindTexture(GL_TEXTURE_2D, texture);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, width, height, 0, GL_RED, GL_UNSIGNED_BYTE, texels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void clear_to(Color color) {
  glClearColor(channel(color, 0), channel(color, 1), channel(color, 2), 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

void clear_depth_to(float depth) {
  glClearDepthf(depth);
  glClear(GL_DEPTH_BUFFER_BIT);
}

}  // namespace frustum
