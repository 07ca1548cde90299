// Every name that version 1 declared in core/scene/, header by header. Never edit this file.
#include "uses.hpp"

#include "core/scene/scene_id.hpp"
void use_scene_scene_id() {
  using namespace frustum;
  static_assert(static_cast<int>(SceneId::blocks) == 0);
  static_assert(static_cast<int>(SceneId::cube) == 1);
  static_assert(static_cast<int>(SceneId::railway) == 2);
  static_assert(static_cast<int>(SceneId::house) == 3);
  static_assert(static_cast<int>(SceneId::panels) == 4);
  uses(kSceneNames[0]);
  uses(kSceneTitles[0]);
}

#include "core/scene/color.hpp"
void use_scene_color() {
  using namespace frustum;
  uses(any<Color>());
  gives<Color>(rgb(any<std::uint32_t>()));
  gives<double>(channel(any<Color>(), any<int>()));
  gives<Color>(faded(any<Color>(), any<double>()));
  gives<Color>(mixed(any<Color>(), any<Color>(), any<double>()));
}

#include "core/scene/scene.hpp"
void use_scene_scene() {
  using namespace frustum;
  gives<double>(kFloorHeight);
  gives<Vec3>(kLight);
  uses(Vertex{any<glm::vec3>(), any<glm::vec2>(), any<Color>()});
  holds<glm::vec3>(&Vertex::position);
  holds<glm::vec2>(&Vertex::pattern);
  holds<Color>(&Vertex::color);
  uses(Bounds{any<Vec3>(), any<Vec3>()});
  holds<Vec3>(&Bounds::least);
  holds<Vec3>(&Bounds::greatest);
  gives<Vec3>(any<const Bounds>().centre());
  gives<Vec3>(any<const Bounds>().corner(any<int>()));
  uses(Scene{any<std::vector<Vertex>>(), any<int>(), any<Rect>(), any<std::vector<Bounds>>(),
             any<Vec3>()});
  holds<std::vector<Vertex>>(&Scene::vertices);
  holds<int>(&Scene::floor_vertex_count);
  holds<Rect>(&Scene::floor);
  holds<std::vector<Bounds>>(&Scene::objects);
  holds<Vec3>(&Scene::landmark);
  gives<Scene>(scene_of(any<SceneId>()));
  uses(kPanelGaps[0]);
}

#include "core/scene/camera_moves.hpp"
void use_scene_camera_moves() {
  using namespace frustum;
  static_assert(static_cast<int>(Viewpoint::front) == 0);
  static_assert(static_cast<int>(Viewpoint::side) == 1);
  static_assert(static_cast<int>(Viewpoint::top) == 2);
  static_assert(static_cast<int>(Viewpoint::isometric) == 3);
  static_assert(static_cast<int>(Viewpoint::one_point) == 4);
  static_assert(static_cast<int>(Viewpoint::two_point) == 5);
  static_assert(static_cast<int>(Viewpoint::three_point) == 6);
  gives<Camera>(from_viewpoint(any<Camera>(), any<Viewpoint>()));
  gives<Camera>(orbited(any<Camera>(), any<Vec2>()));
  gives<Camera>(walked(any<Camera>(), any<Vec3>()));
  gives<Bounds>(subject_bounds(any<State>()));
  gives<double>(size_of(any<Bounds>()));
  gives<State>(framing(any<State>(), any<Bounds>()));
  gives<State>(dolly_zoomed(any<State>(), any<double>()));
  gives<State>(with_scene(any<State>(), any<SceneId>()));
}

#include "core/scene/faces.hpp"
void use_scene_faces() {
  using namespace frustum;
  uses(any<Faces>());
  gives<Faces>(faces_of(any<Kind>(), any<Volume>(), any<double>()));
  gives<Faces>(faces_of(any<Kind>(), any<Volume>()));
  gives<Faces>(kept_faces(any<Pipeline>(), any<double>()));
}

#include "core/scene/observer.hpp"
void use_scene_observer() {
  using namespace frustum;
  uses(Observer{any<Vec3>(), any<Vec3>(), any<Vec2>(), any<Vec3>(), any<Vec2>()});
  holds<Vec3>(&Observer::back);
  holds<Vec3>(&Observer::up);
  holds<Vec2>(&Observer::angles);
  holds<Vec3>(&Observer::centre);
  holds<Vec2>(&Observer::half);
  gives<Mat4>(any<const Observer>().axes());
  gives<double>(any<const Observer>().pixels_per_unit(any<Rect>()));
  gives<Mat4>(any<const Observer>().screen_from_world(any<Rect>()));
  gives<Vec3>(any<const Observer>().world_offset(any<Rect>(), any<Vec2>()));
  any<Observer>().frame(any<std::span<const Vec3>>());
  any<Observer>().orbit(any<Vec2>());
  any<Observer>().pan(any<Rect>(), any<Vec2>());
  any<Observer>().zoom(any<Rect>(), any<Vec2>(), any<double>());
  gives<bool>(any<const Observer>() == any<const Observer>());
}

