// Source text that builds a projection matrix with a given library.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/projection/convention.hpp"
#include "core/projection/volume.hpp"

namespace frustum {

enum class Library : std::uint8_t {
  opengl,
  glm,
  directxmath,
  three,
  gl_matrix,
  wgpu_matrix,
  glam,
  unity,
  numpy,
  glsl,
  wgsl,
  hlsl,
  latex,
  cglm,
  qt,
  godot,
  unreal,
  babylon,
  nalgebra,
  cgmath,
  bevy,
  joml,
  opentk,
  dotnet,
  raylib,
  android
};
inline constexpr std::array<std::string_view, 26> kLibraryNames = {
    "opengl", "glm",    "directxmath", "three",   "gl-matrix", "wgpu-matrix", "glam",
    "unity",  "numpy",  "glsl",        "wgsl",    "hlsl",      "latex",       "cglm",
    "qt",     "godot",  "unreal",      "babylon", "nalgebra",  "cgmath",      "bevy",
    "joml",   "opentk", "dotnet",      "raylib",  "android"};

// What a reader is told about a library: its name, and what its code expects to be there.
struct LibraryLabel {
  const char* title;
  const char* needs;
  // The heading that the dialog lists it under.
  const char* language;
};

const LibraryLabel& label_of(Library library);

struct CodeRequest {
  Kind kind = Kind::perspective;
  Volume volume;
  // The angle and aspect that the frustum was made from, if it was.
  std::optional<Lens> lens;
  Convention convention;
  // A matrix to write as it is, in place of the volume's.
  std::optional<Mat4> literal;
};

std::optional<Library> library_named(std::string_view name);

// Statements that define `projection`: the library's own call where one gives this very matrix, and
// otherwise the sixteen numbers, under a comment that says why.
std::string write_code(Library library, const CodeRequest& request);

}  // namespace frustum
