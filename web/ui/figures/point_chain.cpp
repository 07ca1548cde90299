#include "web/ui/figures/point_chain.hpp"

#include <cmath>

#include "core/math/rounding.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"
#include "web/ui/figures/plain_matrix.hpp"

namespace frustum {
namespace {

constexpr double kArrowWidth = 16;

// A coordinate space, or the step from one to the next.
struct ChainLink {
  std::string_view title;
  std::vector<double> numbers;
  // What stands for a step whose numbers are not printed.
  std::string_view symbol;
};
using Chain = std::array<ChainLink, 11>;
constexpr int kModelStep = 1;
constexpr int kViewportStep = 9;

Chain chain_of(const Ui& ui, const Trace& traced) {
  const Pipeline& pipeline = ui.selected_pipeline();
  const auto four = [](const Vec4& v) { return std::vector{v.x, v.y, v.z, v.w}; };
  const auto three = [](const Vec3& v) { return std::vector{v.x, v.y, v.z}; };
  // The traced point is one of the world. A flattened model has no one point that leads to it.
  const std::optional<Mat4> model_from_world = invert(ui.scene.world_from_model);
  Vec4 in_model = model_from_world ? *model_from_world * traced.world : Vec4(std::nan(""));
  for (int i = 0; i < 3; ++i) in_model[i] = std::abs(in_model[i]) < 1e-13 ? 0 : in_model[i];
  return {{{"model", four(in_model)},
           {"model matrix", printed_entries(ui.state, ui.scene.world_from_model)},
           {"world", four(traced.world)},
           {"view", printed_entries(ui.state, pipeline.eye_from_world)},
           {"eye", four(traced.eye)},
           {"projection", printed_entries(ui.state, pipeline.clip_from_eye)},
           {"clip", four(traced.clip)},
           {"", {}, "$÷ w$"},
           {"NDC", three(traced.ndc)},
           {"viewport", printed_entries(ui.state, pipeline.window_from_ndc())},
           {"window", three(traced.window)}}};
}

MatrixFigure figure_of_link(Ui& ui, const ChainLink& link) {
  const bool is_matrix = link.numbers.size() == 16;
  if (!link.symbol.empty()) {
    return {ui.type, {}, 1, ui.type.width_of(link.symbol) / kTextSize - 0.95};
  }
  std::vector<WrittenEntry> entries;
  for (const double number : link.numbers) {
    const bool is_short = is_matrix && number == round_to_digits(number, 3);
    entries.push_back(is_short ? WrittenEntry{number < 0, format_short(std::abs(number))}
                               : written_number(number, is_matrix ? 3 : 4));
  }
  return {ui.type, entries, is_matrix ? 4 : 1, is_matrix ? 0 : 2.6};
}

// Where each row starts, for one to five rows.
constexpr std::array<std::array<int, 6>, 5> kChainBreaks = {
    {{0, 11}, {0, 5, 11}, {0, 5, 9, 11}, {0, 3, 5, 9, 11}, {0, 3, 5, 7, 9, 11}}};

struct ChainLayout {
  std::vector<MatrixFigure> figures;
  int rows = 1;
  double size = 0;

  double width_of_row(int count, int row, double em) const {
    const int first = kChainBreaks[count - 1][row], end = kChainBreaks[count - 1][row + 1];
    double width = kArrowWidth * (end - first - (row == 0 ? 1 : 0));
    for (int i = first; i < end; ++i) width += figures[i].extent().x * em;
    return width;
  }
};

// The number of rows that allows the largest type wins.
ChainLayout lay_out_chain(Ui& ui, const Chain& chain, const Rect& room) {
  ChainLayout layout;
  for (const ChainLink& link : chain) layout.figures.push_back(figure_of_link(ui, link));
  for (int count = 1; count <= std::ssize(kChainBreaks); ++count) {
    double fits = room.height > 400 ? 28 : 17;
    for (int row = 0; row < count; ++row) {
      const double arrows = layout.width_of_row(count, row, 0);
      fits = fitting_size({layout.width_of_row(count, row, 1) - arrows, 5.6},
                          {room.width - arrows, room.height / count - 22}, fits);
    }
    if (fits <= layout.size) continue;
    layout.rows = count;
    layout.size = fits;
  }
  return layout;
}

void draw_chain_link(Ui& ui, const ChainLink& link, MatrixFigure& figure, const Vec2& centre,
                     double size) {
  const bool is_space = link.numbers.size() < 16;
  figure.place(centre, size);
  if (link.symbol.empty()) {
    // The first matrix is narrow, and its name would run into its neighbours'.
    ui.type.line(link.title == "model matrix" ? "$M$" : link.title,
                 centre - Vec2(0, 2.8 * size + 10),
                 {.color = is_space ? ui.colors.ink : ui.colors.muted,
                  .size = is_space ? kTextSize : kSmallSize,
                  .align = 0.5,
                  .strong = is_space});
    if (is_space) ui.painter.fill(figure.bounds(), faded(ui.colors.mark, 0.07));
    figure.draw(ui.painter, ui.type, ui.colors);
  } else {
    ui.type.line(link.symbol, centre, {.align = 0.5});
  }
  if (link.numbers.empty()) return;
  const bool is_named = is_space || link.title.ends_with("matrix");
  report_numbers(
      ui, fill("stage:{}", {link.title}),
      rect_around(centre, {figure.bounds().width, std::max(figure.bounds().height, 20.0)}),
      fill("{}{}", {link.title, is_named ? "" : " matrix"}), link.numbers);
}

}  // namespace

void draw_point_chain(Ui& ui, const Rect& room, const Trace& traced) {
  Chain chain = chain_of(ui, traced);
  ChainLayout layout = lay_out_chain(ui, chain, room);
  // Where all would be too small to read, the matrices that another tab prints give way to names.
  for (const auto& [step, symbol] : {std::pair{kModelStep, "$M$"}, {kViewportStep, "viewport"}}) {
    if (layout.size >= kLeastSize) break;
    chain[step].symbol = symbol;
    layout = lay_out_chain(ui, chain, room);
  }
  const double size = layout.size;
  const auto& breaks = kChainBreaks[layout.rows - 1];
  const double pitch = std::min(room.height / layout.rows, 7 * size + 22);
  const double top = room.centre().y - pitch * layout.rows / 2;
  for (int row = 0; row < layout.rows; ++row) {
    Vec2 at(room.centre().x - layout.width_of_row(layout.rows, row, size) / 2,
            top + (row + 0.5) * pitch + 9);
    for (int i = breaks[row]; i < breaks[row + 1]; ++i) {
      if (i > 0)
        ui.painter.arrow(at + Vec2(2.5, 0), at + Vec2(kArrowWidth - 2, 0), ui.colors.muted, 1);
      at.x += i > 0 ? kArrowWidth : 0;
      const double half = layout.figures[i].extent().x * size / 2;
      draw_chain_link(ui, chain[i], layout.figures[i], at + Vec2(half, 0), size);
      at.x += 2 * half;
    }
  }
}

}  // namespace frustum
