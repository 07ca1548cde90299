// Every name that version 1 declared in core/projection/, header by header. Never edit this file.
#include "uses.hpp"

#include "core/projection/convention.hpp"
void use_projection_convention() {
  using namespace frustum;
  static_assert(static_cast<int>(Api::opengl) == 0);
  static_assert(static_cast<int>(Api::direct3d) == 1);
  static_assert(static_cast<int>(Api::vulkan) == 2);
  static_assert(static_cast<int>(Api::webgpu) == 3);
  static_assert(static_cast<int>(Api::metal) == 4);
  uses(kApiNames[0]);
  uses(kApiTitles[0]);
  static_assert(static_cast<int>(Axes::rh) == 0);
  static_assert(static_cast<int>(Axes::lh) == 1);
  static_assert(static_cast<int>(Axes::rh_forward) == 2);
  uses(kAxesNames[0]);
  static_assert(static_cast<int>(DepthRange::minus_one_to_one) == 0);
  static_assert(static_cast<int>(DepthRange::zero_to_one) == 1);
  uses(kDepthRangeNames[0]);
  uses(Convention{any<Axes>(), any<DepthRange>(), any<bool>(), any<bool>(), any<bool>()});
  holds<Axes>(&Convention::axes);
  holds<DepthRange>(&Convention::depth);
  holds<bool>(&Convention::reversed);
  holds<bool>(&Convention::y_down);
  holds<bool>(&Convention::origin_top);
  gives<bool>(any<const Convention>() == any<const Convention>());
  gives<Convention>(convention_of(any<Api>()));
  gives<Mat4>(axes_flip(any<Axes>()));
  gives<double>(least_ndc_depth(any<DepthRange>()));
  gives<double>(ndc_depth_of_near(any<Convention>()));
  gives<double>(ndc_depth_of_far(any<Convention>()));
}

#include "core/projection/volume.hpp"
void use_projection_volume() {
  using namespace frustum;
  static_assert(static_cast<int>(Kind::perspective) == 0);
  static_assert(static_cast<int>(Kind::orthographic) == 1);
  uses(kKinds[0]);
  uses(kKindNames[0]);
  uses(kKindTitles[0]);
  static_assert(static_cast<int>(Plane::left) == 0);
  static_assert(static_cast<int>(Plane::right) == 1);
  static_assert(static_cast<int>(Plane::bottom) == 2);
  static_assert(static_cast<int>(Plane::top) == 3);
  static_assert(static_cast<int>(Plane::z_near) == 4);
  static_assert(static_cast<int>(Plane::z_far) == 5);
  uses(kPlanes[0]);
  uses(kPlaneNames[0]);
  gives<int>(index_of(any<Kind>()));
  gives<int>(axis_of(any<Plane>()));
  gives<bool>(is_upper(any<Plane>()));
  gives<Plane>(opposite(any<Plane>()));
  uses(Volume{any<double>(), any<double>(), any<double>(), any<double>(), any<double>(),
              any<double>()});
  holds<double>(&Volume::left);
  holds<double>(&Volume::right);
  holds<double>(&Volume::bottom);
  holds<double>(&Volume::top);
  holds<double>(&Volume::z_near);
  holds<double>(&Volume::z_far);
  gives<double>(any<Volume>().operator[](any<Plane>()));
  gives<double>(any<const Volume>().operator[](any<Plane>()));
  gives<double>(any<const Volume>().width());
  gives<double>(any<const Volume>().height());
  gives<double>(any<const Volume>().aspect());
  gives<bool>(any<const Volume>().is_symmetric());
  gives<bool>(any<Volume>() == any<Volume>());
  uses(Lens{any<double>(), any<double>()});
  holds<double>(&Lens::fovy_degrees);
  holds<double>(&Lens::aspect);
  gives<bool>(any<Lens>() == any<Lens>());
  gives<Volume>(frustum_from_lens(any<Lens>(), any<double>(), any<double>()));
  gives<Lens>(lens_of(any<Volume>()));
  gives<Volume>(with_near_at(any<Volume>(), any<double>()));
  gives<Vec3>(point_in(any<Kind>(), any<Volume>(), any<Vec2>(), any<double>()));
  gives<Vec3>(corner(any<Kind>(), any<Volume>(), any<int>()));
}

