#include "core/projection/matrices.hpp"
#include "tests/core/support.hpp"

namespace frustum::testing {
namespace {

constexpr Volume kWorked{-1, 1, -1, 1, 2, 10};
const Camera kFiveBack{.eye = {0, 0, 5}};

}  // namespace

TEST_CASE("the frustum -1, 1, -1, 1, 2, 10 has its worked matrix") {
  const Mat4 matrix = projection(Kind::perspective, kWorked);
  CHECK(matrix == from_rows({2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1.5, -5, 0, 0, -1, 0}));
  const Mat4 product = multiply(matrix, look_at(kFiveBack));
  CHECK(row_of(product, 2) == Vec4(0, 0, -1.5, 2.5));
  CHECK(row_of(product, 3) == Vec4(0, 0, -1, 5));
}

TEST_CASE("the box -1, 1, -1, 1, 2, 10 has its worked matrix") {
  const Mat4 matrix = projection(Kind::orthographic, kWorked);
  CHECK(matrix == from_rows({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -0.25, -1.5, 0, 0, 0, 1}));
  CHECK(row_of(multiply(matrix, look_at(kFiveBack)), 2) == Vec4(0, 0, -0.25, -0.25));
}

}  // namespace frustum::testing
