#include "web/render/gl_state.hpp"

namespace frustum {
namespace {

// No setting has this value, so the first call always gets through.
constexpr std::int64_t kUnknown = -1;

struct KnownState {
  std::int64_t blending = kUnknown, depth_test = kUnknown, scissor_test = kUnknown;
  std::int64_t depth_writing = kUnknown, depth_function = kUnknown;
  std::int64_t texture = kUnknown, vertex_array = kUnknown, program = kUnknown;
  std::int64_t clear_color = kUnknown;
  float clear_depth = kUnknown;
  PixelBox scissor;
} gl_state;

bool changes(std::int64_t& known, std::int64_t wanted) {
  const bool differs = known != wanted;
  known = wanted;
  return differs;
}

void turn(GLenum feature, std::int64_t& known, bool on) {
  if (changes(known, on ? 1 : 0)) on ? glEnable(feature) : glDisable(feature);
}

}  // namespace

void forget_gl_state() { gl_state = {}; }

void set_blending(bool on) { turn(GL_BLEND, gl_state.blending, on); }

void set_depth_test(bool on) { turn(GL_DEPTH_TEST, gl_state.depth_test, on); }

void set_depth_writing(bool on) {
  if (changes(gl_state.depth_writing, on ? 1 : 0)) glDepthMask(on ? GL_TRUE : GL_FALSE);
}

void set_depth_function(GLenum function) {
  if (changes(gl_state.depth_function, function)) glDepthFunc(function);
}

void set_scissor(const PixelBox& box) {
  turn(GL_SCISSOR_TEST, gl_state.scissor_test, true);
  if (box != gl_state.scissor) glScissor(box.left, box.top, box.width(), box.height());
  gl_state.scissor = box;
}

void end_scissor() { turn(GL_SCISSOR_TEST, gl_state.scissor_test, false); }

void bind_texture(GLuint texture) {
  if (changes(gl_state.texture, texture)) glBindTexture(GL_TEXTURE_2D, texture);
}

void bind_vertex_array(GLuint array) {
  if (changes(gl_state.vertex_array, array)) glBindVertexArray(array);
}

void use_program(GLuint program) {
  if (changes(gl_state.program, program)) glUseProgram(program);
}

void clear_to(Color color) {
  if (changes(gl_state.clear_color, color))
    glClearColor(channel(color, 0), channel(color, 1), channel(color, 2), 1);
  glClear(GL_COLOR_BUFFER_BIT);
}

void clear_depth_to(float depth) {
  if (depth != gl_state.clear_depth) glClearDepthf(depth);
  gl_state.clear_depth = depth;
  // A clear obeys the mask.
  set_depth_writing(true);
  glClear(GL_DEPTH_BUFFER_BIT);
}

}  // namespace frustum
