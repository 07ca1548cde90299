// The camera's view, drawn with the very matrices that the page prints.
uniform mat4 u_eye_from_world;
uniform mat4 u_clip_from_eye;
uniform bool u_affine;
// Set when the matrix gives depth 0..1 and the GPU can only clip at -1..1.
uniform bool u_widen_depth;

layout(location = 0) in vec3 a_position;
layout(location = 1) in vec2 a_pattern;
layout(location = 2) in vec4 a_color;

out vec3 v_pattern;
out vec3 v_color;
out vec2 v_clip_zw;

void main() {
  vec4 clip = u_clip_from_eye * (u_eye_from_world * vec4(a_position, 1.0));
  // The rasteriser divides every output by w. Multiplying by w first undoes its correction.
  v_pattern = vec3(a_pattern, 1.0) * (u_affine ? clip.w : 1.0);
  v_color = a_color.rgb;
  v_clip_zw = clip.zw;
  if (u_widen_depth) clip.z = 2.0 * clip.z - clip.w;
  gl_Position = clip;
}
