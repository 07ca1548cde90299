// One of ImGui's tables, without rules, for lining widgets up in columns.
#pragma once

#include "web/ui/widgets/flow.hpp"

namespace frustum {

class Table {
 public:
  // A width for each column. Those of 0 share equally what the others leave.
  Table(Ui& ui, const char* id, std::initializer_list<double> widths);
  ~Table();
  Table(const Table&) = delete;
  Table& operator=(const Table&) = delete;

  // Widgets now go into the next cell, row by row. Returns its width.
  double next_cell();

 private:
  Ui& ui_;
  bool is_visible_;
};

}  // namespace frustum
