#include "core/lesson/checking.hpp"
#include "core/state/link.hpp"
#include "tests/core/support.hpp"

using namespace frustum;
using namespace frustum::testing;

namespace {

State worked(const std::string& more = "") {
  return read_link("left=-1&right=1&bottom=-1&top=1&near=2&far=10&eye=0,0,5&point=1,0.5,1" + more)
      .state;
}

void check_value(std::string_view text, const Quantity& expected, const State& state = worked()) {
  const Evaluation result = evaluate_expression(text, state);
  INFO(text << ": " << result.error);
  CHECK_THAT(result.value, Catch::Matchers::Approx(expected).epsilon(1e-9).margin(1e-12));
}

Mark mark(std::string_view given, std::string_view expected,
          AnswerKind kind = AnswerKind::numbers) {
  return check_answer(given, {expected, kind}, worked());
}

}  // namespace

TEST_CASE("Expressions bind as they do on paper") {
  check_value("1 + 2*3 - 8/4/2", {6});
  check_value("2fn/(n - f)", {-5});
  check_value("(r - l)/2n", {0.5});
  check_value("-n^2", {-4});
  check_value("−f/−n · n²", {20});
  check_value("1.5e-1 + 2e2 + .5", {200.65});
  check_value("2atan(1) + tan(45°) + cot(fovy/2)", {93});
  check_value("(n < f) (f > 10) + abs(-3) + sqrt(4) + length(3, 4)", {10});
}

TEST_CASE("Names stand for the worked values") {
  check_value("P", {2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -1.5, -5, 0, 0, -1, 0});
  check_value("(P V)[3], (P V)[4, 4]", {0, 0, -1.5, 2.5, 5});
  check_value("O[3]", {0, 0, -0.25, -1.5});
  check_value("x, y, z", {1, 0.5, -4});
  check_value("clip, inside", {2, 1, 1, 4, 1});
  check_value("ndc, window", {0.5, 0.25, 0.25, 450, 375, 0.625});
  check_value("unproject(450, 375, 0.625)", {1, 0.5, 1});
  check_value("divide(inverse(P) (1, 1, 1))", {5, 5, -10});
  check_value("P2 P1 (r, t, -n)", {2, 2, -2, 2});
  check_value("depth(4)", {0.625});
}

TEST_CASE("A power may be negative, a fraction, or an expression") {
  check_value("2^-24, 10^-3, 9^0.5, 8^(1/3), 2^3^2, 2^n, 2^2n",
              {1.0 / 16777216, 0.001, 3, 2, 512, 4, 8});
  check_value("1E-3, diag(1, 2, 3, 4)^2 (1, 1, 1, 1)", {0.001, 1, 4, 9, 16});
}

TEST_CASE("Vectors and moves are as in any textbook") {
  check_value("dot((1, 2, 3), (4, 5, 6)), cross((1, 0, 0), (0, 1, 0)), unit(3, 0, 4)",
              {32, 0, 0, 1, 0.6, 0, 0.8});
  check_value("head(rotation_z(90) (1, 0, 0)), head(rotation_x(90) (0, 1, 0))", {0, 1, 0, 0, 0, 1});
  check_value("head(rotation_y(90) (0, 0, 1)), translation(1, 2, 3) (1, 1, 1)",
              {1, 0, 0, 2, 3, 4, 1});
  check_value("transpose(P)[3], frustum(-1, 3, -1, 2, 1, 11)[3]",
              {0, 0, -1.5, -1, 0, 0, -1.2, -2.2});
  check_value("ortho(-1, 1, -1, 1, 2, 10)[3]", {0, 0, -0.25, -1.5});
  check_value("sin(30), cos(60), asin(1), acos(1), floor(-0.5), min(2, 1), max(2, 1)",
              {0.5, 0.5, 90, 0, -1, 1, 2});
}

TEST_CASE("A link's key gives its numbers") {
  check_value("@near, @eye, @morph, given", {2, 0, 0, 5, 0.5, 0}, worked("&morph=0.5"));
}

TEST_CASE("A lesson's own names may use one another, and hide the vocabulary's") {
  const std::vector<Definition> names = {{"far2", "2f"},   {"A", "(fx, far2)"},
                                         {"fx", "700"},    {"loop", "1 + pool"},
                                         {"pool", "loop"}, {"bad", "quux"}};
  const auto evaluate = [&names](std::string_view text,
                                 Vocabulary vocabulary = Vocabulary::everything) {
    return evaluate_in_notation(text, worked(), {vocabulary, names});
  };
  CHECK(evaluate("A/2, f x").value == Quantity{350, 10, 10});
  CHECK_THAT(evaluate("loop").error, ContainsSubstring("defined by itself"));
  CHECK_THAT(evaluate("bad").error, ContainsSubstring("quux"));
  // A reader cannot use them.
  CHECK(evaluate("fx", Vocabulary::letters).value == Quantity{10});
  CHECK(evaluate("A", Vocabulary::letters).value.empty());
}

