// Every name that version 1 declared in core/inspect/, header by header. Never edit this file.
#include "uses.hpp"

#include "core/inspect/adoption.hpp"
void use_inspect_adoption() {
  using namespace frustum;
  gives<std::optional<Problem>>(adopt_reading(any<Session>(), any<std::string_view>()));
}

#include "core/inspect/measure.hpp"
void use_inspect_measure() {
  using namespace frustum;
  uses(Measure{any<double>(), any<double>()});
  holds<double>(&Measure::value);
  holds<double>(&Measure::error);
  gives<bool>(any<const Measure>().may_be(any<double>()));
  gives<Measure>(operator+(any<Measure>(), any<Measure>()));
  gives<Measure>(operator-(any<Measure>(), any<Measure>()));
  gives<Measure>(operator*(any<Measure>(), any<Measure>()));
  gives<Measure>(operator/(any<Measure>(), any<Measure>()));
  gives<Measure>(magnitude(any<Measure>()));
  gives<Measure>(degrees_of_scale(any<Measure>()));
  gives<double>(likeliest(any<Measure>()));
  gives<double>(roundness(any<Measure>()));
  gives<double>(usual_aspect(any<Measure>()));
  uses(any<Grid>());
  gives<Grid>(transposed(any<Grid>()));
  gives<Grid>(grid_of(any<Mat4>(), any<double>()));
  gives<Mat4>(values_of(any<Grid>()));
}

#include "core/inspect/anatomy.hpp"
void use_inspect_anatomy() {
  using namespace frustum;
  uses(Anatomy{any<Kind>(), any<Measure>(), any<Measure>(), any<Measure>(), any<Measure>(),
               any<Measure>(), any<Measure>(), any<Measure>(), any<Measure>(), any<Measure>(),
               any<Measure>(), any<bool>(), any<Vec3>(), any<Vec3>(), any<Vec3>(),
               any<std::array<Measure, 3>>()});
  holds<Kind>(&Anatomy::kind);
  holds<Measure>(&Anatomy::overall_scale);
  holds<Measure>(&Anatomy::scale_x);
  holds<Measure>(&Anatomy::scale_y);
  holds<Measure>(&Anatomy::shift_x);
  holds<Measure>(&Anatomy::shift_y);
  holds<Measure>(&Anatomy::depth_a);
  holds<Measure>(&Anatomy::depth_b);
  holds<Measure>(&Anatomy::skew);
  holds<Measure>(&Anatomy::tilt_x);
  holds<Measure>(&Anatomy::tilt_y);
  holds<bool>(&Anatomy::has_view);
  holds<Vec3>(&Anatomy::x_axis);
  holds<Vec3>(&Anatomy::y_axis);
  holds<Vec3>(&Anatomy::forward);
  holds<std::array<Measure, 3>>(&Anatomy::eye);
  gives<bool>(any<const Anatomy>().is_skewed());
  gives<bool>(any<const Anatomy>().is_oblique());
  gives<bool>(any<const Anatomy>().is_centred());
  gives<bool>(any<const Anatomy>().is_off_axis());
  gives<bool>(any<const Anatomy>().is_flat());
  gives<bool>(any<const Anatomy>().loses_depth());
  gives<bool>(any<const Anatomy>().is_mirrored());
  gives<std::optional<Anatomy>>(dissect(any<Grid>(), any<bool>()));
  gives<std::optional<Anatomy>>(dissect(any<Grid>()));
}

#include "core/inspect/arithmetic.hpp"
void use_inspect_arithmetic() {
  using namespace frustum;
  uses(Argument{any<double>(), any<bool>(), any<std::string_view>()});
  holds<double>(&Argument::value);
  holds<bool>(&Argument::is_integer);
  holds<std::string_view>(&Argument::truncated);
  uses(ArgumentList{any<std::vector<Argument>>(), any<std::string>()});
  holds<std::vector<Argument>>(&ArgumentList::values);
  holds<std::string>(&ArgumentList::problem);
  gives<ArgumentList>(take_arguments(any<std::string_view>(), any<std::string_view>(),
                                     any<std::size_t>(), any<bool>()));
  gives<std::string_view>(take_name(any<std::string_view>()));
}

#include "core/inspect/reading.hpp"
void use_inspect_reading() {
  using namespace frustum;
  uses(Reading{any<Kind>(), any<Convention>(), any<Volume>(), any<Lens>(), any<double>(),
               any<std::optional<Vec2>>(), any<std::optional<Camera>>(), any<bool>(), any<double>(),
               any<std::string>()});
  holds<Kind>(&Reading::kind);
  holds<Convention>(&Reading::convention);
  holds<Volume>(&Reading::volume);
  holds<Lens>(&Reading::lens);
  holds<double>(&Reading::fovx_degrees);
  holds<std::optional<Vec2>>(&Reading::far_range);
  holds<std::optional<Camera>>(&Reading::camera);
  holds<bool>(&Reading::is_exact);
  holds<double>(&Reading::weight);
  holds<std::string>(&Reading::link);
  gives<bool>(any<const Reading>().has_depth());
  gives<std::vector<Reading>>(find_readings(any<Anatomy>(), any<std::optional<Convention>>()));
  gives<std::vector<Reading>>(find_readings(any<Anatomy>()));
  gives<std::string>(link_to(any<Reading>(), any<Anatomy>(), any<Mat4>()));
}

