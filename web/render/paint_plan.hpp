// Works out the fewest and cheapest steps that paint some areas of the page. It calls no GL.
#pragma once

#include "core/scene/color.hpp"
#include "web/render/pieces.hpp"

namespace frustum {

struct PaintStep {
  enum class Action : std::uint8_t { clear, copy, blend };
  Action action = Action::blend;
  // The only pixels that it may change.
  PixelBox within;
  // To clear with.
  Color color = 0;
  // To copy or to blend.
  std::uintptr_t texture = 0;
  // And the triangles that do it.
  int first_vertex = 0;
  int vertex_count = 0;
};

class PaintPlan {
 public:
  void reset();
  // The pieces that follow are painted only in here.
  void begin_area(const PixelBox& area, Color background);
  // `can_copy` says that a picture has exactly the pixels of its rectangle.
  void add(const ImDrawList& list, const Piece& piece, bool can_copy);
  // After the last piece.
  void finish();

  std::span<const PaintStep> steps() const { return steps_; }
  // Three to a triangle.
  std::span<const ImDrawVert> vertices() const {
    return {vertices_.Data, vertices_.Data + vertices_.Size};
  }

 private:
  void cover(const PaintStep& step);
  ImDrawVert* room_to_blend(const Piece& piece, int vertex_count);
  void add_rim(const ImDrawList& list, const Piece& plate);

  std::vector<PaintStep> steps_;
  // Unlike a std::vector, it grows without filling in what is about to be written.
  ImVector<ImDrawVert> vertices_;
  // Kept apart until the end, so that a copy does not cut a blend's triangles in two.
  std::vector<ImDrawVert> copied_vertices_;
  // Where the last step draws, if it is a blend.
  std::vector<PixelBox> blended_;
  PixelBox area_;
  // Where the present area's begin.
  int first_step_ = 0;
  int first_vertex_ = 0;
};

}  // namespace frustum
