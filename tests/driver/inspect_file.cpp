// Prints what the inspector makes of a file, as JSON: inspect_file FILE [WIDTH HEIGHT]
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>

#include "core/inspect/inspect.hpp"

int main(int count, char** arguments) {
  std::ifstream file(count > 1 ? arguments[1] : "", std::ios::binary);
  if (!file || (count != 2 && count != 4)) {
    std::cerr << "Usage: inspect_file FILE [WIDTH HEIGHT], where FILE can be read.\n";
    return 2;
  }
  std::ostringstream text;
  text << file.rdbuf();
  std::optional<frustum::Vec2> image_size;
  if (count == 4) image_size = {std::atof(arguments[2]), std::atof(arguments[3])};

  const frustum::Inspection inspection = frustum::inspect(text.str(), image_size);
  std::cout << to_json(inspection).text() << '\n';
  return inspection.problem.empty() ? 0 : 1;
}
