#include "web/render/view_pictures.hpp"

namespace frustum {
namespace {

const ViewTarget& target_of(const View& view) {
  const auto* world = std::get_if<WorldView>(&view);
  return world != nullptr ? world->target : std::get_if<CameraView>(&view)->target;
}

const SharedScene& scene_in(const View& view) {
  const auto* world = std::get_if<WorldView>(&view);
  return world != nullptr ? world->scene.data : std::get_if<CameraView>(&view)->scene.data;
}

// The view whose picture is a part of this one's.
std::optional<ViewId> view_inside(const View& view) {
  const auto* world = std::get_if<WorldView>(&view);
  if (world == nullptr || !world->near_picture) return std::nullopt;
  return world->near_picture->view;
}

}  // namespace

ViewPictures::ViewPictures(Program& picture_program, int longest_side)
    : longest_side_(longest_side), camera_pass_(picture_program), world_pass_(picture_program) {}

void ViewPictures::prepare(const Views& views, bool in_motion) {
  pictures_.resize(views.count());
  for (int i = 0; i < views.count(); ++i) {
    if (!pictures_[i]) pictures_[i] = std::make_unique<Picture>();
    Picture& picture = *pictures_[i];
    const View& view = views[static_cast<ViewId>(i)];
    // A view comes after the one inside it, so a higher version there is a later change.
    const std::optional<ViewId> inside = view_inside(view);
    const bool is_behind = inside && version_of(*inside) > picture.version;
    if (picture.view == view && !is_behind && (in_motion || !picture.is_draft)) continue;
    picture.view = view;
    picture.version = ++latest_version_;
    picture.is_draft = in_motion;
    picture.is_drawn = false;
  }
  std::erase_if(scenes_, [this](const auto& buffers) {
    return std::none_of(pictures_.begin(), pictures_.end(), [&](const auto& picture) {
      return scene_in(picture->view) == buffers->scene();
    });
  });
}

glm::ivec2 ViewPictures::size_of(ViewId id) const {
  const Vec2& wanted = target_of(picture_of(id).view).size;
  const auto side = [this](double pixels) { return std::clamp<double>(pixels, 1, longest_side_); };
  return {side(wanted.x), side(wanted.y)};
}

Target& ViewPictures::draw(ViewId id) {
  Picture& picture = picture_of(id);
  if (picture.is_drawn) return picture.target;
  picture.is_drawn = true;
  const std::optional<ViewId> inside = view_inside(picture.view);
  Target* near_picture = inside ? &draw(*inside) : nullptr;

  SceneBuffers& scene = buffers_for(scene_in(picture.view));
  picture.target.resize(size_of(id), longest_side_);
  if (const auto* world = std::get_if<WorldView>(&picture.view))
    world_pass_.draw(*world, scene, near_picture, picture.target, finish_of(picture));
  if (const auto* camera = std::get_if<CameraView>(&picture.view))
    camera_pass_.draw(*camera, scene, picture.target, finish_of(picture));
  return picture.target;
}

SceneBuffers& ViewPictures::buffers_for(const SharedScene& scene) {
  for (const auto& buffers : scenes_) {
    if (buffers->scene() == scene) return *buffers;
  }
  return *scenes_.emplace_back(std::make_unique<SceneBuffers>(scene));
}

// A draft gives up its four samples a pixel only where they are dear, or would not be missed.
Finish ViewPictures::finish_of(const Picture& picture) {
  if (!picture.is_draft) return {};
  if (!runs_in_software_) runs_in_software_ = gl_runs_in_software();
  const bool pixels_are_tiny = target_of(picture.view).pixel_ratio >= 2;
  return {.multisampled = !*runs_in_software_ && !pixels_are_tiny, .thinned = true};
}

}  // namespace frustum
