// The table of libraries, against answers that tests/libraries recorded from the libraries.
#include <fstream>

#include "core/libraries/table.hpp"
#include "core/program/run.hpp"
#include "tests/core/inspect_support.hpp"

namespace frustum::testing {
namespace {

TEST_CASE("Each recorded call gives what its library gave") {
  std::ifstream file("libraries/recorded.txt");
  int calls = 0;
  for (std::string line; std::getline(file, line); ++calls) {
    const std::vector<std::string_view> fields = split(line, "\t");
    const std::string source = fill("{}\n{}\n", {fields.at(0), fields.at(1)});
    CAPTURE(source);
    Mat4 expected(0);
    int index = 0;
    for (const std::string_view number : split(fields.at(2), " ")) {
      expected[index / 4][index % 4] = std::stod(std::string(number));
      ++index;
    }
    program::Run run;
    program::run_program(run, source, {});
    const auto is_result = [](const program::Sighting& one) { return one.name == "m"; };
    const auto result = std::find_if(run.variables.begin(), run.variables.end(), is_result);
    CHECK(result != run.variables.end());
    if (result == run.variables.end()) continue;
    program::Cells product = program::cells_of(Mat4(1));
    for (const program::Factor* factor : result->factors) product = product * factor->cells;
    CHECK_THAT(program::numbers_of(product), IsClose(expected, 1e-5));
    CHECK(program::origins_of(product).is_certain());
  }
  CHECK(calls > 200);
}

TEST_CASE("Each library that has a look-at can be asked for it") {
  CHECK(libraries::find_look_at(Library::glm, Axes::lh)->name == "lookAtLH");
  CHECK(libraries::find_look_at(Library::android, Axes::rh)->name == "setLookAtM");
  CHECK(libraries::find_look_at(Library::qt, Axes::lh) == nullptr);
}

}  // namespace
}  // namespace frustum::testing
