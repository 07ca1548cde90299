// A quick, seeded stand-in for the fuzzers: their seeds, damaged at random.
#include <fstream>
#include <sstream>

#include "tests/core/paste_cases.hpp"
#include "tests/fuzz/properties.hpp"

namespace frustum::testing {
namespace {

std::string read_seed(const std::string& name) {
  std::ifstream file("fuzz/" + name + ".txt");
  REQUIRE(file);
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::string damaged(std::string text, Random& random) {
  constexpr std::array kPieces = {"-", "0", "9", ".", ",", "e9", "e-30", "e308", "nan", "inf",
                                  "(", ")", "&", "=", "%", "\n", " ",    "\xE2", "/"};
  for (int edits = 1 + random.below(4); edits > 0; --edits) {
    text.replace(random.below(text.size()), random.below(3), random.pick(kPieces));
  }
  return text;
}

TEST_CASE("Any damage to a paste leaves an answer or a problem, and links that load") {
  Random random(71);
  const std::string name =
      GENERATE("glm", "product", "box", "intrinsics", "camera", "lens_call", "window_call");
  const std::string seed = read_seed("paste/" + name);
  for (int i = 0; i < 200; ++i) {
    const std::string text = damaged(seed, random);
    CAPTURE(text);
    CHECK(broken_by_paste(text) == "");
  }
}

TEST_CASE("Any damage to a program leaves an answer or a problem, and links that load") {
  Random random(73);
  for (const char* file : kPasteFiles) {
    for (const PasteCase& one : read_paste_cases(file)) {
      const std::size_t cut = random.below(one.text.size());
      for (const std::string& text :
           {damaged(one.text, random), one.text.substr(cut), one.text.substr(0, cut)}) {
        CAPTURE(text);
        CHECK(broken_by_paste(text) == "");
      }
    }
  }
}

TEST_CASE("Any damage to a link leaves a valid state that reads back") {
  Random random(72);
  const std::string seed =
      read_seed(std::string("link/") + GENERATE("lens", "damaged", "embedded"));
  for (int i = 0; i < 200; ++i) {
    const std::string text = damaged(seed, random);
    CAPTURE(text);
    CHECK(broken_by_link(text) == "");
  }
}

}  // namespace
}  // namespace frustum::testing
