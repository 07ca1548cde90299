// Every name that version 1 declared in core/text/, header by header. Never edit this file.
#include "uses.hpp"

#include "core/text/json.hpp"
void use_text_json() {
  using namespace frustum;
  uses(Json());
  uses(Json(any<bool>()));
  uses(Json(any<int>()));
  uses(Json(any<double>()));
  uses(Json(any<std::string_view>()));
  uses(Json(any<const char*>()));
  uses(Json(any<std::string>()));
  uses(Json(any<Vec3>()));
  uses(Json(any<Vec4>()));
  uses(Json(any<Mat4>()));
  gives<Json>(Json::object());
  gives<Json>(Json::array(any<std::span<const double>>()));
  gives<Json>(Json::array());
  gives<Json>(any<Json>().set(any<std::string_view>(), any<Json>()));
  gives<Json>(any<Json>().push(any<Json>()));
  gives<std::string>(any<const Json>().text());
}

#include "core/text/numbers.hpp"
void use_text_numbers() {
  using namespace frustum;
  gives<std::string>(format_exact(any<double>()));
  gives<std::string>(format_exact(any<std::span<const double>>(), any<std::string_view>()));
  gives<std::string>(format_exact(any<std::span<const double>>()));
  gives<std::string>(format_short(any<double>(), any<int>()));
  gives<std::string>(format_short(any<double>()));
  gives<std::string>(format_steady(any<double>(), any<int>()));
  gives<std::string>(format_steady(any<double>()));
  gives<std::optional<double>>(parse_decimal(any<std::string_view>()));
}

#include "core/text/strings.hpp"
void use_text_strings() {
  using namespace frustum;
  gives<bool>(is_digit(any<char>()));
  gives<bool>(is_space(any<char>()));
  gives<bool>(consume(any<std::string_view>(), any<std::string_view>()));
  gives<std::string_view>(trim(any<std::string_view>()));
  gives<std::string>(to_lower(any<std::string_view>()));
  gives<std::string>(
      replace_all(any<std::string_view>(), any<std::string_view>(), any<std::string_view>()));
  gives<std::vector<std::string_view>>(split(any<std::string_view>(), any<std::string_view>()));
  gives<std::string>(fill(any<std::string_view>(), any<std::initializer_list<std::string_view>>()));
  gives<std::string>(plain_characters(any<std::string_view>()));
  gives<std::string>(quote(any<std::string_view>()));
}

#include "core/text/digits.hpp"
void use_text_digits() {
  frustum_write_scientific(any<double>(), any<int>(), any<char*>(), any<std::size_t>());
  gives<double>(frustum_read_scientific(any<const char*>()));
}
