// Follows surface.frag.
uniform bool u_shows_depth;

in vec3 v_pattern;
in vec3 v_color;
in vec2 v_clip_zw;

#ifdef WRITES_DEPTH
uniform bool u_widen_depth;
// The greatest whole number that the buffer holds, or 0 to leave the rounding to it.
uniform float u_depth_steps;
#endif

out vec4 o_color;

void main() {
  vec3 color = surface(v_color, v_pattern.xy / v_pattern.z);
  float depth = gl_FragCoord.z;
#ifdef WRITES_DEPTH
  // Widening to -1..1 rounds away the small depths that a reversed float buffer lives on, so the
  // depth is taken from the clip coordinates as they were before it.
  if (u_widen_depth) depth = v_clip_zw.x / v_clip_zw.y;
  if (depth < 0.0) discard;
  if (u_depth_steps > 0.0) depth = round(depth * u_depth_steps) / u_depth_steps;
  gl_FragDepth = depth;
#endif
  o_color = vec4(u_shows_depth ? vec3(depth) : color, 1.0);
}
