// Sequences: their text in a link, and the states between two slides.
#include <cmath>

#include "core/sequence/blend.hpp"
#include "core/sequence/slides.hpp"
#include "core/state/derived.hpp"
#include "core/state/link.hpp"
#include "core/text/strings.hpp"
#include "tests/core/support.hpp"

namespace frustum {
namespace {

using Catch::Approx;

State state_at(std::string_view link) {
  const Outcome outcome = read_link(link);
  REQUIRE(outcome.problems.empty());
  return outcome.state;
}

State between(std::string_view from, std::string_view to, double amount) {
  return state_between(state_at(from), state_at(to), amount);
}

// One of each form and override, and some that are awkward to go between.
constexpr std::array kLinks = {"",
                               "fovy=90&aspect=2&near=0.01&far=1000&scene=panels&tab=depth&bits=16",
                               "fovy=5&aspect=0.5&far=inf&api=vulkan&reversed=1",
                               "left=-1&right=0.1&bottom=100&top=101&near=12&far=12.5&point=1,2,3",
                               "left=100&right=101&eye=-2,2.5,-7&point=0,0,-1,0&match=3",
                               "ortho=-3,5,-2,2,-1,10&select=orthographic&eye=0,9,0&up=0,0,-1",
                               "eye=2,2.5,7&up=0,-1,0&morph=1&orbit=30,20",
                               "target=4,5,14&translate=1,2,3&rotate=0,360,0&scale=-1,1,1",
                               "intrinsics=800,800,320,240&viewport=640,480&up=1,1,0",
                               "intrinsics=400,500,100,240&viewport=640,480",
                               "focal=50",
                               "focal=200&sensor=24,24&shift=3,0&zoom=world",
                               "matrix=6,0,0,0,0,3,0,0,0,0,-1.6,-7.8,0,0,-1,0"};

}  // namespace

TEST_CASE("a sequence is written as each slide's changes") {
  const std::vector<Slide> slides = {{"Near, at 2", state_at("near=2&scene=cube&lock=far")},
                                     {"", state_at("near=2&far=9")}};
  CHECK(write_sequence(slides) == "Near.2C_at_2;near:2;scene:cube~;far:9;scene");

  const Sequence typed = read_sequence("Wide;fovy:90~Then_1.5_m;fovy:20;aspect:16:9");
  REQUIRE(typed.slides.size() == 2);
  CHECK(typed.problem.empty());
  CHECK(typed.slides[1] == Slide{"Then 1.5 m", state_at("fovy=20&aspect=16:9")});
}

TEST_CASE("any slides come back whole from a link, even a damaged one") {
  constexpr std::array kCaptions = {"", "<b>a & b = 100%</b> #1?", "a_b~c;d:e.41 + f.",
                                    " 视锥 −1 ”", "%41&amp;"};
  for (std::size_t stride = 1; stride < kLinks.size(); ++stride) {
    std::vector<Slide> slides;
    for (std::size_t i = 0; i <= kLinks.size(); ++i) {
      slides.push_back(
          {kCaptions[i % kCaptions.size()], state_at(kLinks[i * stride % kLinks.size()])});
    }
    slides.push_back({"", slides.back().state});
    State holder;
    holder.sequence = write_sequence(slides);
    const std::string link = write_link(holder);
    const std::string mailed = replace_all(replace_all(link, "&", "&amp;"), ":", "%3A") + ").";
    for (const std::string& text : {link, mailed}) {
      const Sequence read = read_sequence(state_at(text).sequence);
      CHECK(read.problem.empty());
      CHECK(read.slides == slides);
    }
  }
  CHECK(read_sequence(write_sequence(std::vector<Slide>(1))).slides.size() == 1);
}

TEST_CASE("a bad sequence is named, and the rest of it is read") {
  const Sequence read = read_sequence("a;near:2~b;far:x;scene:cube~c;far:9");
  CHECK(read.problem.starts_with("in slide 2, far must be a number"));
  REQUIRE(read.slides.size() == 3);
  CHECK(read.slides[2].state == state_at("near=2&far=9&scene=cube"));

  CHECK(read_sequence(std::string(500, '~')).slides.size() == kMostSlides);
  for (const std::string& text : {std::string("a<b"), std::string(6001, 'a')}) {
    const Outcome outcome = read_link("near=2&sequence=" + text);
    REQUIRE(outcome.problems.size() == 1);
    CHECK(outcome.problems[0].key == "sequence");
    CHECK(outcome.state == state_at("near=2"));
  }
}

TEST_CASE("a slide leaves the page's panes, locks and theme alone") {
  const State page = state_at("far=99&show=world&lock=near&theme=dark&present=1&sequence=a~b");
  const Sequence read = read_sequence("a;near:1;show:matrix;lock:far;sequence:b;lesson:depth");
  CHECK(at_slide(page, read.slides[0], 2) ==
        state_at("near=1&show=world&lock=near&theme=dark&present=1&sequence=a~b&slide=2"));
}

TEST_CASE("between any two states, the way is valid and has no jump") {
  constexpr int kSteps = 40;
  for (const char* first : kLinks) {
    for (const char* second : kLinks) {
      CAPTURE(first, second);
      const State from = state_at(first), to = state_at(second);
      REQUIRE(state_between(from, to, 0) == from);
      REQUIRE(state_between(from, to, 1) == to);
      State last = from;
      for (int i = 1; i <= kSteps; ++i) {
        const State next = state_between(from, to, static_cast<double>(i) / kSteps);
        REQUIRE_FALSE(validate(next));
        // A half turn of up and one of the eye make 9° a step. No size here changes 1.5 times in
        // one.
        const double turn = std::min(glm::dot(last.camera.forward(), next.camera.forward()),
                                     glm::dot(last.camera.right(), next.camera.right()));
        const double growth = next.frustum.width() / last.frustum.width();
        REQUIRE((turn > std::cos(0.2) && growth < 1.5 && growth > 1 / 1.5));
        last = next;
      }
    }
  }
}

TEST_CASE("what two slides share does not move") {
  for (const char* link : kLinks) CHECK(between(link, link, 0.3) == state_at(link));
  const State wider = between("right=1", "right=30", 0.3);
  CHECK(wider.frustum.left == -1.5);
  CHECK(wider.frustum.z_far == 13);
  CHECK(between("target=0,0,0", "target=5,0,0", 0.3).camera.eye == State().camera.eye);
}

TEST_CASE("distances go by ratios, and far can go to infinity") {
  CHECK(between("near=0.01&far=1000", "near=100&far=1000", 0.5).frustum.z_near == Approx(1));
  CHECK(between("near=1&far=10", "near=1&far=inf", 0.5).frustum.z_far == Approx(20));
  CHECK(between("focal=25", "focal=100", 0.5).focal_lens->focal == Approx(50));
}

TEST_CASE("the camera goes round its target, level, by the shorter way") {
  const Camera half = between("eye=0,3,4", "eye=4,3,0", 0.5).camera;
  CHECK(glm::distance(half.eye, Vec3(std::sqrt(8), 3, std::sqrt(8))) < 1e-12);
  CHECK(half.up == Vec3(0, 1, 0));
  CHECK(glm::length(between("eye=0,0,5", "eye=0,0,-5", 0.5).camera.eye) == Approx(5));
}

TEST_CASE("a dolly zoom keeps its subject's size all the way") {
  // tan(45°) · 2 = tan(atan(0.1)) · 20, and a point 1 above the target lands at y = 1/2.
  for (const double amount : {0.1, 0.5, 0.8}) {
    const State state =
        between("fovy=90&aspect=1&near=1&far=50&eye=0,0,2",
                "fovy=11.421186274999286&aspect=1&near=1&far=50&eye=0,0,20", amount);
    CHECK(trace(pipeline_of(state, Kind::perspective), {0, 1, 0, 1}).ndc.y == Approx(0.5));
  }
}

}  // namespace frustum
