#pragma once

#include "core/state/validation.hpp"
#include "core/text/json.hpp"

namespace frustum {

inline Json problems_as_json(std::span<const Problem> problems) {
  Json list = Json::array();
  for (const Problem& problem : problems)
    list.push(Json::object().set("key", problem.key).set("message", problem.message));
  return list;
}

}  // namespace frustum
