/* One line of a command's output. */
#ifndef READER_VALUE_LINE_H
#define READER_VALUE_LINE_H

#include "harness/points/reader/digits.h"

/* Whether the line holds exactly one value with the parts that `columns` has. A complex value is
 * two real numbers or one complex number. They are spelled as in a file, but never with a decimal
 * comma. The line may end with LF or CRLF. If so, its digits are counted. `x` is that of the input.
 */
bool value_line_parse(const char *line, ValueColumns columns, double x, double complex *value,
                      DigitCounts *digits);

#endif