#include "core/scene/framing.hpp"
void use_scene_framing() {
  using namespace frustum;
  gives<std::optional<Kind>>(other_volume(any<State>()));
  gives<double>(framed_reach(any<State>(), any<Kind>()));
  gives<Faces>(faces_in_world(any<State>(), any<Kind>(), any<double>()));
  gives<Mat4>(morph_of(any<State>()));
  gives<Mat4>(morphed_from_world(any<State>()));
  uses(Framing{});
  any<Framing>().reset(any<State>());
  any<Framing>().frame(any<State>(), any<bool>());
  any<Framing>().follow(any<State>(), any<bool>());
  any<Framing>().orbit(any<Vec2>());
  any<Framing>().pan(any<State>(), any<Rect>(), any<Vec2>());
  any<Framing>().zoom(any<State>(), any<Rect>(), any<Vec2>(), any<double>());
  gives<Observer>(any<const Framing>().observer(any<State>()));
}

#include "core/scene/handles.hpp"
void use_scene_handles() {
  using namespace frustum;
  uses(Grip{any<Plane>(), any<Vec2>(), any<double>()});
  holds<Plane>(&Grip::plane);
  holds<Vec2>(&Grip::across);
  holds<double>(&Grip::distance);
  uses(Stage{any<Kind>(), any<Volume>(), any<Mat4>(), any<Rect>()});
  holds<Kind>(&Stage::kind);
  holds<Volume>(&Stage::volume);
  holds<Mat4>(&Stage::screen_from_eye);
  holds<Rect>(&Stage::screen);
  gives<Vec2>(any<const Stage>().position_of(any<Grip>()));
  gives<Vec2>(any<const Stage>().travel_of(any<Grip>()));
  gives<double>(any<const Stage>().visible_distance(any<Vec2>()));
  gives<double>(any<const Stage>().visible_distance());
  gives<std::optional<Grip>>(any<const Stage>().grip_at(any<Vec2>()));
  uses(Handles{});
  any<Handles>().arrange(any<Stage>(), any<double>());
  gives<Grip>(any<const Handles>().grip(any<Stage>(), any<Plane>()));
  uses(PlaneDrag(any<State>(), any<Stage>(), any<Grip>()));
  gives<Plane>(any<const PlaneDrag>().plane());
  gives<State>(any<const PlaneDrag>().state_at(any<Vec2>(), any<bool>()));
  gives<Vec2>(any<const PlaneDrag>().position_in(any<State>()));
}

#include "core/scene/pictures.hpp"
void use_scene_pictures() {
  using namespace frustum;
  static_assert(static_cast<int>(Texture::perspective) == 0);
  static_assert(static_cast<int>(Texture::orthographic) == 1);
  static_assert(static_cast<int>(Texture::world) == 2);
  static_assert(static_cast<int>(Texture::glyphs) == 3);
  static_assert(static_cast<int>(Texture::solid) == 4);
  gives<int>(kReduced);
  uses(Backdrop{any<Vec2>(), any<SceneId>(), any<Color>(), any<std::array<Color, 2>>()});
  holds<Vec2>(&Backdrop::size);
  holds<SceneId>(&Backdrop::scene);
  holds<Color>(&Backdrop::background);
  holds<std::array<Color, 2>>(&Backdrop::tiles);
  gives<bool>(any<const Backdrop>() == any<const Backdrop>());
  uses(CameraPicture{any<Backdrop>(), any<Convention>(), any<Mat4>(), any<Mat4>(), any<DepthBits>(),
                     any<bool>(), any<bool>(), any<bool>()});
  holds<Backdrop>(&CameraPicture::backdrop);
  holds<Convention>(&CameraPicture::convention);
  holds<Mat4>(&CameraPicture::eye_from_world);
  holds<Mat4>(&CameraPicture::clip_from_eye);
  holds<DepthBits>(&CameraPicture::bits);
  holds<bool>(&CameraPicture::true_pixels);
  holds<bool>(&CameraPicture::affine);
  holds<bool>(&CameraPicture::shows_depth);
  gives<bool>(any<const CameraPicture>() == any<const CameraPicture>());
  uses(Shape{any<Polygon>(), any<Color>(), any<double>()});
  holds<Polygon>(&Shape::points);
  holds<Color>(&Shape::color);
  holds<double>(&Shape::width);
  gives<bool>(any<const Shape>() == any<const Shape>());
  uses(WorldPicture{any<Backdrop>(), any<Mat4>(), any<std::optional<Mat4>>(), any<Mat4>(),
                    any<DepthRange>(), any<bool>(), any<double>(), any<std::vector<Shape>>(),
                    any<Kind>(), any<Polygon>(), any<std::vector<Vec2>>()});
  holds<Backdrop>(&WorldPicture::backdrop);
  holds<Mat4>(&WorldPicture::clip_from_world);
  holds<std::optional<Mat4>>(&WorldPicture::morphed_from_world);
  holds<Mat4>(&WorldPicture::kept_from_world);
  holds<DepthRange>(&WorldPicture::kept_depth);
  holds<bool>(&WorldPicture::shows_floor);
  holds<double>(&WorldPicture::pixel_ratio);
  holds<std::vector<Shape>>(&WorldPicture::shapes);
  holds<Kind>(&WorldPicture::picture_kind);
  holds<Polygon>(&WorldPicture::picture_corners);
  holds<std::vector<Vec2>>(&WorldPicture::picture_places);
  gives<bool>(any<const WorldPicture>() == any<const WorldPicture>());
  uses(Pictures{any<std::array<std::optional<CameraPicture>, 2>>(),
                any<std::optional<WorldPicture>>()});
  holds<std::array<std::optional<CameraPicture>, 2>>(&Pictures::cameras);
  holds<std::optional<WorldPicture>>(&Pictures::world);
}

