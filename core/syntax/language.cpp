#include "core/syntax/language.hpp"

#include <array>

#include "core/syntax/words.hpp"
#include "core/text/strings.hpp"

namespace frustum::syntax {
namespace {

struct Telltales {
  Language language;
  // Those that hardly occur in another language, and those that only lean this way.
  const char* sure;
  const char* likely;
};

constexpr auto kTelltales = std::to_array<Telltales>({
    {kC, "#include #define std::c std::v static_cast XMMATRIX nullptr glm::mat4~ glm::vec3~",
     "glm:: std:: void~ float~ auto~ GLfloat"},
    {kRust,
     "let~mut~ &mut~ pub~fn~ as~f32 _f32 f32:: ::perspective_ ::orthographic_ ::look_at ::new( "
     "glam:: cgmath nalgebra bevy "
     "Perspective3 .to_radians() impl~ #[ &self PerspectiveProjection~{ ->~Self",
     "let~ fn~ :~f32 use~"},
    {kJavaScript,
     "THREE. BABYLON. mat4. mat4d. m4. function~ function( window.inner document. console.log "
     "Float32Array gl.canvas from~' from~\" new~PerspectiveCamera new~OrthographicCamera "
     "requestAnimationFrame Camera~{is === :~number \"PerspectiveCamera\"",
     "const~ let~ var~ Math.PI Math.tan => this. canvas."},
    {kPython, "def~ np. numpy torch. import~* pygame pyrr __name__ import~math import~glm elif~",
     "self. math. glm. print( True None"},
    {kCSharp,
     "using~System using~Unity using~OpenTK using~Microsoft using~Godot MathF. Mathf. MathHelper. "
     "Matrix4x4. "
     "Matrix4.Create Matrix.Create SharpDX override~void GL.",
     "var~ public~ private~ Math.Tan Math.PI new~ float~"},
    {kJava,
     "import~org. import~java import~android new~Matrix4f Math.toRadians @Override GLES2 "
     "new~float[16] Matrix.perspectiveM Gdx. Gdx.graphics Matrix.frustumM",
     "public~ private~ final~ Math.tan Math.PI new~ float~"},
    {kGdScript, "func~ := extends~Node extends~Camera Projection.create_ @export", "var~"},
});

// Several lines of code, and not one semicolon.
bool looks_like_a_script(std::string_view text) {
  if (has_any(text, "; :: 0f {")) return false;
  int statements = 0;
  for (const std::string_view line : split(text, "\n")) {
    if (has_any(line, "= (")) ++statements;
  }
  return statements > 1;
}

// Prose in a comment must not pass for code.
std::string without_line_comments(std::string_view text) {
  std::string code;
  for (const std::string_view line : split(text, "\n")) {
    code.append(line.substr(0, std::min(line.find("// "), line.find("# ")))).push_back('\n');
  }
  return code;
}

}  // namespace

int count_marks(std::string_view text, std::string_view marks) {
  int count = 0;
  for (const std::string_view mark : split(marks, " ")) {
    if (!mark.empty() && text.find(replace_all(mark, "~", " ")) != std::string_view::npos) ++count;
  }
  return count;
}

Language guess_language(std::string_view text) {
  const std::string code = without_line_comments(text);
  Language best = kC;
  int most = 0;
  for (const Telltales& row : kTelltales) {
    int score = 4 * count_marks(code, row.sure) + count_marks(code, row.likely);
    if (row.language == kPython && looks_like_a_script(code)) score += 2;
    if (row.language == kRust && has_any(code, "::") && count_marks(code, "let~") > 0) score += 4;
    // "const" alone is as much C's as JavaScript's.
    if (row.language == kC) score += 2 * count_marks(code, "const~float const~int const~double");
    if (score > most) {
      best = row.language;
      most = score;
    }
  }
  return best;
}

}  // namespace frustum::syntax
