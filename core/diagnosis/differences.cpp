#include "core/diagnosis/differences.hpp"

#include "core/inspect/candidate.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::diagnosis {
namespace {

// Beyond what the digits leave open, and what floats lose.
bool differ(const Measure& a, const Measure& b) {
  return std::abs(a.value - b.value) >
         a.error + b.error + 1e-6 * std::min(std::abs(a.value), std::abs(b.value)) + 1e-12;
}

// A plane as the matrix has it, with its error: its distance in a box, and 1 over that in a
// frustum, which is finite even for an infinite far plane.
Measure plane_at(const Anatomy& parts, const Reading& reading, double ndc_depth) {
  if (parts.kind == Kind::perspective) return (Measure{ndc_depth} - parts.depth_a) / parts.depth_b;
  const Measure along{reading.convention.axes == Axes::rh ? 1.0 : -1.0};
  return (Measure{ndc_depth} - parts.depth_b) / (parts.depth_a * along);
}

std::vector<Difference> compare_readings(const Anatomy& a, const Reading& first, const Anatomy& b,
                                         const Reading& second) {
  std::vector<Difference> list;
  const auto say = [&list](const char* code, const char* pattern, std::string_view one,
                           std::string_view other) {
    list.push_back({code, fill(pattern, {one, other})});
  };
  const auto say_numbers = [&](const char* code, const char* pattern, double one, double other) {
    say(code, pattern, format_short(one, 5), format_short(other, 5));
  };
  const Convention &x = first.convention, &y = second.convention;
  constexpr std::array kLooks = {"is right-handed and looks down −z",
                                 "is left-handed and looks down +z",
                                 "is right-handed and looks down +z"};
  constexpr std::array kRanges = {"−1..1", "0..1"};
  if (x.axes != y.axes)
    say("axes", "The first {}, and the second {}.", kLooks[index_of(x.axes)],
        kLooks[index_of(y.axes)]);
  if (x.depth != y.depth)
    say("depth-range", "The first has depth {}, and the second {}.", kRanges[index_of(x.depth)],
        kRanges[index_of(y.depth)]);
  if (x.reversed != y.reversed)
    say("reversed", "Depth is reversed in the {}, and not in the {}.",
        x.reversed ? "first" : "second", x.reversed ? "second" : "first");
  if (x.y_down != y.y_down)
    say("y-flip", "y points down in the {}, and up in the {}.", x.y_down ? "first" : "second",
        x.y_down ? "second" : "first");

  if (differ(magnitude(a.scale_y), magnitude(b.scale_y))) {
    if (a.kind == Kind::perspective) {
      say_numbers("fov", "The vertical angle is {}° in the first, and {}° in the second.",
                  first.lens.fovy_degrees, second.lens.fovy_degrees);
    } else {
      say_numbers("fov", "The box is {} high in the first, and {} in the second.",
                  first.volume.height(), second.volume.height());
    }
  }
  if (differ(magnitude(a.scale_y / a.scale_x), magnitude(b.scale_y / b.scale_x)))
    say_numbers("aspect", "The aspect is {} in the first, and {} in the second.", first.lens.aspect,
                second.lens.aspect);
  const Measure flip{x.y_down == y.y_down ? 1.0 : -1.0};
  if (differ(a.shift_x, b.shift_x) || differ(a.shift_y, b.shift_y * flip)) {
    const auto spot = [](const Anatomy& parts) {
      return fill("({}, {})", {format_short(parts.shift_x.value + 0.0),
                               format_short(parts.shift_y.value + 0.0)});
    };
    say("shift", "Straight ahead lands at {} in the first one's NDC, and at {} in the second's.",
        spot(a), spot(b));
  }
  if (first.has_depth() && second.has_depth()) {
    if (differ(plane_at(a, first, ndc_depth_of_near(x)), plane_at(b, second, ndc_depth_of_near(y))))
      say_numbers("near", "Near is {} in the first, and {} in the second.", first.volume.z_near,
                  second.volume.z_near);
    if (differ(plane_at(a, first, ndc_depth_of_far(x)), plane_at(b, second, ndc_depth_of_far(y))))
      say_numbers("far", "Far is {} in the first, and {} in the second.", first.volume.z_far,
                  second.volume.z_far);
  }
  return list;
}

// The entries that are not the same, once each matrix is divided by its own scale.
std::string describe_entries(const Grid& a, const Grid& b, const Measure& ratio) {
  std::string text;
  int count = 0;
  for (int place = 0; place < 16; ++place) {
    const bool are_both_nan = std::isnan(a[place].value) && std::isnan(b[place].value);
    const bool is_nan = std::isnan(a[place].value) || std::isnan(b[place].value);
    if (are_both_nan || (!is_nan && !differ(a[place] * ratio, b[place])) || ++count > 3) continue;
    const auto spell = [](double x) { return std::isnan(x) ? "NaN" : format_short(x, 6); };
    text += fill(" Row {}, column {} is {} and {}.",
                 {std::to_string(place / 4 + 1), std::to_string(place % 4 + 1),
                  spell(a[place].value), spell(b[place].value)});
  }
  return count > 3 ? text + fill(" So do {} more differ.", {std::to_string(count - 3)}) : text;
}

}  // namespace

std::vector<Difference> find_differences(const Compared& first, const Compared& second) {
  std::vector<Difference> list;
  if (first.was_transposed != second.was_transposed)
    list.push_back({"transposed", "One is written row by row, and the other column by column."});
  const auto judge = [](const Compared& one) {
    return all_finite(to_rows(values_of(one.grid))) ? consider(one.grid, one.convention)
                                                    : Candidate{};
  };
  const Candidate a = judge(first), b = judge(second);
  const bool are_alike = a.parts && b.parts && a.parts->kind == b.parts->kind &&
                         a.parts->has_view == b.parts->has_view && a.is_whole() && b.is_whole();
  const bool is_scaled = are_alike && differ(a.parts->overall_scale, b.parts->overall_scale);
  const Measure ratio = is_scaled ? b.parts->overall_scale / a.parts->overall_scale : Measure{1};
  if (is_scaled)
    list.push_back({"scale", fill("The second is scaled by {}. The divide by w undoes that, so it "
                                  "does not change the picture.",
                                  {format_short(ratio.value)})});
  const std::string entries = describe_entries(first.grid, second.grid, ratio);
  if (entries.empty()) return list;
  if (describe_entries(first.grid, second.grid, Measure{-1}).empty()) {
    list.push_back({"scale",
                    "The second is the first times −1. The divide would undo that, but a GPU clips "
                    "all that has a negative w."});
    return list;
  }

  // The same numbers have several readings. The pair that differs least is the likeliest.
  std::optional<std::vector<Difference>> fewest;
  for (std::size_t i = 0; are_alike && i < a.readings.size() * b.readings.size(); ++i) {
    const auto found = compare_readings(*a.parts, a.readings[i / b.readings.size()], *b.parts,
                                        b.readings[i % b.readings.size()]);
    if (!fewest || found.size() < fewest->size()) fewest = found;
  }
  if (fewest) list.insert(list.end(), fewest->begin(), fewest->end());
  if (!fewest || fewest->empty() || a.parts->is_oblique() != b.parts->is_oblique()) {
    const bool are_two_kinds = a.is_whole() && b.is_whole() && a.parts->kind != b.parts->kind;
    list.push_back(
        {"other", are_two_kinds
                      ? "One is a perspective, and the other orthographic."
                      : "They differ in a way that no convention or lens explains." + entries});
  }
  return list;
}

}  // namespace frustum::diagnosis
