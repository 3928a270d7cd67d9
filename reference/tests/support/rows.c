#include "reference/tests/support/rows.h"

#include <stdlib.h>
#include <string.h>

static bool read_line(Rows *rows) {
    while (fgets(rows->line, sizeof rows->line, rows->file) != NULL) {
        if (rows->line[0] != '#') {
            return true;
        }
    }
    return false;
}

/* Without Criterion, so that programs for other systems can read the files too. */
static void require(bool holds, const char *problem, const char *path) {
    if (!holds) {
        fprintf(stderr, "%s %s\n", problem, path);
        abort();
    }
}

void rows_open(Rows *rows, const char *path) {
    *rows = (Rows){.path = path, .file = fopen(path, "r")};
    require(rows->file != NULL && read_line(rows), "cannot read", path);
}

bool rows_next(Rows *rows) {
    if (!read_line(rows)) {
        fclose(rows->file);
        require(rows->count > 0, "there are no rows in", rows->path);
        return false;
    }
    char *field = rows->line;
    for (int i = 0; i < ROW_MAX_FIELDS; i++) {
        const bool quoted = *field == '"';
        field += quoted;
        char *const end = field + strcspn(field, quoted ? "\"" : ",\n");
        char *const after = *end == '"' ? end + 1 : end;
        char *const next = *after == ',' ? after + 1 : after;
        *end = '\0';
        rows->text[i] = field;
        rows->number[i] = strtod(field, NULL);
        field = next;
    }
    rows->count++;
    return true;
}
