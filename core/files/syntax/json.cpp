// JSON, read by yyjson.
#include <yyjson.h>

#include <cstdlib>
#include <memory>

#include "core/files/limits.hpp"
#include "core/files/syntax/document.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

using JsonTree = std::unique_ptr<yyjson_doc, decltype(&yyjson_doc_free)>;

// Longer strings and lists of numbers are embedded pictures and meshes, which no camera needs.
constexpr std::size_t kLongestValue = 65536;

// Nothing but a point after a digit is missing from OpenCV's "1." and NumPy's "0.,".
std::string with_whole_decimals(std::string_view text) {
  std::string mended;
  bool in_string = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    mended += text[i];
    const char next = i + 1 < text.size() ? text[i + 1] : ' ';
    if (in_string && text[i] == '\\' && i + 1 < text.size()) {
      mended += text[++i];
    } else if (text[i] == '"') {
      in_string = !in_string;
    } else if (!in_string && text[i] == '.' && i > 0 && is_digit(text[i - 1]) && !is_digit(next)) {
      mended += '0';
    }
  }
  return mended;
}

JsonTree read_json_tree(std::string_view text, std::string& error) {
  constexpr yyjson_read_flag kLenient =
      YYJSON_READ_ALLOW_COMMENTS | YYJSON_READ_ALLOW_TRAILING_COMMAS |
      YYJSON_READ_ALLOW_INF_AND_NAN | YYJSON_READ_ALLOW_INVALID_UNICODE;
  yyjson_read_err fault{};
  // yyjson writes to its input only when asked to.
  const auto read = [&fault](std::string_view json) {
    return yyjson_read_opts(const_cast<char*>(json.data()), json.size(), kLenient, nullptr, &fault);
  };
  yyjson_doc* tree = read(text);
  if (tree == nullptr && fault.code == YYJSON_READ_ERROR_INVALID_NUMBER) {
    tree = read(with_whole_decimals(text));
  }
  if (tree == nullptr) error = syntax_error("JSON", text, fault.pos, fault.msg);
  return {tree, yyjson_doc_free};
}

// False if the depth or the budget of values runs out.
bool copy_json(yyjson_val* value, Node& node, int depth, std::size_t& budget) {
  if (depth > kDeepestNesting || budget-- == 0) return false;
  if (yyjson_is_num(value) || yyjson_is_bool(value)) {
    node.type = Node::Type::number;
    node.value = yyjson_is_true(value) ? 1 : yyjson_get_num(value);
  } else if (yyjson_is_str(value)) {
    node.type = Node::Type::text;
    node.text.assign(yyjson_get_str(value), std::min(yyjson_get_len(value), kLongestValue));
  } else if (yyjson_is_arr(value)) {
    node.type = Node::Type::list;
    if (yyjson_get_len(value) > kLongestValue && yyjson_is_num(yyjson_arr_get_first(value))) {
      return true;
    }
    yyjson_arr_iter items = yyjson_arr_iter_with(value);
    while (yyjson_val* item = yyjson_arr_iter_next(&items)) {
      if (!copy_json(item, node.children.emplace_back(), depth + 1, budget)) return false;
    }
  } else if (yyjson_is_obj(value)) {
    node.type = Node::Type::map;
    yyjson_obj_iter entries = yyjson_obj_iter_with(value);
    while (yyjson_val* key = yyjson_obj_iter_next(&entries)) {
      Node& child = node.children.emplace_back();
      child.key = yyjson_get_str(key);
      if (!copy_json(yyjson_obj_iter_get_val(key), child, depth + 1, budget)) return false;
    }
  }
  return true;
}

}  // namespace

Document parse_json(std::string_view text) {
  if (text.size() > kMostJsonBytes) return {.error = too_large_error("JSON", kMostJsonBytes)};
  Document document;
  const JsonTree tree = read_json_tree(text, document.error);
  std::size_t budget = kMostDocumentValues;
  if (tree && !copy_json(yyjson_doc_get_root(tree.get()), document.root, 0, budget)) {
    document.error = kTooIntricate;
  }
  return document;
}

std::string strict_json(std::string_view text) {
  std::string error;
  const JsonTree tree = read_json_tree(text, error);
  constexpr yyjson_write_flag kFlags =
      YYJSON_WRITE_INF_AND_NAN_AS_NULL | YYJSON_WRITE_ALLOW_INVALID_UNICODE;
  const std::unique_ptr<char, decltype(&std::free)> written(
      yyjson_write(tree.get(), kFlags, nullptr), std::free);
  return written ? written.get() : "";
}

}  // namespace frustum::files
