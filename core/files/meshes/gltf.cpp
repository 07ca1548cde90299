#include "core/files/meshes/gltf.hpp"

#include <algorithm>

#include "core/camera/model.hpp"
#include "core/camera/rotation.hpp"
#include "core/files/cameras/readers.hpp"
#include "core/files/meshes/readers.hpp"
#include "core/files/syntax/bytes.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

// Whether positions and cameras can be read without knowing this extension.
bool can_do_without(std::string_view extension) {
  constexpr std::array kHarmless = {"KHR_materials_", "KHR_texture_",          "EXT_texture_",
                                    "KHR_lights_",    "KHR_mesh_quantization", "KHR_animation_"};
  return std::any_of(kHarmless.begin(), kHarmless.end(),
                     [extension](const char* start) { return extension.starts_with(start); });
}

// Refuses what is not glTF 2, or needs what we lack.
void check_gltf_needs(Gltf& gltf) {
  if (gltf.root["asset"]["version"].text.starts_with("1")) {
    gltf.reading.refuse(gltf.file.name, "is glTF 1, and only glTF 2 can be read");
  }
  for (const Node& extension : gltf.root["extensionsRequired"].children) {
    if (can_do_without(extension.text)) continue;
    const bool is_draco = extension.text == "KHR_draco_mesh_compression";
    gltf.reading.refuse(gltf.file.name,
                        fill("needs the extension {}{}, which is not supported. Export it again "
                             "without that",
                             {quote(extension.text), is_draco ? " (Draco compression)" : ""}));
  }
}

// Lets cgltf parse the file, and then queues the rest of the work.
double parse_gltf(const std::shared_ptr<Gltf>& gltf) {
  Reading& reading = gltf->reading;
  std::string& bytes = gltf->file.bytes;
  const cgltf_options options{};
  cgltf_data* data = nullptr;
  // The tree is valid JSON by now, but maybe only for a parser that forgives comments.
  if (cgltf_parse(&options, bytes.data(), bytes.size(), &data) != cgltf_result_success &&
      !bytes.starts_with("glTF")) {
    bytes = strict_json(bytes);
    cgltf_parse(&options, bytes.data(), bytes.size(), &data);
  }
  gltf->data.reset(data);
  if (data == nullptr) {
    return reading.refuse(gltf->file.name,
                          "is not valid glTF: a chunk is damaged, an entry has the "
                          "wrong type, or an index points at nothing");
  }
  reading.up = Vec3(0, 1, 0);
  std::vector<Job> jobs;
  attach_gltf_buffers(gltf, jobs);
  jobs.push_back({[gltf] {
    if (check_gltf_ranges(*gltf)) add_gltf_cameras(*gltf);
    return 1.0;
  }});
  jobs.push_back(gltf_mesh_job(gltf));
  // Next in line, so that cameras keep the order of their files.
  reading.jobs.insert(reading.jobs.begin(), jobs.begin(), jobs.end());
  return 1;
}

Mat4 parent_from_node(const Node& node) {
  if (const std::optional<Mat4> matrix = matrix_from_columns(node["matrix"].numbers()))
    return *matrix;
  const std::vector<double> q = node["rotation"].numbers();
  const Quaternion turn = q.size() == 4 ? Quaternion(q[0], q[1], q[2], q[3]) : Quaternion(0);
  return translation_by(vector_from(node["translation"].numbers()).value_or(Vec3(0))) *
         (glm::length(turn) > 0 ? rotation_from_quaternion(turn) : Mat4(1)) *
         diagonal(Vec4(vector_from(node["scale"].numbers()).value_or(Vec3(1)), 1));
}

