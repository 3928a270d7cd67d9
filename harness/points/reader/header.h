/* Recognises a line that names the columns. */
#ifndef READER_HEADER_H
#define READER_HEADER_H

#include "harness/points/reader/row.h"

#include <stdint.h>

/* What a column holds, going by its name. The first four are in the order of RowEntry. ROLE_Z and
 * ROLE_W are complex columns; ROLE_K is K or H, which is V if no other column is. */
typedef enum { ROLE_X, ROLE_Y, ROLE_RE, ROLE_IM, ROLE_Z, ROLE_W, ROLE_K, ROLE_COUNT } ColumnRole;

typedef struct {
    uint64_t line;
    char delimiter;
    size_t width;            /* fields */
    size_t filled_width;     /* without the empty fields at the end */
    size_t names;            /* fields that are not empty */
    size_t known;            /* names that have a role */
    size_t uses[ROLE_COUNT]; /* how many columns have each role */
    size_t column[ROLE_COUNT];
    bool commented;
    bool indented;
    bool is_lone_input; /* it is just "x", and the function takes no more */
} Header;

/* Reads the line with whichever delimiter gives the most known names. `row` is overwritten. */
Header header_parse(const char *text, bool commented, Row *row);

/* How far into a line a remark may start, in bytes. */
enum { MAX_NAMES_LENGTH = 1024 };

/* Reads a line in which a remark follows the names, as in "x y re im (50 digits, from mpmath)".
 * Only the rows show for certain where the names end, so there must be `width` of them; 0 allows
 * any number. Returns false, and leaves `header` alone, if the line is not of this form. */
bool header_parse_before_remark(Header *header, const char *text, bool commented, size_t width,
                                Row *row);

/* Whether it is surely a header, and not prose that happens to mention x and y. */
bool header_is_certain(const Header *header);

/* Whether the fields are names that a tool made up, such as V1, V2 or Var1, Var2. */
bool row_is_numbered_names(const Row *row);

#endif
