// The body of a PLY file, in text or in bytes: a mesh, a point cloud, or the centres of Gaussian
// splats. The libraries for PLY read a file in one go, and this must be able to pause.
#include <cmath>
#include <limits>

#include "core/files/meshes/ply_header.hpp"
#include "core/files/meshes/readers.hpp"
#include "core/files/syntax/bytes.hpp"
#include "core/files/syntax/text.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

// Where a record's three coordinates, or three colours, are among its properties.
using PlyTriple = std::array<std::size_t, 3>;

std::optional<PlyTriple> find_triple(const PlyElement& element,
                                     const std::array<std::string_view, 3>& names) {
  PlyTriple places{};
  for (std::size_t i = 0; i < 3; ++i) {
    const std::optional<std::size_t> place = element.find({names[i]});
    if (!place) return std::nullopt;
    places[i] = *place;
  }
  return places;
}

class PlyRecords {
 public:
  PlyRecords(Reading& reading, const File& file, PlyHeader header)
      : reading_(reading),
        file_(file),
        header_(std::move(header)),
        bytes_(header_.body, header_.order.value_or(std::endian::little)),
        text_(header_.body) {}

  double operator()() {
    if (element_ == 0 && done_ == 0) first_vertex_ = reading_.vertices.size();
    for (const std::size_t before = left(); element_ < header_.elements.size();
         ++element_, done_ = 0) {
      const PlyElement& element = header_.elements[element_];
      if (done_ == 0) start(element);
      for (; done_ < element.count; ++done_) {
        if (reading_.refused) return 1;
        if (before - left() > kBytesPerStep) {
          return 0.999 *
                 (1 - static_cast<double>(left()) / static_cast<double>(header_.body.size()));
        }
        read_record(element);
      }
    }
    reading_.has_room(file_.name, static_cast<double>(reading_.indices.size()) / 3, kMostTriangles,
                      "triangles");
    return 1;
  }

 private:
  std::size_t left() const { return header_.order ? bytes_.left() : text_.size(); }

  double count_of(std::string_view name) const {
    for (const PlyElement& element : header_.elements) {
      if (element.name == name) return element.count;
    }
    return 0;
  }

  void start(const PlyElement& element) {
    values_.assign(element.properties.size(), 0);
    vertex_count_ = count_of("vertex");
    is_mesh_ = count_of("face") > 0;
    corners_ =
        element.name == "face" ? element.find({"vertex_indices", "vertex_index"}) : std::nullopt;
    position_.reset();
    if (element.name != "vertex") return;
    position_ = find_triple(element, {"x", "y", "z"});
    if (!position_ || std::exchange(has_vertices_, true)) {
      reading_.refuse(file_.name,
                      "needs one list of vertices with x, y and z. Compressed splats "
                      "cannot be read");
    }
    color_ = find_triple(element, {"red", "green", "blue"});
    if (!color_) color_ = find_triple(element, {"diffuse_red", "diffuse_green", "diffuse_blue"});
    harmonics_ = find_triple(element, {"f_dc_0", "f_dc_1", "f_dc_2"});
    if (harmonics_) reading_.note("Each Gaussian splat is drawn as a point at its centre.");
  }

  double take(PlyType type) {
    if (!header_.order) return take_from_text();
    switch (type) {
      case PlyType::int8: return bytes_.take<std::int8_t>();
      case PlyType::uint8: return bytes_.take<std::uint8_t>();
      case PlyType::int16: return bytes_.take<std::int16_t>();
      case PlyType::uint16: return bytes_.take<std::uint16_t>();
      case PlyType::int32: return bytes_.take<std::int32_t>();
      case PlyType::uint32: return bytes_.take<std::uint32_t>();
      case PlyType::float32: return bytes_.take<float>();
      case PlyType::float64: break;
    }
    return bytes_.take<double>();
  }

  double take_from_text() {
    const std::string_view word = take_word(text_);
    if (const std::optional<double> number = read_number(word)) return *number;
    // A depth camera's cloud has these where it saw nothing.
    const std::string lower = to_lower(word);
    ran_out_ = word.empty();
    if (!ran_out_ && !lower.ends_with("nan") && !lower.ends_with("inf")) {
      reading_.refuse(file_.name,
                      fill("is damaged: it has {} where a number belongs", {quote(word)}));
    }
    return std::numeric_limits<double>::quiet_NaN();
  }

  bool has_stopped() const { return ran_out_ || bytes_.ran_out() || reading_.refused; }

  void read_record(const PlyElement& element) {
    for (std::size_t i = 0; i < element.properties.size(); ++i) {
      const PlyProperty& property = element.properties[i];
      values_[i] = take(property.count_type.value_or(property.type));
      if (property.count_type) read_list(property.type, values_[i], corners_ == i);
    }
    if (has_stopped()) {
      reading_.refuse(file_.name,
                      fill("is cut off: it ends after {} of the {} of {}",
                           {with_commas(done_), with_commas(element.count), quote(element.name)}));
    } else if (position_) {
      (is_mesh_ ? reading_.vertices : reading_.points)
          .push_back({triple(*position_), color(element)});
    }
  }

  void read_list(PlyType type, double length, bool is_face) {
    face_.clear();
    for (std::size_t i = 0; static_cast<double>(i) < length; ++i) {
      const double index = take(type);
      if (has_stopped()) return;
      if (!is_face) continue;
      if (!(index >= 0 && index < vertex_count_)) {
        reading_.refuse(file_.name,
                        fill("is damaged: face {} uses a vertex that is not among its {}",
                             {with_commas(done_ + 1), with_commas(vertex_count_)}));
        return;
      }
      face_.push_back(static_cast<std::uint32_t>(static_cast<double>(first_vertex_) + index));
    }
    reading_.add_polygon(face_);
  }

  Vec3 triple(const PlyTriple& places) const {
    return {values_[places[0]], values_[places[1]], values_[places[2]]};
  }

  Color color(const PlyElement& element) const {
    // A splat's colour is a sum of spherical harmonics, and the constant one is 1 / (2√π).
    if (harmonics_) return color_from(0.5 + 0.28209479 * triple(*harmonics_));
    if (!color_) return is_mesh_ ? kPlainMesh : kPlainPoint;
    const PlyType type = element.properties[(*color_)[0]].type;
    const double full = type >= PlyType::float32 ? 1 : type == PlyType::uint16 ? 65535 : 255;
    return color_from(triple(*color_) / full);
  }

  Reading& reading_;
  const File& file_;
  PlyHeader header_;
  Bytes bytes_;
  std::string_view text_;
  bool ran_out_ = false;

  std::size_t element_ = 0;
  double done_ = 0;
  std::vector<double> values_;
  std::vector<std::uint32_t> face_;
  std::optional<PlyTriple> position_;
  std::optional<PlyTriple> color_;
  std::optional<PlyTriple> harmonics_;
  std::optional<std::size_t> corners_;
  std::size_t first_vertex_ = 0;
  double vertex_count_ = 0;
  bool has_vertices_ = false;
  bool is_mesh_ = false;
};

}  // namespace

void read_ply(Reading& reading, const File& file) {
  std::optional<PlyHeader> header = read_ply_header(reading, file);
  if (!header) return;
  reading.jobs.push_back(
      {PlyRecords(reading, file, std::move(*header)), static_cast<double>(file.bytes.size())});
}

}  // namespace frustum::files
