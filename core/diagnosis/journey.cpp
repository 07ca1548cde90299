#include "core/diagnosis/journey.hpp"

#include <algorithm>

#include "core/math/rounding.hpp"
#include "core/state/link.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::diagnosis {
namespace {

using program::Cells;
using program::Factor;
using program::Guesses;

constexpr double kHair = 1e-9;

Vec4 values_in(const Homogeneous& point) {
  return Vec4(point[0].value, point[1].value, point[2].value, point[3].value) + 0.0;
}

// The product of the factors besides the projection that are views, or of those that are not.
struct Stage {
  Cells cells = program::cells_of(Mat4(1));
  const Factor* first = nullptr;
  int last_line = 0;
};

Stage stage_of(const Chain& chain, bool views) {
  Stage stage;
  for (std::size_t i = 0; i < chain.factors.size(); ++i) {
    const Factor& factor = chain.factors[i];
    const bool corrects =
        i < chain.lens_place && factor.story.role == program::Role::none && !is_view(factor);
    if (i == chain.lens_place || corrects || is_view(factor) != views) continue;
    stage.cells = stage.first == nullptr ? factor.cells : stage.cells * factor.cells;
    if (stage.first == nullptr) stage.first = &factor;
    stage.last_line = std::max(stage.last_line, factor.story.line);
  }
  return stage;
}

// The keys that put the playground's camera where the view has it, and its point where the vertex
// is seen. The playground's world is right-handed, so a left-handed one is shown with z negated.
std::string camera_keys(const Mat4& view, const Vec3& in_eye_space, Axes axes) {
  const std::optional<Mat4> pose = invert(view);
  if (!pose) return "";
  const Mat4 world_from_eye = axes_flip(axes == Axes::lh ? axes : Axes::rh) * *pose;
  const Vec3 eye(world_from_eye[3]);
  const Vec3 forward = glm::normalize(Vec3(world_from_eye[2])) * (axes == Axes::rh ? -1.0 : 1.0);
  // Most cameras look at the origin, or near it.
  const double to_origin = -glm::dot(eye, forward);
  const double distance = to_origin > 1e-3 ? to_origin : 1;
  Camera camera{eye, eye + distance * forward, glm::normalize(Vec3(world_from_eye[1]))};
  if (std::abs(camera.right().y) < kHair && camera.up.y > 0.1) camera.up = {0, 1, 0};
  const Vec3 point = transform_point(inverse_look_at(camera, axes), in_eye_space);
  if (!is_finite(point)) return "";
  const auto spell = [](const Vec3& v) {
    const auto plain = [](double x) { return tidy(round_within(x, 1e-10)) + 0.0; };
    return format_exact(std::array{plain(v.x), plain(v.y), plain(v.z)});
  };
  return fill("&eye={}&target={}&up={}&point={}",
              {spell(camera.eye), spell(camera.target), spell(camera.up), spell(point)});
}

// A look-at puts its target on one side of the eye, and the projection may look to the other.
bool has_mixed_hands(const Chain& chain) {
  const bool is_left_handed = chain.lens->inspection.readings.front().convention.axes != Axes::rh;
  return std::any_of(chain.factors.begin(), chain.factors.end(), [&](const Factor& one) {
    return one.story.sense == program::Story::Sense::view &&
           one.story.is_left_handed == !is_left_handed;
  });
}

class LossReport {
 public:
  LossReport(Findings& findings, const Chain& chain, const Homogeneous& eye, bool is_given,
             int line)
      : findings_(findings),
        reading_(chain.lens->inspection.readings.front()),
        eye_(eye),
        clip_(chain.factors[chain.lens_place].cells * eye),
        subject_(is_given ? "The vertex" : "The model's origin"),
        line_(line),
        lens_line_(chain.lens->projection->line),
        has_mixed_hands_(has_mixed_hands(chain)) {}

