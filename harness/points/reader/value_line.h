/* One line of a command's output. */
#ifndef READER_VALUE_LINE_H
#define READER_VALUE_LINE_H

#include "harness/points/reader/digits.h"

/* Whether the line holds exactly one complex value: two real numbers or one complex number, spelled
 * as in a file but never with a decimal comma. It may end with LF or CRLF. If so, its digits are
 * counted. `x` is that of the input. */
bool value_line_parse(const char *line, double x, double complex *value, DigitCounts *digits);

#endif
