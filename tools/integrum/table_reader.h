// Reads one column of a CSV or TSV file, as spreadsheets save it.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "tools/integrum/line_reader.h"

namespace integrum::command {

class TableReader {
 public:
  // The column is a name in the header, or a number from 1.
  TableReader(LineReader& lines, std::string column) : lines_(lines), column_(std::move(column)) {}

  // Finds the delimiter and the column, and passes the header. Gives the cause if it cannot; else nothing.
  std::string start();
  // The numbers of the lines that start() took for a title or a header, if the column is a number.
  const std::vector<std::size_t>& skippedLines() const { return skippedLines_; }
  // The cell of the next row that is not empty.
  std::optional<Line> next();

 private:
  struct Row {
    std::vector<std::string> cells;
    std::size_t lineCount = 1;
    bool isClosed = true;  // Or else a quotation mark is missing.
  };

  bool hasLine(std::size_t index);
  Row rowAt(std::size_t index, char delimiter);
  void drop(std::size_t lineCount);
  std::string findHeader();
  std::string startAtNumber();
  char commonestDelimiter();
  std::string faultOf(const Row& row) const;

  LineReader& lines_;
  std::string column_;
  std::deque<Line> readAhead_;
  std::string delimiters_ = "\t;,|";  // Those that it may be.
  char delimiter_ = '\n';             // In a table of one column, there is none.
  std::size_t index_ = 0;
  std::size_t width_ = 0;
  std::vector<std::string> header_;
  std::vector<std::size_t> skippedLines_;
};

// Words, with no arithmetic: "integrand", or "id,Integrand,notes".
bool looksLikeHeader(const std::string& text);
// It starts with a quotation mark, or has a delimiter outside all brackets.
bool looksLikeRow(const std::string& text);

}  // namespace integrum::command
