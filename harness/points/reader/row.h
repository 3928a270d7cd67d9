/* Splits a line into fields. */
#ifndef READER_ROW_H
#define READER_ROW_H

#include "harness/points/reader/field.h"

#include <stddef.h>

enum { MAX_COLUMNS = 1024 };

/* In the order to try them. A space stands for any run of spaces and tabs. */
#define ROW_DELIMITERS ";\t, "

typedef struct {
    Field *fields; /* the caller's room for `capacity` fields */
    size_t capacity;
    size_t count;
    char delimiter;
} Row;

/* Returns false if there are more than `capacity` fields. Unless the delimiter is a space, a
 * comment cannot start within the first `inner_fields` fields, which may therefore hold text such
 * as "run #3". */
bool row_split(Row *row, const char *line, char delimiter, size_t inner_fields);

/* The count of fields without the empty ones at the end. */
size_t row_filled_width(const Row *row);

/* Whether a field opens a quote that its line does not close. */
bool row_has_open_quote(const Row *row);

size_t row_count_numbers(const Row *row);

/* The text after the marks that open a comment line, or NULL if it is no comment. */
const char *line_comment_text(const char *line);

/* Whether it holds only blanks, delimiters and quotes, or is a Markdown fence such as ```csv. */
bool line_is_empty(const char *line);

/* Removes the brackets around a row such as {1, 2} or [1, 2], in place. */
const char *line_without_brackets(char *line);

#endif
