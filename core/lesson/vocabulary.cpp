#include "core/lesson/vocabulary.hpp"

#include "core/lesson/constructions.hpp"
#include "core/lesson/functions.hpp"
#include "core/projection/matrices.hpp"
#include "core/state/derived.hpp"
#include "core/state/window_forms.hpp"

namespace frustum {
namespace {

using Argument = const Quantity&;

Volume selected_volume(const State& state) { return volume_of(state, state.selected); }
Pipeline selected_pipeline(const State& state) { return pipeline_of(state, state.selected); }
Lens current_lens(const State& state) { return state.lens.value_or(lens_of(state.frustum)); }

// Where no point is traced, the target stands in.
Trace traced(const State& state) {
  return trace(selected_pipeline(state), state.point.value_or(Vec4(state.camera.target, 1)));
}

Quantity three(const Vec3& vector) { return quantity_of(Vec4(vector, 1), 3); }

template <Plane Which>
Quantity plane(const State& state, Argument) {
  return {selected_volume(state)[Which]};
}

// n and f are signed where the matrix panes print them so.
template <Plane Which>
Quantity depth_letter(const State& state, Argument) {
  const SymbolValues values =
      symbol_values(style_of(state, state.selected), selected_volume(state));
  return {values[index_of(symbol_of(Which))]};
}

template <int Axis>
Quantity eye_coordinate(const State& state, Argument) {
  return {traced(state).eye[Axis]};
}

template <Mat4 (*Build)(const Volume&)>
Quantity built(const State& state, Argument) {
  return quantity_of(Build(selected_volume(state)));
}

template <Kind Which>
Quantity projection_matrix(const State& state, Argument) {
  return quantity_of(projection(Which, volume_of(state, Which), convention_of(state)));
}

// The 3×3 matrix of a pinhole camera, in the corner of a 4×4 one.
Quantity intrinsic_matrix(const State& state, Argument) {
  const Intrinsics k = intrinsics_of(state);
  return {k.fx, 0, k.cx, 0, 0, k.fy, k.cy, 0, 0, 0, 1, 0, 0, 0, 0, 1};
}

Quantity unprojected(const State& state, Argument window) {
  const std::optional<Vec3> world = unproject(selected_pipeline(state), vector_of(window));
  return world ? three(*world) : Quantity{};
}

template <double (*Measure)(const DepthSetup&, double)>
Quantity at_distance(const State& state, Argument distance) {
  return {Measure(depth_setup_of(state, state.selected), distance[0])};
}

constexpr Vocabulary kLetters = Vocabulary::letters;
constexpr Vocabulary kAll = Vocabulary::everything;

// clang-format off
constexpr std::array kWords = std::to_array<Word>({
    {"l", kLetters, 0, plane<Plane::left>},
    {"r", kLetters, 0, plane<Plane::right>},
    {"b", kLetters, 0, plane<Plane::bottom>},
    {"t", kLetters, 0, plane<Plane::top>},
    {"n", kLetters, 0, depth_letter<Plane::z_near>},
    {"f", kLetters, 0, depth_letter<Plane::z_far>},
    {"x", kLetters, 0, eye_coordinate<0>},
    {"y", kLetters, 0, eye_coordinate<1>},
    {"z", kLetters, 0, eye_coordinate<2>},
    {"fovy", kLetters, 0, [](const State& s, Argument) { return Quantity{current_lens(s).fovy_degrees}; }},
    {"aspect", kLetters, 0, [](const State& s, Argument) { return Quantity{current_lens(s).aspect}; }},

    {"eye", kAll, 0, [](const State& s, Argument) { return three(s.camera.eye); }},
    {"target", kAll, 0, [](const State& s, Argument) { return three(s.camera.target); }},
    {"point", kAll, 0, [](const State& s, Argument) { return quantity_of(traced(s).world); }},
    {"clip", kAll, 0, [](const State& s, Argument) { return quantity_of(traced(s).clip); }},
    {"ndc", kAll, 0, [](const State& s, Argument) { return three(traced(s).ndc); }},
    {"window", kAll, 0, [](const State& s, Argument) { return three(traced(s).window); }},
    {"given", kAll, 0, [](const State& s, Argument) { return Quantity{s.matrix ? 1.0 : 0.0}; }},
    {"inside", kAll, 0, [](const State& s, Argument) { return Quantity{traced(s).inside ? 1.0 : 0.0}; }},

    {"P", kAll, 0, projection_matrix<Kind::perspective>},
    {"O", kAll, 0, projection_matrix<Kind::orthographic>},
    {"V", kAll, 0, [](const State& s, Argument) { return quantity_of(selected_pipeline(s).eye_from_world); }},
    {"M", kAll, 0, [](const State& s, Argument) { return quantity_of(world_from_model(s.model)); }},
    {"K", kAll, 0, intrinsic_matrix},
    {"W", kAll, 0, [](const State& s, Argument) { return quantity_of(selected_pipeline(s).window_from_ndc()); }},
    {"drawn", kAll, 0, [](const State& s, Argument) { return quantity_of(pipeline_of(s, Kind::perspective).clip_from_eye); }},

    {"flatten", kAll, 0, built<flattening>},
    {"signed_flatten", kAll, 0, built<signed_flattening>},
    {"repair", kAll, 0, built<smallest_repair>},
    {"unknowns", kAll, 0, built<five_unknowns>},
    {"P1", kAll, 0, built<frustum_to_box>},
    {"P2", kAll, 0, built<window_to_square>},
    {"squash", kAll, 0, built<squash>},
    {"signed_ortho", kAll, 0, built<signed_orthographic>},
    {"centre", kAll, 0, built<centring>},
    {"scale", kAll, 0, built<scaling>},
    {"forward", kAll, 0, built<looking_forward>},
    {"negative_w", kAll, 0, built<negative_w>},

    {"unproject", kAll, 3, unprojected},
    {"depth", kAll, 1, at_distance<stored_depth>},
    {"step", kAll, 1, at_distance<depth_step>},
});
// clang-format on

}  // namespace

std::span<const Word> words() {
  static const std::vector<Word> all = [] {
    std::vector<Word> list(kWords.begin(), kWords.end());
    for (const Word& function : mathematical_words()) list.push_back(function);
    return list;
  }();
  return all;
}

}  // namespace frustum
