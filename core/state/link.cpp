#include "core/state/link.hpp"

#include "core/state/values.hpp"
#include "core/text/numbers.hpp"
#include "core/text/strings.hpp"

namespace frustum {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

std::string percent_decoded(std::string_view text) {
  const auto hex = [](char c) { return std::string_view("0123456789abcdef").find(c | 0x20); };
  std::string decoded;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool escape = text[i] == '%' && i + 2 < text.size() && hex(text[i + 1]) != kNowhere &&
                        hex(text[i + 2]) != kNowhere;
    decoded += escape ? static_cast<char>(hex(text[i + 1]) * 16 + hex(text[i + 2])) : text[i];
    if (escape) i += 2;
  }
  return decoded;
}

// No value holds &, = or %, so the whole text can be decoded before it is split.
std::string repaired(std::string_view text) {
  std::string link = plain_characters(percent_decoded(percent_decoded(text)));
  for (const char* ampersand : {"&amp;", "&AMP;", "&amp;", "&#38;"}) {
    link = replace_all(link, ampersand, "&");
  }
  // Forms send a space as +. An exponent reads the same without its own.
  for (std::size_t i = 0; i < link.size(); ++i) {
    const bool in_exponent = i > 1 && (link[i - 1] | 0x20) == 'e' && is_digit(link[i - 2]);
    if (link[i] == '+' && !in_exponent) link[i] = ' ';
  }
  for (const char* closing_quote : {"”", "’", "»"}) link = replace_all(link, closing_quote, "");
  link.erase(link.find_last_not_of(".,;:!?)]}>\"' \t\r\n") + 1);
  return link;
}

bool is_tracking(const std::string& key) {
  return key.starts_with("utm_") || key == "fbclid" || key == "gclid";
}

bool is_address(std::string_view piece) {
  const std::string_view before_value = piece.substr(0, piece.find('='));
  return before_value.find('/') != kNowhere || before_value.find(".htm") != kNowhere;
}

std::vector<Assignment> assignments_in(std::string_view link) {
  const std::size_t hash = link.find('#');
  const bool has_fragment = hash != kNowhere && link.find('=', hash) != kNowhere;
  std::vector<Assignment> assignments;
  for (const std::string_view piece : split(link, "&?#")) {
    const std::size_t at = piece.data() - link.data();
    const std::size_t equals = piece.find('=');
    const std::string key = to_lower(trim(piece.substr(0, equals)));
    if (trim(piece).empty() || is_tracking(key) || (at == 0 && is_address(piece))) continue;
    // Beside a fragment, the query belongs to the site.
    if (has_fragment && at < hash && find_parameter(key) == nullptr) continue;
    assignments.push_back({key, std::string(equals == kNowhere ? "" : piece.substr(equals + 1))});
  }
  return assignments;
}

}  // namespace

std::string write_link(const State& state) {
  // A drag writes a link in every frame, so the defaults are read only once.
  static const std::vector<Value> defaults = [] {
    std::vector<Value> values;
    for (const Parameter& parameter : parameters()) values.push_back(parameter.get(State()));
    return values;
  }();
  std::string link = "v=" + format_exact(kLinkVersion);
  for (std::size_t row = 0; row < defaults.size(); ++row) {
    const Parameter& parameter = parameters()[row];
    const Value value = parameter.get(state);
    if (value.is_absent() || (parameter.role != Role::essential && value == defaults[row]))
      continue;
    link.append("&").append(parameter.key).append("=").append(write_value(parameter, value));
  }
  return link;
}

std::vector<Assignment> assignments_of_link(std::string_view text) {
  return assignments_in(repaired(text));
}

Outcome read_link(std::string_view text, const State& kept) {
  if (text.size() > kLongestLink) {
    return {kept,
            {{"link", fill("the link is too long: it has {} bytes, and the limit is 8 KB",
                           {format_exact(static_cast<double>(text.size()))})}}};
  }
  return apply_assignments({}, assignments_of_link(text));
}

}  // namespace frustum
