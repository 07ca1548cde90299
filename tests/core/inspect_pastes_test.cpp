// Whole pastes, each with what must be said about it.
#include "core/inspect/adoption.hpp"
#include "core/inspect/options.hpp"
#include "core/state/derived.hpp"
#include "tests/core/inspect_support.hpp"
#include "tests/core/paste_cases.hpp"

namespace frustum::testing {
namespace {

Codes words_in(std::string_view text) {
  Codes words;
  for (const std::string_view word : split(text, " ")) {
    if (!word.empty()) words.emplace_back(word);
  }
  return words;
}

void check_number(double actual, const std::string& expected) {
  CHECK_THAT(actual, Catch::Matchers::WithinRel(std::stod(expected), 1e-5) ||
                         Catch::Matchers::WithinAbs(std::stod(expected), 1e-5));
}

void check_numbers(const std::vector<double>& actual, const Codes& expected) {
  REQUIRE(actual.size() == expected.size());
  for (std::size_t i = 0; i < actual.size(); ++i) check_number(actual[i], expected[i]);
}

void check_reading(const Reading& reading, const std::string& pair) {
  const std::string key = pair.substr(0, pair.find('=')), value = pair.substr(key.size() + 1);
  const Convention& convention = reading.convention;
  const std::map<std::string, std::string_view> words = {
      {"kind", kKindNames[index_of(reading.kind)]},
      {"axes", kAxesNames[index_of(convention.axes)]},
      {"depth", kDepthRangeNames[index_of(convention.depth)]},
      {"reversed", convention.reversed ? "1" : "0"},
      {"ydown", convention.y_down ? "1" : "0"}};
  std::map<std::string_view, double> numbers = {{"fovy", reading.lens.fovy_degrees},
                                                {"fovx", reading.fovx_degrees},
                                                {"aspect", reading.lens.aspect}};
  for (const Plane plane : kPlanes) numbers[kPlaneNames[index_of(plane)]] = reading.volume[plane];
  CAPTURE(key);
  if (words.contains(key)) {
    CHECK(words.at(key) == value);
  } else {
    check_number(numbers.at(key), value);
  }
}

void check_claim(const Inspection& result, const std::string& key, const std::string& value) {
  const Codes words = words_in(value);
  Codes raised, faults, differences;
  std::string said = result.summary;
  for (const Finding& finding : result.findings) {
    raised.emplace_back(finding.code);
    if (finding.severity == Severity::fault) faults.emplace_back(finding.code);
    said += finding.message;
  }
  for (const Assumption& assumption : result.assumptions) said += assumption.message;
  CAPTURE(key, value);
  if (key == "reading") {
    REQUIRE_FALSE(result.readings.empty());
    for (const std::string& pair : words) check_reading(result.readings.front(), pair);
  } else if (key == "rows") {
    const std::array<double, 16> rows = to_rows(result.matrix);
    check_numbers({rows.begin(), rows.end()}, words);
  } else if (key == "clip" || key == "inside") {
    REQUIRE(result.vertex);
    if (key == "clip") check_numbers(numbers_of(result.vertex->clip), words);
    if (key == "inside") CHECK(result.vertex->inside == (value == "1"));
  } else if (key == "raises" || key == "never") {
    for (const std::string& code : words)
      CHECK((std::count(raised.begin(), raised.end(), code) > 0) == (key == "raises"));
  } else if (key == "faults") {
    CHECK(faults == words);
  } else if (key == "line") {
    REQUIRE_FALSE(result.findings.empty());
    CHECK(result.findings.front().line == std::stoi(value));
  } else if (key == "says") {
    CHECK_THAT(said, ContainsSubstring(value));
  } else if (key == "assumed") {
    CHECK(result.assumptions.empty() == (value == "0"));
  } else if (key == "library") {
    CHECK(result.library == library_named(value));
  } else if (key == "differences") {
    REQUIRE(result.differences);
    for (const Difference& difference : *result.differences)
      differences.emplace_back(difference.code);
    CHECK(differences == words);
  } else {
    CHECK((key == "why" || key == "source" || key == "option"));
  }
}

TEST_CASE("Each paste gets its answer") {
  for (const char* file : kPasteFiles) {
    for (const PasteCase& one : read_paste_cases(file)) {
      DYNAMIC_SECTION(file << ": " << one.name) {
        std::vector<std::string_view> options;
        for (const auto& [key, value] : one.claims) {
          if (key == "option") options.push_back(value);
        }
        const Inspection result = inspect_with_words(one.text, options);
        INFO(result.summary);
        REQUIRE(result.problem == "");
        for (const auto& [key, value] : one.claims) check_claim(result, key, value);
      }
    }
  }
}

TEST_CASE("A program's link shows its vertex where the program sends it") {
  int followed = 0;
  for (const char* file : {"programs", "tutorials"}) {
    for (const PasteCase& one : read_paste_cases(file)) {
      const Inspection result = inspect_with(one.text, {.point = Vec3(0.1, 0.2, 0.3)});
      if (!result.vertex || !result.vertex->inside || !faults_of(one.text).empty()) continue;
      CAPTURE(one.name);
      Session session;
      REQUIRE_FALSE(adopt_reading(session, result.vertex->link));
      const State& state = session.state();
      const Vec4 clip = pipeline_of(state, state.selected).clip_from_world() * state.point.value();
      // A correction after the projection changes only depth.
      CHECK_THAT(Vec2(clip) / clip.w, IsClose(Vec2(result.vertex->ndc), 1e-5));
      ++followed;
    }
  }
  CHECK(followed > 20);
}

TEST_CASE("A paste reads the same however its lines end, and wherever it is indented") {
  for (const PasteCase& one : read_paste_cases(GENERATE("black-screens", "two-matrices"))) {
    CAPTURE(one.name);
    const std::string summary = inspect(one.text).summary;
    CHECK(inspect("\uFEFF" + replace_all(one.text, "\n", "\r\n")).summary == summary);
    CHECK(inspect(replace_all(one.text, "\n", "\r")).summary == summary);
    CHECK(inspect("    " + replace_all(one.text, "\n", "\n    ")).summary == summary);
  }
}

TEST_CASE("Lines that play no part are listed, and a bad option is named") {
  CHECK(inspect("glClear(1);\n// a comment\nfloat n = 1;\ngluPerspective(45, 1.5, n, 9);\nswap();")
            .skipped == std::vector{1, 5});
  for (const std::string_view word : {"library=eigen", "api=glide", "point=1,2", "value:x=y"}) {
    const std::string problem = inspect_with_words("glOrtho(0, 1, 0, 1, 0, 1)", {&word, 1}).problem;
    CHECK_THAT(problem, ContainsSubstring(std::string(word.substr(word.find('=') + 1))));
  }
}

}  // namespace
}  // namespace frustum::testing
