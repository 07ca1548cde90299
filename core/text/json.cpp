#include "core/text/json.hpp"

#include <cmath>

#include "core/text/numbers.hpp"

namespace frustum {

Json::Json(double value) : Json() {
  if (std::isinf(value)) text_ = value > 0 ? "1e999" : "-1e999";
  if (std::isfinite(value)) text_ = format_exact(value);
}

Json::Json(std::string_view value) : text_("\"") {
  constexpr std::string_view kHex = "0123456789abcdef";
  for (const char c : value) {
    if (static_cast<unsigned char>(c) < ' ') {
      text_.append("\\u00").append({kHex[c / 16], kHex[c % 16]});
      continue;
    }
    if (c == '"' || c == '\\') text_ += '\\';
    text_ += c;
  }
  text_ += '"';
}

Json::Json(const Vec3& vector) : Json(array(std::array{vector.x, vector.y, vector.z})) {}

Json::Json(const Vec4& vector) : Json(Vec3(vector)) { push(vector.w); }

Json::Json(const Mat4& matrix) : Json(array()) {
  for (int row = 0; row < 4; ++row) push(row_of(matrix, row));
}

Json Json::object() {
  Json json;
  json.text_ = "{}";
  return json;
}

Json Json::array(std::span<const double> numbers) {
  Json json;
  json.text_ = "[]";
  for (const double number : numbers) json.push(number);
  return json;
}

Json& Json::set(std::string_view key, const Json& value) {
  return append(Json(key).text_ + ":" + value.text_);
}

Json& Json::push(const Json& value) { return append(value.text_); }

Json& Json::append(std::string_view member) {
  const char closing = text_.back();
  text_.pop_back();
  if (text_.size() > 1) text_ += ',';
  text_.append(member) += closing;
  return *this;
}

}  // namespace frustum
