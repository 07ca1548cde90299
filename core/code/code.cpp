#include "core/code/code.hpp"

#include <utility>

#include "core/code/calls.hpp"
#include "core/code/dialects.hpp"
#include "core/math/angles.hpp"
#include "core/projection/matrices.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

// In the order of Library.
constexpr std::array<LibraryLabel, kLibraryNames.size()> kLibraryLabels = {{
    {"OpenGL", "#include <GL/glu.h>", "C and C++"},
    {"GLM", "#include <glm/gtc/matrix_transform.hpp>", "C and C++"},
    {"DirectXMath", "#include <DirectXMath.h>, using namespace DirectX", "C and C++"},
    {"three.js", "import * as THREE from 'three'", "JavaScript"},
    {"gl-matrix", "import { mat4 } from 'gl-matrix'", "JavaScript"},
    {"wgpu-matrix", "import { mat4 } from 'wgpu-matrix'", "JavaScript"},
    {"glam", "glam = \"0.33.2\"", "Rust"},
    {"Unity", "using UnityEngine", "C# and Java"},
    {"NumPy", "", "Others"},
    {"GLSL", "", "Others"},
    {"WGSL", "", "Others"},
    {"HLSL", "", "Others"},
    {"LaTeX", "\\usepackage{amsmath}", "Others"},
    {"cglm", "#define CGLM_CLIPSPACE_INCLUDE_ALL, #include <cglm/cglm.h>", "C and C++"},
    {"Qt", "#include <QMatrix4x4>", "C and C++"},
    {"Godot", "Godot 4", "Others"},
    {"Unreal", "#include \"CoreMinimal.h\"", "C and C++"},
    {"Babylon.js", "import * as BABYLON from '@babylonjs/core'", "JavaScript"},
    {"nalgebra", "the nalgebra crate", "Rust"},
    {"cgmath", "the cgmath crate", "Rust"},
    {"Bevy", "use bevy::prelude::*, and the trait CameraProjection", "Rust"},
    {"JOML", "import org.joml.Matrix4f", "C# and Java"},
    {"OpenTK", "using OpenTK.Mathematics", "C# and Java"},
    {".NET", "using System, using System.Numerics", "C# and Java"},
    {"raylib", "#include <raymath.h>", "C and C++"},
    {"Android", "import android.opengl.Matrix", "C# and Java"},
}};

std::string describe(const Convention& convention) {
  constexpr std::array kAxes = {"Right-handed, looking down -z", "Left-handed, looking down +z",
                                "Right-handed, looking down +z"};
  return fill("{}; depth {}{}; y {}.",
              {kAxes[index_of(convention.axes)], kDepthRangeNames[index_of(convention.depth)],
               convention.reversed ? ", reversed" : "", convention.y_down ? "down" : "up"});
}

// The arguments that the user chose come first. A centred frustum can be said either way.
LibraryCall best_call(Library library, const CodeRequest& request) {
  if (request.literal)
    return {.obstacle = "This matrix was given as numbers, so no call builds it."};
  if (request.kind == Kind::orthographic) return find_call(library, Arguments::box, request);
  LibraryCall first =
      find_call(library, request.lens ? Arguments::lens : Arguments::window, request);
  if (first.obstacle == nullptr || !request.volume.is_symmetric()) return first;
  LibraryCall second =
      find_call(library, request.lens ? Arguments::window : Arguments::lens, request);
  return second.obstacle == nullptr ? second : first;
}

std::string fill_in(const LibraryCall& call, const CodeRequest& request, NumberStyle style) {
  const Lens lens = request.lens ? *request.lens : lens_of(request.volume);
  Volume volume = request.volume;
  if (call.swaps_y) std::swap(volume.bottom, volume.top);
  if (call.swaps_depth) std::swap(volume.z_near, volume.z_far);

  std::string text = replace_all(call.pattern, "$v", write_number(lens.fovy_degrees, style));
  const double half_fovx = to_degrees(std::atan(lens.aspect * tan_half(lens.fovy_degrees)));
  text = replace_all(text, "$x", write_number(half_fovx, style));
  text = replace_all(text, "$a", write_aspect(lens.aspect, style));
  for (const Plane plane : kPlanes) {
    const std::string placeholder = {'$', kPlaneNames[index_of(plane)].front()};
    text = replace_all(text, placeholder, write_number(volume[plane], style));
  }
  return text;
}

Mat4 matrix_of(const CodeRequest& request) {
  const Volume& volume = request.volume;
  if (request.literal) return *request.literal;
  if (request.kind == Kind::perspective && request.lens) {
    return perspective(*request.lens, volume.z_near, volume.z_far, request.convention);
  }
  return projection(request.kind, volume, request.convention);
}

}  // namespace

const LibraryLabel& label_of(Library library) { return kLibraryLabels[index_of(library)]; }

std::optional<Library> library_named(std::string_view name) {
  for (std::size_t i = 0; i < kLibraryNames.size(); ++i) {
    if (kLibraryNames[i] == name) return static_cast<Library>(i);
  }
  return std::nullopt;
}

std::string write_code(Library library, const CodeRequest& request) {
  const Dialect& dialect = dialect_of(library);
  std::string text;
  const auto comment = [&](std::string_view line) {
    text += fill("{} {}\n", {dialect.comment, line});
  };
  if (!request.literal) comment(describe(request.convention));

  if (has_calls(library)) {
    const LibraryCall call = best_call(library, request);
    if (call.obstacle == nullptr) {
      if (call.swaps_y) comment("Bottom and top change places, which turns y down.");
      if (call.swaps_depth) comment("Near and far change places, which reverses depth.");
      return text + fill_in(call, request, dialect.numbers) + "\n";
    }
    comment(fill(call.obstacle, {label_of(library).title}));
  }
  if (library != Library::latex) {
    comment(dialect.by_rows ? "Each line is a row, as on paper."
                            : "Each line is a column of the matrix on paper.");
  }
  return text + write_literal(matrix_of(request), dialect) + "\n";
}

}  // namespace frustum
