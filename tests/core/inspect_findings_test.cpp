// Each slip is made here as a program would make it, over a range of numbers.
#include "core/math/angles.hpp"
#include "tests/core/inspect_support.hpp"

namespace frustum::testing {
namespace {

using Catch::Matchers::VectorContains;

// What glm::perspective computes from its first two arguments, whatever they are.
Mat4 from_radians(double angle, double aspect, double z_near = 0.1, double z_far = 100) {
  const double scale = 1 / std::tan(angle / 2), span = z_far - z_near;
  return from_rows({scale / aspect, 0, 0, 0, 0, scale, 0, 0, 0, 0, -(z_far + z_near) / span,
                    -2 * z_far * z_near / span, 0, 0, -1, 0});
}

TEST_CASE("A healthy matrix raises no alarm") {
  Random random(68);
  const std::vector<Convention> conventions = every_convention();
  for (int degrees = 10; degrees <= 165; ++degrees) {
    for (const char* digits : {"%.4f", "%g", "%.17g"}) {
      const double aspect = random.pick(std::array{4.0 / 3, 16.0 / 9, 9.0 / 16, 1.6, 1903.0 / 947});
      const std::string text = printed(
          perspective({1.0 * degrees, aspect}, 0.1, 1000, random.pick(conventions)), digits);
      CAPTURE(text);
      CHECK(to_json(inspect(text)).text().find("\"findings\":[]") != std::string::npos);
    }
  }
}

TEST_CASE("An angle that was computed is seldom taken for a slip") {
  Random random(69);
  const auto [digits, most] = GENERATE(table<const char*, int>({{"%.2f", 25}, {"%.6f", 0}}));
  int alarms = 0;
  for (int i = 0; i < 500; ++i) {
    const Mat4 matrix = perspective({random.between(20, 120), random.scale(0.5, 2.5)}, 0.1, 100);
    alarms += faults_of(printed(matrix, digits)).empty() ? 0 : 1;
  }
  CHECK(alarms <= most);
}

TEST_CASE("Degrees passed as radians are recognised, with the angle that was meant") {
  const int degrees =
      GENERATE(30, 35, 40, 45, 50, 55, 60, 65, 67, 70, 72, 75, 80, 90, 100, 110, 120);
  const std::string text = printed(from_radians(degrees, 16.0 / 9), GENERATE("%.6f", "%g", "%.9g"));
  CAPTURE(text);
  CHECK(faults_of(text) == Codes{"degrees-as-radians"});
  CHECK_THAT(first_message(text),
             ContainsSubstring("glm::radians(" + std::to_string(degrees) + ".0f)"));
}

TEST_CASE("Two decimals are enough to recognise a common angle passed as radians") {
  const std::string text = printed(from_radians(GENERATE(45, 60, 90), 16.0 / 9), "%.2f");
  CHECK(faults_of(text) == Codes{"degrees-as-radians"});
}

TEST_CASE("The jitter of temporal antialiasing does not hide a slip in the angle") {
  Mat4 matrix = from_radians(45, 1.5);
  matrix[2][0] = 0.5 / 1920;
  CHECK(faults_of(printed(matrix)) == Codes{"degrees-as-radians"});
}

TEST_CASE("Radians passed as degrees are recognised") {
  const double degrees = GENERATE(45, 60, 75);
  CHECK(faults_of(printed(from_radians(to_radians(to_radians(degrees)), 1.5))) ==
        Codes{"radians-as-degrees"});
}

TEST_CASE("An angle and an aspect in each other's places are recognised") {
  const double degrees = GENERATE(45, 50, 60, 75, 90);
  const double aspect = GENERATE(1.0, 4.0 / 3, 16.0 / 9, 1903.0 / 947);
  CAPTURE(degrees, aspect);
  const Codes swapped = {"fovy-aspect-swapped"};
  CHECK(faults_of(printed(from_radians(aspect, to_radians(degrees)), "%g")) == swapped);
  CHECK(faults_of(printed(from_radians(to_radians(aspect), degrees), "%g")) == swapped);
}

TEST_CASE("A round horizontal angle is a remark, not a fault") {
  const double degrees = GENERATE(45, 60, 80, 90, 103);
  const double aspect = GENERATE(4.0 / 3, 16.0 / 9, 0.5);
  const std::string text =
      printed(from_radians(2 * std::atan(tan_half(degrees) / aspect), aspect), "%g");
  CHECK(faults_of(text) == Codes{});
  CHECK(remarks_of(text) == Codes{"horizontal-fov"});
}

TEST_CASE("An angle that was not halved is recognised where it gives no usable view") {
  const float radians = to_radians(GENERATE(85, 90, 100, 110, 120));
  const std::string text = printed(from_radians(2.0 * radians, 16.0 / 9), GENERATE("%.9g", "%.6f"));
  CAPTURE(text);
  CHECK_THAT(faults_of(text), VectorContains(std::string("fov-not-halved")));
}

TEST_CASE("Tiny entries are not taken for zeros") {
  const char* text =
      "[[-4.371138828673793e-08, 0.0, 0.0, 0.0], [0.0, -7.770913157401083e-08, 0.0, 0.0],"
      " [0.0, 0.0, 0.0, 1.0], [0.0, 0.0, 10.0, 0.0]]";
  CHECK(faults_of(text) == Codes{"fov-not-halved"});
  CHECK(first_reading(text).volume.z_near == 10);
}

TEST_CASE("An aspect of exactly 1 gets a remark, except at a cube map's 90°") {
  CHECK(remarks_of(printed(perspective({45, 1}, 0.1, 100))) == Codes{"integer-aspect"});
  CHECK(remarks_of(printed(perspective({72, 1}, 0.1, 100))) == Codes{"integer-aspect"});
  CHECK(remarks_of(printed(from_radians(60, 1))) == Codes{"integer-aspect"});
  CHECK(remarks_of(printed(perspective({90, 1}, 0.1, 100))) == Codes{});
  CHECK(remarks_of(printed(from_radians(1, 0))) == Codes{"integer-aspect"});
}

TEST_CASE("With near = 0 the matrix is singular, and its angles can still be read") {
  const std::string text = printed(transpose_of(from_radians(to_radians(50), 1.5, 0)));
  CHECK(faults_of(text) == Codes{"singular"});
  CHECK(remarks_of(text) == Codes{"transposed"});
  CHECK(first_reading(text).lens == Lens{50, 1.5});
  CHECK_FALSE(first_reading(text).has_depth());
}

TEST_CASE("A forgotten w row is named, and not read the other way up") {
  const char* text = "1.81066 0 0 0  0 2.41421 0 0  0 0 -1.002 -0.2002  0 0 0 0";
  CHECK(remarks_of(text) == Codes{});
  CHECK_THAT(inspect_readable(text).findings.back().message, ContainsSubstring("w is 0"));
}

TEST_CASE("With a view folded in, near = 0 is singular and a small near is not") {
  const Mat4 view = look_at({.eye = {5, 5, 2.5}});
  CHECK(faults_of(printed(multiply(from_radians(1, 1.5, 0), view))) == Codes{"singular"});
  CHECK(faults_of(printed(multiply(from_radians(1, 1.5, 0.01), view), "%.3f")) == Codes{});
}

TEST_CASE("A matrix with no inverse is singular, however its depth is tilted") {
  const Mat4 view = look_at({.eye = {5, 5, 2.5}});
  const Mat4 frustum = from_rows({1.5, 0, 0, 0, 0, 2, 0, 0, 0.3, -0.4, -1.2, 0, 0, 0, -1, 0});
  const Mat4 box = from_rows({0.5, 0, 0, 0, 0, 0.25, 0, 0, 0.3, 0.1, 0, -1.5, 0, 0, 0, 1});
  const Mat4 matrix = GENERATE_COPY(frustum, transpose_of(frustum), frustum * view, box);
  CAPTURE(matrix);
  CHECK_THAT(faults_of(printed(matrix)), VectorContains(std::string("singular")));
}

TEST_CASE("Each spelling of infinity and NaN is an entry, and its place names the cause") {
  const std::string bad = GENERATE("nan", "-nan(ind)", "NaN", "-inf", "Infinity", "∞", "1.#INF00",
                                   "-1.#IND", "null", "#DIV/0!");
  const std::string depth = fill("1 0 0 0  0 2 0 0  0 0 {} {}  0 0 -1 0", {bad, bad});
  CHECK(faults_of(depth) == Codes{"not-finite"});
  CHECK_THAT(first_message(depth), ContainsSubstring("near equals far"));
  CHECK_THAT(first_message(bad + " 0 0 0  0 2 0 0  0 0 -1 -1  0 0 -1 0"),
             ContainsSubstring("aspect"));
}

TEST_CASE("A tiny near plane is a fault, unless depth is reversed into 0..1") {
  const auto [z_near, z_far] = GENERATE(
      table<double, double>({{1e-6, 1e6}, {0.001, 1000}, {0.001, 1e5}, {0.0001, kInfinity}}));
  CHECK(faults_of(printed(perspective({60, 1.5}, z_near, z_far))) == Codes{"depth-precision"});
  const Convention reversed{.depth = DepthRange::zero_to_one, .reversed = true};
  CHECK(faults_of(printed(perspective({60, 1.5}, z_near, z_far, reversed))) == Codes{});
  CHECK(faults_of(printed(perspective({60, 1.5}, 0.1, kInfinity))) == Codes{});
}

TEST_CASE("A step of the depth buffer is never said to be longer than the volume") {
  // With 1 / d linear in depth, the last step starts at 1 / (1 / 1000 + 1e6 / 2^24).
  CHECK_THAT(first_message("gluPerspective(60, 1.5, 0.000001, 1000)"),
             ContainsSubstring("from 16.5 to 1000"));
  CHECK_THAT(first_message("gluPerspective(60, 1.5, 0.001, 1000)"),
             ContainsSubstring("about 15.36 at a distance of 500"));
}

TEST_CASE("An off-centre window is a remark that says where straight ahead is") {
  const std::string text = printed(projection(Kind::perspective, {-1, 3, -1, 1, 1, 11}));
  CHECK(remarks_of(text) == Codes{"off-axis"});
  CHECK_THAT(first_message(text), ContainsSubstring("25% of the way across the picture and 50%"));
}

TEST_CASE("A mirrored frustum is a remark, and a last entry left at 1 is pointed out") {
  CHECK(faults_of("glFrustum(1, -1, -1, 1, 1, 5)") == Codes{});
  CHECK(remarks_of("glFrustum(1, -1, -1, 1, 1, 5)") == Codes{"mirrored"});
  Mat4 matrix = perspective({60, 1.5}, 0.1, 100);
  matrix[3][3] = 1;
  CHECK_THAT(first_message(printed(matrix)), ContainsSubstring("set it to 0"));
}

TEST_CASE("A tilted near plane is a remark, and its link keeps the matrix as it is") {
  Random random(70);
  for (int i = 0; i < 40; ++i) {
    // Lengyel's construction: the third row becomes a multiple of the plane, less the fourth.
    Mat4 matrix = perspective({60, 1.5}, 0.1, 100);
    const Vec4 plane(random.between(-1, 1), random.between(0.1, 1), random.between(-1, -0.2),
                     -random.scale(0.5, 9));
    const Vec4 corner = transform(*invert(matrix), {plane.x < 0 ? -1 : 1, 1, 1, 1});
    const Vec4 row = plane * (2 / glm::dot(plane, corner)) - row_of(matrix, 3);
    for (int column = 0; column < 4; ++column) matrix[column][2] = row[column];
    const std::string text = printed(i % 2 == 0 ? matrix : transpose_of(matrix));
    CAPTURE(text);
    CHECK(faults_of(text) == Codes{});
    CHECK(remarks_of(text).front() == "oblique-near");
    CHECK_THAT(first_reading(text).link, ContainsSubstring("&matrix="));
  }
}

TEST_CASE("What is no projection is called by its name") {
  const Mat4 healthy = perspective({60, 1.5}, 0.1, 100);
  const Mat4 view = look_at({.eye = {2, 3, 7}});
  const auto [matrix, name] = GENERATE_COPY(table<Mat4, const char*>({
      {Mat4(1), "identity"},
      {view, "view or a model"},
      {transpose_of(view), "view or a model"},
      {look_at({.eye = {0, 0, 5}}), "view or a model"},
      {-healthy, "every sign"},
      {*invert(healthy), "inverse of a projection"},
      {multiply(view, healthy), "order of the product"},
      {from_radians(1, 1.5, -1, -10), "positive distances"},
      {from_rows({3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8, 9, 7, 9, 3}), "No camera"},
  }));
  CAPTURE(matrix);
  CHECK(faults_of(printed(matrix)) == Codes{"not-a-projection"});
  CHECK_THAT(first_message(printed(matrix)), ContainsSubstring(name));
  CHECK(faults_of(printed(Mat4(0))) == Codes{"singular", "not-a-projection"});
}

}  // namespace
}  // namespace frustum::testing
