#include "core/files/formats.hpp"

#include <algorithm>

#include "core/files/cameras/colmap.hpp"
#include "core/files/cameras/readers.hpp"
#include "core/files/meshes/readers.hpp"
#include "core/files/syntax/text.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

enum class Format : std::uint8_t { other, json, yaml, xml, glb, ply, obj, colmap };

bool is_one_of(std::string_view word, std::string_view words) {
  const std::vector<std::string_view> list = split(words, " ");
  return std::find(list.begin(), list.end(), word) != list.end();
}

bool is_bytes(const File& file) {
  return is_one_of(extension_of(file.name), "bin glb glbin glbuf");
}

// The first line that says something.
std::string_view first_statement(std::string_view text) {
  bool in_comment = false;
  for (Lines lines(text); !lines.at_end();) {
    std::string_view line = trim(lines.next());
    if (in_comment || line.starts_with("/*")) {
      const std::size_t end = line.find("*/");
      in_comment = end == std::string_view::npos;
      line = in_comment ? "" : trim(line.substr(end + 2));
    }
    if (!line.empty() && !line.starts_with('#') && !line.starts_with("//")) return line;
  }
  return "";
}

Format format_of(const File& file) {
  const std::string extension = extension_of(file.name);
  if (file.bytes.starts_with("glTF")) return Format::glb;
  if (extension == "bin") return colmap_part_of(file) ? Format::colmap : Format::other;
  const std::string_view start = std::string_view(file.bytes).substr(0, 16384);
  std::string_view line = first_statement(start);
  if (line == "ply") return Format::ply;
  if (line.starts_with("%YAML") || is_one_of(extension, "yml yaml")) return Format::yaml;
  if (line.starts_with('{') || (line.starts_with('[') && extension != "ini")) return Format::json;
  if (line.starts_with('<')) return Format::xml;
  if (colmap_part_of(file)) return Format::colmap;
  const std::string_view word = take_word(line);
  if (extension == "obj" || is_one_of(word, "v o mtllib")) return Format::obj;
  if (is_one_of(extension, "json gltf")) return Format::json;
  if (extension == "xml") return Format::xml;
  if (extension == "glb") return Format::glb;
  if (extension == "ply") return Format::ply;
  // Pasted YAML has no name to go by.
  const bool starts_map = word.find(':') != std::string_view::npos || word == "---";
  return starts_map && is_one_of(extension, " txt") ? Format::yaml : Format::other;
}

void note_unread(Reading& reading, const File& file) {
  // Buffers and materials are read through the file that names them.
  if (is_one_of(extension_of(file.name), "bin mtl")) return;
  reading.note(fill("{} is left out: it holds no camera, mesh or points in a known layout.",
                    {leaf_of(file.name)}));
}

void read_document(Reading& reading, File& file, Format format) {
  Document document = format == Format::json   ? parse_json(file.bytes)
                      : format == Format::yaml ? parse_yaml(file.bytes)
                                               : parse_xml(file.bytes);
  // Names come early, and so does the first byte of another code page.
  const std::string_view start =
      std::string_view(file.bytes).substr(0, file.bytes.find('"', kMegabyte));
  const bool is_legacy = !is_utf8(start);
  if (!document.error.empty()) {
    if (is_legacy) document.error += ". It is not in UTF-8: save it so";
    // A folder holds other things too, such as a config.yml for Python's eyes only. One of those
    // that is not valid is no reason to refuse the rest.
    const bool in_folder = !folder_of(file.name).empty();
    const std::string text = to_lower(file.name + file.bytes.substr(0, 4096));
    const auto says = [&text](const char* word) { return text.find(word) != std::string::npos; };
    if (in_folder && !says("camera_") && !says("cameras.") && !says("transform") && !says("gltf") &&
        !says("calib") && !says("intrinsic")) {
      return note_unread(reading, file);
    }
    reading.refuse(file.name, document.error);
    return;
  }
  if (is_legacy) reading.note_legacy_encoding(file.name);
  const Node& root = document.root;
  if (format == Format::json && root["asset"]["version"]) {
    return read_gltf(reading, file, std::move(document.root));
  }
  for (const auto read : {read_nerf, read_splatting, read_open3d, read_three, read_calibration}) {
    if (read(reading, file, root)) return;
  }
  note_unread(reading, file);
}

// Headers are all checked here, before any body is read, so that a refusal comes at once.
void start_readers(Reading& reading) {
  std::vector<const File*> colmap;
  for (File& file : reading.files) {
    if (!is_bytes(file)) remove_code_fence(file.bytes);
    const Format format = format_of(file);
    if (format == Format::colmap) {
      colmap.push_back(&file);
    } else if (format == Format::other) {
      note_unread(reading, file);
    } else if (trim(file.bytes).empty()) {
      reading.refuse(file.name, "is empty");
    } else if (format == Format::ply) {
      read_ply(reading, file);
    } else if (format == Format::obj) {
      read_obj(reading, file);
    } else {
      const auto read_whole = [&reading, &file, format] {
        format == Format::glb ? read_glb(reading, file) : read_document(reading, file, format);
        return 1.0;
      };
      reading.jobs.push_back({read_whole, static_cast<double>(file.bytes.size()) / 8});
    }
  }
  if (colmap.empty()) return;
  // nerfstudio and instant-ngp keep the COLMAP model that they started from in a folder below, and
  // have turned the world since.
  for (const File& file : reading.files) {
    const std::string_view folder = folder_of(file.name);
    const std::string_view below = folder_of(colmap[0]->name);
    if (to_lower(leaf_of(file.name)).starts_with("transforms") && below.size() > folder.size() &&
        below.starts_with(folder)) {
      return reading.note(fill("{} is read, and not the COLMAP model in {}, whose world differs.",
                               {leaf_of(file.name), quote(below)}));
    }
  }
  read_colmap(reading, colmap);
}

}  // namespace

bool is_worth_reading(std::string_view name) {
  const std::string leaf = to_lower(leaf_of(name));
  if (leaf.starts_with('.') || leaf.ends_with("metric.bin")) return false;
  return !is_one_of(extension_of(leaf),
                    "jpg jpeg png webp avif gif bmp tif tiff exr hdr heic dng ktx2 mp4 mov avi mkv "
                    "db db-shm db-wal vis npy npz pt pth ckpt ingp msgpack h5 zip gz tar 7z rar "
                    "blend fbx usdz pdf ini log md py sh");
}

void queue_readers(Reading& reading) {
  // The order in which files were dropped must not matter.
  std::sort(reading.files.begin(), reading.files.end(),
            [](const File& a, const File& b) { return a.name < b.name; });
  for (File& file : reading.files) {
    if (!is_bytes(file)) reading.jobs.push_back(decoding(file));
  }
  reading.jobs.push_back({[&reading] {
    start_readers(reading);
    return 1.0;
  }});
}

}  // namespace frustum::files
