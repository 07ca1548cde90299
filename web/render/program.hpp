#pragma once

#include <string_view>
#include <vector>

#include "web/render/gl.hpp"

namespace frustum {

// A pair of shaders.
class Program {
 public:
  struct Sources {
    const char* vertex;
    const char* fragment;
    // Goes before the fragment shader.
    const char* shared = "";
    // A name to #define.
    const char* variant = "PLAIN";
  };

  explicit Program(const Sources& sources) : sources_(sources) {}
  ~Program() { glDeleteProgram(name_); }
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  // Starts compiling. Without it, that waits for the first use, which suits a rare program.
  void link();
  Program& use();

  // This is where doubles become floats.
  Program& set(const char* uniform, double value);
  Program& set(const char* uniform, const Vec4& value);
  Program& set(const char* uniform, const Mat4& value);
  Program& set_color(const char* uniform, Color color);

 private:
  struct Uniform {
    std::string_view name;
    GLint location;
  };
  GLint location_of(const char* uniform);

  Sources sources_;
  GLuint name_ = 0;
  std::vector<Uniform> uniforms_;
};

}  // namespace frustum
