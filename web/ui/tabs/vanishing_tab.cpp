// Where parallel lines meet in the picture.
#include "core/projection/vanishing.hpp"
#include "core/scene/camera_moves.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/camera_view.hpp"
#include "web/ui/figures/marks.hpp"
#include "web/ui/tabs/tabs.hpp"

namespace frustum {
namespace {

// The picture, small enough to have its vanishing points round it.
void draw_overview(Ui& ui, const Rect& room) {
  const Kind kind = ui.state.selected;
  const Pipeline& pipeline = ui.pipeline(kind);
  // In pictures, measured from its top left. Points further off than this get an arrow.
  constexpr Rect kReach{-2.5, -1.2, 6, 3.4};
  Vec2 least(-0.1), greatest(1.1);
  for (int axis = 0; axis < 3; ++axis) {
    const std::optional<Vec2> point = vanishing_point(pipeline, Mat4(1)[axis]);
    const Vec2 place = point ? picture_from_ndc(pipeline.convention, *point) : Vec2(0.5);
    for (int i = 0; i < 2 && kReach.contains(place); ++i) {
      least[i] = std::min(least[i], place[i]);
      greatest[i] = std::max(greatest[i], place[i]);
    }
  }
  const Vec2 span = greatest - least;
  const Rect whole =
      room.inset(20, 20).fit(span.x * pipeline.viewport.x / (span.y * pipeline.viewport.y));
  const Vec2 corner = whole.at(-least / span);
  const Rect picture{corner.x, corner.y, whole.width / span.x, whole.height / span.y};

  ui.report({.id = "vanishing-overview",
             .role = ControlRole::figure,
             .rect = room,
             .label = "The picture, with its vanishing points round it"});
  ui.painter.fill(room, ui.colors.well, 6);
  ui.painter.clip_to(room);
  ui.painter.picture(borrow_camera_view(ui, kind), picture, true);
  ui.painter.outline(picture, ui.colors.muted);
  draw_vanishing(ui, picture, room, kind);
  ui.painter.unclip();
}

}  // namespace

void draw_vanishing_tab(Ui& ui, TabArea area) {
  WordsAndFigure parts(ui, area, 296, area.rect.width < 530 ? 190 : 120);
  const int count = vanishing_count(ui.selected_pipeline());
  constexpr std::array<std::string_view, 4> kCounts = {"No vanishing points", "One vanishing point",
                                                       "Two vanishing points",
                                                       "Three vanishing points"};
  heading(ui, kCounts[count], 20);
  new_line(ui);
  constexpr std::array<std::string_view, 3> kPresets = {"One-point", "Two-point", "Three-point"};
  for (int i = 0; i < 3; ++i) {
    const Button preset{kPresets[i], kPresets[i], count == i + 1 ? Look::marked : Look::plain,
                        is_locked(ui.state, "eye")};
    if (!button(ui, preset)) continue;
    State next = ui.state;
    next.camera =
        from_viewpoint(next.camera, static_cast<Viewpoint>(index_of(Viewpoint::one_point) + i));
    ui.edit(next);
  }
  checkbox(ui, "vanishing", "Keep them in the views");
  prose(ui, "vanishing-help",
        count == 0
            ? "This projection keeps parallel lines parallel: every direction has $w = 0$, so none "
              "has an image."
            : "Lines along a direction $d$ meet at the image of $(d, 0)$. An axis that is parallel "
              "to the picture has no such point. All level directions vanish on the horizon.");
  draw_overview(ui, parts.figure());
}

}  // namespace frustum
