// Writes the exported C and C++ code of every case as functions, for exported_test.cpp to compile.
#include <fstream>

#include "tests/core/code_cases.hpp"

int main(int count, char** arguments) {
  using frustum::Library;
  if (count != 2) return 2;
  std::ofstream file(arguments[1]);
  for (const Library library : {Library::opengl, Library::glm}) {
    file << "const std::vector<Mat4 (*)()> " << (library == Library::glm ? "kGlm" : "kOpenGl")
         << " = {\n";
    for (const frustum::CodeRequest& request : frustum::testing::code_cases()) {
      file << "[] {\n" << write_code(library, request) << "return result_of(projection);\n},\n";
    }
    file << "};\n";
  }
  return file ? 0 : 1;
}
