// Every name that version 1 declared in core/code/, header by header. Never edit this file.
#include "uses.hpp"

#include "core/code/code.hpp"
void use_code_code() {
  using namespace frustum;
  static_assert(static_cast<int>(Library::opengl) == 0);
  static_assert(static_cast<int>(Library::glm) == 1);
  static_assert(static_cast<int>(Library::directxmath) == 2);
  static_assert(static_cast<int>(Library::three) == 3);
  static_assert(static_cast<int>(Library::gl_matrix) == 4);
  static_assert(static_cast<int>(Library::wgpu_matrix) == 5);
  static_assert(static_cast<int>(Library::glam) == 6);
  static_assert(static_cast<int>(Library::unity) == 7);
  static_assert(static_cast<int>(Library::numpy) == 8);
  static_assert(static_cast<int>(Library::glsl) == 9);
  static_assert(static_cast<int>(Library::wgsl) == 10);
  static_assert(static_cast<int>(Library::hlsl) == 11);
  static_assert(static_cast<int>(Library::latex) == 12);
  uses(kLibraryNames[0]);
  uses(CodeRequest{any<Kind>(), any<Volume>(), any<std::optional<Lens>>(), any<Convention>(),
                   any<std::optional<Mat4>>()});
  holds<Kind>(&CodeRequest::kind);
  holds<Volume>(&CodeRequest::volume);
  holds<std::optional<Lens>>(&CodeRequest::lens);
  holds<Convention>(&CodeRequest::convention);
  holds<std::optional<Mat4>>(&CodeRequest::literal);
  gives<std::optional<Library>>(library_named(any<std::string_view>()));
  gives<std::string>(write_code(any<Library>(), any<CodeRequest>()));
}

#include "core/code/calls.hpp"
void use_code_calls() {
  using namespace frustum;
  static_assert(static_cast<int>(Arguments::lens) == 0);
  static_assert(static_cast<int>(Arguments::window) == 1);
  static_assert(static_cast<int>(Arguments::box) == 2);
  uses(LibraryCall{any<std::string>(), any<const char*>(), any<bool>(), any<bool>()});
  holds<std::string>(&LibraryCall::pattern);
  holds<const char*>(&LibraryCall::obstacle);
  holds<bool>(&LibraryCall::swaps_y);
  holds<bool>(&LibraryCall::swaps_depth);
  gives<LibraryCall>(find_call(any<Library>(), any<Arguments>(), any<CodeRequest>()));
}

#include "core/code/dialects.hpp"
void use_code_dialects() {
  using namespace frustum;
  static_assert(static_cast<int>(NumberStyle::exact) == 0);
  static_assert(static_cast<int>(NumberStyle::suffixed_float) == 1);
  static_assert(static_cast<int>(NumberStyle::bare_float) == 2);
  static_assert(static_cast<int>(NumberStyle::tex) == 3);
  uses(Dialect{any<const char*>(), any<NumberStyle>(), any<bool>(), any<const char*>(),
               any<const char*>(), any<const char*>(), any<const char*>()});
  holds<const char*>(&Dialect::comment);
  holds<NumberStyle>(&Dialect::numbers);
  holds<bool>(&Dialect::by_rows);
  holds<const char*>(&Dialect::literal);
  holds<const char*>(&Dialect::line);
  holds<const char*>(&Dialect::between_numbers);
  holds<const char*>(&Dialect::between_lines);
  gives<Dialect>(dialect_of(any<Library>()));
  gives<std::string>(write_number(any<double>(), any<NumberStyle>()));
  gives<std::string>(write_aspect(any<double>(), any<NumberStyle>()));
  gives<std::string>(write_literal(any<Mat4>(), any<Dialect>()));
}
