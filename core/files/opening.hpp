// Opens a set of files, in steps short enough for a page to stay alive between them.
//
//   Opening opening;
//   opening.add("cameras.txt", text); …
//   while (opening.step() < 1) { /* show the progress, or give up */ }
//   opening.cameras();
#pragma once

#include "core/files/camera_link.hpp"
#include "core/scene/file_scene.hpp"
#include "core/text/json.hpp"

namespace frustum::files {

class Opening {
 public:
  // The image size for files that have none.
  explicit Opening(std::optional<double> width = {}, std::optional<double> height = {});
  // Jobs hold references into it.
  Opening(const Opening&) = delete;
  Opening& operator=(const Opening&) = delete;

  // Call it for every file before any is loaded. It says whether the file's bytes are wanted, and
  // refuses all of them once they pass the limit.
  bool announce(std::string_view name, double size);
  void add(std::string name, std::string bytes);

  // Does a little more, and returns the share that is done. It is 1 only at the end.
  double step();

  // Whether there is a scene and a link to show. If not, `problems` says why.
  bool succeeded() const { return !reading_.refused; }
  const std::vector<OpenedCamera>& cameras() const { return cameras_; }
  const Reading& reading() const { return reading_; }
  const FileScene& scene() const { return scene_; }

  // What web/host/files/types.ts calls a Report.
  Json report() const;

 private:
  void queue_last_jobs();
  void check_something_was_found();
  double link_some_cameras();
  void finish_scene();

  enum class Phase : std::uint8_t { waiting, reading, finishing };

  Reading reading_;
  Phase phase_ = Phase::waiting;
  double announced_bytes_ = 0;
  std::string first_name_;
  double finished_weight_ = 0;
  double progress_ = 0;

  Survey survey_;
  std::size_t linked_ = 0;
  std::size_t triangle_count_ = 0;
  std::vector<OpenedCamera> cameras_;
  SceneData drawn_;
  FileScene scene_;
};

}  // namespace frustum::files
