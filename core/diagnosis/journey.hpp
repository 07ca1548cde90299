// Follows a vertex through a chain, and says why it is not drawn.
#pragma once

#include "core/diagnosis/chain.hpp"

namespace frustum::diagnosis {

using Homogeneous = std::array<program::Number, 4>;

Homogeneous send(const program::Cells& matrix, const Vec3& point);

// Whether the GPU keeps it. What lies on a plane to within rounding counts as inside.
bool is_kept(const Homogeneous& point, DepthRange range);

// The depth range of the projection with its corrections.
DepthRange own_range(const Chain& chain);

// How a message refers to a factor.
std::string name_of(const program::Factor& factor);

// causes.cpp: what is wrong whichever vertex is drawn. True if the product is not in order.
bool check_order(Findings& findings, const Chain& chain, const Vec3& point);
void check_views(Findings& findings, const Chain& chain, const Vec3& point);
void check_look_at(Findings& findings, const program::Story& story);
void check_depth_range(Inspection& result, const Chain& chain, std::string_view source,
                       const InspectOptions& options);
// After the vertex has been followed, since one may be why it is lost.
void check_wasted_calls(Findings& findings, const program::Run& run);

// journey.cpp: sets the result's vertex and parts, and reports why the vertex is lost.
void follow_vertex(Inspection& result, const program::Run& run, const Chain& chain,
                   const InspectOptions& options, bool is_in_order);

}  // namespace frustum::diagnosis
