// Meshes and point clouds: each format, its faults, the limits, and thinning.
#include "core/text/strings.hpp"
#include "tests/files/support.hpp"

using namespace frustum;
using namespace frustum::testing;

namespace {

// The corners of each drawn triangle, in the world.
std::vector<Vec3> corners_of(const Opened& opening) {
  const SceneData& scene = *opening->scene().data;
  std::vector<Vec3> corners;
  for (const std::uint32_t index : scene.subject.indices) {
    corners.push_back(Vec3(scene.subject.vertices.at(index).position) + scene.origin);
  }
  return corners;
}

Color color_of_corner(const Opened& opening, std::size_t corner) {
  const IndexedMesh& mesh = opening->scene().data->subject;
  return mesh.vertices[mesh.indices.at(corner)].color;
}

const std::vector<Vec3> kSquare = {{0, 0, 0}, {2, 0, 0}, {2, 2, 0},
                                   {0, 0, 0}, {2, 2, 0}, {0, 2, 0}};

std::string ply_header(std::string_view format, std::string_view vertices = "4") {
  return fill(
      "ply\nformat {} 1.0\ncomment mine\nelement vertex {}\nproperty float x\nproperty float y\n"
      "property float z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n",
      {format, vertices});
}

const std::string kSquareFloats =
    bytes_of(0.F, 0.F, 0.F, 2.F, 0.F, 0.F, 2.F, 2.F, 0.F, 0.F, 2.F, 0.F);

File gltf_square(std::string_view uri, std::string_view extra = "", std::string_view count = "4") {
  return {"square.gltf", fill(R"({"asset": {"version": "2.0"}, {} "scenes": [{"nodes": [0]}],
      "nodes": [{"mesh": 0}, {"mesh": 0, "translation": [9, 9, 9]}],
      "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 6}]}],
      "accessors": [{"bufferView": 0, "componentType": 5126, "count": {}, "type": "VEC3"}],
      "bufferViews": [{"buffer": 0, "byteLength": 48}], "buffers": [{"byteLength": 48, "uri": "{}"}]})",
                              {extra, count, uri})};
}

}  // namespace

TEST_CASE("a square reads the same from every format") {
  std::string big_endian = kSquareFloats + "\4" + bytes_of(0, 1, 2, 3);
  for (std::size_t at = 0; at < big_endian.size(); at += at == 44 ? 5 : 4) {
    std::reverse(&big_endian[at], &big_endian[at + 4]);
  }
  for (const std::vector<File>& given : std::vector<std::vector<File>>{
           {{"a.obj",
             "# mine\r\nv 0 0 0\r\nv 2. 0 0\r\nv 2 2 0 # top\r\nv +0 2e0 0\r\nvn 0 0 1\r\nf 1//1 "
             "2//1 \\\r\n 3//1 4//1"}},
           {{"Pasted text",
             "v 0 0 0\nv 2 0 0\nv 2 2 0\nf -3 -2 -1\nv 0 2 0\nf -4/1 -2/1 -1/1 # last\n"}},
           {{"a.PLY", ply_header("ascii") + "0 0 0\n2 0 0\n2 2 0\n0 2 0\n4 0 1 2 3"}},
           {{"a.ply",
             ply_header("binary_little_endian") + kSquareFloats + "\4" + bytes_of(0, 1, 2, 3)}},
           {{"a.ply", ply_header("binary_big_endian") + big_endian}},
           {gltf_square("data/My%20square.bin"), {"my square.BIN", kSquareFloats}},
           {gltf_square(
               "data:;base64,AAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAQAAAAEAAAAAAAAAAAAAAAEAAAAAA")}}) {
    CAPTURE(given[0].bytes);
    const Opened opening = open_cleanly(given);
    CHECK(corners_of(opening) == kSquare);
    CHECK(opening->cameras().empty());
  }
}

TEST_CASE("a mesh with no camera gets one that sees all of it, standing the right way up") {
  const File tower{"a.obj", "v 7000 -50 0\nv 7100 50 0\nv 7050 0 400\nf 1 2 3\n"};
  const Opened opening = open_cleanly({tower});
  CHECK(opening->scene().facts.up == Vec3(0, 0, 1));
  for (const Vec3& corner : corners_of(opening)) {
    CHECK(traced_by(opening->scene().links.at(0), corner).inside);
  }
}

TEST_CASE("a glTF mesh stands where its node puts it") {
  // A cube from −1 to 1, turned by 0.4 about y and moved to (8, −3, −15).
  const Bounds box =
      open_cleanly({recorded("gltf-scaled-parent/scene.gltf")})->scene().facts.subject;
  const double reach = std::cos(0.4) + std::sin(0.4);
  CHECK_THAT(box.greatest, IsClose(Vec3(8 + reach, -2, -15 + reach), 1e-6));
}

TEST_CASE("colours come from materials, vertices and splats") {
  const File obj{"a.obj",
                 "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0 0 1 0\nusemtl red\nf 1 2 "
                 "3\nusemtl blue\nf 1 3 4\n"};
  const Opened painted =
      open_cleanly({obj, {"a.mtl", "newmtl red\nKd 1 0 0\nnewmtl blue\nKd 0 0 1\n"}});
  CHECK(color_of_corner(painted, 0) == rgb(0xFF0000));
  CHECK(color_of_corner(painted, 3) == rgb(0x0000FF));
  CHECK(color_of_corner(painted, 5) == rgb(0x00FF00));
  CHECK_THAT(joined(open_cleanly({obj})->reading().notes), ContainsSubstring("a.mtl"));

  const Opened splats = open_cleanly(
      {{"a.ply",
        "ply\nformat ascii 1.0\nelement vertex 2\nproperty float x\nproperty float y\n"
        "property float z\nproperty float f_dc_0\nproperty float f_dc_1\nproperty float f_dc_2\n"
        "end_header\n1 2 3 1.7725 -1.7725 0\nnan nan nan 0 0 0\n"}});
  REQUIRE(splats->scene().data->points.size() == 1);
  CHECK(splats->scene().data->points[0].color == rgb(0xFF0080));
}

