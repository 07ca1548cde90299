// The parts of GL's state that change often. Each call into WebGL costs the main thread a few
// microseconds, so these remember what is set, and call only for a change.
#pragma once

#include <GLES3/gl3.h>

#include "core/scene/color.hpp"
#include "web/render/pixel_box.hpp"

namespace frustum {

// For a new context.
void forget_gl_state();

void set_blending(bool on);
void set_depth_test(bool on);
void set_depth_writing(bool on);
void set_depth_function(GLenum function);
// From the bottom left, as GL measures.
void set_scissor(const PixelBox& box);
void end_scissor();

void bind_texture(GLuint texture);
void bind_vertex_array(GLuint array);
void use_program(GLuint program);

void clear_to(Color color);
void clear_depth_to(float depth);

}  // namespace frustum
