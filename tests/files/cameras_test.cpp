// Camera files in layouts that the recorded ones do not show, and what is said about them.
#include "core/text/strings.hpp"
#include "tests/files/support.hpp"

using namespace frustum;
using namespace frustum::testing;

namespace {

const File kLens{"cameras.txt", "1 PINHOLE 640 480 500 500 320 240\n"};
const File kImage{"images.txt", "1 1 0 0 0 0 0 4 1 a.png\n\n"};
constexpr std::string_view kIdentity = "[[1,0,0,0],[0,1,0,0],[0,0,1,0],[0,0,0,1]]";

File transforms(std::string_view top, std::string_view matrix = kIdentity) {
  return {"transforms.json",
          fill(R"({{}, "frames": [{"file_path": "a", "transform_matrix": {}}]})", {top, matrix})};
}

files::OpenedCamera only_camera(const File& file) {
  const Opened opening = open_cleanly({file});
  REQUIRE(opening->cameras().size() == 1);
  return opening->cameras()[0];
}

}  // namespace

TEST_CASE("calibrations are read under their usual names") {
  // Each has f = 500 and its principal point at (319.5, 239.5), and stands 4 behind the origin.
  const std::string k = "[[500, 0, 319.5], [0, 500, 239.5], [0, 0, 1]]";
  for (
      const File& file : std::vector<File>{
          {"a.json",
           R"({"mtx": )" + k +
               R"(, "dist": [[0,0,0,0,0]], "rvecs": [[[0],[0],[0]]], "tvecs": [[[0.],[0.],[4.]]],})"},
          {"a.json",
           R"({"K": )" + k +
               R"(, "R": [[1,0,0],[0,1,0],[0,0,1]], "t": [0,0,4], "imageSize": [640,480]})"},
          {"a.json",
           R"({"left": {"cameraMatrix": )" + k + R"(, "extrinsic": [1,0,0,0, 0,1,0,0, 0,0,1,4]}})"},
          {"a.yaml",
           "camera_matrix:\n- - 500\n  - 0\n  - 319.5\n- [0, 500, 239.5]\n- [0, 0, 1]\nrvec: &z "
           "[0, 0, 0]\ndist_coeff: *z\ntvec: [0, 0, 4]"},
          {"a.yml", "%YAML:1.0\ncamera_matrix:" + k +
                        "\nextrinsic_parameters: !!opencv-matrix\n   rows: 1\n   cols: 6\n   dt: "
                        "d\n   data: [ 0., 0., 0., 0., 0., 4. ]\n"}}) {
    CAPTURE(file.bytes);
    CHECK_THAT(pixel_in(only_camera(file), {1, 0.5, 1}), IsClose(Vec2(420, 290)));
  }
}

TEST_CASE("a stereo calibration gives two cameras, and a ROS message's R is no pose") {
  const Opened pair =
      open_cleanly({{"stereo.yml",
                     "M1: [100,0,49.5, 0,100,49.5, 0,0,1]\nM2: [200,0,49.5, 0,200,49.5, 0,0,1]\n"
                     "R: [1,0,0, 0,1,0, 0,0,1]\nT: [-1,0,0]\n"}});
  REQUIRE(pair->cameras().size() == 2);
  CHECK_THAT(pixel_in(pair->cameras()[0], {0, 0, 10}), IsClose(Vec2(50, 50)));
  CHECK_THAT(pixel_in(pair->cameras()[1], {0, 0, 10}), IsClose(Vec2(30, 50)));
  const auto message = only_camera({"Pasted text",
                                    "height: 100\nwidth: 100\nk: [100,0,49.5,0,100,49.5,0,0,1]\nr: "
                                    "[0,1,0,-1,0,0,0,0,1]\n---\n"});
  CHECK_THAT(pixel_in(message, {1, 0, 10}), IsClose(Vec2(60, 50)));
}