TEST_CASE("a damaged mesh is refused with its cause") {
  CHECK_THAT(refusal_of({{"a.obj", "v 0 0 0\nv 1 0 0\nv 1 1 0\nf 1 2"}}),
             ContainsSubstring("a.obj is cut off: line 4"));
  CHECK_THAT(refusal_of({{"a.obj", "v 0 0 0\nv 1 0 0.2"}}), ContainsSubstring("cut off"));
  CHECK_THAT(refusal_of({{"a.obj", "v 0,5 0 0\nv 1 0 0\n"}}), ContainsSubstring("“0,5”"));
  CHECK_THAT(refusal_of({{"a.obj", "v 0 0 0\nf 1 2 3\n"}}), ContainsSubstring("vertex 2"));
  CHECK_THAT(refusal_of({{"a.ply", ply_header("ascii") + "0 0 0\n2 0 0\n2 2 0\n0 2 0\n4 0 1"}}),
             ContainsSubstring("cut off"));
  CHECK_THAT(refusal_of({{"a.ply", ply_header("ascii") + "0 0 0\n2 0 0\n2 2 0\n0 2 0\n3 0 1 4"}}),
             ContainsSubstring("face 1"));
  CHECK_THAT(refusal_of({gltf_square("square.bin")}),
             ContainsSubstring("needs its buffer “square.bin”"));
  CHECK_THAT(refusal_of({gltf_square("square.bin"), {"square.bin", "1234"}}),
             ContainsSubstring("square.bin is cut off"));
  CHECK_THAT(refusal_of({gltf_square("https://example.edu/square.bin")}),
             ContainsSubstring("never fetched"));
  CHECK_THAT(
      refusal_of({gltf_square("x", R"("extensionsRequired": ["KHR_draco_mesh_compression"],)")}),
      ContainsSubstring("KHR_draco_mesh_compression") && ContainsSubstring("Draco"));
}

TEST_CASE("a count that the file cannot hold, or one past a limit, is refused before any record") {
  for (const std::vector<File>& given : std::vector<std::vector<File>>{
           {{"a.ply", ply_header("binary_little_endian", "4000000000") + kSquareFloats}},
           {{"points3D.bin", bytes_of(std::uint64_t{1} << 63) + std::string(200, '\0')}},
           {{"points3D.txt",
             "# Number of points: 900000000, mean track length: 3\n1 0 0 0 9 9 9 0\n"}},
           {gltf_square("a.bin", "", "1073741828"), {"a.bin", kSquareFloats}}}) {
    const Opened opening = open_all(given);
    CHECK_THAT(opening->report().text(), ContainsSubstring("announces"));
    CHECK((opening->reading().points.empty() && opening->reading().vertices.empty()));
  }
  CHECK_THAT(
      refusal_of({{"images.bin", bytes_of(std::uint64_t{20001}) + std::string(73 * 20001, '\0')}}),
      ContainsSubstring("to 20,001, and the limit is 20,000"));
  files::Opening huge;
  CHECK(!huge.announce("scan.ply", 3e9));
  CHECK(huge.step() == 1);
  CHECK_THAT(huge.report().text(), ContainsSubstring("the limit is 512 MB"));
}

TEST_CASE("what is too much to drag is thinned evenly, and a note says so") {
  constexpr int kSide = 330;
  std::string vertices;
  std::string faces;
  for (int i = 0; i < kSide * kSide; ++i) {
    const int row = i / kSide;
    vertices += bytes_of(static_cast<float>(i % kSide), static_cast<float>(row), 0.F);
    if (i % kSide > 0 && row > 0) faces += "\4" + bytes_of(i, i - 1, i - 1 - kSide, i - kSide);
  }
  const std::string header = ply_header("binary_little_endian", "108900");
  const Opened mesh =
      open_cleanly({{"a.ply", replace_all(header, "face 1", "face 108241") + vertices + faces}});
  const std::vector<Vec3> corners = corners_of(mesh);
  double area = 0;
  for (std::size_t i = 0; i < corners.size(); i += 3) {
    area += glm::length(glm::cross(corners[i + 1] - corners[i], corners[i + 2] - corners[i])) / 2;
  }
  CHECK(corners.size() <= 3 * files::kMostDrawnTriangles);
  CHECK_THAT(area, IsClose(329.0 * 329, 0.02));
  CHECK_THAT(joined(mesh->reading().notes), ContainsSubstring("in place of 216,482"));

  const Opened cloud =
      open_cleanly({{"a.ply", replace_all(header, "face 1", "face 0") + vertices}});
  const FileScene crossed = unpacked_scene(packed(cloud->scene()));
  const auto& points = crossed.data->points;
  CHECK(points.size() == files::kMostDrawnPoints);
  const auto in_upper_half = std::count_if(points.begin(), points.end(),
                                           [](const auto& point) { return point.position.y > 0; });
  CHECK_THAT(static_cast<double>(in_upper_half), IsClose(50000.0, 0.02));
  CHECK_THAT(joined(cloud->reading().notes), ContainsSubstring("in place of 108,900"));
}
