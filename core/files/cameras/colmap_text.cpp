// COLMAP's text files: a line for each lens and each point, and two for each image.
#include <algorithm>

#include "core/files/cameras/colmap.hpp"
#include "core/files/syntax/text.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

class ColmapLines {
 public:
  ColmapLines(Reading& reading, const File& file, ColmapPart part, SharedColmap model)
      : reading_(reading), file_(file), part_(part), model_(std::move(model)), lines_(file.bytes) {}

  double operator()() {
    for (const std::size_t stop = lines_.offset() + kBytesPerStep; !lines_.at_end();) {
      if (reading_.refused) return 1;
      if (lines_.offset() >= stop) return lines_.progress();
      const std::string_view line = trim(lines_.next());
      line.starts_with('#') ? read_comment(line) : read_line(line);
    }
    end_part();
    return 1;
  }

 private:
  void fault(std::string_view what) {
    reading_.refuse(file_.name, fill("is {}: line {} {}", {lines_.at_end() ? "cut off" : "damaged",
                                                           lines_.number(), what}));
  }

  void start_part(ColmapPart part) {
    if (part == part_) return;
    end_part();
    part_ = part;
    model_->sources[index_of(part)] = &file_;
  }

  // Only the header's count shows that a file was cut at the end of a line.
  void end_part() {
    if (records_ < announced_) {
      reading_.refuse(file_.name,
                      fill("is cut off: its header announces {} entries, and it holds {}. "
                           "If you took some out, take out the “Number of” line too",
                           {with_commas(announced_), with_commas(records_)}));
    }
    records_ = announced_ = 0;
    expects_observations_ = false;
  }

  void read_comment(std::string_view line) {
    if (const std::optional<ColmapPart> part = part_announced_by(line)) start_part(*part);
    std::string_view rest = trim(line.substr(1));
    if (!consume(rest, "Number of ")) return;
    rest = rest.substr(rest.find(':') + 1);
    announced_ = read_number(trim(rest.substr(0, rest.find(',')))).value_or(0);
    // The shortest entry has sixteen characters.
    if (16 * announced_ > static_cast<double>(file_.bytes.size())) return end_part();
    const bool of_points = part_ == ColmapPart::points;
    reading_.has_room(file_.name, announced_, of_points ? kMostPoints : kMostCameras,
                      of_points ? "points" : "cameras");
  }

  void read_line(std::string_view line) {
    // An image's second line may be empty, and those who write the file by hand leave it out. It
    // ends in a number, where an image's first line ends in a name.
    if (std::exchange(expects_observations_, false)) {
      if (line.empty() || read_number(line.substr(line.find_last_of(" \t") + 1))) {
        if (lines_.at_end() && count_words(line) % 3 != 0) fault("ends within an observation");
        return;
      }
    }
    if (line.empty()) return;
    // A paste may go on from the lenses to the images with no comment between them.
    const bool stands_alone = model_->sources[index_of(ColmapPart::images)] == nullptr;
    if (part_ == ColmapPart::cameras && stands_alone && records_ > 0 && count_words(line) >= 10 &&
        !is_lens_line(line)) {
      start_part(ColmapPart::images);
    }
    ++records_;
    if (part_ == ColmapPart::cameras) read_lens(line);
    if (part_ == ColmapPart::images) read_image(line);
    if (part_ == ColmapPart::points) read_point(line);
  }

  double take(std::string_view& line) {
    const std::string_view word = take_word(line);
    const std::optional<double> number = read_number(word);
    if (!number)
      fault(word.empty() ? "has too few numbers"
                         : fill("has {} where a number belongs", {quote(word)}));
    return number.value_or(0);
  }

  Vec3 take_vector(std::string_view& line) {
    Vec3 vector;
    for (int i = 0; i < 3; ++i) vector[i] = take(line);
    return vector;
  }

  // CAMERA_ID MODEL WIDTH HEIGHT PARAMS[]
  void read_lens(std::string_view line) {
    line = line.substr(0, line.find('#'));
    ColmapLens& lens = model_->lenses[take(line)];
    lens = {.model = std::string(take_word(line))};
    for (int i = 0; i < 2; ++i) lens.size[i] = take(line);
    while (!trim(line).empty() && !reading_.refused) lens.parameters.push_back(take(line));
    for (const ColmapLensModel& model : colmap_lens_models()) {
      if (model.name != lens.model || model.parameter_count == lens.parameters.size()) continue;
      fault(fill("has {} parameters, and {} takes {}",
                 {std::to_string(lens.parameters.size()), model.name,
                  std::to_string(model.parameter_count)}));
    }
    reading_.has_room(file_.name, records_, kMostCameras, "cameras");
  }

  // IMAGE_ID QW QX QY QZ TX TY TZ CAMERA_ID NAME
  void read_image(std::string_view line) {
    ColmapImage& image = model_->images.emplace_back();
    take(line);
    const double w = take(line);
    image.rotation = {take_vector(line), w};
    image.translation = take_vector(line);
    image.lens_id = take(line);
    image.name = trim(line);
    if (image.name.empty()) fault("ends before the image's name");
    expects_observations_ = true;
    reading_.has_room(file_.name, records_, kMostCameras, "cameras");
  }

  // POINT3D_ID X Y Z R G B ERROR TRACK[]
  void read_point(std::string_view line) {
    take(line);
    const Vec3 position = take_vector(line);
    reading_.points.push_back({position, color_from(take_vector(line) / 255.0)});
    if (lines_.at_end() && count_words(line) % 2 != 1) fault("ends within a point's track");
    reading_.has_room(file_.name, records_, kMostPoints, "points");
  }

  Reading& reading_;
  const File& file_;
  ColmapPart part_;
  SharedColmap model_;
  Lines lines_;
  bool expects_observations_ = false;
  double records_ = 0;
  double announced_ = 0;
};

}  // namespace

std::optional<ColmapPart> part_announced_by(std::string_view comment) {
  if (!consume(comment, "#")) return std::nullopt;
  const std::string words = to_lower(trim(comment));
  if (words.starts_with("camera list") || words == "cameras.txt") return ColmapPart::cameras;
  if (words.starts_with("image list") || words == "images.txt") return ColmapPart::images;
  if (words.starts_with("3d point list") || words == "points3d.txt") return ColmapPart::points;
  return std::nullopt;
}

bool is_lens_line(std::string_view line) {
  const std::string_view id = take_word(line);
  const std::string_view model = take_word(line);
  const auto is_capital = [](char c) { return (c >= 'A' && c <= 'Z') || c == '_'; };
  return read_number(id) && model.size() > 2 && std::all_of(model.begin(), model.end(), is_capital);
}

Job colmap_text_job(Reading& reading, const File& file, ColmapPart first,
                    const SharedColmap& model) {
  return {ColmapLines(reading, file, first, model), static_cast<double>(file.bytes.size())};
}

}  // namespace frustum::files
