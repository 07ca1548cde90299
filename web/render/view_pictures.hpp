// A picture for each of the frame's views. One is drawn when it is first needed, and then kept for
// as long as its view stays the same.
#pragma once

#include "web/render/camera_pass.hpp"
#include "web/render/world_pass.hpp"

namespace frustum {

class ViewPictures {
 public:
  // `picture_program` draws a texture with shaders/flat.*.
  ViewPictures(Program& picture_program, int longest_side);

  // Takes in a frame's views. While things are `in_motion`, those that change are only drafted.
  void prepare(const Views& views, bool in_motion);

  // Changes whenever the picture does.
  int version_of(ViewId id) const { return picture_of(id).version; }
  // The view's own, unless that is more than the GL allows.
  glm::ivec2 size_of(ViewId id) const;
  // Does nothing if it is up to date.
  Target& draw(ViewId id);

 private:
  struct Picture {
    View view;
    int version = 0;
    bool is_draft = false;
    bool is_drawn = false;
    Target target;
  };

  Picture& picture_of(ViewId id) const { return *pictures_[index_of(id)]; }
  SceneBuffers& buffers_for(const SharedScene& scene);
  Finish finish_of(const Picture& picture);

  int longest_side_;
  CameraPass camera_pass_;
  WorldPass world_pass_;
  // By ViewId.
  std::vector<std::unique_ptr<Picture>> pictures_;
  std::vector<std::unique_ptr<SceneBuffers>> scenes_;
  int latest_version_ = 0;
  std::optional<bool> runs_in_software_;
};

}  // namespace frustum
