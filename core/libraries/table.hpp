// The one table of what other libraries' matrix functions take and give. Inspect reads it to work
// out a pasted call, and Code reads it to write one. The rows are in the *_rows.cpp files.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/code/code.hpp"
#include "core/syntax/language.hpp"

namespace frustum::libraries {

enum class Operation : std::uint8_t {
  lens,     // a frustum from an angle
  window,   // a frustum from its sides
  box,      // an orthographic volume
  look_at,  // eye_from_world
  aim,      // world_from_eye: the inverse of look_at, which some libraries give the same name
  translate,
  rotate,
  scale,
  multiply,
  invert,
  transpose,
  identity,
  copy,
};

constexpr bool is_projection(Operation operation) { return operation <= Operation::box; }

// With none of these a function takes radians, and gives OpenGL's convention.
enum Trait : std::uint16_t {
  kDegrees = 1 << 0,
  kLeftHanded = 1 << 1,
  kZeroToOne = 1 << 2,
  kReversed = 1 << 3,
  kYDown = 1 << 4,
  // Far may be infinite. Other functions then divide infinity by infinity.
  kEndless = 1 << 5,
  // Far at or before near, or at 0, asks for an infinite far plane.
  kEndlessIfEmpty = 1 << 6,
  // GLM_FORCE_LEFT_HANDED and GLM_FORCE_DEPTH_ZERO_TO_ONE change it.
  kAxesByMacro = 1 << 7,
  kDepthByMacro = 1 << 8,
  // It throws, asserts or does nothing if opposite planes have changed places.
  kOrdered = 1 << 9,
  kAboutX = 1 << 10,
  kAboutY = 1 << 11,
  kAboutZ = 1 << 12,
  // Code may write this function.
  kWritten = 1 << 13,
};

struct Row {
  // Names with spaces between them. Braces hold alternatives, and each alternative brings the
  // traits that it spells: "ortho{RH|LH}_{NO|ZO}" is four functions.
  const char* names;
  Operation operation;
  // The parameters in order, with a default after "=", or "?" if one may be left out.
  //
  //   fovy aspect near far left right bottom top width height …   numbers, named for what they are
  //   eye target direction up offset factors axis                  a vector, or its three numbers
  //   a b                   two matrices; the result is a · b on paper
  //   in, out, inout        the matrix that the new one multiplies on its right; where the result
  //                         goes; or both
  //   self, set, of         the same three for the object before the dot: inout, out and in
  //   stack                 OpenGL's current matrix, as inout
  //   _                     of no account, such as an offset into an array
  const char* parameters;
  unsigned traits = 0;
  // Code's statement, where it is not the toolkit's usual one.
  const char* statement = nullptr;
};

// How the entries of a toolkit's matrices are reached. Whatever these say, the sixteen numbers that
// go to the GPU are the columns of the matrix on paper.
enum Storage : std::uint8_t {
  // A point is a row and stands on the left, so a * b applies a first.
  kRowVectors = 1 << 0,
  // Sixteen numbers given to the constructor are the rows on paper.
  kListedByRows = 1 << 1,
  // m(i, j), m[i, j] and the field mij name the row on paper first.
  kRowFirst = 1 << 2,
  // The fields count from m11.
  kCountsFromOne = 1 << 3,
  // The fields are m0 to m15.
  kFlatFields = 1 << 4,
  // A new matrix is all zeros, and not the identity.
  kStartsAtZero = 1 << 5,
};

// A family of functions that share a spelling. One Library may have several: MonoGame and SharpDX
// are both `dotnet`.
struct Toolkit {
  std::optional<Library> library;
  const char* title;
  syntax::Languages languages;
  // What may stand before a function's name. "*" if the names alone are unmistakable.
  const char* owners;
  // Pieces of text that show a paste to use this toolkit. A tilde stands for a space.
  const char* marks;
  // Its 4×4 matrix types.
  const char* types;
  unsigned storage;
  std::span<const Row> rows;
  // For Code: a statement with {} for the name and {} for the arguments; an angle of $v degrees in
  // radians; and a statement that negates the y scale.
  const char* statement = nullptr;
  const char* radians = nullptr;
  const char* flip = nullptr;
};

struct Parameter {
  std::string_view name;
  bool is_optional = false;
  std::optional<double> preset;
};

// One name of a row.
struct Function {
  const Toolkit* toolkit;
  const Row* row;
  // As in the row, such as "Perspective3::new".
  std::string name;
  unsigned traits;
  std::vector<Parameter> parameters;

  Operation operation() const { return row->operation; }
  bool is(Trait trait) const { return (traits & trait) != 0; }
  bool takes(std::string_view parameter) const;
  Convention convention() const;
};

const std::vector<const Toolkit*>& toolkits();
const std::vector<Function>& functions();

// The functions whose name ends in this word, in any case of letters.
std::span<const Function* const> functions_called(std::string_view word);

// A library's look-at function for an eye space, or null.
const Function* find_look_at(Library library, Axes axes);

std::span<const Toolkit> native_toolkits();
std::span<const Toolkit> script_toolkits();
std::span<const Toolkit> managed_toolkits();
std::span<const Toolkit> rust_toolkits();

// Parameters that most rows share.
inline constexpr const char* kLens = "fovy aspect near far";
inline constexpr const char* kSixPlanes = "left right bottom top near far";
inline constexpr const char* kSize = "width height near far";
inline constexpr const char* kLookAt = "eye target up";
inline constexpr const char* kLookTo = "eye direction up";

}  // namespace frustum::libraries
