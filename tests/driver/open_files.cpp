// Opens files as the page does, and prints the report. It fails if they are refused.
//   open_files FILE…
#include <fstream>
#include <iostream>
#include <iterator>

#include "core/files/opening.hpp"

int main(int count, char** paths) {
  frustum::files::Opening opening;
  for (const char* path : std::span(paths, count).subspan(1)) {
    std::ifstream file(path, std::ios::binary);
    std::string bytes(std::istreambuf_iterator<char>(file), {});
    const std::string name(frustum::files::leaf_of(path));
    if (opening.announce(name, static_cast<double>(bytes.size())))
      opening.add(name, std::move(bytes));
  }
  while (opening.step() < 1) continue;
  std::cout << opening.report().text() << '\n';
  return opening.succeeded() ? 0 : 1;
}
