// Wavefront OBJ, read by tinyobjloader a slice of lines at a time. A material gives its diffuse
// colour; textures and normals are left out.
#include <tiny_obj_loader.h>

#include <map>
#include <sstream>

#include "core/files/meshes/readers.hpp"
#include "core/files/syntax/text.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

constexpr std::uint32_t kNotPlaced = 0xFFFFFFFF;

class ObjSlices {
 public:
  ObjSlices(Reading& reading, const File& file)
      : reading_(reading), file_(file), lines_(file.bytes) {}

  double operator()() {
    std::string slice;
    while (!lines_.at_end() && slice.size() < kBytesPerStep && !reading_.refused) {
      std::string_view line = trim(lines_.next());
      // A backslash carries a line on to the next.
      std::string joined;
      while (line.ends_with('\\') && !line.starts_with('#') && !lines_.at_end()) {
        joined.append(line, 0, line.size() - 1) += ' ';
        line = trim(lines_.next());
      }
      if (!joined.empty()) line = joined.append(line);
      if (is_needed(line)) slice.append(line) += '\n';
    }
    if (!reading_.refused) parse(slice);
    reading_.has_room(file_.name, static_cast<double>(spots_.size()), kMostPoints, "vertices");
    reading_.has_room(file_.name, static_cast<double>(reading_.indices.size()) / 3, kMostTriangles,
                      "triangles");
    if (lines_.at_end() && !has_faces_) finish_as_points();
    return lines_.progress();
  }

 private:
  void fault(std::string_view what) {
    reading_.refuse(file_.name, fill("is {}: line {} {}", {lines_.at_end() ? "cut off" : "damaged",
                                                           lines_.number(), what}));
  }

  // tinyobjloader takes whatever it cannot read for zero, so each line's shape is checked here,
  // where its number is known.
  bool is_needed(std::string_view& line) {
    std::string_view rest = line;
    const std::string_view word = take_word(rest);
    if (word == "mtllib") load_materials(trim(rest));
    if (word != "v" && word != "f") return word == "usemtl";
    line = line.substr(0, line.find('#'));
    rest = line.substr(1);
    for (int i = 0; i < 3; ++i) {
      const std::string_view field = take_word(rest);
      if (field.empty()) {
        fault(word == "v" ? "has fewer than three coordinates" : "has fewer than three corners");
      } else if (word == "v" && !read_number(field)) {
        fault(fill("has {} where a number belongs", {quote(field)}));
      }
    }
    if (lines_.at_end() && line.ends_with('/')) fault("ends within a corner");
    return true;
  }

  void load_materials(std::string_view name) {
    const File* library = reading_.companion(file_, name);
    if (library == nullptr) {
      return reading_.note(fill("{} names the materials {}. Open both to see its colours.",
                                {leaf_of(file_.name), quote(name)}));
    }
    if (library == std::exchange(library_, library) || library->bytes.size() > kMegabyte) return;
    std::istringstream stream(library->bytes);
    std::map<std::string, int> places;
    std::vector<tinyobj::material_t> materials;
    std::string warnings;
    tinyobj::LoadMtl(&places, &materials, &stream, &warnings, &warnings);
    for (const tinyobj::material_t& material : materials) {
      const auto& [red, green, blue] = material.diffuse;
      // Under a texture, the diffuse colour is only a tint, and is often plain white or black.
      if (material.diffuse_texname.empty())
        colors_[material.name] = color_from_linear({red, green, blue});
    }
  }

  void parse(const std::string& slice) {
    tinyobj::callback_t hooks;
    hooks.vertex_color_cb = [](void* self, double x, double y, double z, double r, double g,
                               double b, bool has_color) {
      const Vec3 shares = Vec3(r, g, b) / (std::max({r, g, b}) > 1 ? 255.0 : 1.0);
      static_cast<ObjSlices*>(self)->spots_.push_back(
          {{x, y, z}, has_color ? color_from(shares) : 0});
    };
    hooks.index_cb = [](void* self, tinyobj::index_t* corners, int count) {
      static_cast<ObjSlices*>(self)->add_face({corners, static_cast<std::size_t>(count)});
    };
    hooks.usemtl_cb = [](void* self, const char* name, int /*id*/) {
      ObjSlices& obj = *static_cast<ObjSlices*>(self);
      const auto found = obj.colors_.find(std::string(trim(name)));
      obj.color_ = found != obj.colors_.end() ? found->second : kPlainMesh;
    };
    std::istringstream stream(slice);
    tinyobj::LoadObjWithCallback(stream, hooks, this);
  }

  void add_face(std::span<const tinyobj::index_t> corners) {
    has_faces_ = true;
    placed_.resize(spots_.size(), kNotPlaced);
    face_.clear();
    for (const tinyobj::index_t& corner : corners) {
      // They count from 1, or back from the latest vertex.
      const std::int64_t given = corner.vertex_index;
      const std::int64_t index = given < 0 ? std::ssize(spots_) + given : given - 1;
      if (index < 0 || index >= std::ssize(spots_)) {
        reading_.refuse(file_.name, fill("is damaged: a face uses vertex {}, and {} come before it",
                                         {std::to_string(given), std::to_string(spots_.size())}));
        return;
      }
      // A vertex that two materials share becomes two, so that the border between them is sharp.
      const Spot& spot = spots_[index];
      const Color color = spot.color != 0 ? spot.color : color_;
      std::uint32_t& place = placed_[index];
      if (place == kNotPlaced || reading_.vertices[place].color != color) {
        place = static_cast<std::uint32_t>(reading_.vertices.size());
        reading_.vertices.push_back({spot.position, color});
      }
      face_.push_back(place);
    }
    reading_.add_polygon(face_);
  }

  void finish_as_points() {
    if (spots_.empty()) return reading_.report(file_.name, "holds no vertices");
    if (!is_space(file_.bytes.back())) fault("ends it before any face");
    for (const Spot& spot : spots_) {
      reading_.points.push_back({spot.position, spot.color != 0 ? spot.color : kPlainPoint});
    }
  }

  Reading& reading_;
  const File& file_;
  Lines lines_;
  // The file's vertices. The colour 0 stands for none.
  std::vector<Spot> spots_;
  // Where each is among the mesh's vertices.
  std::vector<std::uint32_t> placed_;
  std::vector<std::uint32_t> face_;
  const File* library_ = nullptr;
  std::map<std::string, Color> colors_;
  Color color_ = kPlainMesh;
  bool has_faces_ = false;
};

}  // namespace

void read_obj(Reading& reading, const File& file) {
  reading.jobs.push_back({ObjSlices(reading, file), static_cast<double>(file.bytes.size())});
}

}  // namespace frustum::files