#include "core/inspect/finding.hpp"
void use_inspect_finding() {
  using namespace frustum;
  static_assert(static_cast<int>(Severity::fault) == 0);
  static_assert(static_cast<int>(Severity::remark) == 1);
  uses(Finding{any<const char*>(), any<Severity>(), any<std::string>()});
  holds<const char*>(&Finding::code);
  holds<Severity>(&Finding::severity);
  holds<std::string>(&Finding::message);
  uses(any<Findings>());
  report(any<Findings>(), any<const char*>(), any<Severity>(), any<const char*>(),
         any<std::initializer_list<double>>());
  report(any<Findings>(), any<const char*>(), any<Severity>(), any<const char*>());
  check_lens(any<Findings>(), any<Anatomy>(), any<double>());
  check_projection(any<Findings>(), any<Anatomy>(), any<Reading>());
  explain_not_finite(any<Findings>(), any<Grid>());
}

#include "core/inspect/inspect.hpp"
void use_inspect_inspect() {
  using namespace frustum;
  gives<std::size_t>(kMostPasteBytes);
  uses(Inspection{any<std::string>(), any<Mat4>(), any<int>(), any<int>(),
                  any<std::vector<Reading>>(), any<Findings>(), any<std::optional<Vec2>>()});
  holds<std::string>(&Inspection::problem);
  holds<Mat4>(&Inspection::matrix);
  holds<int>(&Inspection::row_count);
  holds<int>(&Inspection::column_count);
  holds<std::vector<Reading>>(&Inspection::readings);
  holds<Findings>(&Inspection::findings);
  holds<std::optional<Vec2>>(&Inspection::image_size_guess);
  gives<Inspection>(inspect(any<std::string_view>(), any<std::optional<Vec2>>()));
  gives<Inspection>(inspect(any<std::string_view>()));
  gives<Json>(to_json(any<Inspection>()));
}

#include "core/inspect/paste.hpp"
void use_inspect_paste() {
  using namespace frustum;
  uses(Paste{any<int>(), any<int>(), any<Grid>(), any<bool>()});
  holds<int>(&Paste::count);
  holds<int>(&Paste::lines);
  holds<Grid>(&Paste::entries);
  holds<bool>(&Paste::has_formula);
  gives<bool>(any<const Paste>().is_matrix());
  gives<std::string>(normalise_paste(any<std::string_view>()));
  gives<Paste>(read_entries(any<std::string_view>()));
}

#include "core/inspect/intrinsics.hpp"
void use_inspect_intrinsics() {
  using namespace frustum;
  uses(PixelCamera{any<Grid>(), any<bool>(), any<bool>(), any<Vec2>(), any<Vec2>()});
  holds<Grid>(&PixelCamera::rows);
  holds<bool>(&PixelCamera::has_pose);
  holds<bool>(&PixelCamera::was_transposed);
  holds<Vec2>(&PixelCamera::focal_length);
  holds<Vec2>(&PixelCamera::principal_point);
  gives<std::optional<PixelCamera>>(read_pixel_camera(any<Paste>()));
  gives<Grid>(clip_matrix(any<PixelCamera>(), any<Vec2>()));
}

#include "core/inspect/numeral.hpp"
void use_inspect_numeral() {
  using namespace frustum;
  uses(Notation{any<char>(), any<char>()});
  holds<char>(&Notation::point);
  holds<char>(&Notation::grouping);
  uses(Numeral{any<double>(), any<int>(), any<int>(), any<bool>(), any<bool>()});
  holds<double>(&Numeral::value);
  holds<int>(&Numeral::digits);
  holds<int>(&Numeral::last_place);
  holds<bool>(&Numeral::scientific);
  holds<bool>(&Numeral::whole);
  gives<bool>(is_letter(any<char>()));
  gives<std::optional<Numeral>>(take_numeral(any<std::string_view>(), any<Notation>()));
  gives<std::optional<Numeral>>(take_numeral(any<std::string_view>()));
  skip_spaces(any<std::string_view>());
  gives<std::string_view>(take_word(any<std::string_view>()));
}

#include "core/inspect/pasted_call.hpp"
void use_inspect_pasted_call() {
  using namespace frustum;
  uses(PastedCall{any<std::string>(), any<Mat4>(), any<Convention>(), any<double>(), any<bool>(),
                  any<std::string>(), any<bool>(), any<std::string>()});
  holds<std::string>(&PastedCall::problem);
  holds<Mat4>(&PastedCall::matrix);
  holds<Convention>(&PastedCall::convention);
  holds<double>(&PastedCall::radians);
  holds<bool>(&PastedCall::swaps_depth);
  holds<std::string>(&PastedCall::truncated);
  holds<bool>(&PastedCall::truncated_aspect);
  holds<std::string>(&PastedCall::rest);
  gives<std::optional<PastedCall>>(read_call(any<std::string_view>()));
}

#include "core/inspect/scan.hpp"
void use_inspect_scan() {
  using namespace frustum;
  static_assert(static_cast<int>(Standing::listed) == 0);
  static_assert(static_cast<int>(Standing::triple) == 1);
  static_assert(static_cast<int>(Standing::assigned) == 2);
  static_assert(static_cast<int>(Standing::mentioned) == 3);
  static_assert(static_cast<int>(Standing::comment) == 4);
  uses(Scanned{any<Numeral>(), any<int>(), any<Standing>(), any<bool>(), any<bool>()});
  holds<Numeral>(&Scanned::numeral);
  holds<int>(&Scanned::line);
  holds<Standing>(&Scanned::standing);
  holds<bool>(&Scanned::ends_a_name);
  holds<bool>(&Scanned::follows_a_word);
  uses(Scan{any<std::vector<Scanned>>(), any<double>(), any<bool>(), any<bool>()});
  holds<std::vector<Scanned>>(&Scan::numbers);
  holds<double>(&Scan::factor);
  holds<bool>(&Scan::chained);
  holds<bool>(&Scan::has_formula);
  gives<Scan>(scan_numbers(any<std::string_view>(), any<Notation>()));
}
