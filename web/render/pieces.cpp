#include "web/render/pieces.hpp"

#include <cassert>
#include <cmath>

#include "core/scene/views.hpp"

namespace frustum {
namespace {

// Neighbours join one piece while it stays this small.
constexpr int kWidestPiece = 64, kTallestPiece = 32;
constexpr int kLeastPlateArea = 64 * 64;
// Further out than any page, and well inside an int.
constexpr float kFarOff = 1e7;

template <typename Element>
std::span<const std::byte> bytes_of(const ImVector<Element>& elements) {
  return std::as_bytes(std::span(elements.Data, elements.Size));
}

// Some of a list's triangles, corner by corner.
struct Corners {
  const ImDrawVert* vertices;
  const ImDrawIdx* indices;
  int count;

  const ImDrawVert& operator[](int i) const { return vertices[indices[i]]; }
};

// Every pixel that they can touch.
PixelBox box_round(const Corners& corners) {
  float left = kFarOff, top = kFarOff, right = -kFarOff, bottom = -kFarOff;
  for (int i = 0; i < corners.count; ++i) {
    const ImVec2& at = corners[i].pos;
    left = std::min(left, at.x);
    right = std::max(right, at.x);
    top = std::min(top, at.y);
    bottom = std::max(bottom, at.y);
  }
  return {static_cast<int>(left < -kFarOff ? -kFarOff : std::floor(left)),
          static_cast<int>(top < -kFarOff ? -kFarOff : std::floor(top)),
          static_cast<int>(right > kFarOff ? kFarOff : std::ceil(right)),
          static_cast<int>(bottom > kFarOff ? kFarOff : std::ceil(bottom))};
}

PixelBox nearest_box(const ImVec4& sides) {
  const auto whole = [](float at) {
    return static_cast<int>(std::lround(std::clamp(at, -kFarOff, kFarOff)));
  };
  return {whole(sides.x), whole(sides.y), whole(sides.z), whole(sides.w)};
}

// How many corners, from the first, belong to one fan of one opaque colour. That is how ImGui fills
// a convex shape: every triangle starts at the same vertex, and shares an edge with the one before.
int opaque_fan_length(const Corners& corners, const ImVec2& blank_texel) {
  const ImDrawVert& hub = corners[0];
  if (hub.uv.x != blank_texel.x || hub.uv.y != blank_texel.y || hub.col >> IM_COL32_A_SHIFT != 0xFF)
    return 0;
  const auto is_like_hub = [&](int i) {
    return corners[i].col == hub.col && corners[i].uv.x == hub.uv.x && corners[i].uv.y == hub.uv.y;
  };
  const ImDrawIdx* index = corners.indices;
  int end = 0;
  while (end < corners.count && index[end] == index[0] &&
         (end == 0 || index[end + 1] == index[end - 1]) && is_like_hub(end + 1) &&
         is_like_hub(end + 2))
    end += 3;
  return end;
}

// A point is inside a convex outline if it is on the same side of every edge.
bool fan_covers(const Corners& fan, int x, int y) {
  bool on_the_left = false, on_the_right = false;
  const auto test_edge = [&](const ImVec2& from, const ImVec2& to) {
    const float side = (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
    on_the_left |= side < 0;
    on_the_right |= side > 0;
  };
  test_edge(fan[0].pos, fan[1].pos);
  for (int i = 0; i < fan.count; i += 3) test_edge(fan[i + 1].pos, fan[i + 2].pos);
  test_edge(fan[fan.count - 1].pos, fan[0].pos);
  return !(on_the_left && on_the_right);
}

// Draws the box in until its corners are inside the fan. Empty if the shape is far from a
// rectangle.
PixelBox solid_part_of(const Corners& fan, const PixelBox& box) {
  for (const int rim : {0, 1, 2, 4, 8, 16}) {
    const PixelBox inner{box.left + rim, box.top + rim, box.right - rim, box.bottom - rim};
    if (fan_covers(fan, inner.left, inner.top) && fan_covers(fan, inner.right, inner.top) &&
        fan_covers(fan, inner.left, inner.bottom) && fan_covers(fan, inner.right, inner.bottom))
      return inner;
  }
  return {};
}

// The two triangles of AddImage, with its default corners and no tint.
bool is_whole_picture(const Corners& corners) {
  if (corners.count < 6 || corners.indices[3] != corners.indices[0]) return false;
  const ImDrawVert &first = corners[0], &last = corners[2];
  return first.col == IM_COL32_WHITE && first.uv.x == 0 && first.uv.y == 0 && last.uv.x == 1 &&
         last.uv.y == 1 && corners[1].pos.y == first.pos.y && corners[1].pos.x == last.pos.x;
}

// ImGui's quads share a corner in one of two ways. Strangers must not be paired, or one triangle
// more or less would change the pairs, and so the fingerprints, of all that follows.
bool starts_with_quad(const Corners& corners) {
  const ImDrawIdx* index = corners.indices;
  return corners.count >= 6 && (index[3] == index[0] || index[3] == index[2]);
}

// The pixels of a picture's two triangles.
PixelBox box_of_picture(const Corners& corners) {
  return nearest_box({corners[0].pos.x, corners[0].pos.y, corners[2].pos.x, corners[2].pos.y});
}

// Adds the pieces of one command. This runs for every few triangles, so it builds a Piece only when
// they cannot join the last one.
void cut_command(const ImDrawList& list, const ImDrawCmd& command, const PixelBox& page,
                 std::vector<Piece>& pieces) {
  const ImVec2 blank_texel = ImGui::GetIO().Fonts->TexUvWhitePixel;
  const auto texture = reinterpret_cast<std::uintptr_t>(command.TextureId);
  const PixelBox clip = overlap_of(nearest_box(command.ClipRect), page);
  const int end = command.IdxOffset + command.ElemCount;
  // The last piece, while more triangles may join it.
  Piece* open = nullptr;
  for (int at = command.IdxOffset, count = 0; at < end; at += count) {
    const Corners rest{list.VtxBuffer.Data, list.IdxBuffer.Data + at, end - at};
    const bool is_picture = texture != kGlyphTexture && is_whole_picture(rest);
    const int fan_length = texture == kGlyphTexture ? opaque_fan_length(rest, blank_texel) : 0;
    count = fan_length > 0 ? fan_length : starts_with_quad(rest) ? 6 : 3;
    const Corners shape{rest.vertices, rest.indices, count};
    const PixelBox whole = is_picture ? box_of_picture(shape) : box_round(shape);
    const bool is_clipped = !clip.holds(whole);
    const PixelBox box = is_clipped ? overlap_of(whole, clip) : whole;

    if (open != nullptr && !is_picture && !box.is_empty()) {
      const PixelBox both = hull_of(open->box, box);
      if (both.width() <= kWidestPiece && both.height() <= kTallestPiece) {
        open->box = both;
        open->index_count += count;
        open->is_clipped |= is_clipped;
        continue;
      }
    }
    open = nullptr;
    if (box.is_empty()) continue;
    Piece piece{.is_clipped = is_clipped,
                .texture = texture,
                .first_index = at,
                .index_count = count,
                .box = box,
                .clip = clip};
    if (is_picture) piece.solid = whole;
    if (fan_length > 0 && box.area() >= kLeastPlateArea) piece.solid = solid_part_of(shape, whole);
    if (!piece.solid.is_empty())
      piece.form = is_picture ? Piece::Form::picture : Piece::Form::plate;
    pieces.push_back(piece);
    if (piece.form == Piece::Form::triangles) open = &pieces.back();
  }
}

void take_fingerprint(Piece& piece, const ImDrawList& list) {
  const Corners corners{list.VtxBuffer.Data, list.IdxBuffer.Data + piece.first_index,
                        piece.index_count};
  // Where it is cut matters too, but not the clip rectangle of what lies well inside it.
  const Fingerprint sum = followed_by(1, std::as_bytes(std::span(&piece.box, 1)));
  // ImGui writes a shape's vertices side by side, and each is used by several corners.
  ImDrawIdx least = corners.indices[0], greatest = least;
  for (int i = 1; i < corners.count; ++i) {
    least = std::min(least, corners.indices[i]);
    greatest = std::max(greatest, corners.indices[i]);
  }
  piece.fingerprint =
      followed_by(followed_by(sum, corners.count),
                  std::as_bytes(std::span(corners.vertices + least, greatest - least + 1)));
}

}  // namespace

Fingerprint fingerprint_of(const ImDrawList& list) {
  // ImGui zeroes the padding of a command, so that its bytes can be compared.
  const Fingerprint commands = followed_by(1, bytes_of(list.CmdBuffer));
  // The indices follow from the shapes, which the vertices and the commands' counts give away.
  return followed_by(commands, bytes_of(list.VtxBuffer));
}

void cut_into_pieces(const ImDrawList& list, const PixelBox& page, std::vector<Piece>& pieces) {
  pieces.clear();
  for (const ImDrawCmd& command : list.CmdBuffer) {
    assert(command.UserCallback == nullptr && command.VtxOffset == 0);
    cut_command(list, command, page, pieces);
  }
  for (Piece& piece : pieces) take_fingerprint(piece, list);
}

}  // namespace frustum
