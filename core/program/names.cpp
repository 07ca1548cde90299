#include "core/program/names.hpp"

#include "core/syntax/words.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

using syntax::ends_with_any;
using syntax::has_any;
using syntax::is_any;
using syntax::starts_with_any;

// A name is short. Whatever else is asked about is not worth reading to its end.
constexpr std::size_t kLongestName = 80;

constexpr bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_small(char c) { return c >= 'a' && c <= 'z'; }

// In camera.lens.near or getNear(), only the last name counts.
std::string_view last_name(std::string_view name) {
  name = name.substr(0, kLongestName);
  if (name.ends_with(')')) name = name.substr(0, name.rfind('('));
  return name.substr(name.find_last_of(".>:") + 1);
}

std::string squeezed(std::string_view name) {
  return replace_all(words_of(last_name(name)), " ", "");
}

// The q of QMatrix4x4, but not the set of setMat4.
bool is_prefix_of_type(std::string_view prefix) {
  return prefix.size() < 2 || is_any(prefix, "xm d3dx xr simd_ glk hmm_ gl my");
}

}  // namespace

std::string words_of(std::string_view name) {
  name = name.substr(0, kLongestName);
  std::string words = " ";
  for (std::size_t i = 0; i < name.size(); ++i) {
    const char c = name[i], before = i > 0 ? name[i - 1] : ' ';
    const bool is_part = is_capital(c) || is_small(c) || is_digit(c);
    // The P of MVPMatrix ends a word, and the next M starts one.
    const bool starts =
        is_capital(c) && (!is_capital(before) || (i + 1 < name.size() && is_small(name[i + 1])));
    if ((!is_part || starts || is_digit(c) != is_digit(before)) && words.back() != ' ')
      words += ' ';
    if (is_part) words += is_capital(c) ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return words.back() == ' ' ? words : words + ' ';
}

std::string plain_name(std::string_view name) {
  return replace_all(to_lower(name.substr(0, 60)), "_", "");
}

bool has_word(std::string_view name, std::string_view words) {
  const std::string own = words_of(name);
  for (const std::string_view word : split(trim(own), " ")) {
    if (!word.empty() && is_any(word, words)) return true;
  }
  return false;
}

Meaning side_of(std::string_view name) {
  name = last_name(name);
  if (has_word(name, "left l xmin")) return Meaning::left;
  if (has_word(name, "right r xmax")) return Meaning::right;
  if (has_word(name, "bottom down b d ymin")) return Meaning::bottom;
  return has_word(name, "top up t u ymax") ? Meaning::top : Meaning::none;
}

Meaning meaning_of(std::string_view whole) {
  const std::string_view name = last_name(whole);
  const std::string letters = squeezed(name);
  // These are worked out from a plane or an angle, and are not one.
  if (has_word(name, "inv inverse minus plus range diff sum over cot recip reciprocal scale times"))
    return Meaning::none;
  const bool has_side = side_of(name) != Meaning::none;
  if (has_word(name, "tan tangent")) return has_side ? Meaning::tangent : Meaning::none;
  if (has_word(name, "angle degrees fov") && has_word(name, "left right up down top bottom"))
    return Meaning::side_angle;
  const bool is_near =
      has_word(name, "near znear nearz nearplane nearclip nearval zn") || letters == "minz";
  const bool is_far =
      has_word(name, "far zfar farz farplane farclip farval zf") || letters == "maxz";
  if (is_near != is_far) return is_near ? Meaning::z_near : Meaning::z_far;
  if (has_any(letters, "fov fieldofview viewangle angleofview verticalangle")) return Meaning::fov;
  if (has_any(letters, "aspect ratio") && !has_any(letters, "pixel ration")) return Meaning::aspect;
  if (is_any(letters, "ar asp")) return Meaning::aspect;
  if (has_any(letters, "width") || has_word(name, "w")) return Meaning::width;
  if (has_any(letters, "height") || has_word(name, "h")) return Meaning::height;
  if (has_word(name, "right bottom") && has_word(whole, "rc rect"))
    return has_word(name, "right") ? Meaning::width : Meaning::height;
  if (has_word(name, "left top") && has_word(whole, "rc rect")) return Meaning::none;
  if (has_word(whole, "size resolution res display viewport extent dimensions screen window")) {
    if (has_word(name, "x 0")) return Meaning::width;
    if (has_word(name, "y 1")) return Meaning::height;
  }
  return has_word(name, "left right bottom top") ? side_of(name) : Meaning::none;
}

Meaning meaning_of_letter(std::string_view name) {
  const std::size_t place = name.size() == 1 ? std::string_view("lrbtnf").find(to_lower(name)) : 9;
  return place < 6 ? static_cast<Meaning>(place) : meaning_of(name);
}

PoseName pose_name_of(std::string_view name) {
  const std::string letters = squeezed(name);
  if (has_word(name, "inv inverse inverted") || sounds_like_a_lens(name)) return PoseName::no;
  if (has_any(letters,
              "c2w cameratoworld camtoworld cam2world camera2world eyetoworld viewtoworld "
              "worldfromcam worldfromeye worldfromview camerapose campose headpose eyepose "
              "cameraworld camworld") ||
      letters == "pose") {
    return PoseName::surely;
  }
  const bool is_cameras = has_word(name, "camera cam") && !has_word(name, "view to from 2");
  return is_cameras ? PoseName::perhaps : PoseName::no;
}

Role role_of(std::string_view whole) {
  const std::string_view name = last_name(whole);
  const std::string letters = squeezed(name);
  if (has_word(name, "inv inverse inverted normal correction fix bias viewport prev previous it") ||
      pose_name_of(name) == PoseName::surely) {
    return Role::none;
  }
  if (has_word(name, "mvp wvp vp pv pvm mv wv")) return Role::product;
  if (has_any(letters,
              "w2c worldtocam worldtoeye worldtoview world2cam eyefromworld viewfromworld "
              "camerafromworld"))
    return Role::view;
  if (has_any(letters, "clipfromworld worldtoclip")) return Role::product;
  // With a letter for a name, m alone is any matrix, and the m of mView or m_view a member's mark.
  const std::string rest = replace_all(replace_all(letters, "matrix", ""), "mat", "");
  const bool is_lens = sounds_like_a_lens(name) || is_any(rest, "p up mp");
  const bool is_view =
      (has_any(letters, "view lookat") && !has_any(letters, "fromview")) || is_any(rest, "v uv");
  const bool is_model = has_any(letters, "model world") || has_word(name, "object obj") ||
                        name == "M" || is_any(letters, "mmatrix ummatrix");
  if ((is_lens ? 1 : 0) + (is_view ? 1 : 0) + (is_model ? 1 : 0) > 1) return Role::product;
  return is_lens ? Role::projection : is_view ? Role::view : is_model ? Role::model : Role::none;
}

bool is_matrix_type(std::string_view type) {
  if (is_any(type, "Projection mat Mat")) return true;
  const std::string lower = to_lower(type.substr(0, 30));
  const std::size_t start = std::min(lower.find("mat"), lower.find("float"));
  return start != std::string::npos && is_prefix_of_type(lower.substr(0, start)) &&
         is_any(lower.substr(start),
                "mat4 mat4s mat4f mat4_t mat4x4 mat4x4f mat44 float4x4 matrix matrix4 matrix4f "
                "matrix4d "
                "matrix4fc matrix4fstack matrix44 matrix44f matrix4x4 matrix4x4f matrix_float4x4");
}

bool is_integer_type(std::string_view type) {
  return is_any(type,
                "int long short unsigned uint size_t GLint GLuint GLsizei UINT INT DWORD LONG "
                "i32 u32 i64 u64 u16 usize int32 uint32 int32_t uint32_t uint16_t int64_t Uint32");
}

bool is_real_type(std::string_view type) {
  return ends_with_any(to_lower(type), "float double f32 f64 float32 float64 real real_t") ||
         is_any(type, "number Number");
}

int size_of_vector_type(std::string_view type) {
  const std::string lower = to_lower(type);
  if (is_any(lower, "fvector vector")) return 3;
  if (is_any(lower, "xmvector xmvectorzero xmvectorset xmvectorf32 fplane")) return 4;
  const std::size_t digit = lower.find_first_of("234", lower.starts_with("d3d") ? 3 : 0);
  if (digit == std::string::npos || lower.size() > digit + 2) return 0;
  const std::string_view stem = std::string_view(lower).substr(0, digit);
  if (lower.size() == digit + 2 && is_digit(lower.back())) return 0;
  for (const std::string_view kind : {"vec", "vector", "float", "point"}) {
    if (stem.ends_with(kind) && is_prefix_of_type(stem.substr(0, stem.size() - kind.size())))
      return lower[digit] - '0';
  }
  return 0;
}

bool sounds_like_a_vector(std::string_view name) {
  name = last_name(name);
  return !has_word(name, "x y z matrix mat fov near far aspect distance angle") &&
         has_word(name,
                  "pos position positions eye target center centre front forward dir direction "
                  "up axis at focus origin vertex vec vector location offset point");
}

bool sounds_like_a_matrix(std::string_view name) {
  return !sounds_like_a_vector(name) && meaning_of(name) == Meaning::none &&
         (role_of(name) != Role::none || pose_name_of(name) == PoseName::surely ||
          has_any(squeezed(name), "matrix transform mat4") || has_word(last_name(name), "mat mtx"));
}

bool sounds_like_a_lens(std::string_view name) {
  const std::string letters = squeezed(name);
  return has_any(letters, "proj persp frustum ortho lens clipfromeye clipfromview") &&
         !has_any(letters, "unproj projectile");
}

bool sounds_like_a_side_pass(std::string_view name) {
  return has_word(name, "light shadow sky skybox capture hud ui gui text overlay");
}

}  // namespace frustum::program
