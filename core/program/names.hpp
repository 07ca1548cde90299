// What programmers mean by their names. A name is only evidence: m_zNear is very likely near.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace frustum::program {

// The words of a name, in lower case, with a space round each: m_zNear gives " m z near ".
std::string words_of(std::string_view name);

// In lower case, with no underscores: to_radians and toRadians are one name.
std::string plain_name(std::string_view name);

// Whether the name has one of these words.
bool has_word(std::string_view name, std::string_view words);

// The first six are in the order of Plane.
enum class Meaning : std::uint8_t {
  left,
  right,
  bottom,
  top,
  z_near,
  z_far,
  fov,
  aspect,
  width,
  height,
  // Of one side of a headset's view.
  tangent,
  side_angle,
  // These two are no name's meaning, but what a note may say of a division.
  lost_remainder,
  may_lose_remainder,
  none,
};

Meaning meaning_of(std::string_view whole);
// The same, where one letter is a whole name, as in frustum(l, r, b, t, n, f).
Meaning meaning_of_letter(std::string_view name);
// Which of the four sides a name such as tanUp or angleDown is about, or none.
Meaning side_of(std::string_view name);

enum class Role : std::uint8_t { projection, view, model, product, none };

Role role_of(std::string_view whole);

enum class PoseName : std::uint8_t { no, perhaps, surely };

// Whether a matrix of this name takes the camera's space to the world's.
PoseName pose_name_of(std::string_view name);

bool is_matrix_type(std::string_view type);
bool is_integer_type(std::string_view type);
bool is_real_type(std::string_view type);
// 2, 3 or 4 for the likes of vec3, Vector3f and XMFLOAT3. Otherwise 0.
int size_of_vector_type(std::string_view type);
bool sounds_like_a_vector(std::string_view name);
bool sounds_like_a_matrix(std::string_view name);
bool sounds_like_a_lens(std::string_view name);
// For a shadow map or a sky box, which is not the picture that went black.
bool sounds_like_a_side_pass(std::string_view name);

}  // namespace frustum::program
