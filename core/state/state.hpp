// Everything that a link can say, as one plain value. All that is on screen is derived from it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/camera/journey.hpp"
#include "core/camera/lens_forms.hpp"
#include "core/projection/camera.hpp"
#include "core/projection/depth.hpp"
#include "core/projection/volume.hpp"
#include "core/scene/scene_id.hpp"

namespace frustum {

// The panes from `camera` on are tabs.
enum class Pane : std::uint8_t {
  toolbar,
  world,
  perspective,
  orthographic,
  matrix,
  controls,
  camera,
  point,
  diagrams,
  ndc,
  depth,
  vanishing,
  pixels,
  conventions,
  model,
  view,
  lens,
  files
};
inline constexpr std::array<std::string_view, 18> kPaneNames = {
    "toolbar", "world",       "perspective", "orthographic", "matrix", "controls",
    "camera",  "point",       "diagrams",    "ndc",          "depth",  "vanishing",
    "pixels",  "conventions", "model",       "view",         "lens",   "files"};
inline constexpr int kFirstTab = index_of(Pane::camera);
inline constexpr int kPaneCount = kPaneNames.size();

// For `zoom`: the pane that holds the tabs, whichever of them is open.
inline constexpr Pane kTabsPane = static_cast<Pane>(0xFF);

// Which matrix the matrix panes print.
enum class Display : std::uint8_t { projection, inverse, view, product, memory };
inline constexpr std::array<std::string_view, 5> kDisplayNames = {"projection", "inverse", "view",
                                                                  "product", "memory"};

enum class Theme : std::uint8_t { automatic, light, dark };
inline constexpr std::array<std::string_view, 3> kThemeNames = {"auto", "light", "dark"};

// Bit i stands for entry i of a table of names.
using NameSet = std::uint64_t;
constexpr NameSet only(int index) { return NameSet{1} << index; }
inline constexpr NameSet kAllPanes = only(kPaneCount) - 1;

// These initialisers are the defaults of version 1 links, so they can never change.
struct State {
  Volume frustum{-1.5, 1.5, -1, 1, 3, 13};
  // Present in the fovy form, where the frustum's sides are computed from it.
  std::optional<Lens> lens;
  // Absent while the box follows the frustum.
  std::optional<Volume> box;
  std::optional<double> match;
  Camera camera{.eye = {2, 2.5, 7}};
  SceneId scene = SceneId::blocks;

  Api api = Api::opengl;
  std::optional<Axes> axes;
  std::optional<DepthRange> depth;
  bool reversed = false;
  DepthBits bits = DepthBits::fixed24;
  std::optional<Vec2> viewport;
  bool affine = false;

  // w is 1, or 0 for a point at infinity.
  std::optional<Vec4> point;
  double morph = 0;
  // Replaces the perspective matrix.
  std::optional<Mat4> matrix;

  // The volume that the handles, the controls and the tabs work on.
  Kind selected = Kind::perspective;
  Pane tab = Pane::camera;
  Display display = Display::projection;
  bool row_vectors = false;
  bool signed_planes = false;
  bool depth_picture = false;
  bool log_axes = false;
  bool vanishing = false;
  // Where the world view looks from: degrees round the camera, and degrees above it.
  std::optional<Vec2> orbit;
  NameSet shown = kAllPanes;
  // The locked rows of the table of parameters, as far as a NameSet reaches. Read it with
  // is_locked.
  NameSet locked = 0;
  Theme theme = Theme::automatic;
  std::string lesson;
  int step = 1;
  // The locked rows from 64 on, in rising order.
  std::vector<int> locked_later_rows;
  // The pane that fills the element.
  std::optional<Pane> zoom;
  // Type, lines and handles are sized for the back of a lecture hall.
  bool present = false;
  // Exercises take their numbers from it.
  std::optional<double> seed;
  // Where the morph ends, in place of the projection matrix.
  std::optional<Mat4> toward;
  // The box of the world that the world view frames: two opposite corners.
  std::optional<std::array<double, 6>> framed;

  Model model;
  // Like `lens`, each is present in its own form of the window: see window_forms.hpp.
  std::optional<Intrinsics> intrinsics;
  std::optional<FocalLens> focal_lens;
  MorphStart morph_start = MorphStart::eye;
  // How far the View tab has carried the camera toward the origin.
  double view_built = 0;
  // The part of the model that the Model tab's handles change.
  ModelPart model_handles = ModelPart::translate;

  // Several states with captions, as core/sequence/slides.hpp writes them, and the one last shown.
  std::string sequence;
  int slide = 1;

  bool shows(Pane pane) const { return (shown & only(index_of(pane))) != 0; }
  bool operator==(const State&) const = default;
};

}  // namespace frustum
