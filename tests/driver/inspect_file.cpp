// Prints what the inspector makes of a file, as JSON: inspect_file FILE [WIDTH HEIGHT] [OPTION…]
// The options are those of core/inspect/options.hpp, such as api=vulkan.
#include <fstream>
#include <iostream>
#include <sstream>

#include "core/inspect/options.hpp"

int main(int count, char** arguments) {
  std::ifstream file(count > 1 ? arguments[1] : "", std::ios::binary);
  if (!file) {
    std::cerr << "Usage: inspect_file FILE [WIDTH HEIGHT] [OPTION…], where FILE can be read.\n";
    return 2;
  }
  std::ostringstream text;
  text << file.rdbuf();
  std::vector<std::string> words(arguments + 2, arguments + count);
  if (words.size() >= 2 && words[0].find('=') == std::string::npos) {
    words[0].insert(0, "width=");
    words[1].insert(0, "height=");
  }
  const std::vector<std::string_view> views(words.begin(), words.end());
  const frustum::Inspection inspection = frustum::inspect_with_words(text.str(), views);
  std::cout << to_json(inspection).text() << '\n';
  return inspection.problem.empty() ? 0 : 1;
}
