#include "core/inspect/paste.hpp"

#include <algorithm>

#include "core/inspect/scan.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

using Numbers = std::vector<Scanned>;

bool is_matrix(const Numbers& numbers) {
  return Paste{.count = static_cast<int>(numbers.size())}.is_matrix();
}

int count_lines(const Numbers& numbers) {
  int lines = 0;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (i == 0 || numbers[i].line != numbers[i - 1].line) ++lines;
  }
  return lines;
}

// Numbers that stand near words count only where there are no better ones.
Numbers surest(const Numbers& numbers) {
  Numbers kept;
  for (int least = 0; least <= static_cast<int>(Standing::comment); ++least) {
    kept.clear();
    for (const Scanned& number : numbers) {
      if (static_cast<int>(number.standing) <= least) kept.push_back(number);
    }
    if (kept.size() == 16 || (least > 0 && kept.size() > 1)) break;
  }
  return kept;
}

// Whether every `stride`th number from `first` is whole and goes up in equal steps.
bool counts_up(const Numbers& numbers, std::size_t first, std::size_t stride, std::size_t end) {
  if (first + 2 * stride >= end) return false;
  const double step = numbers[first + stride].numeral.value - numbers[first].numeral.value;
  for (std::size_t i = first; i < end; i += stride) {
    if (!numbers[i].numeral.whole) return false;
    if (i > first && numbers[i].numeral.value - numbers[i - stride].numeral.value != step)
      return false;
  }
  return step > 0;
}

// A table may number its columns, and number its rows or give their byte offsets.
Numbers without_headings(Numbers numbers) {
  std::size_t first_line = 0;
  while (first_line < numbers.size() && numbers[first_line].line == numbers[0].line) ++first_line;
  if (first_line <= 4 && counts_up(numbers, 0, 1, first_line)) {
    numbers.erase(numbers.begin(), numbers.begin() + first_line);
  }
  const std::size_t lines = count_lines(numbers);
  if (lines == 0 || numbers.size() % lines != 0) return numbers;
  const std::size_t width = numbers.size() / lines;
  Numbers kept;
  const bool numbered = counts_up(numbers, 0, width, numbers.size());
  const bool offsets = counts_up(numbers, width - 1, width, numbers.size());
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (!(numbered && i % width == 0) && !(offsets && i % width == width - 1))
      kept.push_back(numbers[i]);
  }
  return kept;
}

Numbers without_names(Numbers numbers) {
  std::erase_if(numbers, [](const Scanned& number) { return number.ends_a_name; });
  return numbers;
}

// A console shows an array's start and then, unfolded, all of it. A debugger shows each of GLM's
// entries under three names.
bool is_echo(const Numbers& numbers, std::size_t i) {
  const std::size_t size = numbers.size();
  const bool placed = size == 48 ? i % 3 > 0 : size > 20 && size <= 32 && i + 16 < size;
  return placed &&
         numbers[i].numeral.value == numbers[size == 48 ? i - 1 : i + size - 16].numeral.value;
}

// Each of a log's four lines starts with times and process numbers, which never go down.
bool is_stamp(const Numbers& numbers, std::size_t i) {
  const std::size_t width = numbers.size() / 4, start = i - i % width;
  return numbers.size() % 4 == 0 && i % width + 4 < width && numbers[start].numeral.value > 0 &&
         numbers[start].line == numbers[start + width - 1].line &&
         (i < width || (numbers[i].line != numbers[i - width].line &&
                        numbers[i].numeral.value >= numbers[i - width].numeral.value));
}

// A line such as "viewport 0 0 800 600", where there is no room for a second matrix.
bool is_caption(const Numbers& numbers, std::size_t i) {
  return numbers[i].follows_a_word && numbers.size() < 25;
}

// Leaves sixteen entries, if the other numbers are all of one kind.
void drop_extras(Numbers& numbers) {
  for (const auto is_extra : {is_echo, is_stamp, is_caption}) {
    if (numbers.size() <= 16) return;
    Numbers kept;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      if (!is_extra(numbers, i)) kept.push_back(numbers[i]);
    }
    if (kept.size() == 16) numbers.swap(kept);
  }
}

// In a narrow window MATLAB prints "Columns 1 through 3", and then the rest of each row.
Numbers with_rows_rejoined(const Numbers& numbers) {
  const int rows = count_lines(numbers) / 2;
  Numbers joined;
  for (int row = 0; row < rows; ++row) {
    int ordinal = 0;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      if (i > 0 && numbers[i].line != numbers[i - 1].line) ++ordinal;
      if (ordinal % rows == row) joined.push_back({numbers[i].numeral, row});
    }
  }
  return joined;
}