  // `doubts` makes each finding a remark.
  void report(bool doubts, const std::string& aside) {
    doubts_ = doubts;
    aside_ = aside;
    const Vec4 clip = values_in(clip_);
    const double forward = reading_.convention.axes == Axes::rh ? -1 : 1;
    const double distance = forward * eye_[2].value + 0.0, z_near = reading_.volume.z_near,
                 z_far = reading_.volume.z_far;
    const bool is_box = reading_.kind == Kind::orthographic;
    const double slack = kHair * (1 + std::abs(distance));
    const std::string away = format_short(std::abs(distance) < slack ? 0 : std::abs(distance));
    const Guesses depth_guesses = clip_[2].guesses | clip_[3].guesses;

    if (is_box ? distance < std::min(z_near, 0.0) - slack && z_near >= 0 : distance <= slack) {
      const char* axis = forward < 0 ? "−z" : "+z";
      return add(
          "behind-camera", is_box ? depth_guesses : clip_[3].guesses, line_,
          distance > -slack
              ? fill("{} is level with the camera, not in front of it: move the camera back, or "
                     "the object along {}.",
                     {subject_, axis})
          : has_mixed_hands_
              ? fill("{} is {} behind the camera, because the projection is {}-handed and the "
                     "look-at is not: use one handedness for both.",
                     {subject_, away, forward < 0 ? "right" : "left"})
              : fill("{} is {} behind the camera: move it in front, or turn the camera round.",
                     {subject_, away}),
          fill("This projection looks down {}, and in eye space z is {}.{}",
               {axis, format_short(std::abs(distance) < slack ? 0 : eye_[2].value),
                distance > -slack ? ""
                                  : " Check the sign of the move along z, and that the view and "
                                    "the projection have the same handedness."}));
    }
    if (distance < z_near - slack) {
      add("before-near", depth_guesses, lens_line_,
          fill("{} is at a distance of {}, before near at {}: move it away, or lower near.",
               {subject_, format_short(distance), format_short(z_near)}),
          "");
    } else if (distance > z_far + slack) {
      add("beyond-far", depth_guesses, lens_line_,
          fill("{} is at a distance of {}, beyond far at {}: raise far, or bring it closer.",
               {subject_, format_short(distance), format_short(z_far)}),
          "");
    }
    // Of two axes that are both outside, one that rests on no guess says more.
    const auto is_outside = [&](int axis) { return std::abs(clip[axis]) > clip.w * (1 + kHair); };
    const int axis = is_outside(0) && (!is_outside(1) || clip_[0].is_certain()) ? 0 : 1;
    if (!is_outside(axis)) return;
    const bool is_upper = (clip[axis] > 0) != (axis == 1 && reading_.convention.y_down);
    const char* side = axis == 0  ? (is_upper ? "to the right of" : "to the left of")
                       : is_upper ? "above"
                                  : "below";
    add("outside-window", clip_[axis].guesses | clip_[3].guesses, line_,
        fill("{} is {} the window: aim the camera at it, move it, or widen the view.",
             {subject_, side}),
        fill("Its {} in NDC is {}, and the window runs from −1 to 1.",
             {axis == 0 ? "x" : "y", format_short(clip[axis] / clip.w)}));
  }

 private:
  void add(const char* code, const Guesses& guesses, int line, const std::string& headline,
           const std::string& evidence) {
    add_finding(findings_, code, doubts_ ? Severity::remark : severity_given(guesses), line,
                headline, std::string(trim(evidence + aside_)));
  }

  Findings& findings_;
  const Reading& reading_;
  Homogeneous eye_, clip_;
  const char* subject_;
  int line_, lens_line_;
  bool has_mixed_hands_;
  bool doubts_ = false;
  std::string aside_;
};

}  // namespace

Homogeneous send(const Cells& matrix, const Vec3& point) {
  return matrix * Homogeneous{{{point.x}, {point.y}, {point.z}, {1}}};
}

bool is_kept(const Homogeneous& point, DepthRange range) {
  const Vec4 clip = values_in(point);
  const double reach = clip.w * (1 + kHair);
  return clip.w > 0 && std::abs(clip.x) <= reach && std::abs(clip.y) <= reach && clip.z <= reach &&
         clip.z >= (least_ndc_depth(range) - kHair) * clip.w;
}