#include "core/scene/plane_moves.hpp"
void use_scene_plane_moves() {
  using namespace frustum;
  uses(Range{any<double>(), any<double>()});
  holds<double>(&Range::least);
  holds<double>(&Range::greatest);
  gives<Range>(travel_of(any<State>(), any<Kind>(), any<Plane>()));
  gives<std::string_view>(key_moved_by(any<State>(), any<Kind>(), any<Plane>()));
  gives<State>(with_number(any<State>(), any<Kind>(), any<Plane>(), any<double>()));
  gives<State>(with_plane_at(any<State>(), any<Kind>(), any<Plane>(), any<double>(), any<double>(),
                             any<bool>()));
  gives<State>(with_plane_at(any<State>(), any<Kind>(), any<Plane>(), any<double>()));
  gives<State>(with_plane_stepped(any<State>(), any<Kind>(), any<Plane>(), any<double>()));
}

#include "core/scene/scene_builder.hpp"
void use_scene_scene_builder() {
  using namespace frustum;
  uses(Patch{any<Vec3>(), any<Vec3>(), any<Vec3>()});
  holds<Vec3>(&Patch::centre);
  holds<Vec3>(&Patch::right);
  holds<Vec3>(&Patch::up);
  gives<Vec3>(any<const Patch>().at(any<double>(), any<double>()));
  gives<Vec3>(any<const Patch>().normal());
  gives<Patch>(any<const Patch>().decal(any<Rect>(), any<double>()));
  gives<Patch>(any<const Patch>().decal(any<Rect>()));
  gives<Patch>(face_of(any<Bounds>(), any<int>(), any<bool>()));
  add_floor(any<Scene>(), any<Rect>());
  add_patch(any<Scene>(), any<Patch>(), any<Color>());
  add_triangle(any<Scene>(), any<std::array<Vec3, 3>>(), any<Color>());
  add_box(any<Scene>(), any<Bounds>(), any<Color>());
  add_object(any<Scene>(), any<Bounds>(), any<Color>());
  add_lettering(any<Scene>(), any<Patch>(), any<std::string_view>(), any<Color>());
}

#include "core/scene/shadows.hpp"
void use_scene_shadows() {
  using namespace frustum;
  uses(ShadowMap{any<int>(), any<int>(), any<std::vector<std::uint8_t>>()});
  holds<int>(&ShadowMap::width);
  holds<int>(&ShadowMap::height);
  holds<std::vector<std::uint8_t>>(&ShadowMap::darkness);
  gives<ShadowMap>(paint_shadows(any<Scene>()));
}

#include "core/scene/traced_point.hpp"
void use_scene_traced_point() {
  using namespace frustum;
  gives<std::optional<Vec4>>(traced_point(any<State>()));
  gives<State>(with_point_at(any<State>(), any<Vec3>(), any<double>()));
  gives<State>(with_point_picked(any<State>(), any<Kind>(), any<Vec2>()));
}

#include "core/scene/visibility.hpp"
void use_scene_visibility() {
  using namespace frustum;
  gives<std::optional<Vec3>>(pick(any<Scene>(), any<Mat4>(), any<Convention>(), any<Vec2>()));
  gives<std::string_view>(why_empty(any<Scene>(), any<Pipeline>()));
}
