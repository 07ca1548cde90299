#include "core/lesson/functions.hpp"

#include <algorithm>

#include "core/camera/model.hpp"
#include "core/math/angles.hpp"
#include "core/projection/matrices.hpp"

namespace frustum {
namespace {

using Numbers = const Quantity&;

// Exact at every right angle, where std::sin leaves 1e-16 in place of 0.
double sine_of_degrees(double degrees) {
  const double sine = std::sin(to_radians(degrees));
  return std::fmod(degrees, 90) == 0 ? std::round(sine) + 0.0 : sine;
}

double cosine_of_degrees(double degrees) { return sine_of_degrees(degrees + 90); }

Quantity length_of(const State&, Numbers vector) {
  double sum = 0;
  for (const double number : vector) sum += number * number;
  return {std::sqrt(sum)};
}

Quantity dot_product(const State&, Numbers both) {
  const std::size_t size = both.size() / 2;
  double sum = 0;
  for (std::size_t i = 0; i < size; ++i) sum += both[i] * both[size + i];
  return {sum};
}

Quantity cross_product(const State&, Numbers both) {
  const Vec3 product = glm::cross(Vec3(both[0], both[1], both[2]), Vec3(both[3], both[4], both[5]));
  return {product.x, product.y, product.z};
}

Quantity inverse_of(const State&, Numbers matrix) {
  const std::optional<Mat4> inverted = invert(matrix_of(matrix));
  return inverted ? quantity_of(*inverted) : Quantity{};
}

template <int Axis>
Quantity turn_about(const State&, Numbers degrees) {
  return quantity_of(rotation_about(Axis, degrees[0]));
}

// glFrustum and glOrtho.
template <Kind Which>
Quantity opengl_projection(const State&, Numbers planes) {
  const Volume volume{planes[0], planes[1], planes[2], planes[3], planes[4], planes[5]};
  if (volume.width() == 0 || volume.height() == 0 || volume.z_near == volume.z_far) return {};
  return quantity_of(projection(Which, volume, convention_of(Api::opengl)));
}

constexpr Vocabulary kForReaders = Vocabulary::numbers;
constexpr Vocabulary kForLessons = Vocabulary::everything;

// clang-format off
constexpr std::array kMathematicalWords = std::to_array<Word>({
    {"sin", kForReaders, 1, [](const State&, Numbers a) { return Quantity{sine_of_degrees(a[0])}; }, AngleUse::takes},
    {"cos", kForReaders, 1, [](const State&, Numbers a) { return Quantity{cosine_of_degrees(a[0])}; }, AngleUse::takes},
    {"tan", kForReaders, 1, [](const State&, Numbers a) { return Quantity{tan_half(2 * a[0])}; }, AngleUse::takes},
    {"cot", kForReaders, 1, [](const State&, Numbers a) { return Quantity{1 / tan_half(2 * a[0])}; }, AngleUse::takes},
    {"asin", kForReaders, 1, [](const State&, Numbers a) { return Quantity{to_degrees(std::asin(a[0]))}; }, AngleUse::gives},
    {"acos", kForReaders, 1, [](const State&, Numbers a) { return Quantity{to_degrees(std::acos(a[0]))}; }, AngleUse::gives},
    {"atan", kForReaders, 1, [](const State&, Numbers a) { return Quantity{to_degrees(std::atan(a[0]))}; }, AngleUse::gives},
    {"sqrt", kForReaders, 1, [](const State&, Numbers a) { return Quantity{std::sqrt(a[0])}; }},
    {"abs", kForReaders, 1, length_of},
    {"floor", kForReaders, 1, [](const State&, Numbers a) { return Quantity{std::floor(a[0])}; }},
    {"pi", kForReaders, 0, [](const State&, Numbers) { return Quantity{std::numbers::pi}; }},
    {"rad", kForReaders, 0, [](const State&, Numbers) { return Quantity{to_degrees(1)}; }},

    {"min", kForLessons, kAnyVector, [](const State&, Numbers a) { return Quantity{*std::min_element(a.begin(), a.end())}; }},
    {"max", kForLessons, kAnyVector, [](const State&, Numbers a) { return Quantity{*std::max_element(a.begin(), a.end())}; }},
    {"length", kForLessons, kAnyVector, length_of},
    {"unit", kForLessons, kAnyVector, [](const State& s, Numbers a) { return combine(a, '/', length_of(s, a)); }},
    {"dot", kForLessons, kTwoVectors, dot_product},
    {"cross", kForLessons, 6, cross_product},
    {"head", kForLessons, 4, [](const State&, Numbers a) { return quantity_of(vector_of(a), 3); }},
    {"divide", kForLessons, 4, [](const State&, Numbers a) { return quantity_of(vector_of(a) / a[3], 3); }},

    {"diag", kForLessons, 4, [](const State&, Numbers a) { return quantity_of(diagonal(vector_of(a))); }},
    {"inverse", kForLessons, 16, inverse_of},
    {"transpose", kForLessons, 16, [](const State&, Numbers a) { return quantity_of(glm::transpose(matrix_of(a))); }},
    {"translation", kForLessons, 3, [](const State&, Numbers a) { return quantity_of(translation_by(vector_of(a))); }},
    {"rotation_x", kForLessons, 1, turn_about<0>},
    {"rotation_y", kForLessons, 1, turn_about<1>},
    {"rotation_z", kForLessons, 1, turn_about<2>},
    {"frustum", kForLessons, 6, opengl_projection<Kind::perspective>},
    {"ortho", kForLessons, 6, opengl_projection<Kind::orthographic>},
});
// clang-format on

}  // namespace

std::span<const Word> mathematical_words() { return kMathematicalWords; }

}  // namespace frustum
