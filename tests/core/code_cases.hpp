// The volumes and conventions that exported code is tried with.
#pragma once

#include <vector>

#include "core/code/code.hpp"
#include "core/projection/matrices.hpp"

namespace frustum::testing {

inline Mat4 matrix_on_screen(const CodeRequest& request) {
  return request.literal.value_or(projection(request.kind, request.volume, request.convention));
}

inline std::vector<CodeRequest> code_cases() {
  const Lens lens{50, 16.0 / 9};
  const std::vector<CodeRequest> shapes = {
      {.volume = frustum_from_lens(lens, 0.1, 250), .lens = lens},
      {.volume = frustum_from_lens(lens, 0.1, kInfinity), .lens = lens},
      {.volume = {-1.5, 1.5, -1, 1, 3, 12}},
      {.volume = {-1, 3, -0.7, 2, 1.1, 11}},
      {.volume = {-1, 3, -0.7, 2, 1.1, kInfinity}},
      {.kind = Kind::orthographic, .volume = {-4, 4, -3, 3, 0, 20}},
      {.kind = Kind::orthographic, .volume = {-1, 3, -0.7, 2, -2, 11}}};
  std::vector<CodeRequest> cases = {
      {.literal = from_rows({1, 2, 3, 4, 5, 6, 7, 8, 9, 1e-7, 11, 12, 13, 14, 15, 1e11})}};
  for (CodeRequest request : shapes) {
    for (int bits = 0; bits < 24; ++bits) {
      request.convention = {Axes(bits / 8), DepthRange(bits & 1), (bits & 2) != 0, (bits & 4) != 0};
      cases.push_back(request);
    }
  }
  return cases;
}

}  // namespace frustum::testing
