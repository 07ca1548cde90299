uniform sampler2D u_texture;
uniform float u_opacity;

in vec2 v_texel;
in vec4 v_color;

out vec4 o_color;

void main() {
  o_color = v_color;
#if defined(PICTURE)
  o_color.rgb *= texture(u_texture, v_texel).rgb;
#elif defined(GLYPHS)
  o_color.a *= textureLod(u_texture, v_texel, 0.0).r;
#else
  // Here x is pixels from the middle of a line, and y is where the line has faded out.
  o_color.a *= u_opacity * clamp(v_texel.y - abs(v_texel.x), 0.0, 1.0);
#endif
}
