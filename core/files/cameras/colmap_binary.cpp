// COLMAP's binary files: a count, and then that many records, all little-endian.
#include "core/files/cameras/colmap.hpp"
#include "core/files/syntax/bytes.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

// For each part: what its records are, and the fewest bytes that one can take.
constexpr std::array<std::string_view, 3> kRecordNames = {"cameras", "images", "points"};
constexpr std::array<std::size_t, 3> kLeastRecordBytes = {24, 73, 51};

class ColmapRecords {
 public:
  ColmapRecords(Reading& reading, const File& file, ColmapPart part, SharedColmap model)
      : reading_(reading), file_(file), part_(part), model_(std::move(model)), bytes_(file.bytes) {
    count_ = bytes_.take<std::uint64_t>();
    const auto count = static_cast<double>(count_);
    if (bytes_.ran_out()) {
      reading.refuse(file.name, "is cut off: it is too short to hold its count of records");
    } else if (!bytes_.can_hold(count_, kLeastRecordBytes[index_of(part)])) {
      reading.refuse(file.name,
                     fill("is cut off or damaged: it announces {} {}, which its {} bytes "
                          "cannot hold",
                          {with_commas(count), records(),
                           with_commas(static_cast<double>(file.bytes.size()))}));
    } else {
      const std::size_t limit = part == ColmapPart::points ? kMostPoints : kMostCameras;
      reading.has_room(file.name, count, limit, records());
    }
  }

  double operator()() {
    for (const std::size_t stop = bytes_.offset() + kBytesPerStep; done_ < count_; ++done_) {
      if (reading_.refused) return 1;
      if (bytes_.offset() >= stop) return static_cast<double>(done_) / static_cast<double>(count_);
      if (part_ == ColmapPart::cameras) read_lens();
      if (part_ == ColmapPart::images) read_image();
      if (part_ == ColmapPart::points) read_point();
      if (!bytes_.ran_out()) continue;
      return reading_.refuse(file_.name,
                             fill("is cut off: it ends after {} of its {} {}",
                                  {with_commas(static_cast<double>(done_)),
                                   with_commas(static_cast<double>(count_)), records()}));
    }
    return 1;
  }

 private:
  std::string_view records() const { return kRecordNames[index_of(part_)]; }

  Vec3 take_vector() {
    Vec3 vector;
    for (int i = 0; i < 3; ++i) vector[i] = bytes_.take<double>();
    return vector;
  }

  void read_lens() {
    ColmapLens& lens = model_->lenses[bytes_.take<std::uint32_t>()];
    const auto id = bytes_.take<std::uint32_t>();
    if (id >= colmap_lens_models().size()) {
      // The number of its parameters is not stored, so nothing after it can be found.
      reading_.refuse(file_.name, fill("uses the camera model with the id {}, which is not one of "
                                       "COLMAP's pinhole models. Undistort the images first",
                                       {std::to_string(id)}));
      return;
    }
    const ColmapLensModel& model = colmap_lens_models()[id];
    lens = {.model = std::string(model.name)};
    for (int i = 0; i < 2; ++i) lens.size[i] = static_cast<double>(bytes_.take<std::uint64_t>());
    lens.parameters.resize(model.parameter_count);
    for (double& parameter : lens.parameters) parameter = bytes_.take<double>();
  }

  void read_image() {
    ColmapImage& image = model_->images.emplace_back();
    bytes_.take<std::uint32_t>();  // Its id.
    const auto w = bytes_.take<double>();
    image.rotation = {take_vector(), w};
    image.translation = take_vector();
    image.lens_id = bytes_.take<std::uint32_t>();
    image.name = bytes_.take_text();
    bytes_.skip(bytes_.take<std::uint64_t>(), 24);  // Its observations: x, y and a point's id.
  }

  void read_point() {
    bytes_.take<std::uint64_t>();  // Its id.
    const Vec3 position = take_vector();
    std::uint32_t hex = 0;
    for (int i = 0; i < 3; ++i) hex = hex << 8 | bytes_.take<std::uint8_t>();
    bytes_.take<double>();                         // Its error.
    bytes_.skip(bytes_.take<std::uint64_t>(), 8);  // Its track: an image's id and an index.
    reading_.points.push_back({position, rgb(hex)});
  }

  Reading& reading_;
  const File& file_;
  ColmapPart part_;
  SharedColmap model_;
  Bytes bytes_;
  std::uint64_t count_ = 0;
  std::uint64_t done_ = 0;
};

}  // namespace

Job colmap_binary_job(Reading& reading, const File& file, ColmapPart part,
                      const SharedColmap& model) {
  return {ColmapRecords(reading, file, part, model), static_cast<double>(file.bytes.size())};
}

}  // namespace frustum::files
