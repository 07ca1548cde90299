// Shapes that are already laid out: ImGui's triangles, and the world view's planes and lines.
// Each transform is a scale (xy) and an offset (zw).
uniform vec4 u_clip_from_position;
uniform vec4 u_texel_from_place;

layout(location = 0) in vec3 a_position;
layout(location = 1) in vec2 a_place;
layout(location = 2) in vec4 a_color;

out vec2 v_texel;
out vec4 v_color;

void main() {
  v_texel = a_place * u_texel_from_place.xy + u_texel_from_place.zw;
  v_color = a_color;
  gl_Position = vec4(a_position.xy * u_clip_from_position.xy + u_clip_from_position.zw, a_position.z, 1.0);
}