TEST_CASE("distortion, skew, a guessed size and a contested value are noted") {
  // The corners are at r = 0.5: 0.2 r³ · 1000 = 25. The farthest row is 0.3 from the axis: 10 ·
  // 0.3.
  const std::string notes = joined(
      only_camera({"a.json", R"({"K": [1000,10,399.5, 0,1000,299.5, 0,0,1], "D": [-0.2,0,0,0]})"})
          .notes);
  CHECK_THAT(notes, ContainsSubstring("up to 25 px") && ContainsSubstring("skew") &&
                        ContainsSubstring("up to 3 px") &&
                        ContainsSubstring("800 × 600 is a guess") && ContainsSubstring("no pose"));
  const Opened frames = open_cleanly({recorded("nerfstudio-override/transforms.json")});
  CHECK(frames->cameras()[0].notes.empty());
  CHECK_THAT(joined(frames->cameras()[1].notes), ContainsSubstring("w, h, cx, cy, fl_x, fl_y"));
  CHECK(open_cleanly({recorded("gltf-binary/scene.glb")}, 200)->cameras()[0].size ==
        Vec2(200, 300));
}

TEST_CASE("fisheye and panoramic models are named and refused") {
  CHECK_THAT(refusal_of({{"cameras.txt", "1 OPENCV_FISHEYE 640 480 1 1 1 1 0 0 0 0\n"},
                         kImage,
                         {"points3D.txt", "1 0 0 0 9 9 9 0\n"}}),
             ContainsSubstring("“OPENCV_FISHEYE”, a fisheye model"));
  CHECK_THAT(refusal_of({transforms(R"("camera_model": "EQUIRECTANGULAR", "fl_x": 9)")}),
             ContainsSubstring("“EQUIRECTANGULAR”, a panoramic model"));
  CHECK_THAT(refusal_of({transforms(R"("is_fisheye": true, "fl_x": 9)")}),
             ContainsSubstring("fisheye model"));
  File ros = recorded("ros-camera-info/ost.yaml");
  ros.bytes = replace_all(ros.bytes, "plumb_bob", "equidistant");
  CHECK_THAT(refusal_of({ros}), ContainsSubstring("“equidistant”, a fisheye model"));

  const Opened mixed = open_all({{"cameras.txt", kLens.bytes + "2 FOV 640 480 1 1 1 1 1\n"},
                                 {"images.txt", kImage.bytes + "2 1 0 0 0 0 0 4 2 b.png\n"}});
  CHECK(mixed->cameras().size() == 1);
  CHECK(mixed->reading().problems.size() == 1);
}

TEST_CASE("a missing companion is named") {
  CHECK_THAT(refusal_of({kLens}), ContainsSubstring("needs images.txt"));
  CHECK_THAT(refusal_of({recorded("colmap-pinhole-binary/images.bin")}),
             ContainsSubstring("needs cameras.bin"));
  CHECK(open_all({kImage})->reading().lacks_companion);
  CHECK_THAT(joined(open_cleanly({kLens, kImage})->reading().notes),
             ContainsSubstring("points3D.txt"));
  CHECK_THAT(joined(open_cleanly({transforms(R"("fl_x": 500, "ply_file_path": "sparse_pc.ply")")})
                        ->reading()
                        .notes),
             ContainsSubstring("sparse_pc.ply"));
}

TEST_CASE("COLMAP text written by hand is read, and names stay as written") {
  const Opened opening = open_cleanly(
      {kLens,
       {"images.txt", "1\t2 0 0 0 0 0 4 1 my photo <b>.png\n2 1 0 0 0 0 0 5 1 caf\xE9.png"}});
  REQUIRE(opening->cameras().size() == 2);
  CHECK(opening->cameras()[0].name == "my photo <b>.png");
  CHECK(opening->cameras()[1].name == "café.png");
  CHECK_THAT(joined(opening->reading().notes), ContainsSubstring("images.txt is not in UTF-8"));
  CHECK_THAT(pixel_in(opening->cameras()[0], {1, 0, 1}), IsClose(Vec2(420, 240)));
}