#include "core/projection/camera.hpp"
void use_projection_camera() {
  using namespace frustum;
  uses(Camera{any<Vec3>(), any<Vec3>(), any<Vec3>()});
  holds<Vec3>(&Camera::eye);
  holds<Vec3>(&Camera::target);
  holds<Vec3>(&Camera::up);
  gives<double>(any<const Camera>().distance());
  gives<Vec3>(any<const Camera>().forward());
  gives<Vec3>(any<const Camera>().right());
  gives<bool>(any<const Camera>() == any<const Camera>());
  gives<Mat4>(look_at(any<Camera>(), any<Axes>()));
  gives<Mat4>(look_at(any<Camera>()));
  gives<Mat4>(inverse_look_at(any<Camera>(), any<Axes>()));
  gives<Mat4>(inverse_look_at(any<Camera>()));
}

#include "core/projection/depth.hpp"
void use_projection_depth() {
  using namespace frustum;
  static_assert(static_cast<int>(DepthBits::fixed16) == 0);
  static_assert(static_cast<int>(DepthBits::fixed24) == 1);
  static_assert(static_cast<int>(DepthBits::float32) == 2);
  uses(kDepthBitsNames[0]);
  uses(DepthSetup{any<Kind>(), any<double>(), any<double>(), any<DepthBits>(), any<DepthRange>(),
                  any<bool>()});
  holds<Kind>(&DepthSetup::kind);
  holds<double>(&DepthSetup::z_near);
  holds<double>(&DepthSetup::z_far);
  holds<DepthBits>(&DepthSetup::bits);
  holds<DepthRange>(&DepthSetup::range);
  holds<bool>(&DepthSetup::reversed);
  gives<double>(stored_depth(any<DepthSetup>(), any<double>()));
  gives<double>(depth_step(any<DepthSetup>(), any<double>()));
}

#include "core/projection/formula.hpp"
void use_projection_formula() {
  using namespace frustum;
  uses(any<Formula>());
  static_assert(static_cast<int>(Form::general) == 0);
  static_assert(static_cast<int>(Form::symmetric) == 1);
  static_assert(static_cast<int>(Form::fovy) == 2);
  uses(FormulaStyle{any<Kind>(), any<Convention>(), any<Form>(), any<bool>(), any<bool>(),
                    any<bool>()});
  holds<Kind>(&FormulaStyle::kind);
  holds<Convention>(&FormulaStyle::convention);
  holds<Form>(&FormulaStyle::form);
  holds<bool>(&FormulaStyle::infinite_far);
  holds<bool>(&FormulaStyle::signed_planes);
  holds<bool>(&FormulaStyle::inverse);
  gives<bool>(any<const FormulaStyle>().planes_are_negative());
  gives<bool>(any<const FormulaStyle>() == any<const FormulaStyle>());
  gives<Formula>(formula(any<FormulaStyle>()));
  gives<SymbolValues>(symbol_values(any<FormulaStyle>(), any<Volume>(), any<Lens>()));
  gives<SymbolValues>(symbol_values(any<FormulaStyle>(), any<Volume>()));
  gives<Mat4>(evaluate(any<Formula>(), any<SymbolValues>()));
  gives<Symbol>(symbol_of(any<Plane>()));
}