DepthRange own_range(const Chain& chain) {
  const bool is_halved = std::abs(chain.product(0, chain.lens_place)[10].value) == 0.5;
  const bool is_known = chain.lens != nullptr && !chain.lens->inspection.readings.empty();
  return is_halved  ? DepthRange::zero_to_one
         : is_known ? chain.lens->inspection.readings.front().convention.depth
                    : DepthRange::minus_one_to_one;
}

void follow_vertex(Inspection& result, const program::Run& run, const Chain& chain,
                   const InspectOptions& options, bool is_in_order) {
  const Stage view = stage_of(chain, true), model = stage_of(chain, false);
  for (const Stage* stage : {&view, &model}) {
    if (stage->first == nullptr || stage->first->story.is_missing) continue;
    result.parts.push_back({stage == &view ? "view" : "model",
                            std::string(stage->first->story.name.substr(0, 80)),
                            program::numbers_of(stage->cells), stage->first->story.line});
  }
  if (chain.lens == nullptr || chain.is_by_entries) return;
  const Cells whole = chain.product();
  const bool lacks_a_matrix = std::any_of(chain.factors.begin(), chain.factors.end(),
                                          [](const Factor& one) { return one.story.is_missing; });
  if (chain.line > 0 && chain.factors.size() > 1 && !lacks_a_matrix)
    result.parts.push_back(
        {"product", std::string(chain.name.substr(0, 80)), program::numbers_of(whole), chain.line});
  const auto is_shown = [](const Stage& stage) {
    return stage.first != nullptr && !stage.first->story.is_missing;
  };
  if (!is_shown(view) && !is_shown(model)) return;

  const Vec3 point = options.point.value_or(Vec3(0));
  const Homogeneous clip = send(whole, point);
  const Homogeneous eye =
      send(is_in_order ? chain.product(chain.lens_place + 1, chain.factors.size())
                       : view.cells * model.cells,
           point);
  const libraries::Function* function = chain.lens->projection->function;
  const bool follows_api =
      options.api && (function == nullptr || !function->name.ends_with("Camera"));
  const DepthRange range = follows_api ? convention_of(*options.api).depth : own_range(chain);
  VertexPath& vertex = result.vertex.emplace(VertexPath{Vec3(values_in(eye)), values_in(clip),
                                                        Vec3(values_in(clip)) / clip[3].value,
                                                        is_kept(clip, range)});

  const std::vector<Reading>& readings = chain.lens->inspection.readings;
  if (readings.empty() || readings.front().camera) return;
  if (!readings.front().link.empty()) {
    const std::string link =
        readings.front().link +
        camera_keys(program::numbers_of(view.cells), vertex.eye, readings.front().convention.axes);
    if (read_link(link).problems.empty()) vertex.link = link;
  }
  if (!is_in_order || lacks_a_matrix || !readings.front().has_depth() || !is_finite(vertex.eye) ||
      vertex.inside)
    return;

  // The origin only stands for what is drawn. Where the paste suggests that this lies elsewhere,
  // its loss is no fault.
  const bool shows_a_corner =
      std::any_of(run.corners.begin(), run.corners.end(),
                  [&](const Vec3& corner) { return is_kept(send(whole, corner), range); });
  const Vec3 seen = vertex.eye;
  const bool stands_over_it = std::hypot(seen.x, seen.z) <= std::abs(seen.y) + kHair;
  const bool is_beside = std::abs(seen.z) < std::hypot(seen.x, seen.y) || clip[3].value > 0;
  const bool is_in_depth = clip[3].value > 0 && std::abs(clip[2].value) <= clip[3].value;
  const bool has_no_object = model.first == nullptr &&
                             view.first->story.sense == program::Story::Sense::view &&
                             (stands_over_it || is_in_depth || (is_beside && clip[3].value <= 0));
  const bool doubts = !options.point && (shows_a_corner || has_no_object);
  LossReport(result.findings, chain, eye, options.point.has_value(),
             is_shown(model) && program::numbers_of(model.cells) != Mat4(1)
                 ? model.last_line
                 : std::max(view.last_line, view.first ? 0 : model.last_line))
      .report(
          doubts,
          !doubts ? ""
          : shows_a_corner
              ? " Some of the paste's own vertices are in view, though."
              : " The paste does not show where your objects are, so give one of their vertices.");
}

}  // namespace frustum::diagnosis
