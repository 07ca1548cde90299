// Reads the files of tests/pastes. Their texts are model-written, and the findings model-labelled.
//
// A case starts with "=== its name". Lines of "? key words…" say what must hold, and the rest is
// the paste. inspect_pastes_test.cpp has the keys.
#pragma once

#include <fstream>
#include <sstream>

#include "core/text/strings.hpp"
#include "tests/core/support.hpp"

namespace frustum::testing {

inline constexpr std::array kPasteFiles = {"unknown-names", "libraries",    "headsets",
                                           "programs",      "functions",    "two-matrices",
                                           "tutorials",     "black-screens"};

struct PasteCase {
  std::string name;
  std::vector<std::pair<std::string, std::string>> claims;
  std::string text;
};

inline std::vector<PasteCase> read_paste_cases(const std::string& name) {
  std::ifstream file("pastes/" + name + ".txt");
  REQUIRE(file);
  std::vector<PasteCase> cases;
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("=== ")) {
      cases.push_back({line.substr(4)});
    } else if (line.starts_with("? ")) {
      const std::size_t space = std::min(line.find(' ', 2), line.size());
      cases.back().claims.emplace_back(line.substr(2, space - 2), trim(line.substr(space)));
    } else {
      cases.back().text += line + "\n";
    }
  }
  REQUIRE_FALSE(cases.empty());
  return cases;
}

}  // namespace frustum::testing
