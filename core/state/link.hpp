// A state as the text after the # of an address, and back.
#pragma once

#include "core/state/assignment.hpp"

namespace frustum {

inline constexpr std::size_t kLongestLink = 8192;

std::string write_link(const State& state);

// The defaults, then the link's parameters. A whole URL will do, and so will one that mail or a
// course system has damaged. A link that is too long gives `kept`, unchanged.
Outcome read_link(std::string_view text, const State& kept = {});

// The keys that a link names, with their texts, as read_link finds them.
std::vector<Assignment> assignments_of_link(std::string_view text);

}  // namespace frustum
