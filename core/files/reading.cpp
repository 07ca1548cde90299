#include "core/files/reading.hpp"

#include <algorithm>
#include <cmath>

#include "core/files/syntax/text.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

// A model with thousands of bad cameras needs no more than this to make its point.
constexpr std::size_t kMostProblems = 20;

std::string comparable_path(std::string_view path) {
  return replace_all(to_lower(replace_all(path, "\\", "/")), "/./", "/");
}

}  // namespace

Color color_from(const Vec3& shares) {
  std::uint32_t hex = 0;
  for (int i = 0; i < 3; ++i) {
    const double share = shares[i] > 0 ? std::min(shares[i], 1.0) : 0;
    hex = hex << 8 | static_cast<std::uint32_t>(std::lround(255 * share));
  }
  return rgb(hex);
}

Color color_from_linear(const Vec3& shares) {
  const auto encoded = [](double share) { return share > 0 ? std::pow(share, 1 / 2.2) : 0; };
  return color_from({encoded(shares.x), encoded(shares.y), encoded(shares.z)});
}

double Reading::refuse(std::string_view file, std::string_view message) {
  if (refused) return 1;
  // The cause of a refusal is all that the reader needs to hear.
  problems.clear();
  report(file, message);
  refused = true;
  return 1;
}

double Reading::refuse_for_lack(std::string_view file, std::string_view message) {
  if (!refused) lacks_companion = true;
  return refuse(file, message);
}

void Reading::report(std::string_view file, std::string_view message) {
  if (refused || problems.size() >= kMostProblems) return;
  problems.push_back({as_utf8(file), as_utf8(fill("{} {}.", {leaf_of(file), message}))});
}

void Reading::note(const std::string& sentence) {
  const std::string text = as_utf8(sentence);
  if (notes.size() >= kMostProblems) return;
  if (std::find(notes.begin(), notes.end(), text) == notes.end()) notes.push_back(text);
}

void Reading::note_legacy_encoding(std::string_view file) {
  note(fill(
      "{} is not in UTF-8, so its names are read as Latin-1. If they look wrong, save it as UTF-8.",
      {leaf_of(file)}));
}

bool Reading::has_room(std::string_view file, double count, std::size_t limit,
                       std::string_view things) {
  if (count <= static_cast<double>(limit)) return true;
  refuse(file, fill("brings the number of {} to {}, and the limit is {}",
                    {things, with_commas(count), with_commas(static_cast<double>(limit))}));
  return false;
}

void Reading::add_camera(FileCamera camera) {
  if (!has_room(camera.file, static_cast<double>(cameras.size() + 1), kMostCameras, "cameras")) {
    return;
  }
  if (!is_utf8(camera.name)) note_legacy_encoding(camera.file);
  camera.name = as_utf8(camera.name);
  cameras.push_back(std::move(camera));
}

void Reading::add_polygon(std::span<const std::uint32_t> corners) {
  for (std::size_t i = 2; i < corners.size(); ++i) {
    indices.insert(indices.end(), {corners[0], corners[i - 1], corners[i]});
  }
}

const File* Reading::companion(const File& from, std::string_view path) const {
  const std::string exact = comparable_path(fill("/{}{}", {folder_of(from.name), path}));
  const File* by_leaf = nullptr;
  for (const File& file : files) {
    const std::string name = comparable_path("/" + file.name);
    if (name == exact) return &file;
    if (by_leaf == nullptr && leaf_of(name) == leaf_of(exact)) by_leaf = &file;
  }
  return by_leaf;
}

Vec2 Reading::size_or_guess(const Vec2& guess, FileCamera& camera) {
  lacks_size = true;
  if (width && height) return {*width, *height};
  const double scale = width ? *width / guess.x : height ? *height / guess.y : 1;
  const Vec2 size(std::max(1.0, std::round(guess.x * scale)),
                  std::max(1.0, std::round(guess.y * scale)));
  camera.notes.push_back(fill("The file gives no image size, so {} × {} is a guess.",
                              {format_short(size.x, 9), format_short(size.y, 9)}));
  return size;
}

std::string_view leaf_of(std::string_view path) {
  return path.substr(path.find_last_of("/\\") + 1);
}

std::string_view folder_of(std::string_view path) {
  return path.substr(0, path.size() - leaf_of(path).size());
}

std::string extension_of(std::string_view path) {
  const std::string_view leaf = leaf_of(path);
  const std::size_t dot = leaf.rfind('.');
  return dot == std::string_view::npos ? "" : to_lower(leaf.substr(dot + 1));
}

std::string with_commas(double count) {
  if (!(count < 1e15)) return format_short(count, 3);
  std::string digits = format_short(count, 15);
  for (auto at = std::ssize(digits) - 3; at > 0; at -= 3) digits.insert(at, ",");
  return digits;
}

}  // namespace frustum::files
