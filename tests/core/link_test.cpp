#include "core/state/derived.hpp"
#include "core/text/strings.hpp"
#include "tests/core/states.hpp"

namespace frustum::testing {
namespace {

constexpr std::string_view kClean = "left=-1&right=2&near=0.5&far=20&eye=0,1,5&api=vulkan";

// The one problem with a link, which must also leave its good part standing.
Problem refusal_of(const std::string& bad) {
  const Outcome outcome = read_link("scene=house&" + bad + "&api=metal");
  CAPTURE(bad);
  REQUIRE(outcome.problems.size() == 1);
  CHECK(outcome.state.scene == SceneId::house);
  CHECK(outcome.state.api == Api::metal);
  CHECK_FALSE(validate(outcome.state));
  return outcome.problems.front();
}

std::string joined(const std::vector<std::string>& pieces) {
  std::string link;
  for (const std::string& piece : pieces) link += piece + "&";
  return link;
}

std::vector<std::string> pieces_at_the_limits(Random& random) {
  static const std::vector<std::string> kValues = {"0",
                                                   "1",
                                                   "-1",
                                                   "2",
                                                   "1e-9",
                                                   "1.000001e-9",
                                                   "1e12",
                                                   "-1e12",
                                                   "999999999999",
                                                   "1.000000000001",
                                                   "1e-15",
                                                   "179.9999",
                                                   "1e-6",
                                                   "1e6",
                                                   "inf",
                                                   "1e-300"};
  std::vector<std::string> pieces;
  for (const Parameter& parameter : parameters()) {
    if (parameter.type != Type::number && parameter.type != Type::numbers) continue;
    if (random.below(3) != 0) continue;
    std::string piece = std::string(parameter.key) + "=" + random.pick(kValues);
    for (int i = 1; i < parameter.count; ++i) piece += "," + random.pick(kValues);
    pieces.push_back(piece);
  }
  return pieces;
}

}  // namespace

TEST_CASE("an empty link gives version 1's defaults, which can never change") {
  CHECK(write_link(state_from("")) ==
        "v=1&left=-1.5&right=1.5&bottom=-1&top=1&near=3&far=13&eye=2,2.5,7&target=0,0,0&up=0,1,0"
        "&scene=blocks");
}

TEST_CASE("a link sets what it says") {
  const State state = state_from(kClean);
  CHECK(state.frustum == Volume{-1, 2, -1, 1, 0.5, 20});
  CHECK(state.camera == Camera{{0, 1, 5}, {0, 0, 0}, {0, 1, 0}});
  CHECK(state.api == Api::vulkan);
  CHECK(
      state_from("matrix=1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16").matrix.value_or(Mat4(0))[3][0] ==
      4);
  CHECK(state_from("ortho=-1,1,-2,2,-5,0").box == Volume{-1, 1, -2, 2, -5, 0});
}

TEST_CASE("a link in the fovy form keeps that form") {
  const State state = state_from("fovy=90&aspect=2&near=2&far=inf");
  CHECK(state.frustum == Volume{-4, 4, -2, 2, 2, kInfinity});
  CHECK(write_link(state).starts_with("v=1&fovy=90&aspect=2&near=2&far=inf&eye="));
}

TEST_CASE("any state comes back from its link exactly") {
  Random random(1);
  for (int i = 0; i < 300; ++i) {
    const State state = random_state(random);
    REQUIRE(state_from(write_link(state)) == state);
  }
}

TEST_CASE("a link that was damaged on the way reads as the clean one does") {
  const std::string clean(kClean);
  const std::string damaged = GENERATE_COPY(
      "#" + clean, "?" + clean, "https://example.org/lab/index.html#v=1&" + clean,
      "https://example.org/lab/index.html?" + clean, "index.html?course=7#" + clean,
      replace_all(clean, "&", "&amp;"), replace_all(clean, "&", "&amp;amp;"),
      replace_all(replace_all(clean, ",", "%2C"), "=", "%3d"), replace_all(clean, "&", "%26"),
      replace_all(clean, ",", "%252C"),
      replace_all(replace_all(clean, "near", "NEAR"), "vul", "Vul"),
      " " + replace_all(replace_all(clean, "=", " = "), ",", ", ") + "\n",
      replace_all(clean, ",", ",%20"), replace_all(clean, ",", ",+"), replace_all(clean, "-", "−"),
      replace_all(clean, "-", "%E2%88%92"), replace_all(clean, "0.5", "0,5"), clean + ".",
      clean + ").", clean + "]", clean + "&", clean + "&utm_source=mail&fbclid=a1&gclid=b2",
      "https://example.org/?utm_medium=x#" + clean);
  CHECK(state_from(damaged) == state_from(clean));
}

TEST_CASE("an angle may carry its degree sign, and an aspect may be a ratio") {
  const Lens expected{60, 16.0 / 9};
  CHECK(state_from("fovy=60°&aspect=16:9").lens == expected);
  CHECK(state_from("fovy=60%C2%B0&aspect=16/9").lens == expected);
  CHECK(state_from("far=1e+3.").frustum.z_far == 1000);
}

TEST_CASE("a bad value is left out, with a message that names the key and the reason") {
  const auto [bad, key, reason] = GENERATE(table<std::string, std::string, std::string>({
      {"near=0", "near", "gives every point the same depth"},
      {"near=-1", "near", "distance in front of the eye"},
      {"near=1e-10", "near", "1e−9"},
      {"near=inf", "near", "1e12"},
      {"near=nan", "near", "must be a number"},
      {"near=", "near", "no value"},
      {"near=20", "near", "reversed=1"},
      {"far=3", "far", "divides by their difference"},
      {"far=1.1e12", "far", "far=inf"},
      {"far=1/0", "far", "must be a number"},
      {"left=2", "left", "mirror"},
      {"top=-0.99999999999999", "top", "cannot be told apart"},
      {"fovy=180", "fovy", "between 0 and 180"},
      {"aspect=-1", "aspect", "width over its height"},
      {"fovy=60&left=-1", "left", "already give the window"},
      {"ortho=1,2,3", "ortho", "6 numbers"},
      {"ortho=-1,1,-1,1,2,2", "ortho", "divides"},
      {"ortho=-1,1,-1,1,2,inf", "ortho", "1e12"},
      {"eye=0,0,0", "eye", "must differ"},
      {"eye=0,5,0", "eye", "up=0,0,-1"},
      {"eye=1,two,3", "eye", "“two”"},
      {"up=0,0,0", "up", "must not be 0,0,0"},
      {"bits=12", "bits", "16, 24, 32f"},
      {"reversed=maybe", "reversed", "1 or 0"},
      {"viewport=0,10", "viewport", "from 1"},
      {"viewport=10.5,10", "viewport", "whole"},
      {"point=0,0,0,0", "point", "direction"},
      {"morph=1.5", "morph", "from 0 to 1"},
      {"matrix=1,2,3", "matrix", "16 numbers"},
      {"show=world,moon", "show", "“moon”"},
      {"lock=moon", "lock", "“moon”"},
      {"lesson=../x", "lesson", "letters, digits"},
      {"near=1&near=2", "near", "more than once"},
      {"colour=red", "colour", "not a parameter"},
      {"v=2", "v", "newer"},
  }));
  const Problem problem = refusal_of(bad);
  CHECK(problem.key == key);
  CHECK_THAT(problem.message, ContainsSubstring(key) && ContainsSubstring(reason));
}

TEST_CASE("values at the limits are accepted") {
  CHECK(state_from("near=1e-9&far=1e12&left=-1e12&top=1e12").frustum ==
        Volume{-1e12, 1.5, -1, 1e12, 1e-9, 1e12});
}

TEST_CASE("a link of 8 KB loads, and a longer one changes nothing") {
  const State kept = state_from("near=2");
  std::string link = "near=1&utm_source=";
  link.resize(8192, 'x');
  CHECK(read_link(link, kept).state.frustum.z_near == 1);
  const Outcome refused = read_link(link + "x", kept);
  CHECK(refused.state == kept);
  REQUIRE(refused.problems.size() == 1);
  CHECK_THAT(refused.problems[0].message, ContainsSubstring("8 KB"));
}

TEST_CASE("values are judged together, so their order does not matter") {
  CHECK(state_from("near=100&far=200") == state_from("far=200&near=100"));
  Random random(2);
  for (int i = 0; i < 300; ++i) {
    std::vector<std::string> pieces = pieces_at_the_limits(random);
    const Outcome first = read_link(joined(pieces));
    for (std::string& piece : pieces) std::swap(piece, pieces[random.below(pieces.size())]);
    const Outcome second = read_link(joined(pieces));
    REQUIRE(first.state == second.state);
    REQUIRE(first.problems.size() == second.problems.size());
  }
}

TEST_CASE("values at and past the limits leave finite matrices and a link that loads back") {
  Random random(3);
  State state;
  for (int i = 0; i < 1000; ++i) {
    std::vector<Assignment> assignments;
    for (const std::string& piece : pieces_at_the_limits(random)) {
      const auto halves = split(piece, "=");
      assignments.push_back({std::string(halves[0]), std::string(halves[1])});
    }
    if (random.coin()) assignments.push_back({"matrix", std::nullopt});
    state = apply_assignments(state, assignments).state;
    CAPTURE(state);
    REQUIRE(state_from(write_link(state)) == state);
    for (const Kind kind : kKinds) {
      const Pipeline pipeline = pipeline_of(state, kind);
      REQUIRE(all_finite(to_rows(pipeline.clip_from_world())));
      REQUIRE(all_finite(to_rows(pipeline.eye_from_clip.value_or(Mat4(1)))));
      REQUIRE(all_finite(to_rows(pipeline.window_from_ndc())));
    }
  }
}

TEST_CASE("a link with bytes changed at random still gives a valid state") {
  Random random(4);
  for (int i = 0; i < 500; ++i) {
    std::string link = write_link(random_state(random));
    for (int edits = 1 + random.below(12); edits > 0; --edits) {
      link[random.below(link.size())] = random.coin() ? static_cast<char>(random.below(256))
                                                      : random.pick(std::string_view("&=,%#-e./"));
    }
    link.resize(1 + random.below(link.size()));
    const State state = read_link(link).state;
    REQUIRE(state_from(write_link(state)) == state);
  }
}

}  // namespace frustum::testing
