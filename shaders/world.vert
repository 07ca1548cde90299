// The scene from outside.
uniform mat4 u_world_from_stored;
uniform mat4 u_clip_from_world;
// The camera's six clip tests as planes of the world: one for x, y and z in each.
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

void main() {
  vec4 position = u_world_from_stored * vec4(a_position, 1.0);
  v_above_least = (position * u_least_planes).xyz;
  v_below_greatest = (position * u_greatest_planes).xyz;
  v_pattern = a_pattern;
  v_color = a_color.rgb;
  gl_Position = u_clip_from_world * position;
}