Scan scan_entries(std::string_view text, const Notation& notation) {
  Scan scan = scan_numbers(text, notation);
  scan.numbers = surest(scan.numbers);
  for (const auto trim : {without_headings, without_names}) {
    if (is_matrix(scan.numbers)) break;
    Numbers trimmed = trim(scan.numbers);
    if (is_matrix(trimmed)) scan.numbers.swap(trimmed);
  }
  drop_extras(scan.numbers);
  const bool in_two_blocks = count_lines(scan.numbers) == 6 || count_lines(scan.numbers) == 8;
  if (in_two_blocks && text.find("columns 1 ") != std::string_view::npos) {
    scan.numbers = with_rows_rejoined(scan.numbers);
  }
  return scan;
}

// A comma may be a decimal sign, a separator or a mark between thousands. The reading that gives a
// matrix is the right one.
Scan scan_in_any_notation(std::string_view text) {
  Scan points = scan_entries(text, {});
  Scan commas = scan_entries(text, {.point = ','});
  if (!commas.chained && is_matrix(commas.numbers) && points.numbers.size() != 16) return commas;
  if (is_matrix(points.numbers)) return points;
  // 1,81,0,00,…: every second comma is a decimal one.
  if (points.numbers.size() == 32 && commas.numbers.size() == 16) return commas;
  // A space can stand between thousands only where something else stands between cells.
  const bool has_cells = split(text, "\t;").size() > 6;
  constexpr std::array<Notation, 4> kGroupings = {{{'.', ','}, {',', '.'}, {'.', ' '}, {',', ' '}}};
  for (const Notation grouped : kGroupings) {
    if (grouped.grouping == ' ' && !has_cells) break;
    Scan scan = scan_entries(text, grouped);
    if (!scan.chained && is_matrix(scan.numbers)) return scan;
  }
  return commas.chained || commas.numbers.size() > points.numbers.size() ? points : commas;
}

// Printers drop trailing zeros, so −1.002 beside 2.41421 is good to five decimals too. One number
// cannot tell whether decimals or significant digits were fixed, so the coarser of the two holds.
Grid measure(const Scan& scan) {
  int most_digits = 0;
  int finest_place = 0;
  bool any_whole = false;
  for (const Scanned& number : scan.numbers) {
    most_digits = std::max(most_digits, number.numeral.digits);
    finest_place = std::min(finest_place, number.numeral.last_place);
    any_whole = any_whole || number.numeral.whole;
  }
  // 2, 0, −1.5: a worked example, in which nothing was rounded.
  const bool exact = any_whole && most_digits <= 2 && finest_place >= -1;

  Grid grid;
  bool doubles = exact;
  for (std::size_t i = 0; i < scan.numbers.size(); ++i) {
    const Numeral& numeral = scan.numbers[i].numeral;
    const int by_digits = numeral.last_place + numeral.digits - most_digits;
    const int place = numeral.value == 0   ? finest_place
                      : numeral.scientific ? by_digits
                                           : std::max(by_digits, finest_place);
    const double error = exact || numeral.digits == 0 ? 0 : 0.5 * std::pow(10.0, place);
    grid[i] = {numeral.value, error};
    if (most_digits > 10 && std::abs(numeral.value) < 1e30) {
      doubles = doubles || std::abs(static_cast<float>(numeral.value) - numeral.value) >
                               4 * error + 1e-12 * std::abs(numeral.value);
    }
  }
  // The program's own arithmetic was off by a few units in the last place, too.
  for (Measure& cell : grid) {
    cell.error += std::abs(cell.value) * (doubles ? 1e-15 : 2e-7);
    cell = cell * Measure{scan.factor};
  }
  return grid;
}

}  // namespace

std::string normalise_paste(std::string_view text) {
  std::string plain = to_lower(plain_characters(text));
  // Full-width forms, U+FF01 to U+FF1F, stand 0xFEE0 above their ASCII twins.
  for (char c = '!'; c <= '?' && plain.find("\xEF\xBC") != std::string::npos; ++c) {
    plain = replace_all(plain, std::string{'\xEF', '\xBC', static_cast<char>(0x60 + c)}, {&c, 1});
  }
  constexpr std::array<std::array<const char*, 2>, 11> kSpellings = {{{"\uFE63", "-"},
                                                                      {"\u02D7", "-"},
                                                                      {"&minus;", "-"},
                                                                      {"&nbsp;", " "},
                                                                      {"{,}", ","},
                                                                      {"{-}", "-"},
                                                                      {"\\,", ""},
                                                                      {"np.float32(", "+"},
                                                                      {"np.float64(", "+"},
                                                                      {"\\n", "\n"},
                                                                      {"\\phantom-", ""}}};
  for (const auto& [from, to] : kSpellings) plain = replace_all(plain, from, to);
  return plain;
}

Paste read_entries(std::string_view text) {
  const Scan scan = scan_in_any_notation(text);
  Paste paste{.count = static_cast<int>(scan.numbers.size()), .lines = count_lines(scan.numbers)};
  paste.has_formula = scan.has_formula;
  if (paste.is_matrix()) paste.entries = measure(scan);
  return paste;
}

}  // namespace frustum