#include "core/projection/entries.hpp"
void use_projection_entries() {
  using namespace frustum;
  uses(any<PlaneSet>());
  gives<PlaneSet>(set_of(any<Plane>()));
  gives<PlaneSet>(pair_on(any<int>()));
  uses(WrittenEntry{any<bool>(), any<std::string>(), any<std::string>()});
  holds<bool>(&WrittenEntry::negative);
  holds<std::string>(&WrittenEntry::above);
  holds<std::string>(&WrittenEntry::below);
  gives<WrittenEntry>(write_entry(any<Fraction>(), any<std::array<std::string, kSymbolCount>>(),
                                  any<std::string_view>()));
  gives<std::string>(on_one_line(any<WrittenEntry>()));
  gives<PlaneSet>(planes_of_entry(any<FormulaStyle>(), any<int>()));
  gives<std::string_view>(purpose_of_entry(any<FormulaStyle>(), any<int>()));
}

#include "core/projection/matrices.hpp"
void use_projection_matrices() {
  using namespace frustum;
  gives<Mat4>(projection(any<Kind>(), any<Volume>(), any<Convention>()));
  gives<Mat4>(projection(any<Kind>(), any<Volume>()));
  gives<Mat4>(inverse_projection(any<Kind>(), any<Volume>(), any<Convention>()));
  gives<Mat4>(inverse_projection(any<Kind>(), any<Volume>()));
  gives<Mat4>(perspective(any<Lens>(), any<double>(), any<double>(), any<Convention>()));
  gives<Mat4>(perspective(any<Lens>(), any<double>(), any<double>()));
}

#include "core/projection/morph.hpp"
void use_projection_morph() {
  using namespace frustum;
  static_assert(static_cast<int>(MorphStage::squash) == 0);
  static_assert(static_cast<int>(MorphStage::centre_and_scale) == 1);
  static_assert(static_cast<int>(MorphStage::flip) == 2);
  gives<MorphStage>(stage_at(any<double>()));
  gives<Mat4>(morph_matrix(any<Kind>(), any<Volume>(), any<Convention>(), any<double>()));
  gives<Mat4>(blend(any<Mat4>(), any<Mat4>(), any<double>()));
}

#include "core/projection/pipeline.hpp"
void use_projection_pipeline() {
  using namespace frustum;
  uses(Pipeline{any<Convention>(), any<Mat4>(), any<Mat4>(), any<Mat4>(),
                any<std::optional<Mat4>>(), any<Vec2>()});
  holds<Convention>(&Pipeline::convention);
  holds<Mat4>(&Pipeline::eye_from_world);
  holds<Mat4>(&Pipeline::world_from_eye);
  holds<Mat4>(&Pipeline::clip_from_eye);
  holds<std::optional<Mat4>>(&Pipeline::eye_from_clip);
  holds<Vec2>(&Pipeline::viewport);
  gives<Mat4>(any<const Pipeline>().clip_from_world());
  gives<Mat4>(any<const Pipeline>().window_from_ndc());
  gives<std::array<Vec4, 6>>(clip_inequalities(any<DepthRange>()));
  uses(Trace{any<Vec4>(), any<Vec4>(), any<Vec4>(), any<Vec3>(), any<Vec3>(),
             any<std::array<bool, 6>>(), any<bool>()});
  holds<Vec4>(&Trace::world);
  holds<Vec4>(&Trace::eye);
  holds<Vec4>(&Trace::clip);
  holds<Vec3>(&Trace::ndc);
  holds<Vec3>(&Trace::window);
  holds<std::array<bool, 6>>(&Trace::holds);
  holds<bool>(&Trace::inside);
  gives<Trace>(trace(any<Pipeline>(), any<Vec4>()));
  gives<std::optional<Vec3>>(unproject(any<Pipeline>(), any<Vec3>()));
  gives<Vec2>(picture_from_ndc(any<Convention>(), any<Vec2>()));
  gives<Vec2>(ndc_from_picture(any<Convention>(), any<Vec2>()));
}

#include "core/projection/vanishing.hpp"
void use_projection_vanishing() {
  using namespace frustum;
  gives<std::optional<Vec2>>(vanishing_point(any<Pipeline>(), any<Vec3>()));
  gives<int>(vanishing_count(any<Pipeline>()));
  gives<std::optional<Vec3>>(horizon(any<Pipeline>()));
}
