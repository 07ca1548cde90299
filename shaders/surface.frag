// The colour of a surface of the scene. Both the camera's shader and the world's start with this.
// The three kinds are separate programs, since a software GL would run both sides of an `if`.
#if defined(FLOOR)

uniform vec4 u_tiles[2];
// The floor's corner, and 1 over its size.
uniform vec4 u_floor;
uniform sampler2D u_shadows;

// Unit squares, averaged over the pixel so that distant ones fade and do not shimmer.
float checks(vec2 at) {
  vec2 width = fwidth(at) + 1e-4;
  vec2 before = abs(fract((at - 0.5 * width) * 0.5) - 0.5);
  vec2 after = abs(fract((at + 0.5 * width) * 0.5) - 0.5);
  vec2 wave = 2.0 * (before - after) / width;
  return 0.5 - 0.5 * wave.x * wave.y;
}

vec3 surface(vec3 color, vec2 pattern) {
  float shadow = textureLod(u_shadows, (pattern - u_floor.xy) * u_floor.zw, 0.0).r;
  return mix(u_tiles[0].rgb, u_tiles[1].rgb, checks(pattern)) * (1.0 - 0.34 * shadow);
}

#elif defined(FROM_FILE)

// Toward the light, and 1 in w. All zero for what is not to be lit.
uniform vec4 u_light;
in vec3 v_offset;

// As the built-in scenes are lit. The steps to the next pixels lie in the face, and give its normal.
vec3 surface(vec3 color, vec2 pattern) {
  vec3 across = dFdx(v_offset), up = dFdy(v_offset);
  // Each is scaled first, since a tiny model's product would round to zero.
  vec3 normal = cross(across / (length(across) + 1e-30), up / (length(up) + 1e-30));
  float sun = 0.5 + 0.5 * dot(normal, u_light.xyz) / (length(normal) + 1e-30);
  return u_light.w > 0.0 ? mix(vec3(0.1, 0.1, 0.2), color, min(1.0, 0.3 + 0.75 * sun)) : color;
}

#else

// A fine darker line along a face's edges, left off faces too small to carry it.
vec3 surface(vec3 color, vec2 pattern) {
  vec2 width = fwidth(pattern) + 1e-6;
  vec2 edge = clamp(1.3 - (1.0 - abs(pattern)) / width, 0.0, 1.0) * clamp(1.0 - 4.0 * width, 0.0, 1.0);
  return color * (1.0 - 0.2 * max(edge.x, edge.y));
}

#endif
