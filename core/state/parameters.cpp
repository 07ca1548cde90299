#include "core/state/parameters.hpp"

#include <algorithm>
#include <type_traits>

#include "core/math/rounding.hpp"
#include "core/state/name_lists.hpp"
#include "core/state/window_forms.hpp"

namespace frustum {
namespace {

// How each type of field becomes a Value, and comes back.

template <typename Scalar>
requires std::is_scalar_v<Scalar> Value to_value(Scalar scalar) {
  return {{static_cast<double>(scalar)}};
}
Value to_value(const Vec2& v) { return {{v.x, v.y}}; }
Value to_value(const Vec3& v) { return {{v.x, v.y, v.z}}; }
Value to_value(const Vec4& v) { return v.w == 1 ? to_value(Vec3(v)) : Value{{v.x, v.y, v.z, v.w}}; }
Value to_value(const Volume& v) { return {{v.left, v.right, v.bottom, v.top, v.z_near, v.z_far}}; }
Value to_value(const std::array<double, 6>& numbers) { return {{numbers.begin(), numbers.end()}}; }
Value to_value(const std::string& text) { return {.text = text}; }
Value to_value(const Mat4& matrix) {
  const std::array<double, 16> rows = to_rows(matrix);
  return {{rows.begin(), rows.end()}};
}
template <typename Field>
Value to_value(const std::optional<Field>& field) {
  return field ? to_value(*field) : Value{};
}

template <typename Scalar>
requires std::is_scalar_v<Scalar>
void assign(Scalar& field, const Value& value) { field = static_cast<Scalar>(value.numbers[0]); }
void assign(Vec2& field, const Value& value) { field = {value.numbers[0], value.numbers[1]}; }
void assign(Vec3& field, const Value& value) {
  for (int i = 0; i < 3; ++i) field[i] = value.numbers[i];
}
void assign(Vec4& field, const Value& value) {
  field.w = 1;
  for (int i = 0; i < static_cast<int>(value.numbers.size()); ++i) field[i] = value.numbers[i];
}
void assign(Volume& field, const Value& value) {
  for (const Plane plane : kPlanes) field[plane] = value.numbers[index_of(plane)];
}
void assign(std::array<double, 6>& field, const Value& value) {
  std::copy_n(value.numbers.begin(), field.size(), field.begin());
}
void assign(std::string& field, const Value& value) { field = value.text; }
void assign(Mat4& field, const Value& value) {
  for (int i = 0; i < 16; ++i) field[i % 4][i / 4] = value.numbers[i];
}
template <typename Field>
void assign(std::optional<Field>& field, const Value& value) {
  field.reset();
  if (!value.is_absent()) assign(field.emplace(), value);
}

// Ties a row to the field that this path of members leads to.
template <auto... Path>
constexpr Parameter field(Parameter row) {
  row.get = [](const State& state) { return to_value((state.*....*Path)); };
  row.set = [](State& state, const Value& value) { assign((state.*....*Path), value); };
  return row;
}

// Giving a side leaves the other forms.
template <Plane Side>
constexpr Parameter side(std::string_view label) {
  return {.key = kPlaneNames[index_of(Side)],
          .label = label,
          .role = Role::essential,
          .get =
              [](const State& s) {
                return form_of(s) == WindowForm::planes ? to_value(s.frustum[Side]) : Value{};
              },
          .set =
              [](State& state, const Value& value) {
                if (value.is_absent()) return;
                drop_lens(state);
                assign(state.frustum[Side], value);
              }};
}

// Giving one of the lens's numbers enters the fovy form, and the other keeps the frustum's shape.
template <double Lens::*Member>
constexpr Parameter lens(Parameter row) {
  row.role = Role::essential;
  row.get = [](const State& s) { return s.lens ? to_value(*s.lens.*Member) : Value{}; };
  row.set = [](State& state, const Value& value) {
    if (value.is_absent()) return state.lens.reset();
    const Lens shape = lens_of(state.frustum);
    if (!state.lens) {
      drop_lens(state);
      state.lens = {tidy(shape.fovy_degrees), tidy(shape.aspect)};
    }
    assign(*state.lens.*Member, value);
  };
  return row;
}

constexpr Parameter pixel_lens(Parameter row) {
  row.get = [](const State& s) {
    return s.intrinsics
               ? Value{{s.intrinsics->fx, s.intrinsics->fy, s.intrinsics->cx, s.intrinsics->cy}}
               : Value{};
  };
  row.set = [](State& state, const Value& value) {
    if (value.is_absent()) return state.intrinsics.reset();
    drop_lens(state);
    state.intrinsics = {value.numbers[0], value.numbers[1], value.numbers[2], value.numbers[3]};
  };
  return row;
}

// A focal length enters its form with the usual sensor, and taking it away leaves the form.
constexpr Parameter focal_length(Parameter row) {
  row.get = [](const State& s) { return s.focal_lens ? to_value(s.focal_lens->focal) : Value{}; };
  row.set = [](State& state, const Value& value) {
    if (value.is_absent()) return state.focal_lens.reset();
    FocalLens lens = state.focal_lens.value_or(FocalLens());
    assign(lens.focal, value);
    drop_lens(state);
    state.focal_lens = lens;
  };
  return row;
}

// The sensor's size or shift enters the focal form too. Given alone, it keeps the frustum's width.
template <Vec2 FocalLens::*Member>
constexpr Parameter sensor(Parameter row) {
  row.get = [](const State& s) {
    return s.focal_lens && *s.focal_lens.*Member != Vec2(0) ? to_value(*s.focal_lens.*Member)
                                                            : Value{};
  };
  row.set = [](State& state, const Value& value) {
    if (value.is_absent()) {
      if (state.focal_lens) *state.focal_lens.*Member = FocalLens().*Member;
      return;
    }
    const bool enters = !state.focal_lens;
    FocalLens lens = state.focal_lens.value_or(FocalLens());
    assign(lens.*Member, value);
    if (enters) lens.focal = tidy(focal_for_width(state.frustum, lens.sensor.x));
    drop_lens(state);
    state.focal_lens = lens;
  };
  return row;
}

constexpr Parameter tab(Parameter row) {
  row.choices = std::span(kPaneNames).subspan(kFirstTab);
  row.get = [](const State& state) { return to_value(index_of(state.tab) - kFirstTab); };
  row.set = [](State& state, const Value& value) {
    state.tab = static_cast<Pane>(kFirstTab + static_cast<int>(value.numbers[0]));
  };
  return row;
}

constexpr int kRowsInNameSet = 64;

bool row_is_locked(const State& state, int row) {
  if (row < kRowsInNameSet) return (state.locked & only(row)) != 0;
  return std::binary_search(state.locked_later_rows.begin(), state.locked_later_rows.end(), row);
}

constexpr Parameter locks(Parameter row) {
  row.get = [](const State& state) {
    std::vector<int> rows;
    for (int i = 0; i < kRowsInNameSet; ++i) {
      if (row_is_locked(state, i)) rows.push_back(i);
    }
    rows.insert(rows.end(), state.locked_later_rows.begin(), state.locked_later_rows.end());
    return value_of_places(rows);
  };
  row.set = [](State& state, const Value& value) {
    state.locked = 0;
    state.locked_later_rows.clear();
    for (const int place : places_in(value)) {
      if (place < kRowsInNameSet)
        state.locked |= only(place);
      else
        state.locked_later_rows.push_back(place);
    }
  };
  return row;
}

// "tabs", and then every pane.
constexpr auto kZoomNames = [] {
  std::array<std::string_view, kPaneCount + 1> names{"tabs"};
  std::copy(kPaneNames.begin(), kPaneNames.end(), names.begin() + 1);
  return names;
}();

constexpr Parameter zoomed_pane(Parameter row) {
  row.choices = kZoomNames;
  row.get = [](const State& state) {
    if (!state.zoom) return Value{};
    return to_value(state.zoom == kTabsPane ? 0 : index_of(*state.zoom) + 1);
  };
  row.set = [](State& state, const Value& value) {
    if (value.is_absent()) return state.zoom.reset();
    const int choice = static_cast<int>(value.numbers[0]);
    state.zoom = choice == 0 ? kTabsPane : static_cast<Pane>(choice - 1);
  };
  return row;
}

constexpr std::array<std::string_view, 2> kInterpolations = {"perspective", "affine"};
constexpr std::array<std::string_view, 2> kVectors = {"column", "row"};
constexpr std::array<std::string_view, 2> kPictures = {"color", "depth"};

constexpr Role kEssential = Role::essential;
constexpr Role kPresentation = Role::presentation;

// State::locked counts rows of this table, so new rows go at its end.
// clang-format off
constexpr std::array kParameters = {
    side<Plane::left>("Left plane"),
    side<Plane::right>("Right plane"),
    side<Plane::bottom>("Bottom plane"),
    side<Plane::top>("Top plane"),
    lens<&Lens::fovy_degrees>({.key = "fovy", .label = "Vertical field of view", .least = 1e-6, .greatest = 179.9999}),
    lens<&Lens::aspect>({.key = "aspect", .label = "Aspect ratio", .least = 1e-6, .greatest = 1e6}),
    field<&State::frustum, &Volume::z_near>({.key = "near", .label = "Near plane", .role = kEssential, .least = kLeastDistance}),
    field<&State::frustum, &Volume::z_far>({.key = "far", .label = "Far plane", .role = kEssential, .least = kLeastDistance}),
    field<&State::box>({.key = "ortho", .label = "Orthographic box", .type = Type::numbers, .count = 6, .shape = "l,r,b,t,n,f"}),
    field<&State::match>({.key = "match", .label = "Distance at which the box matches", .least = kLeastDistance}),
    field<&State::camera, &Camera::eye>({.key = "eye", .label = "Eye", .type = Type::numbers, .role = kEssential, .count = 3, .shape = "x,y,z"}),
    field<&State::camera, &Camera::target>({.key = "target", .label = "Target", .type = Type::numbers, .role = kEssential, .count = 3, .shape = "x,y,z"}),
    field<&State::camera, &Camera::up>({.key = "up", .label = "Up", .type = Type::numbers, .role = kEssential, .count = 3, .shape = "x,y,z"}),
    field<&State::scene>({.key = "scene", .label = "Scene", .type = Type::choice, .role = kEssential, .choices = kSceneChoices}),
    field<&State::api>({.key = "api", .label = "API", .type = Type::choice, .choices = kApiNames}),
    field<&State::axes>({.key = "axes", .label = "Eye space", .type = Type::choice, .choices = kAxesNames}),
    field<&State::depth>({.key = "depth", .label = "Depth range", .type = Type::choice, .choices = kDepthRangeNames}),
    field<&State::reversed>({.key = "reversed", .label = "Reversed depth", .type = Type::flag}),
    field<&State::bits>({.key = "bits", .label = "Depth buffer", .type = Type::choice, .choices = kDepthBitsNames}),
    field<&State::viewport>({.key = "viewport", .label = "Viewport", .type = Type::numbers, .count = 2, .shape = "width,height", .least = 1, .whole = true}),
    field<&State::affine>({.key = "interpolation", .label = "Interpolation", .type = Type::choice, .choices = kInterpolations}),
    field<&State::point>({.key = "point", .label = "Traced point", .type = Type::numbers, .count = 3, .shape = "x,y,z"}),
    field<&State::morph>({.key = "morph", .label = "Frustum to cube", .least = 0, .greatest = 1}),
    field<&State::matrix>({.key = "matrix", .label = "Given matrix", .type = Type::numbers, .count = 16, .shape = "row by row"}),
    field<&State::selected>({.key = "select", .label = "Selected volume", .type = Type::choice, .role = kPresentation, .choices = kKindNames}),
    tab({.key = "tab", .label = "Open tab", .type = Type::choice, .role = kPresentation}),
    field<&State::display>({.key = "display", .label = "Matrix shown", .type = Type::choice, .role = kPresentation, .choices = kDisplayNames}),
    field<&State::row_vectors>({.key = "vectors", .label = "Row or column vectors", .type = Type::choice, .role = kPresentation, .choices = kVectors}),
    field<&State::signed_planes>({.key = "signed", .label = "Signed n and f", .type = Type::flag, .role = kPresentation}),
    field<&State::depth_picture>({.key = "picture", .label = "Buffer shown", .type = Type::choice, .role = kPresentation, .choices = kPictures}),
    field<&State::log_axes>({.key = "log", .label = "Log axes", .type = Type::flag, .role = kPresentation}),
    field<&State::vanishing>({.key = "vanishing", .label = "Vanishing points", .type = Type::flag, .role = kPresentation}),
    field<&State::orbit>({.key = "orbit", .label = "World view direction", .type = Type::numbers, .role = kPresentation, .count = 2, .shape = "around,above", .least = -360, .greatest = 360}),
    field<&State::shown>({.key = "show", .label = "Panes shown", .type = Type::names, .role = kPresentation, .choices = kPaneNames}),
    locks({.key = "lock", .label = "Locked keys", .type = Type::names, .role = kPresentation}),
    field<&State::theme>({.key = "theme", .label = "Theme", .type = Type::choice, .role = kPresentation, .choices = kThemeNames}),
    field<&State::lesson>({.key = "lesson", .label = "Lesson", .type = Type::word, .role = kPresentation}),
    field<&State::step>({.key = "step", .label = "Step", .role = kPresentation, .least = 1, .greatest = 999, .whole = true}),
    zoomed_pane({.key = "zoom", .label = "Enlarged pane", .type = Type::choice, .role = kPresentation}),
    field<&State::present>({.key = "present", .label = "Sized for a lecture hall", .type = Type::flag, .role = kPresentation}),
    field<&State::model, &Model::translate>({.key = "translate", .label = "Move of the subject", .type = Type::numbers, .count = 3, .shape = "x,y,z"}),
    field<&State::model, &Model::rotate>({.key = "rotate", .label = "Turn of the subject", .type = Type::numbers, .count = 3, .shape = "x,y,z"}),
    field<&State::model, &Model::scale>({.key = "scale", .label = "Scale of the subject", .type = Type::numbers, .count = 3, .shape = "x,y,z"}),
    pixel_lens({.key = "intrinsics", .label = "Intrinsics", .type = Type::numbers, .role = kEssential, .count = 4, .shape = "fx,fy,cx,cy", .least = -1e9, .greatest = 1e9}),
    focal_length({.key = "focal", .label = "Focal length", .role = kEssential, .least = 1e-6, .greatest = 1e9}),
    sensor<&FocalLens::sensor>({.key = "sensor", .label = "Sensor", .type = Type::numbers, .role = kEssential, .count = 2, .shape = "width,height", .least = 1e-6, .greatest = 1e9}),
    sensor<&FocalLens::shift>({.key = "shift", .label = "Shift of the sensor", .type = Type::numbers, .role = kEssential, .count = 2, .shape = "x,y", .least = -1e9, .greatest = 1e9}),
    field<&State::morph_start>({.key = "start", .label = "Start of the morph", .type = Type::choice, .choices = kMorphStartNames}),
    field<&State::view_built>({.key = "build", .label = "Camera carried to the origin", .role = kPresentation, .least = 0, .greatest = 1}),
    field<&State::seed>({.key = "seed", .label = "Seed of the exercises", .role = kPresentation, .least = 0, .whole = true}),
    field<&State::toward>({.key = "toward", .label = "Matrix at the morph's end", .type = Type::numbers, .count = 16, .shape = "row by row"}),
    field<&State::sequence>({.key = "sequence", .label = "Sequence", .type = Type::word, .role = kPresentation}),
    field<&State::slide>({.key = "slide", .label = "Slide", .role = kPresentation, .least = 1, .greatest = 99, .whole = true}),
    field<&State::framed>({.key = "frame", .label = "Box that the world view frames", .type = Type::numbers, .role = kPresentation, .count = 6, .shape = "two corners"}),
    field<&State::model_handles>({.key = "handles", .label = "Handles on the subject", .type = Type::choice, .role = kPresentation, .choices = kModelPartNames}),
};
// clang-format on
static_assert(kPaneCount <= kPlacesInNumber, "`show` is read as one number");

}  // namespace

std::span<const Parameter> parameters() { return kParameters; }

const Parameter* find_parameter(std::string_view key) {
  for (const Parameter& parameter : kParameters) {
    if (parameter.key == key) return &parameter;
  }
  return nullptr;
}

std::vector<std::string_view> choices_of(const Parameter& parameter) {
  std::vector<std::string_view> names(parameter.choices.begin(), parameter.choices.end());
  if (parameter.key == "lock") {
    for (const Parameter& lockable : kParameters) names.push_back(lockable.key);
  }
  return names;
}

bool is_locked(const State& state, std::string_view key) {
  if (state.locked == 0 && state.locked_later_rows.empty()) return false;
  const Parameter* parameter = find_parameter(key);
  return parameter != nullptr &&
         row_is_locked(state, static_cast<int>(parameter - kParameters.data()));
}

bool any_is_locked(const State& state, std::initializer_list<std::string_view> keys) {
  return std::any_of(keys.begin(), keys.end(),
                     [&state](std::string_view key) { return is_locked(state, key); });
}

bool window_is_locked(const State& state) {
  return any_is_locked(state, {"left", "right", "bottom", "top", "fovy", "aspect", "intrinsics",
                               "focal", "sensor", "shift"});
}

void follow_lens(State& state) {
  const double z_near = state.frustum.z_near;
  const double z_far = state.frustum.z_far;
  if (state.lens) {
    // Setting `lens` is all that it takes to enter the fovy form.
    state.intrinsics.reset();
    state.focal_lens.reset();
    state.frustum = frustum_from_lens(*state.lens, z_near, z_far);
  } else if (state.intrinsics) {
    const Vec2 size = state.viewport.value_or(size_around(*state.intrinsics));
    state.frustum = frustum_from_intrinsics(*state.intrinsics, size, z_near, z_far);
  } else if (state.focal_lens) {
    state.frustum = frustum_from_focal(*state.focal_lens, z_near, z_far);
  }
}

}  // namespace frustum