void add_gltf_camera(Gltf& gltf, const Node& lens, FileCamera camera) {
  const auto number = [](const Node& node) { return node.number().value_or(0); };
  if (const Node& box = lens["orthographic"]) {
    // These are half sizes.
    const Vec2 half(number(box["xmag"]), number(box["ymag"]));
    camera.box = {-half.x, half.x, -half.y, half.y};
    camera.planes = {number(box["znear"]), number(box["zfar"])};
    camera.size =
        gltf.reading.size_or_guess({half.y > 0 ? 1080 * half.x / half.y : 1080, 1080}, camera);
  } else {
    const Node& frustum = lens["perspective"];
    const double aspect = number(frustum["aspectRatio"]);
    camera.size = gltf.reading.size_or_guess({aspect > 0 ? 1080 * aspect : 1920, 1080}, camera);
    // With no aspectRatio the image's shape counts, and with no zfar there is no far plane.
    const double yfov = number(frustum["yfov"]);
    const double fy = yfov > 0 && yfov < 3.14159 ? camera.size.y / 2 / std::tan(yfov / 2) : 0;
    const double fx = aspect > 0 ? fy * camera.size.x / camera.size.y / aspect : fy;
    camera.k = {fx, fy, camera.size.x / 2, camera.size.y / 2};
    camera.planes = {number(frustum["znear"]), frustum["zfar"].number().value_or(kInfinity)};
  }
  gltf.reading.add_camera(std::move(camera));
}

}  // namespace

Mat4 world_from_node(const Gltf& gltf, const cgltf_node& node) {
  Mat4 matrix(1);
  for (const cgltf_node* link = &node; link != nullptr; link = link->parent) {
    matrix = parent_from_node(gltf.root["nodes"].at(link - gltf.data->nodes)) * matrix;
  }
  return matrix;
}

void add_gltf_cameras(Gltf& gltf) {
  const cgltf_data& data = *gltf.data;
  // Several nodes may share one lens, and each is then a camera.
  std::vector<std::vector<const cgltf_node*>> users(data.cameras_count);
  for (const cgltf_node& node : std::span(data.nodes, data.nodes_count)) {
    if (node.camera != nullptr) users[node.camera - data.cameras].push_back(&node);
  }
  for (std::size_t i = 0; i < users.size() && !gltf.reading.refused; ++i) {
    const Node& lens = gltf.root["cameras"].at(i);
    const std::string name =
        lens["name"].text.empty() ? "camera " + std::to_string(i + 1) : lens["name"].text;
    for (const cgltf_node* node : users[i]) {
      const std::string& own = gltf.root["nodes"].at(node - data.nodes)["name"].text;
      add_gltf_camera(gltf, lens,
                      {.name = own.empty() ? name : own,
                       .file = gltf.file.name,
                       .world_from_camera = world_from_node(gltf, *node),
                       .by_angle = true});
    }
    if (!users[i].empty()) continue;
    add_gltf_camera(gltf, lens,
                    {.name = name,
                     .file = gltf.file.name,
                     .by_angle = true,
                     .notes = {"No node places this camera, so it stands at the origin."}});
  }
}

void read_gltf(Reading& reading, File& file, Node root) {
  const auto gltf = std::make_shared<Gltf>(Gltf{reading, file, std::move(root)});
  check_gltf_needs(*gltf);
  reading.jobs.push_front({[gltf] { return parse_gltf(gltf); }});
}

void read_glb(Reading& reading, File& file) {
  // A header of twelve bytes, and then chunks, each with its length and type. The first is JSON.
  Bytes bytes(file.bytes);
  bytes.take<std::uint32_t>();
  const auto version = bytes.take<std::uint32_t>();
  const auto length = bytes.take<std::uint32_t>();
  const auto json_length = bytes.take<std::uint32_t>();
  bytes.take<std::uint32_t>();
  if (!file.bytes.starts_with("glTF") || (version != 2 && !bytes.ran_out())) {
    reading.refuse(file.name, "is not a GLB file of glTF 2");
  } else if (bytes.ran_out() || length > file.bytes.size() || json_length > bytes.left()) {
    reading.refuse(file.name, fill("is cut off: its header announces more than its {} bytes",
                                   {with_commas(static_cast<double>(file.bytes.size()))}));
  } else {
    // The chunk should be padded with spaces, and some writers use zeros.
    const std::string_view chunk = std::string_view(file.bytes).substr(bytes.offset(), json_length);
    Document json = parse_json(chunk.substr(0, chunk.find('\0')));
    if (!json.error.empty()) reading.refuse(file.name, json.error);
    read_gltf(reading, file, std::move(json.root));
  }
}

}  // namespace frustum::files
