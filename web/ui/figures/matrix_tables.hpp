// A matrix as a formula beside its numbers. Its entries light up, explain themselves and take
// typing.
#pragma once

#include "core/state/shown_matrix.hpp"
#include "web/ui/ui.hpp"

namespace frustum {

void draw_matrix_tables(Ui& ui, const Rect& room, Kind kind, const ShownMatrix& shown);

}  // namespace frustum
