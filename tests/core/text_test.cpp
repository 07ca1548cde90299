#include "core/math/rounding.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "tests/core/support.hpp"

namespace frustum::testing {

TEST_CASE("a number has its shortest spelling") {
  CHECK(format_exact(0.1) == "0.1");
  CHECK(format_exact(0.1 + 0.2) == "0.30000000000000004");
  CHECK(format_exact(-0.0) == "0");
  CHECK(format_exact(1e-9) == "1e-9");
  CHECK(format_exact(0.000001) == "0.000001");
  CHECK(format_exact(-1e12) == "-1e12");
  CHECK(format_exact(kInfinity) == "inf");
}

TEST_CASE("any number reads back exactly, here and in the C library") {
  Random random(1);
  for (int i = 0; i < 3000; ++i) {
    const double value = random.between(-1, 1) * random.scale(1e-20, 1e20);
    const std::string text = format_exact(value);
    REQUIRE(parse_decimal(text) == value);
    REQUIRE(std::strtod(text.c_str(), nullptr) == value);
  }
}

TEST_CASE("only a whole decimal is a number") {
  CHECK(parse_decimal("+.5E1") == 5);
  CHECK(parse_decimal("1e99999999999") == kInfinity);
  for (const char* text : {"", "-", ".", "1e", "1.2.3", "0x10", "nan", "1 ", "--1", "2px"}) {
    CHECK_FALSE(parse_decimal(text));
  }
}

TEST_CASE("readers see a true minus sign, and never a negative zero or nan") {
  CHECK(format_short(-1.23456) == "−1.235");
  CHECK(format_short(-0.0) == "0");
  CHECK(format_short(-kInfinity) == "−∞");
  CHECK(format_steady(-0.0) == "0");
  CHECK(format_steady(-1e-7) == "−1.0e−7");
  CHECK(format_steady(std::nan("")) == "undefined");
}

TEST_CASE("digits hold their columns while a number changes") {
  for (const double value :
       {0.01, 0.0999, 0.09999, 0.5, 0.99996, 1.0, 9.9996, 10.0, 99.996, 999.9}) {
    CAPTURE(value, format_steady(value));
    CHECK(format_steady(value).size() == 5);
    CHECK_THAT(parse_decimal(format_steady(value)).value_or(0), IsClose(value, 5e-4));
  }
}

TEST_CASE("rounding gives numbers that are short in decimal") {
  CHECK(tidy(0.1 + 0.2) == 0.3);
  CHECK(tidy(0) == 0);
  CHECK(round_within(1.23456, 0.004) == 1.235);
  CHECK(round_to_digits(123456, 2) == 120000);
  CHECK(round_step(0.3) == 0.5);
  CHECK(round_step(60) == 100);
  CHECK(snap(0.68, 0.07) == 0.7);
}

TEST_CASE("a user's text is quoted short, whole characters only, and without controls") {
  CHECK(quote("a\n\xff°") == "“a??°”");
  CHECK(quote(std::string(39, 'x') + "°°") == "“" + std::string(39, 'x') + "°…”");
  CHECK(fill("{} and {}", {"{}", "b"}) == "{} and b");
}

TEST_CASE("JSON escapes its strings and has a spelling for every number") {
  const Json json = Json::object().set("a\"", "\\\n").set("b", Vec3(kInfinity, std::nan(""), 0.5));
  CHECK(json.text() == R"({"a\"":"\\\u000a","b":[1e999,null,0.5]})");
}

}  // namespace frustum::testing
