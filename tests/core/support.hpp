// What the C++ tests share: seeded cases, and comparisons that print both sides.
#pragma once

#include <algorithm>
#include <cmath>
#include <random>
#include <string>
#include <vector>

#include <catch_amalgamated.hpp>

#include "core/projection/camera.hpp"
#include "core/projection/volume.hpp"
#include "core/text/json.hpp"

namespace frustum::testing {

// The standard's distributions differ between libraries, so these give the same cases everywhere.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  double between(double least, double greatest) {
    return least + (greatest - least) * (static_cast<double>(engine_() >> 11) * 0x1p-53);
  }
  // Every power of ten in the range is as likely as any other.
  double scale(double least, double greatest) {
    return std::exp(between(std::log(least), std::log(greatest)));
  }
  int below(std::size_t count) { return static_cast<int>(engine_() % count); }
  bool coin() { return below(2) == 1; }

  template <typename List>
  auto pick(const List& list) {
    return list[below(list.size())];
  }

  Vec3 point(double reach) {
    return {between(-reach, reach), between(-reach, reach), between(-reach, reach)};
  }

  // Off centre, and valid for either kind.
  Volume volume() {
    const double z_near = scale(0.05, 10);
    const double left = between(-2, 1) * z_near;
    const double bottom = between(-2, 1) * z_near;
    return {left,   left + between(0.2, 3) * z_near, bottom, bottom + between(0.2, 3) * z_near,
            z_near, z_near * scale(1.5, 500)};
  }

  Camera camera() {
    for (;;) {
      const Camera result{point(20), point(5), point(1)};
      const double lean = glm::length(glm::cross(result.forward(), result.up));
      if (result.distance() > 1 && lean > 0.2) return result;
    }
  }

 private:
  std::mt19937_64 engine_;
};

// Five APIs, three eye spaces, two depth ranges, reversed or not.
inline std::vector<Convention> every_convention() {
  std::vector<Convention> result;
  for (const Api api : {Api::opengl, Api::direct3d, Api::vulkan, Api::webgpu, Api::metal}) {
    for (const Axes axes : {Axes::rh, Axes::lh, Axes::rh_forward}) {
      for (const DepthRange depth : {DepthRange::minus_one_to_one, DepthRange::zero_to_one}) {
        for (const bool reversed : {false, true}) {
          const Convention base = convention_of(api);
          result.push_back({axes, depth, reversed, base.y_down, base.origin_top});
        }
      }
    }
  }
  return result;
}

inline std::vector<double> numbers_of(double value) { return {value}; }
inline std::vector<double> numbers_of(const Vec2& v) { return {v.x, v.y}; }
inline std::vector<double> numbers_of(const Vec3& v) { return {v.x, v.y, v.z}; }
inline std::vector<double> numbers_of(const Vec4& v) { return {v.x, v.y, v.z, v.w}; }
inline std::vector<double> numbers_of(const Volume& v) {
  return {v.left, v.right, v.bottom, v.top, v.z_near, v.z_far};
}
inline std::vector<double> numbers_of(const Mat4& matrix) {
  const auto rows = to_rows(matrix);
  return {rows.begin(), rows.end()};
}

// The tolerance is absolute below 1 and relative above. NaN is close to nothing.
template <typename Value>
class IsClose : public Catch::Matchers::MatcherBase<Value> {
 public:
  explicit IsClose(const Value& expected, double tolerance = 1e-9)
      : expected_(numbers_of(expected)), tolerance_(tolerance) {}

  bool match(const Value& actual) const override {
    const std::vector<double> numbers = numbers_of(actual);
    return std::equal(numbers.begin(), numbers.end(), expected_.begin(), [&](double a, double b) {
      return std::isinf(b) ? a == b : std::abs(a - b) <= tolerance_ * std::max(1.0, std::abs(b));
    });
  }
  std::string describe() const override { return "is close to " + Json::array(expected_).text(); }

 private:
  std::vector<double> expected_;
  double tolerance_;
};

using Catch::Matchers::ContainsSubstring;

}  // namespace frustum::testing

template <typename Value>
requires requires(Value value) { frustum::testing::numbers_of(value); } && std::is_class_v<Value>
struct Catch::StringMaker<Value> {
  static std::string convert(const Value& value) {
    return frustum::Json::array(frustum::testing::numbers_of(value)).text();
  }
};
