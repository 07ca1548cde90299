#include "web/render/pieces.hpp"

#include <cassert>
#include <cmath>

#include "core/scene/views.hpp"

namespace frustum {
namespace {

// Neighbours join one piece while it stays this small.
constexpr int kWidestPiece = 48, kTallestPiece = 32;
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

  [[gnu::always_inline]] const ImDrawVert& operator[](int i) const { return vertices[indices[i]]; }
};

// Every pixel that they can touch.
PixelBox box_round(const Corners& corners) {
  float left = kFarOff, top = kFarOff, right = -kFarOff, bottom = -kFarOff;
  for (int i = 0; i < corners.count; ++i) {
    const ImVec2& at = corners[i].pos;
    left = at.x < left ? at.x : left;
    right = at.x > right ? at.x : right;
    top = at.y < top ? at.y : top;
    bottom = at.y > bottom ? at.y : bottom;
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

// The next plate or picture, if `rest` starts with one, or else its first fan, quad or triangle.
Piece first_piece(const Corners& rest, std::uintptr_t texture, const ImVec2& blank_texel) {
  if (texture != kGlyphTexture && is_whole_picture(rest)) {
    const PixelBox whole =
        nearest_box({rest[0].pos.x, rest[0].pos.y, rest[2].pos.x, rest[2].pos.y});
    return {.form = Piece::Form::picture, .index_count = 6, .box = whole, .solid = whole};
  }
  const int fan_length = texture == kGlyphTexture ? opaque_fan_length(rest, blank_texel) : 0;
  const Corners corners{rest.vertices, rest.indices,
                        fan_length > 0           ? fan_length
                        : starts_with_quad(rest) ? 6
                                                 : 3};
  Piece piece{.index_count = corners.count, .box = box_round(corners)};
  if (fan_length > 0 && double{1} * piece.box.width() * piece.box.height() >= kLeastPlateArea) {
    piece.solid = solid_part_of(corners, piece.box);
    if (!piece.solid.is_empty()) piece.form = Piece::Form::plate;
  }
  return piece;
}

// Joins the next piece to the one before, if both are small and close.
bool try_joining(Piece& before, const Piece& next) {
  const PixelBox both = hull_of(before.box, next.box);
  if (before.form != Piece::Form::triangles || next.form != Piece::Form::triangles ||
      before.first_index + before.index_count != next.first_index || both.width() > kWidestPiece ||
      both.height() > kTallestPiece)
    return false;
  before.box = both;
  before.index_count += next.index_count;
  before.is_clipped |= next.is_clipped;
  return true;
}

void take_fingerprint(Piece& piece, const ImDrawList& list) {
  const Corners corners{list.VtxBuffer.Data, list.IdxBuffer.Data + piece.first_index,
                        piece.index_count};
  // Where it is cut matters too, but not the clip rectangle of what lies well inside it.
  Fingerprint sum = followed_by(1, std::as_bytes(std::span(&piece.box, 1)));
  for (int i = 0; i < corners.count; ++i) {
    struct [[gnu::packed]] {
      std::uint64_t position, place;
      std::uint32_t color;
    } words;
    static_assert(sizeof words == sizeof(ImDrawVert));
    std::memcpy(&words, &corners[i], sizeof words);
    sum = followed_by(followed_by(followed_by(sum, words.position), words.place), words.color);
  }
  piece.fingerprint = sum;
}

}  // namespace

Fingerprint fingerprint_of(const ImDrawList& list) {
  // ImGui zeroes the padding of a command, so that its bytes can be compared.
  const Fingerprint commands = followed_by(1, bytes_of(list.CmdBuffer));
  return followed_by(followed_by(commands, bytes_of(list.IdxBuffer)), bytes_of(list.VtxBuffer));
}

void cut_into_pieces(const ImDrawList& list, const PixelBox& page, std::vector<Piece>& pieces) {
  const ImVec2 blank_texel = ImGui::GetIO().Fonts->TexUvWhitePixel;
  pieces.clear();
  for (const ImDrawCmd& command : list.CmdBuffer) {
    assert(command.UserCallback == nullptr && command.VtxOffset == 0);
    const auto texture = reinterpret_cast<std::uintptr_t>(command.TextureId);
    const PixelBox clip = overlap_of(nearest_box(command.ClipRect), page);
    const int end = command.IdxOffset + command.ElemCount;
    bool has_piece = false;
    for (int at = command.IdxOffset; at < end;) {
      Piece piece = first_piece({list.VtxBuffer.Data, list.IdxBuffer.Data + at, end - at}, texture,
                                blank_texel);
      piece.first_index = at;
      at += piece.index_count;
      piece.is_clipped = !clip.holds(piece.box);
      if (piece.is_clipped) piece.box = overlap_of(piece.box, clip);
      if (piece.box.is_empty() || (has_piece && try_joining(pieces.back(), piece))) continue;
      piece.texture = texture;
      piece.clip = clip;
      pieces.push_back(piece);
      has_piece = true;
    }
  }
  for (Piece& piece : pieces) take_fingerprint(piece, list);
}

}  // namespace frustum
