// XML, read by pugixml.
#include <pugixml.hpp>

#include "core/files/limits.hpp"
#include "core/files/syntax/document.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

// False if it is nested too deeply.
bool copy_xml(const pugi::xml_node& element, Node& node, int depth) {
  if (depth > kDeepestNesting) return false;
  node.key = element.name();
  std::string text;
  for (const pugi::xml_node& child : element.children()) {
    // A comment cuts an element's text in two.
    if (child.type() != pugi::node_element) {
      text.append(" ").append(child.value());
    } else if (!copy_xml(child, node.children.emplace_back(), depth + 1)) {
      return false;
    }
  }
  if (node.children.empty()) {
    std::string_view words = trim(text);
    // OpenCV puts quotation marks round a string that has spaces.
    if (words.size() > 1 && words.starts_with('"') && words.ends_with('"')) {
      words = words.substr(1, words.size() - 2);
    }
    node.type = Node::Type::text;
    node.text = words;
  } else {
    // OpenCV names each item of a list "_".
    node.type = node.children[0].key == "_" ? Node::Type::list : Node::Type::map;
  }
  return true;
}

}  // namespace

Document parse_xml(std::string_view text) {
  if (text.size() > kMostYamlOrXmlBytes) {
    return {.error = too_large_error("XML", kMostYamlOrXmlBytes)};
  }
  pugi::xml_document tree;
  // The text has been decoded, whatever its declaration still says.
  const pugi::xml_parse_result result =
      tree.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  if (!result) {
    return {.error = syntax_error("XML", text, result.offset, to_lower(result.description()))};
  }
  Document document;
  if (!copy_xml(tree.document_element(), document.root, 0)) document.error = kTooIntricate;
  return document;
}

}  // namespace frustum::files
