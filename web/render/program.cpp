#include "web/render/program.hpp"

#include <algorithm>
#include <cmath>

namespace frustum {
namespace {

void attach(GLuint program, GLenum stage, const char* variant, const char* shared,
            const char* source) {
  const std::array parts = {
      "#version 300 es\nprecision highp float;\n#define ", variant, "\n", shared, "\n", source};
  const GLuint shader = glCreateShader(stage);
  glShaderSource(shader, parts.size(), parts.data(), nullptr);
  glCompileShader(shader);
  glAttachShader(program, shader);
  glDeleteShader(shader);
}

// Leaves room to multiply by a coordinate without reaching infinity.
float to_float(double value) { return std::isnan(value) ? 0 : std::clamp(value, -1e34, 1e34); }

}  // namespace

void Program::link() {
  name_ = glCreateProgram();
  attach(name_, GL_VERTEX_SHADER, sources_.variant, "", sources_.vertex);
  attach(name_, GL_FRAGMENT_SHADER, sources_.variant, sources_.shared, sources_.fragment);
  glLinkProgram(name_);
}

Program& Program::use() {
  if (name_ == 0) link();
  glUseProgram(name_);
  return *this;
}

GLint Program::location_of(const char* uniform) {
  for (const Uniform& known : uniforms_) {
    if (known.name == uniform) return known.location;
  }
  uniforms_.push_back({uniform, glGetUniformLocation(name_, uniform)});
  return uniforms_.back().location;
}

Program& Program::set(const char* uniform, double value) {
  glUniform1f(location_of(uniform), to_float(value));
  return *this;
}

Program& Program::set(const char* uniform, const Vec4& value) {
  glUniform4f(location_of(uniform), to_float(value.x), to_float(value.y), to_float(value.z),
              to_float(value.w));
  return *this;
}

Program& Program::set(const char* uniform, const Mat4& value) {
  std::array<float, 16> columns{};
  for (int i = 0; i < 16; ++i) columns[i] = to_float(value[i / 4][i % 4]);
  glUniformMatrix4fv(location_of(uniform), 1, GL_FALSE, columns.data());
  return *this;
}

Program& Program::set_color(const char* uniform, Color color) {
  return set(uniform,
             Vec4(channel(color, 0), channel(color, 1), channel(color, 2), channel(color, 3)));
}

}  // namespace frustum
