/* Reads the plain CSV files under tests/data: comments start with '#', and the first other line
 * is the header. A field may be in quotes. Tests run from the top of the source tree. */
#ifndef TESTS_ROWS_H
#define TESTS_ROWS_H

#include <stdbool.h>
#include <stdio.h>

enum { ROW_MAX_FIELDS = 12 };

typedef struct {
    const char *path;
    FILE *file;
    char line[512];
    const char *text[ROW_MAX_FIELDS];
    double number[ROW_MAX_FIELDS]; /* the same fields through strtod */
    int count;                     /* of the rows read so far */
} Rows;

/* Aborts if the file cannot be read. */
void rows_open(Rows *rows, const char *path);

/* Closes the file and returns false after the last row. Aborts if there were no rows. */
bool rows_next(Rows *rows);

#endif
