// The functions that the wasm module exports. web/host/protocol.ts describes each.
#include <emscripten.h>

#include "core/text/strings.hpp"
#include "web/app/app.hpp"
#include "web/app/methods.hpp"

namespace frustum {
namespace {

constexpr std::array kMethodTables = {
    inspect_methods,
    lesson_methods,
    state_methods,
    page_methods,
};

// Holds the request, and then the answer.
std::string message;

Json answer(std::string_view name, std::span<const std::string_view> arguments) {
  for (const auto table : kMethodTables) {
    for (const Method& method : table()) {
      if (method.name != name) continue;
      Call call(arguments);
      const Json result = method.run(call);
      return call.error().empty() ? Json::object().set("result", result)
                                  : Json::object().set("error", call.error());
    }
  }
  return Json::object().set("error", fill("there is no method {}", {quote(name)}));
}

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE char* lab_request(int bytes) {
  message.resize(bytes);
  return message.data();
}

EMSCRIPTEN_KEEPALIVE const char* lab_call() {
  const std::string request = std::move(message);
  std::vector<std::string_view> parts = split(request, std::string_view("\0", 1));
  // The last zero ends an argument, and starts none.
  if (parts.size() > 1) parts.pop_back();
  message = answer(parts[0], std::span(parts).subspan(1)).text();
  return message.c_str();
}

EMSCRIPTEN_KEEPALIVE int lab_revision() { return the_app().bench.session.revision(); }

EMSCRIPTEN_KEEPALIVE bool lab_start_graphics() { return the_app().canvas.start(); }

EMSCRIPTEN_KEEPALIVE void lab_stop_graphics() { the_app().canvas.stop(); }

EMSCRIPTEN_KEEPALIVE void lab_resize(double width, double height, double buffer_width,
                                     double buffer_height) {
  the_app().resize({width, height}, {buffer_width, buffer_height});
}

EMSCRIPTEN_KEEPALIVE int lab_frame(double milliseconds) { return the_app().frame(milliseconds); }

EMSCRIPTEN_KEEPALIVE void lab_pointer(int phase, int id, double x, double y, int bits) {
  the_app().pointer(
      {static_cast<Phase>(phase), id, {x, y}, (bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0});
}

EMSCRIPTEN_KEEPALIVE bool lab_wheel(double x, double y, double pixels) {
  return the_app().wheel({x, y}, pixels);
}

}  // extern "C"
}  // namespace frustum
