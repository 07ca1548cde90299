// The camera's view, drawn with the very matrices that the page prints.
// The view matrix, times the model matrix for the subject.
uniform mat4 u_eye_from_stored;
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

#ifdef FROM_FILE
uniform mat4 u_world_from_stored;
uniform float u_point_size;
out vec3 v_offset;
#endif

void main() {
#ifdef FROM_FILE
  v_offset = mat3(u_world_from_stored) * a_position;
  gl_PointSize = u_point_size;
#endif
  vec4 eye = u_eye_from_stored * vec4(a_position, 1.0);
  // Software rasterisers garble a triangle that has a corner at w = 0, as the floor has for
  // eye = 0,0,5. Such a corner is far off the screen, so a nudge does not show.
  float nudge = 2e-3 * length(eye.xy);
  if (abs(eye.z) < 0.5 * nudge && u_clip_from_eye[3][3] == 0.0) eye.z = nudge;
  vec4 clip = u_clip_from_eye * eye;
  // The rasteriser divides every output by w. Multiplying by w first undoes its correction.
  v_pattern = vec3(a_pattern, 1.0) * (u_affine ? clip.w : 1.0);
  v_color = a_color.rgb;
  v_clip_zw = clip.zw;
  if (u_widen_depth) clip.z = 2.0 * clip.z - clip.w;
  gl_Position = clip;
}