TEST_CASE("a bad camera is refused with its cause") {
  CHECK_THAT(refusal_of({transforms(R"("camera_angle_x": 60)")}),
             ContainsSubstring("not in radians"));
  CHECK_THAT(refusal_of({transforms(R"("fl_x": "wide")")}), ContainsSubstring("no number"));
  CHECK_THAT(
      refusal_of({transforms(R"("fl_x": 500)", "[[1,0,0,0],[0,1,0,0],[0,0,1,0],[1,2,3,1]]")}),
      ContainsSubstring("transposed"));
  CHECK_THAT(refusal_of({kLens, {"images.txt", "1 1 0 0 0 0,5 0 4 1 a.png\n\n"}}),
             ContainsSubstring("line 1 has “0,5”"));
  CHECK_THAT(refusal_of({{"a.json", std::string(9999, '[') + std::string(9999, ']')}}),
             ContainsSubstring("nested"));
  std::string bomb = "a0: &a0 [1, 1]\n";
  for (int i = 1; i < 40; ++i) {
    const std::string last = "*a" + std::to_string(i - 1);
    bomb += fill("a{}: &a{} [{}, {}]\n", {std::to_string(i), std::to_string(i), last, last});
  }
  CHECK_THAT(refusal_of({{"a.yml", bomb}}), ContainsSubstring("2,000,000 values"));
  CHECK_THAT(refusal_of({{"cat.fbx", "?"}}),
             ContainsSubstring("cat.fbx") && ContainsSubstring("glTF"));
}

TEST_CASE("a left-handed world has its z negated") {
  // The camera stands at z = −5 and looks along +z, with +x to its right.
  const auto camera =
      only_camera(transforms(R"("fl_x": 400)", "[[1,0,0,0],[0,1,0,0],[0,0,-1,-5]]"));
  CHECK_THAT(pixel_in(camera, {1, 0, -3}), IsClose(Vec2(450, 400)));
  CHECK_THAT(joined(camera.notes), ContainsSubstring("left-handed"));
}

TEST_CASE("a camera a million units from the origin keeps its pixels") {
  const auto camera = only_camera({"far.gltf", R"({"asset": {"version": "2.0"},
      "cameras": [{"type": "perspective", "perspective": {"yfov": 1.5707963267948966, "znear": 0.1}}],
      "nodes": [{"children": [1], "translation": [4500000.123, 0, 0]}, {"camera": 0}]})"});
  CHECK_THAT(pixel_in(camera, {4500000.123 + 1, 0, -2}), IsClose(Vec2(960 + 270, 540), 1e-8));
  CHECK_THAT(camera.link, ContainsSubstring("fovy=90&") && ContainsSubstring("far=inf"));
}

TEST_CASE("up and scale are found from cameras that stand round a subject") {
  Random random(8);
  for (const Vec3& up : {Vec3(0, 0, 1), Vec3(0, -1, 0), glm::normalize(Vec3(1, -3, 2))}) {
    const Vec3 centre(500, -20, 7);
    const Vec3 east = glm::normalize(glm::cross(up, Vec3(1, 0.3, 0)));
    std::string frames;
    // Half a ring, seen from well above, so that the cameras' own ups lean to one side.
    for (int i = 0; i < 12; ++i) {
      const Vec3 eye = centre + 30.0 * (east * std::cos(i / 4.0) +
                                        glm::cross(up, east) * std::sin(i / 4.0) + 0.8 * up);
      const Vec3 held = up + (up.x != 0 ? random.point(0.02) : Vec3(0));
      frames +=
          fill(R"({"transform_matrix": {}},)", {Json(inverse_look_at({eye, centre, held})).text()});
    }
    const Opened opening =
        open_cleanly({{"transforms.json", R"({"fl_x": 700, "frames": [)" + frames + "]}"}});
    const FileFacts& facts = opening->scene().facts;
    CHECK(glm::dot(facts.up, up) > 0.999);
    CHECK_THAT(facts.subject.centre(), IsClose(centre, 1e-6));
    CHECK((facts.size > 60 && facts.size < 110));
    CHECK(opening->scene().data->cameras.size() == 12);
  }
}
