#include "web/render/paint_plan.hpp"

namespace frustum {

void PaintPlan::reset() {
  steps_.clear();
  vertices_.resize(0);
}

void PaintPlan::begin_area(const PixelBox& area, Color background) {
  area_ = area;
  first_step_ = steps_.size();
  first_vertex_ = vertices_.Size;
  cover({.action = PaintStep::Action::clear, .within = area, .color = background});
}

void PaintPlan::add(const ImDrawList& list, const Piece& piece, bool can_copy) {
  const ImDrawIdx* indices = list.IdxBuffer.Data + piece.first_index;
  const ImDrawVert* vertices = list.VtxBuffer.Data;
  if (piece.form == Piece::Form::plate) {
    const PixelBox solid = overlap_of(overlap_of(piece.solid, piece.box), area_);
    cover({.action = PaintStep::Action::clear, .within = solid, .color = vertices[*indices].col});
    if (solid != overlap_of(piece.box, area_)) add_rim(list, piece);
  } else {
    if (can_copy) {
      cover({.action = PaintStep::Action::copy,
             .within = overlap_of(piece.box, area_),
             .texture = piece.texture});
    }
    ImDrawVert* room =
        can_copy ? more_vertices(piece.index_count) : room_to_blend(piece, piece.index_count);
    for (int i = 0; i < piece.index_count; ++i) room[i] = vertices[indices[i]];
  }
}

// Adds a step that replaces its pixels outright.
void PaintPlan::cover(const PaintStep& step) {
  if (step.within.is_empty()) return;
  if (step.within == area_) {
    // All that went before is hidden.
    steps_.resize(first_step_);
    vertices_.resize(first_vertex_);
  }
  steps_.push_back(step);
  steps_.back().first_vertex = vertices_.Size;
}

// Triangles join the step before them whenever they can, since each step is a draw call.
ImDrawVert* PaintPlan::room_to_blend(const Piece& piece, int vertex_count) {
  const PixelBox within = piece.is_clipped ? overlap_of(piece.clip, area_) : area_;
  const PaintStep& last = steps_.back();
  const bool has_same_scissor =
      last.within == within || (!piece.is_clipped && last.within.holds(piece.box));
  if (last.action != PaintStep::Action::blend || last.texture != piece.texture || !has_same_scissor)
    steps_.push_back({.within = within, .texture = piece.texture, .first_vertex = vertices_.Size});
  return more_vertices(vertex_count);
}

// For the last step.
ImDrawVert* PaintPlan::more_vertices(int vertex_count) {
  steps_.back().vertex_count += vertex_count;
  vertices_.resize(vertices_.Size + vertex_count);
  return vertices_.Data + vertices_.Size - vertex_count;
}

// What a clear leaves of a plate: a strip from each edge of its outline in to the solid box.
void PaintPlan::add_rim(const ImDrawList& list, const Piece& plate) {
  const auto corner = [&](int i) { return list.VtxBuffer[list.IdxBuffer[plate.first_index + i]]; };
  const auto drawn_in = [&solid = plate.solid](ImDrawVert vertex) {
    vertex.pos = {std::clamp<float>(vertex.pos.x, solid.left, solid.right),
                  std::clamp<float>(vertex.pos.y, solid.top, solid.bottom)};
    return vertex;
  };
  const auto add_strip = [&](const ImDrawVert& from, const ImDrawVert& to) {
    const ImDrawVert inner_from = drawn_in(from), inner_to = drawn_in(to);
    ImDrawVert* room = room_to_blend(plate, 6);
    for (const ImDrawVert* vertex : {&from, &to, &inner_to, &from, &inner_to, &inner_from})
      *room++ = *vertex;
  };
  add_strip(corner(0), corner(1));
  for (int i = 0; i < plate.index_count; i += 3) add_strip(corner(i + 1), corner(i + 2));
  add_strip(corner(plate.index_count - 1), corner(0));
}

}  // namespace frustum
