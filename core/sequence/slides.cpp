#include "core/sequence/slides.hpp"

#include <algorithm>

#include "core/state/assignment.hpp"
#include "core/state/values.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

constexpr std::string_view kHexDigits = "0123456789ABCDEF";
constexpr std::array kKeysOfThePage = {"show", "lock", "theme",    "present", "lesson",
                                       "step", "seed", "sequence", "slide"};

State with_page_of(const State& page, State state) {
  for (const char* key : kKeysOfThePage) {
    const Parameter& parameter = *find_parameter(key);
    parameter.set(state, parameter.get(page));
  }
  return state;
}

std::string write_caption(std::string_view caption) {
  std::string text;
  for (const char c : caption) {
    const auto byte = static_cast<unsigned char>(c);
    if (is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '-') {
      text += c;
    } else if (c == ' ') {
      text += '_';
    } else {
      text += {'.', kHexDigits[byte / 16], kHexDigits[byte % 16]};
    }
  }
  return text;
}

std::string read_caption(std::string_view text) {
  const auto digit_at = [text](std::size_t i) {
    return i < text.size() ? kHexDigits.find(text[i]) : std::string_view::npos;
  };
  std::string caption;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '.' && digit_at(i + 1) < 16 && digit_at(i + 2) < 16) {
      caption += static_cast<char>(16 * digit_at(i + 1) + digit_at(i + 2));
      i += 2;
    } else {
      caption += text[i] == '_' ? ' ' : text[i];
    }
  }
  return caption;
}

// A parameter as a link would give it, or nothing where it has its default.
std::optional<std::string> text_in_link(const Parameter& parameter, const State& state) {
  const Value value = parameter.get(state);
  if (value.is_absent() || value == parameter.get({})) return std::nullopt;
  return write_value(parameter, value);
}

// Changes the assignments of the slide before by one `key:value`, or one key alone.
void take_change(std::vector<Assignment>& assignments, std::string_view change) {
  const std::size_t colon = change.find(':');
  const std::string key = to_lower(change.substr(0, colon));
  std::erase_if(assignments, [&key](const Assignment& each) { return each.key == key; });
  if (colon != std::string_view::npos) {
    assignments.push_back({key, std::string(change.substr(colon + 1))});
  }
}

}  // namespace

Sequence read_sequence(std::string_view text) {
  Sequence sequence;
  if (text.empty()) return sequence;
  std::vector<Assignment> assignments;
  for (const std::string_view written : split(text, "~")) {
    const std::string number = format_exact(static_cast<double>(sequence.slides.size() + 1));
    if (std::ssize(sequence.slides) == kMostSlides) {
      sequence.problem = fill("a sequence has up to {} slides", {format_exact(kMostSlides)});
      break;
    }
    const std::vector<std::string_view> fields = split(written, ";");
    for (const std::string_view change : std::span(fields).subspan(1)) {
      take_change(assignments, change);
    }
    const Outcome outcome = apply_assignments({}, assignments);
    if (!outcome.problems.empty() && sequence.problem.empty()) {
      sequence.problem = fill("in slide {}, {}", {number, outcome.problems.front().message});
    }
    sequence.slides.push_back({read_caption(fields[0]), slide_of(outcome.state)});
  }
  return sequence;
}

std::string write_sequence(std::span<const Slide> slides) {
  std::string text;
  State before;
  for (const Slide& slide : slides) {
    const State state = slide_of(slide.state);
    std::string written = write_caption(slide.caption);
    for (const Parameter& parameter : parameters()) {
      const std::optional<std::string> value = text_in_link(parameter, state);
      if (value == text_in_link(parameter, before)) continue;
      written += fill(value ? ";{}:{}" : ";{}", {parameter.key, value.value_or("")});
    }
    // A slide with nothing to say still needs a sign, and one that may end a link.
    if (written.empty()) written = ";v:1";
    text += (text.empty() ? "" : "~") + written;
    before = state;
  }
  return text;
}

State slide_of(const State& state) { return with_page_of({}, state); }

State at_slide(const State& present, const Slide& slide, int number) {
  State state = with_page_of(present, slide.state);
  state.slide = number;
  // A lesson would set states of its own.
  state.lesson.clear();
  state.step = 1;
  return state;
}

}  // namespace frustum
