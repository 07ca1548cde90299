// The scene from outside.
uniform mat4 u_clip_from_stored;
// The camera's six clip tests as planes among the vertices: one for x, y and z in each.
uniform mat4 u_least_planes;
uniform mat4 u_greatest_planes;

layout(location = 0) in vec3 a_position;
layout(location = 1) in vec2 a_pattern;
layout(location = 2) in vec4 a_color;

out vec2 v_pattern;
out vec3 v_color;
// Each is positive where its test passes.
out vec3 v_above_least;
out vec3 v_below_greatest;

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
  vec4 position = vec4(a_position, 1.0);
  v_above_least = (position * u_least_planes).xyz;
  v_below_greatest = (position * u_greatest_planes).xyz;
  v_pattern = a_pattern;
  v_color = a_color.rgb;
  gl_Position = u_clip_from_stored * position;
}
