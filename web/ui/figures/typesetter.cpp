#include "web/ui/figures/typesetter.hpp"

#include <cmath>

#include "core/math/rounding.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

// Bytes 1 to 3 switch to an axis's colour.
constexpr char kEndOfColor = 4;
// The mathematics faces look smaller than Inter at the same em.
constexpr double kMathBesideText = 14.5 / 13;
constexpr double kSignWidth = 0.85;
// From the baseline to the middle of a minus sign, in ems.
constexpr double kMathAxis = 0.25;

bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

// The axis whose planes a letter stands for, or −1.
int axis_of_letter(std::string_view letter) {
  if (letter == "θ") return 1;
  const std::size_t at = std::string_view("lra bt  nf").find(letter);
  return at == std::string_view::npos ? -1 : static_cast<int>(at / 4);
}

// A subscript or a superscript is smaller, but stays legible.
double script_size(double size) { return std::max(0.75 * size, std::min(size, kLeastSize)); }

struct Piece {
  std::string_view text;
  Typeface face;
};

Piece first_piece(std::string_view math) {
  for (const std::string_view function : {"atan", "tan", "cot"}) {
    if (math.starts_with(function)) return {function, Typeface::roman};
  }
  if (math.starts_with("θ")) return {"θ", Typeface::italic};
  // The upright face has no middle dot, and its prime is made to be shrunk and raised.
  for (const std::string_view mark : {"·", "′"}) {
    if (math.starts_with(mark)) return {mark, Typeface::text};
  }
  if (is_letter(math[0])) return {math.substr(0, 1), Typeface::italic};
  std::size_t length = 1;
  const auto continues = [&](std::size_t i) {
    // The e of 1e−9 belongs to its number.
    if (math[i] == 'e') return is_digit(math[i - 1]);
    return (math[i] & 0xC0) == 0x80 || is_digit(math[i]) || math[i] == '.';
  };
  while (length < math.size() && continues(length)) ++length;
  return {math.substr(0, length), Typeface::roman};
}

// The bars of − and = are finer than a pixel, and would fade or vanish. A lost sign is a wrong
// matrix, so they are ruled instead.
void put_piece(Painter& painter, std::string_view text, const Vec2& origin, Font font,
               Color color) {
  if (painter.draws_svg() || (text != "−" && text != "="))
    return painter.glyphs(text, origin, font, color);
  const double pixel = 1 / painter.scale();
  const double weight = pixel * std::max(1.0, round_half_up(0.05 * font.size / pixel));
  const double apart = text == "=" ? pixel * round_half_up(0.1 * font.size / pixel + 0.3) : 0;
  for (const double shift : {-apart, apart}) {
    painter.fill({origin.x + 0.08 * font.size,
                  origin.y - kMathAxis * font.size - weight / 2 + shift, 0.6 * font.size, weight},
                 color);
  }
}

// An entry's width, from those of its two parts: with its sign, and the overhang of its bar.
double width_around(const WrittenEntry& entry, double size, double above, double below) {
  return std::max(above, below) +
         size * ((entry.negative ? kSignWidth : 0) + (entry.below.empty() ? 0 : 0.2));
}

}  // namespace

double fitting_size(const Vec2& ems, const Vec2& room, double largest) {
  // Each size in use has to be baked, so there are only so many.
  constexpr std::array kSizes = {96.0, 80.0, 68.0, 56.0, 48.0, 40.0,       34.0, 28.0,
                                 24.0, 20.0, 17.0, 14.5, 13.0, kLeastSize, 10.0, 8.5};
  const double greatest = std::min({largest, room.x / ems.x, room.y / ems.y});
  for (const double size : kSizes) {
    if (size <= greatest) return size;
  }
  return 7;
}

std::string in_color_of_axis(int axis, std::string_view number) {
  return static_cast<char>(axis + 1) + std::string(number) + kEndOfColor;
}

std::string without_markup(std::string_view markup) {
  std::string text = replace_all(replace_all(markup, "^−1", " inverse"), "_", " ");
  std::erase_if(text, [](char c) { return c == '$' || (c > 0 && c <= kEndOfColor); });
  return text;
}

double Typesetter::math_run(std::string_view math, double size, const TextStyle& style,
                            const Vec2* origin) {
  const Color plain = style.color != 0 ? style.color : colors_.ink;
  Color color = plain;
  double x = 0, lowered = 0;
  while (!math.empty()) {
    const char first = math[0];
    if (first == ' ' || first == ',') lowered = 0;
    if (first == ' ' || first == '_' || first == '^' || (first > 0 && first <= kEndOfColor)) {
      if (first == ' ') x += 0.22 * size;
      if (first == '_' || first == '^') lowered = first == '_' ? 0.2 : -0.38;
      if (first <= kEndOfColor) color = first == kEndOfColor ? plain : colors_.pairs[first - 1];
      math.remove_prefix(1);
      continue;
    }
    const auto [text, face] = first_piece(math);
    const Font font{face, lowered == 0 ? size : script_size(size)};
    const bool italic = face == Typeface::italic;
    // With a subscript, f is a focal length, and no plane.
    const bool is_bare = lowered == 0 && !math.starts_with("f_");
    const int axis = italic && !style.one_color && is_bare ? axis_of_letter(text) : -1;
    if (origin != nullptr) {
      put_piece(painter_, text, *origin + Vec2(x, lowered * size), font,
                axis < 0 ? color : colors_.pairs[axis]);
    }
    x += painter_.width_of(text, font);
    // Italic f and the capitals lean over what follows.
    if (italic && (text == "f" || (text[0] >= 'A' && text[0] <= 'Z'))) x += 0.11 * size;
    math.remove_prefix(text.size());
  }
  return x;
}

