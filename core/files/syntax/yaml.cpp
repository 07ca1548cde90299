// YAML, read by libyaml. Tags such as !!opencv-matrix are ignored, so none can run anything.
#include <yaml.h>

#include <map>

#include "core/files/syntax/document.hpp"
#include "core/files/syntax/text.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

// OpenCV's first line, "%YAML:1.0", is not YAML, and before 3.0 no "---" followed it. OpenCV also
// reads "key:value" without the space. The lines keep their numbers.
std::string as_standard_yaml(std::string_view text) {
  const auto is_letter = [](char c) {
    return c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  };
  std::string standard;
  for (Lines lines(text); !lines.at_end(); standard += '\n') {
    // A web page indents with spaces that do not break.
    std::string line = replace_all(lines.next(), "\u00A0", " ");
    if (trim(line).starts_with("%YAML")) continue;
    const std::size_t colon = line.find(':');
    if (colon != std::string::npos && colon > 0 && is_letter(line[colon - 1])) {
      line.insert(colon + 1, " ");
    }
    standard += replace_all(line, "\t", "  ");
  }
  return as_utf8(standard);
}

// libyaml gives events: a scalar, a list starts, a list ends. This builds the tree from them.
class YamlTree {
 public:
  explicit YamlTree(std::string_view text) : text_(as_standard_yaml(text)) {
    yaml_parser_initialize(&parser_);
    yaml_parser_set_input_string(&parser_, reinterpret_cast<const unsigned char*>(text_.data()),
                                 text_.size());
  }
  ~YamlTree() {
    yaml_event_delete(&event_);
    yaml_parser_delete(&parser_);
  }
  YamlTree(const YamlTree&) = delete;
  YamlTree& operator=(const YamlTree&) = delete;

  // The first document that is not empty.
  Document read() {
    Node root;
    while (root.children.empty() && advance() && event_.type != YAML_STREAM_END_EVENT) {
      if (event_.type == YAML_DOCUMENT_START_EVENT && advance()) root = read_node(0);
    }
    return {std::move(root), error_};
  }

 private:
  struct Anchor {
    Node node;
    std::size_t values = 0;
    int depth = 0;
  };

  static std::string text_of(const yaml_char_t* text) {
    return text != nullptr ? reinterpret_cast<const char*>(text) : "";
  }

  bool advance() {
    if (!error_.empty()) return false;
    yaml_event_delete(&event_);
    if (yaml_parser_parse(&parser_, &event_) != 0) return true;
    error_ =
        syntax_error("YAML", text_, std::max(parser_.problem_mark.index, parser_.problem_offset),
                     parser_.problem != nullptr ? parser_.problem : "out of memory");
    return false;
  }

  // An alias is a copy, and copies of copies can grow without bound, so each one is paid for.
  bool afford(std::size_t values, int depth) {
    values_ += values;
    deepest_ = std::max(deepest_, depth);
    if (values_ > kMostDocumentValues || depth > kDeepestNesting) error_ = kTooIntricate;
    return error_.empty();
  }

  // The node that the present event starts.
  Node read_node(int depth) {
    if (event_.type == YAML_ALIAS_EVENT) {
      const Anchor& anchor = anchors_[text_of(event_.data.alias.anchor)];
      return afford(anchor.values + 1, depth + anchor.depth) ? anchor.node : Node();
    }
    const std::size_t values_before = values_;
    Node node;
    std::string anchor;
    if (event_.type == YAML_SCALAR_EVENT) {
      anchor = text_of(event_.data.scalar.anchor);
      node = {.type = Node::Type::text, .text = text_of(event_.data.scalar.value)};
      if (node.text.empty() || node.text == "null" || node.text == "~") node = {};
      afford(1 + node.text.size() / 64, depth);
    } else {
      const bool is_map = event_.type == YAML_MAPPING_START_EVENT;
      anchor =
          text_of(is_map ? event_.data.mapping_start.anchor : event_.data.sequence_start.anchor);
      node.type = is_map ? Node::Type::map : Node::Type::list;
      afford(1, depth);
      const yaml_event_type_t end = is_map ? YAML_MAPPING_END_EVENT : YAML_SEQUENCE_END_EVENT;
      while (advance() && event_.type != end) {
        const std::string key = is_map ? read_node(depth + 1).text : "";
        if (is_map && !advance()) break;
        node.children.push_back(read_node(depth + 1));
        node.children.back().key = key;
      }
    }
    const std::size_t values = values_ - values_before;
    if (!anchor.empty() && afford(values, depth))
      anchors_[anchor] = {node, values, deepest_ - depth};
    return node;
  }

  std::string text_;
  yaml_parser_t parser_{};
  yaml_event_t event_{};
  std::map<std::string, Anchor> anchors_;
  std::size_t values_ = 0;
  int deepest_ = 0;
  std::string error_;
};

}  // namespace

Document parse_yaml(std::string_view text) {
  if (text.size() > kMostYamlOrXmlBytes) {
    return {.error = too_large_error("YAML", kMostYamlOrXmlBytes)};
  }
  Document document = YamlTree(text).read();
  // YAML needs no closing bracket, so text that stops just after a key is still valid.
  const Node* last = &document.root;
  while (!last->children.empty()) last = &last->children.back();
  const bool stops_after_key = !*last && !last->key.empty() && !text.ends_with('\n') &&
                               !text.ends_with("null") && !text.ends_with('~');
  if (stops_after_key && document.error.empty()) {
    document.error = fill("is cut off: it ends before the value of {}", {quote(last->key)});
  }
  return document;
}

}  // namespace frustum::files
