// Prints a library's code for every case, with the matrix that it must give, as JSON:
// exported_code LIBRARY
#include <iostream>

#include "core/text/json.hpp"
#include "tests/core/code_cases.hpp"

int main(int count, char** arguments) {
  using namespace frustum;
  const std::optional<Library> library = library_named(count == 2 ? arguments[1] : "");
  if (!library) {
    std::cerr << "Usage: exported_code LIBRARY\n";
    return 2;
  }
  Json cases = Json::array();
  for (const CodeRequest& request : testing::code_cases()) {
    cases.push(Json::object()
                   .set("code", write_code(*library, request))
                   .set("rows", testing::matrix_on_screen(request)));
  }
  std::cout << cases.text() << '\n';
}