TEST_CASE("A formula in a lesson's own letters must hold whatever they are") {
  const std::vector<Definition> names = {
      {"x0", "2", true}, {"x1", "4", true}, {"half", "(x1 - x0)/2"}};
  const auto verdict = [&names](std::string_view given) {
    return check_answer(given, {"half", AnswerKind::formula, 0.01, names}, worked()).verdict;
  };
  CHECK(verdict("x_1/2 - x₀/2") == Verdict::right);
  CHECK(verdict("x0/2") == Verdict::wrong);
  CHECK(verdict("half") == Verdict::unreadable);
}

TEST_CASE("The letters follow the selected volume and the signed notation") {
  check_value("n, f", {-2, -10}, worked("&signed=1"));
  check_value("l, n", {-7, -3}, worked("&select=orthographic&ortho=-7,1,-1,1,-3,4"));
}

TEST_CASE("An expression that cannot be read says why") {
  const auto [text, reason] =
      GENERATE(table<std::string, std::string>({{"", "missing"},
                                                {"2 +", "missing"},
                                                {"(1, 2", "not closed"},
                                                {"1 2", "not expected"},
                                                {"1.2.3", "not a number"},
                                                {"quux", "quux"},
                                                {"tan 3", "brackets"},
                                                {"divide(1, 2)", "count"},
                                                {"P[5, 1]", "out of range"},
                                                {"P[0/0]", "out of range"},
                                                {"P + 1", "do not fit"},
                                                {"P^0.5", "whole number"},
                                                {"@matrix", "no value"},
                                                {"@nosuch", "@nosuch"},
                                                {"dot(1, 2, 3)", "count"},
                                                {"inverse(flatten)", "singular"},
                                                {std::string(100, '(') + "1", "too deeply"},
                                                {std::string(3000, '1'), "longer"}}));
  const Evaluation result = evaluate_expression(text, worked());
  CHECK_THAT(result.error, ContainsSubstring(reason));
  CHECK(result.value.empty());
}

TEST_CASE("A number is right within its tolerance, however it is written") {
  for (const char* given : {"0.667", "2/3", "0,67", " (4/6) "}) {
    CHECK(mark(given, "2/3").verdict == Verdict::right);
  }
  CHECK(mark("0.68", "2/3").verdict == Verdict::wrong);
  CHECK(mark("0.005", "0").verdict == Verdict::right);
  CHECK(mark("0", "0.005").verdict == Verdict::wrong);
  CHECK(mark("0/0", "1").verdict == Verdict::wrong);
  CHECK(mark("5", "1/0").verdict == Verdict::wrong);
}

TEST_CASE("A wrong answer is told its kind of mistake, and where it is") {
  CHECK(mark("5", "P[3,4]").message == "That has the wrong sign.");
  CHECK(mark("-10", "P[3,4]").message == "That is twice what it should be.");
  CHECK(mark("-0.2", "P[3,4]").message == "That is upside down.");
  CHECK(mark("0.5, 0.125, 0.25", "ndc").message == "Coordinate 2 is half what it should be.");
  CHECK(mark("O", "P + O - P2 P1 + diag(0,0,0,3)", AnswerKind::state).message ==
        "Row 4, column 4 is too low.");
}

TEST_CASE("A formula passes in any equivalent form, but not by agreeing on today's numbers") {
  for (const char* given : {"2nf/(n-f)", "-2*f*n/(f-n)", "2/(1/f - 1/n)"}) {
    CHECK(mark(given, "P[3,4]", AnswerKind::formula).verdict == Verdict::right);
  }
  for (const char* given : {"-5", "-f/n", "2nf/(f-n)"}) {
    CHECK(mark(given, "P[3,4]", AnswerKind::formula).verdict == Verdict::wrong);
  }
  CHECK(mark("n/r", "P[1,1]", AnswerKind::formula).verdict == Verdict::wrong);
  CHECK(mark("n/r", "P[1,1]", AnswerKind::symmetric).verdict == Verdict::right);
  CHECK(mark("cot(fovy/2)/aspect", "P[1,1]", AnswerKind::symmetric).verdict == Verdict::right);
}

TEST_CASE("An answer cannot ask the core for itself") {
  CHECK(mark("ndc", "ndc").verdict == Verdict::unreadable);
  CHECK(mark("P[3,4]", "P[3,4]", AnswerKind::formula).verdict == Verdict::unreadable);
}

TEST_CASE("A short answer and a broken question are not counted as wrong") {
  CHECK(mark("1, 2", "ndc").message == "Give 3 values, with commas between them.");
  CHECK(mark("1", "quux").verdict == Verdict::invalid);
}
