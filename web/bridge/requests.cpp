// The two exports that every module has: one takes a word of a request, and one answers it.
#include <emscripten.h>

#include <utility>

#include "core/text/strings.hpp"
#include "web/bridge/call.hpp"

namespace frustum {
namespace {

// The request so far: the method's name, then its arguments.
std::vector<std::vector<char>> request_words;

// The host reads these after the call has returned, so they last until the next one.
std::string answer_text;
Call::Attachments answer_attachments;

Json answer(std::string_view name, Call& call) {
  for (const std::span<const Method> table : method_tables()) {
    for (const Method& method : table) {
      if (method.name == name) return method.run(call);
    }
  }
  return call.fail(fill("there is no method {}", {quote(name)}));
}

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE char* lab_word(int bytes) { return request_words.emplace_back(bytes).data(); }

EMSCRIPTEN_KEEPALIVE const char* lab_call() {
  const auto request = std::exchange(request_words, {});
  std::vector<std::string_view> words;
  words.reserve(request.size());
  for (const std::vector<char>& word : request) words.emplace_back(word.data(), word.size());

  Call call(std::span(words).subspan(1));
  const Json result = answer(words[0], call);
  answer_text = call.error().empty() ? Json::object().set("result", result).text()
                                     : Json::object().set("error", call.error()).text();
  answer_attachments = call.take_attachments();
  return answer_text.c_str();
}

}  // extern "C"
}  // namespace frustum
