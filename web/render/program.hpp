// A vertex shader and a fragment shader, linked, and the uniforms that they take.
#pragma once

#include <string>
#include <vector>

#include "web/render/gl.hpp"

namespace frustum {

class Program {
 public:
  struct Sources {
    // What it draws, for a message.
    const char* name;
    const char* vertex;
    const char* fragment;
    // Goes before the fragment shader.
    const char* shared = "";
    // Names to #define. Null stands for none.
    std::array<const char*, 2> variants{};
  };

  explicit Program(const Sources& sources) : sources_(sources) {}
  ~Program();
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  // Starts compiling. Without it, that waits for the first use, which suits a rare program.
  void link();
  Program& use();

  // This is where doubles become floats. The program must be in use.
  Program& set(const char* uniform, double value);
  Program& set(const char* uniform, const Vec4& value);
  Program& set(const char* uniform, const Mat4& value);
  Program& set_color(const char* uniform, Color color);

 private:
  struct Uniform {
    const char* name;
    GLint location;
    // What it holds now. GL starts every uniform at zero.
    std::array<float, 16> floats{};
  };
  void check_link() const;
  Program& set_floats(const char* uniform, std::span<const double> numbers);

  Sources sources_;
  GLuint name_ = 0;
  std::array<GLuint, 2> shaders_{};
  bool is_checked_ = false;
  std::vector<Uniform> uniforms_;
};

// Names the first program that the driver refused, and gives its log. Empty if there is none.
std::string& shader_failure();

}  // namespace frustum
