// The constants that a paste need not define: π under its many names, and the unit vectors.
#include <numbers>

#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

struct Constant {
  // In lower case with no underscores, and without such prefixes as M_, XM_ and GLM_.
  const char* names;
  double value;
};

constexpr auto kKnownNumbers = std::to_array<Constant>({
    {"pi pif", std::numbers::pi},
    {"tau twopi 2pi", 2 * std::numbers::pi},
    {"halfpi pi2 pi2f pidiv2 piover2 fracpi2", std::numbers::pi / 2},
    {"pi3 piover3 fracpi3", std::numbers::pi / 3},
    {"quarterpi pi4 pi4f pidiv4 piover4 fracpi4", std::numbers::pi / 4},
    {"piover6 fracpi6", std::numbers::pi / 6},
    {"fracpi8", std::numbers::pi / 8},
    {"deg2rad degtorad degreestoradians piover180", std::numbers::pi / 180},
    {"rad2deg radtodeg", 180 / std::numbers::pi},
    {"infinity inf positiveinfinity hugeval hugevalf", kInfinity},
    {"true gltrue", 1},
    {"false glfalse", 0},
    {"webglcoordinatesystem", 0},
    {"webgpucoordinatesystem", 1},
});

}  // namespace

std::optional<Value> Machine::constant(const Node& node) {
  const std::string_view owner = node.form == Form::member ? node[0].text : "";
  std::string_view word = node.text;
  if (word.size() > 40) return std::nullopt;
  if (starts_with_any(word, "M_ XM_ GLM_ D3DX_ UE_ MY_")) word.remove_prefix(word.find('_') + 1);
  const std::string name = replace_all(to_lower(word), "_", "");
  for (const Constant& known : kKnownNumbers) {
    if (is_any(name, known.names)) return Number{known.value};
  }
  if (is_matrix_type(owner) && is_any(name, "identity zero")) {
    Matrix matrix = blank_matrix(owner);
    matrix.cells = cells_of(Mat4(name == "zero" ? 0 : 1));
    matrix.entry_lines = {};
    return new_matrix(matrix);
  }
  if (is_any(node.text, "GLM_MAT4_IDENTITY GLM_MAT4_IDENTITY_INIT"))
    return new_matrix(blank_matrix("mat4"));
  if (size_of_vector_type(owner) == 0 && !node.text.starts_with("GLM_")) return std::nullopt;

  // Forward is −z in XNA and Godot, and +z in Unity and Babylon.js.
  const double forward = mentions("Unity BABYLON") ? 1 : -1;
  const std::array<std::pair<const char*, Vec3>, 12> vectors = {
      {{"zero zeros origin zerovector vec3zero", {0, 0, 0}},
       {"one", {1, 1, 1}},
       {"x unitx right xaxis xup", {1, 0, 0}},
       {"y unity up yaxis yup", {0, 1, 0}},
       {"z unitz zaxis zup upvector", {0, 0, 1}},
       {"negx left", {-1, 0, 0}},
       {"negy down", {0, -1, 0}},
       {"negz", {0, 0, -1}},
       {"forward", {0, 0, forward}},
       {"back backward", {0, 0, -forward}},
       {"forwardvector", {1, 0, 0}},
       {"rightvector", {0, 1, 0}}}};
  for (const auto& [names, vector] : vectors) {
    if (is_any(name, names))
      return new_vector({Number{vector.x}, Number{vector.y}, Number{vector.z}});
  }
  return std::nullopt;
}

}  // namespace frustum::program
