// Writes JSON, which is how results leave the core for JavaScript.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/math/types.hpp"

namespace frustum {

// One finished value. Json::object().set("near", 2).set("eye", Vec3{0, 0, 5}).text()
class Json {
 public:
  Json() : text_("null") {}
  Json(bool value) : text_(value ? "true" : "false") {}
  Json(int value) : Json(static_cast<double>(value)) {}
  // Infinity is written 1e999, which JSON.parse reads as Infinity. NaN is null.
  Json(double value);
  Json(std::string_view value);
  Json(const char* value) : Json(std::string_view(value)) {}
  Json(const std::string& value) : Json(std::string_view(value)) {}
  Json(const Vec3& vector);
  Json(const Vec4& vector);
  // Four rows of four.
  Json(const Mat4& matrix);

  static Json object();
  static Json array(std::span<const double> numbers = {});

  Json& set(std::string_view key, const Json& value);
  Json& push(const Json& value);

  const std::string& text() const { return text_; }

 private:
  Json& append(std::string_view member);

  std::string text_;
};

}  // namespace frustum
