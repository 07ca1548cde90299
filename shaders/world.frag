// Follows surface.frag. What the camera cannot see is dimmed, cut exactly at its planes.
uniform vec4 u_background;

in vec2 v_pattern;
in vec3 v_color;
in vec3 v_above_least;
in vec3 v_below_greatest;

out vec4 o_color;

void main() {
  vec3 color = surface(v_color, v_pattern);
  // In pixels from each plane, which smooths the cut.
  vec3 inside = min(v_above_least / (fwidth(v_above_least) + 1e-20),
                    v_below_greatest / (fwidth(v_below_greatest) + 1e-20));
  float kept = clamp(min(min(inside.x, inside.y), inside.z) + 0.5, 0.0, 1.0);
#ifdef KEPT_ONLY
  if (kept < 0.5) discard;
#else
  vec3 grey = vec3(dot(color, vec3(0.3, 0.55, 0.15)));
  color = mix(mix(u_background.rgb, mix(grey, color, 0.3), 0.3), color, kept);
#endif
  o_color = vec4(color, 1.0);
}
