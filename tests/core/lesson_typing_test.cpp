// Answers as people type them.
#include "core/lesson/checking.hpp"
#include "core/state/link.hpp"
#include "tests/core/support.hpp"

namespace frustum::testing {
namespace {

ExplainedMark mark_typed(std::string_view given, std::string_view expected,
                         AnswerKind kind = AnswerKind::numbers) {
  static const std::vector<std::string> names = {"x", "y"};
  return check_and_explain(given, {expected, kind, 0.001, {}, names},
                           read_link("near=2&far=10").state);
}

void check_all_right(std::string_view expected, std::initializer_list<const char*> answers,
                     AnswerKind kind = AnswerKind::numbers) {
  for (const char* given : answers) {
    const auto [mark, read, choices] = mark_typed(given, expected, kind);
    INFO(given << " was read as " << read << ": " << mark.message);
    CHECK(mark.verdict == Verdict::right);
  }
}

TEST_CASE("An angle may carry its unit, and any spelling of the arctangent") {
  check_all_right(
      "28.0725",
      {"28.07 deg", "28.07°", "28,07 degrees", "28.07deg.", "fovy = 28.07", "≈ 28.07",
       "about 28.07", "2tan^-1(1/4)", "2 tan⁻¹(¼)", "2*arctan(0.25)", "2 Atan(1/4)",
       "2\\tan^{-1}\\left(\\frac{1}{4}\\right)", "2tan-1(0,25)", "2 atan 0.25", "0.49 rad",
       "2atan(1/4) radians", "2*Math.atan(1/4)*180/Math.PI", "θ = 28.07", "2atan(1/4) = 28.07"});
  check_all_right(
      "1", {"tan(45)", "tan 45°", "tan(pi/4)", "tan(π/4)", "tan(0.7854 rad)", "2sin(30 deg)"});
}

TEST_CASE("A number may be a power, a root, or a length in units") {
  check_all_right("5.9605e-8", {"2^-24", "2^(-24)", "2**-24", "2⁻²⁴", "1/2^24", "5.96E-8",
                                "5.96 x 10^-8", "5,96·10⁻⁸", "5.96×10^{−8}"});
  check_all_right("0.001", {"10^-3", "1e-3", ".001", "0,001", "0.1%"});
  check_all_right("1.73205",
                  {"sqrt(3)", "√3", "sqrt 3", "3^0.5", "3^(1/2)", "\\sqrt{3}", "Sqrt(3)"});
  check_all_right("6",
                  {"6 units", "6units", "d = 6", "6 m", "+6", "6.", "12 ÷ 2", "(1/2)12", "8 -2"});
}

TEST_CASE("A list may have any brackets, spaces for commas, and decimal commas") {
  check_all_right("(1, -0.2)",
                  {"[1, -1/5]", "(1,-0.2)", "<1, -0.2>", "{1; -0,2}", "1 -0.2", "1,-0,2", "1, −0,2",
                   "x' = 1 and y' = -1÷5", "x=1 y=-0.2", "y = -0.2, x = 1", "(x, y) = (1, -0.2)",
                   "x, y = 1, -0.2", "(y=-0.2, x=1)", "x: 1, y: -0.2", "(5, -1)/5", "[1 -0.2]^T",
                   "y = -1/5 = -0.2, x = 2/2 = 1"});
  check_all_right(
      "(0.75, -0.25, -2)",
      {"0.75 -0.25 -2", "0,75 -0,25 -2", "0,75, -0,25, -2", "0,75,-0,25,-2", "3/4 -1/4 -2",
       "[0,75; -0,25; -2]", "0.75, -0.25, and -2", "0.75\t-0.25\t-2", "1 - 0.25, 0 - 1/4, -2"});
  check_all_right("(100, 200)", {"100 200", "100,200", "100 px and 200 px", "100px 200px"});
  check_all_right("1234567", {"1,234,567"});
  check_all_right("diag(1, 2, 3, 4)",
                  {"1,0,0,0,0,2,0,0,0,0,3,0,0,0,0,4", "1 0 0 0; 0 2 0 0; 0 0 3 0; 0 0 0 4"});
}

TEST_CASE("A formula may be typed as freely") {
  check_all_right("(f/(n-f), n f/(n-f))",
                  {"C = f/(n-f) and D = nf/(n-f)", "F/(n-f), n·f/[n−f]", "f/(n-f) nf/(n-f)",
                   "C, D = -f/(f-n), -fn(f-n)^-1", "\\frac{f}{n-f}, \\frac{nf}{n-f}"},
                  AnswerKind::formula);
  check_all_right("(-n, -n, -n, n)", {"-n -n -n n", "n(-1, -1, -1, 1)"}, AnswerKind::formula);
  check_all_right("n/t", {"1/tan(fovy/2)", "cot(θ/2)", "1/tan(fovy*pi/360)"},
                  AnswerKind::symmetric);
}

TEST_CASE("An ambiguous answer is asked about, and each choice then has one meaning") {
  const auto [given, expected, kind, first, second] =
      GENERATE(table<std::string, std::string, AnswerKind, std::string, std::string>(
          {{"1,000", "1000", AnswerKind::numbers, "1.000", "1000"},
           {"1,5,3", "(1, 5.3)", AnswerKind::numbers, "1.5, 3", "1, 5.3"},
           {"1,5 -3", "(1, 2)", AnswerKind::numbers, "1.5, -3", "1, 5 - 3"},
           {"1/2sqrt(4)", "1", AnswerKind::numbers, "1/(2·sqrt(4))", "1/2·sqrt(4)"},
           {"f/n t", "t f/n", AnswerKind::formula, "f/(n·t)", "f/n·t"}}));
  CAPTURE(given);
  const auto [mark, read, choices] = mark_typed(given, expected, kind);
  CHECK(mark.verdict == Verdict::unreadable);
  CHECK_THAT(mark.message, ContainsSubstring("Do you mean"));
  CHECK(choices == std::vector{first, second});
  CHECK(mark_typed(first, expected, kind).mark.verdict == Verdict::wrong);
  CHECK(mark_typed(second, expected, kind).mark.verdict == Verdict::right);
}

TEST_CASE("Reading freely does not make a wrong answer right") {
  CHECK(mark_typed("y = 1, x = -0.2", "(1, -0.2)").mark.verdict == Verdict::wrong);
  CHECK(mark_typed("0,75 0,25 -2", "(0.75, -0.25, -2)").mark.verdict == Verdict::wrong);
  CHECK(mark_typed("28.07 rad", "28.07").mark.verdict == Verdict::wrong);
  CHECK(mark_typed("6 cm", "6").mark.verdict == Verdict::unreadable);
  CHECK(mark_typed("1 2", "12").mark.verdict == Verdict::unreadable);
}

TEST_CASE("The reader is shown how the answer was read") {
  CHECK(mark_typed("2tan^-1(1/4)", "1").read == "2·atan(1/4) = 28.07");
  CHECK(mark_typed("0,75 -0,25 -2", "(1, 2, 3)").read == "0.75, −0.25, −2");
  CHECK(mark_typed("[1, -1/5]", "(1, 2)").read == "(1, −1/5), that is 1, −0.2");
  CHECK(mark_typed("2nf/2t", "n", AnswerKind::formula).read == "2·n·f/(2·t)");
}

TEST_CASE("Letters, where a number was asked for, get a reply that says so") {
  const auto [mark, read, choices] = mark_typed("2fn/(f+n)", "2f n/(f+n)");
  CHECK(mark.verdict == Verdict::unreadable);
  CHECK_THAT(mark.message, ContainsSubstring("a number is wanted"));
  CHECK_THAT(mark_typed("no idea", "1").mark.message, ContainsSubstring("cannot be read"));
}

TEST_CASE("Any jumble gets a verdict and a reason, and a choice is never asked about again") {
  constexpr std::array kPieces = {"1",   "0",   "250", ",", ",",    " ", " ", "-", ".",
                                  "(",   ")",   "=",   "x", "y",    "n", "/", "^", "tan",
                                  "deg", "rad", "and", "⁻", "\xE2", ";", "e", "pi"};
  Random random(14);
  for (int i = 0; i < 4000; ++i) {
    std::string text;
    for (int pieces = random.below(9); pieces > 0; --pieces) text += random.pick(kPieces);
    CAPTURE(text);
    const char* expected = i % 2 == 0 ? "7" : "(7, 7)";
    const AnswerKind kind = i % 3 == 0 ? AnswerKind::formula : AnswerKind::numbers;
    const auto [mark, read, choices] = mark_typed(text, expected, kind);
    REQUIRE(mark.verdict != Verdict::invalid);
    REQUIRE(mark.message.empty() == (mark.verdict == Verdict::right));
    for (const std::string& choice : choices) {
      CAPTURE(choice);
      REQUIRE(mark_typed(choice, expected, kind).mark.verdict != Verdict::unreadable);
    }
  }
}

}  // namespace
}  // namespace frustum::testing