double Typesetter::mixed_run(std::string_view markup, const TextStyle& style, const Vec2* origin) {
  const Font font{style.strong ? Typeface::strong : Typeface::text, style.size};
  double x = 0;
  for (bool is_math = false; !markup.empty(); is_math = !is_math) {
    const std::string_view part = markup.substr(0, markup.find('$'));
    markup.remove_prefix(std::min(markup.size(), part.size() + 1));
    const Vec2 at = origin != nullptr ? *origin + Vec2(x, 0) : Vec2(0);
    if (is_math) {
      x += math_run(part, std::max(style.size, kTextSize) * kMathBesideText, style,
                    origin != nullptr ? &at : nullptr);
      continue;
    }
    if (origin != nullptr)
      painter_.glyphs(part, at, font, style.color != 0 ? style.color : colors_.ink);
    x += painter_.width_of(part, font);
  }
  return x;
}

double Typesetter::width_of(std::string_view markup, const TextStyle& style) {
  return mixed_run(markup, style, nullptr);
}

double Typesetter::line(std::string_view markup, const Vec2& anchor, const TextStyle& style) {
  const Vec2 origin = anchor + Vec2(style.align == 0 ? 0 : -style.align * width_of(markup, style),
                                    0.35 * style.size);
  return mixed_run(markup, style, &origin);
}

void Typesetter::label(std::string_view markup, const Vec2& anchor, const Rect& within,
                       const TextStyle& style) {
  const Vec2 size(width_of(markup, style) + 8, style.size + 6);
  const Vec2 centre = within.inset(size.x / 2, size.y / 2)
                          .nearest_to(anchor + Vec2((0.5 - style.align) * size.x, 0));
  painter_.fill(rect_around(centre, size), faded(colors_.pane, 0.86), 4);
  TextStyle centred = style;
  centred.align = 0.5;
  line(markup, centre, centred);
}

double Typesetter::paragraph(std::string_view markup, const Rect& rect, const TextStyle& style,
                             bool draws) {
  const double pitch = style.size + 5;
  const double space = width_of(" ", style);
  double height = 0;
  while (!markup.empty()) {
    // Takes words while they fit. Mathematics is never broken.
    std::size_t end = 0;
    double width = -space;
    bool in_math = false;
    for (std::size_t i = 0; i <= markup.size(); ++i) {
      if (i < markup.size() && markup[i] == '$') in_math = !in_math;
      if (i < markup.size() && (in_math || markup[i] != ' ')) continue;
      const std::size_t start = end == 0 ? 0 : end + 1;
      width += space + width_of(markup.substr(start, i - start), style);
      if (end > 0 && width > rect.width) break;
      end = i;
    }
    if (draws)
      line(markup.substr(0, end), {rect.x + style.align * rect.width, rect.y + height + pitch / 2},
           style);
    height += pitch;
    markup.remove_prefix(std::min(markup.size(), end + 1));
  }
  return height;
}

double Typesetter::width_of(const WrittenEntry& entry, double size) {
  return width_around(entry, size, math_run(entry.above, size, {}, nullptr),
                      math_run(entry.below, size, {}, nullptr));
}

void Typesetter::entry(const WrittenEntry& entry, const Vec2& centre, double size, Color color) {
  const TextStyle style{.color = color};
  const double above = math_run(entry.above, size, style, nullptr);
  const double below = math_run(entry.below, size, style, nullptr);
  const double width = width_around(entry, size, above, below);
  const double sign = entry.negative ? kSignWidth * size : 0;
  const double middle = centre.x + sign / 2;
  const auto put = [&](std::string_view math, double left, double baseline) {
    const Vec2 origin(left, centre.y + baseline * size);
    math_run(math, size, style, &origin);
  };
  if (entry.negative)
    put("−", centre.x - (width - sign + math_run("−", size, style, nullptr)) / 2, kMathAxis);
  if (entry.below.empty()) return put(entry.above, middle - above / 2, kMathAxis);
  put(entry.above, middle - above / 2, -0.3);
  put(entry.below, middle - below / 2, 0.9);
  painter_.fill(rect_around({middle, centre.y}, {width - sign, rule_weight(size)}), color);
}

}  // namespace frustum
