#include "web/render/program.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "core/text/strings.hpp"

namespace frustum {
namespace {

GLuint start_compiling(GLenum stage, const std::string& source) {
  const char* text = source.c_str();
  const GLuint shader = glCreateShader(stage);
  glShaderSource(shader, 1, &text, nullptr);
  glCompileShader(shader);
  return shader;
}

std::string log_of(GLuint object, void (*read)(GLuint, GLsizei, GLsizei*, GLchar*)) {
  std::array<char, 2048> log{};
  read(object, log.size(), nullptr, log.data());
  return log.data();
}

// A number too large for a float is cut down, with room left to multiply by a coordinate. NaN and
// infinity are faults of the caller's, and go through as they are, where a test can see them.
float to_float(double value) {
  constexpr double kLargest = 1e34;
  return std::abs(value) > kLargest && std::isfinite(value) ? std::copysign(kLargest, value)
                                                            : value;
}

}  // namespace

std::string& shader_failure() {
  static std::string failure;
  return failure;
}

Program::~Program() {
  glDeleteProgram(name_);
  for (const GLuint shader : shaders_) glDeleteShader(shader);
}

void Program::link() {
  std::string heading = "#version 300 es\nprecision highp float;\n";
  for (const char* variant : sources_.variants) {
    if (variant != nullptr) heading += fill("#define {}\n", {variant});
  }
  const std::string vertex = heading + sources_.vertex;
  const std::string fragment = heading + sources_.shared + sources_.fragment;
  name_ = glCreateProgram();
  is_checked_ = adopt_rehearsed_program(name_, vertex.c_str(), fragment.c_str());
  if (is_checked_) return;
  shaders_ = {start_compiling(GL_VERTEX_SHADER, vertex),
              start_compiling(GL_FRAGMENT_SHADER, fragment)};
  for (const GLuint shader : shaders_) glAttachShader(name_, shader);
  glLinkProgram(name_);
}

Program& Program::use() {
  if (name_ == 0) link();
  // Asking makes us wait for the compiler, so it is left until the program is needed.
  if (!is_checked_) check_link();
  is_checked_ = true;
  use_program(name_);
  return *this;
}

void Program::check_link() const {
  GLint is_linked = GL_FALSE;
  glGetProgramiv(name_, GL_LINK_STATUS, &is_linked);
  if (is_linked == GL_TRUE || !shader_failure().empty()) return;
  shader_failure() =
      fill("The {} shader:\n{}{}{}",
           {sources_.name, log_of(shaders_[0], glGetShaderInfoLog),
            log_of(shaders_[1], glGetShaderInfoLog), log_of(name_, glGetProgramInfoLog)});
}

// Most uniforms are the same from frame to frame, and each call into WebGL has its price.
Program& Program::set_floats(const char* uniform, std::span<const double> numbers) {
  auto known = std::find_if(uniforms_.begin(), uniforms_.end(), [uniform](const Uniform& other) {
    // Two copies of one name would each remember a value, so the text decides.
    return other.name == uniform || std::strcmp(other.name, uniform) == 0;
  });
  if (known == uniforms_.end())
    known = uniforms_.insert(known, {uniform, glGetUniformLocation(name_, uniform)});

  float* floats = known->floats.data();
  bool has_changed = false;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const float value = to_float(numbers[i]);
    has_changed |= value != floats[i];
    floats[i] = value;
  }
  if (!has_changed) return *this;
  if (numbers.size() == 1) glUniform1f(known->location, floats[0]);
  if (numbers.size() == 4) glUniform4f(known->location, floats[0], floats[1], floats[2], floats[3]);
  if (numbers.size() == 16) glUniformMatrix4fv(known->location, 1, GL_FALSE, floats);
  return *this;
}

Program& Program::set(const char* uniform, double value) {
  return set_floats(uniform, {&value, 1});
}

Program& Program::set(const char* uniform, const Vec4& value) {
  return set_floats(uniform, {&value.x, 4});
}

// GLM keeps a matrix column by column, as GL takes it.
Program& Program::set(const char* uniform, const Mat4& value) {
  return set_floats(uniform, {&value[0].x, 16});
}

Program& Program::set_color(const char* uniform, Color color) {
  return set(uniform,
             Vec4(channel(color, 0), channel(color, 1), channel(color, 2), channel(color, 3)));
}

}  // namespace frustum
