// What every reader works on: the files, all that has been found in them, and the work still to do.
//
// A page has one thread, and a content security policy or file:// may forbid a second. So a reader
// of something large does not loop to the end: it queues a Job, which does a little at each call.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/camera/distortion.hpp"
#include "core/files/limits.hpp"
#include "core/scene/color.hpp"

namespace frustum::files {

struct File {
  // As given. In a dropped folder it is a path.
  std::string name;
  std::string bytes;
};

struct FileProblem {
  std::string file;
  std::string message;
};

// A camera in the file's own world, but already in OpenGL's camera axes and our pixels.
struct FileCamera {
  std::string name;
  std::string file;
  // It may hold a scale, which is dropped later.
  Mat4 world_from_camera{1};
  Vec2 size{0};
  // An orthographic camera has a box, and a perspective one has these.
  Intrinsics k;
  std::optional<Volume> box;
  // The file gave a field of view, so the link does too where it can.
  bool by_angle = false;
  // Near and far, if the file has them.
  std::optional<Vec2> planes;
  double skew = 0;
  Distortion distortion{};
  std::vector<std::string> notes;
};

struct Spot {
  Vec3 position;
  Color color;
};

inline constexpr Color kPlainMesh = rgb(0xF7C548);
inline constexpr Color kPlainPoint = rgb(0x5C7FD7);

// From red, green and blue between 0 and 1.
Color color_from(const Vec3& shares);
// A material's colour is linear, and a screen's is about its 2.2th root.
Color color_from_linear(const Vec3& shares);

struct Job {
  // Does a few milliseconds of work, and returns the share that is done. At 1 it is finished.
  std::function<double()> advance;
  // About how many bytes it reads, for the progress bar.
  double weight = 0;
};

struct Reading {
  // A deque, since readers keep references to its files.
  std::deque<File> files;
  // The image size to use where a file has none. Either may be given alone.
  std::optional<double> width;
  std::optional<double> height;

  std::vector<FileCamera> cameras;
  std::vector<Spot> points;
  std::vector<Spot> vertices;
  std::vector<std::uint32_t> indices;
  // Where a format fixes it.
  std::optional<Vec3> up;
  // Some file has no image size, so the given one is used, or a guess.
  bool lacks_size = false;
  std::vector<std::string> notes;
  std::vector<FileProblem> problems;
  // Nothing is opened. With `lacks_companion`, one more file may mend that.
  bool refused = false;
  bool lacks_companion = false;

  std::deque<Job> jobs;

  // Each message is a sentence's end, and is put after the file's name.
  // This one gives up on all the files. It returns 1, so that a job can end with it.
  double refuse(std::string_view file, std::string_view message);
  double refuse_for_lack(std::string_view file, std::string_view message);
  // This one leaves something out, and the rest still opens.
  void report(std::string_view file, std::string_view message);
  void note(const std::string& sentence);
  void note_legacy_encoding(std::string_view file);

  // Refuses, and returns false, if `count` of these things is past `limit`.
  bool has_room(std::string_view file, double count, std::size_t limit, std::string_view things);
  void add_camera(FileCamera camera);
  // A polygon's corners among `vertices`, as a fan of triangles.
  void add_polygon(std::span<const std::uint32_t> corners);

  // The file that `from` names by this relative path. Case is ignored, and so are folders if need
  // be, since a file chooser gives no paths. Null if it was not given.
  const File* companion(const File& from, std::string_view path) const;

  // The size of a camera's image where its file has none: the given one, or else this guess.
  Vec2 size_or_guess(const Vec2& guess, FileCamera& camera);
};

// "sparse/0/Cameras.TXT" has the folder "sparse/0/", the leaf "Cameras.TXT" and the extension
// "txt".
std::string_view folder_of(std::string_view path);
std::string_view leaf_of(std::string_view path);
std::string extension_of(std::string_view path);

// "1,250,000".
std::string with_commas(double count);

}  // namespace frustum::files
