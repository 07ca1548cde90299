#include "core/projection/matrices.hpp"

#include <cmath>

#include "core/projection/formula.hpp"

namespace frustum {
namespace {

// The numbers come from the very formulas that the page prints, so the two cannot disagree.
Mat4 numbers(FormulaStyle style, const Volume& volume, const Lens& lens = {}) {
  style.infinite_far = style.kind == Kind::perspective && std::isinf(volume.z_far);
  return evaluate(formula(style), symbol_values(style, volume, lens));
}

}  // namespace

Mat4 projection(Kind kind, const Volume& volume, const Convention& convention) {
  return numbers({.kind = kind, .convention = convention}, volume);
}

Mat4 inverse_projection(Kind kind, const Volume& volume, const Convention& convention) {
  return numbers({.kind = kind, .convention = convention, .inverse = true}, volume);
}

Mat4 perspective(const Lens& lens, double z_near, double z_far, const Convention& convention) {
  return numbers({.convention = convention, .form = Form::fovy},
                 frustum_from_lens(lens, z_near, z_far), lens);
}

}  // namespace frustum
