// Prints glFrustum(-1, 1, -1, 1, 2, 10), row by row.
#include <cstdio>

#include "core/projection/matrices.hpp"

int main() {
  const frustum::Mat4 clip_from_eye =
      frustum::projection(frustum::Kind::perspective, {-1, 1, -1, 1, 2, 10});
  for (const double entry : frustum::to_rows(clip_from_eye)) std::printf("%g ", entry + 0.0);
}
