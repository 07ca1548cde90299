#include "web/render/paint_plan.hpp"

#include <algorithm>

namespace frustum {

void PaintPlan::reset() {
  steps_.clear();
  vertices_.resize(0);
  copied_vertices_.clear();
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
  } else if (can_copy) {
    cover({.action = PaintStep::Action::copy,
           .within = overlap_of(piece.box, area_),
           .texture = piece.texture,
           .first_vertex = static_cast<int>(copied_vertices_.size()),
           .vertex_count = piece.index_count});
    for (int i = 0; i < piece.index_count; ++i) copied_vertices_.push_back(vertices[indices[i]]);
  } else {
    ImDrawVert* room = room_to_blend(piece, piece.index_count);
    for (int i = 0; i < piece.index_count; ++i) room[i] = vertices[indices[i]];
    blended_.push_back(piece.box);
  }
}

void PaintPlan::finish() {
  for (PaintStep& step : steps_) {
    if (step.action == PaintStep::Action::copy) step.first_vertex += vertices_.Size;
  }
  for (const ImDrawVert& vertex : copied_vertices_) vertices_.push_back(vertex);
}

// Adds a step that replaces its pixels outright.
void PaintPlan::cover(const PaintStep& step) {
  if (step.within.is_empty()) return;
  if (step.within == area_) {
    // All that went before is hidden.
    steps_.resize(first_step_);
    vertices_.resize(first_vertex_);
    return steps_.push_back(step);
  }
  // It may go before a blend that it does not touch. Later triangles can then join that blend.
  const bool passes_blend =
      steps_.back().action == PaintStep::Action::blend &&
      std::none_of(blended_.begin(), blended_.end(),
                   [&step](const PixelBox& box) { return box.touches(step.within); });
  steps_.insert(steps_.end() - (passes_blend ? 1 : 0), step);
}

// Triangles join the step before them whenever they can, since each step is a draw call.
ImDrawVert* PaintPlan::room_to_blend(const Piece& piece, int vertex_count) {
  const PixelBox within = piece.is_clipped ? overlap_of(piece.clip, area_) : area_;
  const PaintStep& last = steps_.back();
  const bool has_same_scissor =
      last.within == within || (!piece.is_clipped && last.within.holds(piece.box));
  if (last.action != PaintStep::Action::blend || last.texture != piece.texture ||
      !has_same_scissor) {
    steps_.push_back({.within = within, .texture = piece.texture, .first_vertex = vertices_.Size});
    blended_.clear();
  }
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
  ImDrawVert* room = room_to_blend(plate, 6 * (plate.index_count / 3 + 2));
  const auto add_strip = [&](const ImDrawVert& from, const ImDrawVert& to) {
    const ImDrawVert inner_from = drawn_in(from), inner_to = drawn_in(to);
    for (const ImDrawVert* vertex : {&from, &to, &inner_to, &from, &inner_to, &inner_from})
      *room++ = *vertex;
  };
  add_strip(corner(0), corner(1));
  for (int i = 0; i < plate.index_count; i += 3) add_strip(corner(i + 1), corner(i + 2));
  add_strip(corner(plate.index_count - 1), corner(0));

  const PixelBox &outer = plate.box, &inner = plate.solid;
  blended_.push_back({outer.left, outer.top, outer.right, inner.top});
  blended_.push_back({outer.left, inner.bottom, outer.right, outer.bottom});
  blended_.push_back({outer.left, outer.top, inner.left, outer.bottom});
  blended_.push_back({inner.right, outer.top, outer.right, outer.bottom});
}

}  // namespace frustum
