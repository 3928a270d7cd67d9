/* A file is either refused by name, or gives rows and facts that agree. It gives only the columns
 * that were asked for, and the same rows in Latin-1 as in UTF-8. */
#include "harness/points/reader/value_file.h"
#include "harness/tests/fuzz/fuzz.h"

#include <glib.h>

static void keep_row(void *rows, const ValueRow *row) {
    g_string_append_len(rows, (const char *)row, sizeof *row);
}

static void check_columns(const GString *rows, ValueColumns columns) {
    for (size_t i = 0; i < rows->len; i += sizeof(ValueRow)) {
        ValueRow row;
        memcpy(&row, rows->str + i, sizeof row);
        HOLDS((columns & COLUMN_Y) != 0 || cimag(row.z) == 0);
        HOLDS((columns & COLUMN_RE) != 0 || creal(row.w) == 0);
        HOLDS((columns & COLUMN_IM) != 0 || cimag(row.w) == 0);
    }
}

/* The bytes of the rows; none if the file is refused. */
static GString *read_as(ValueColumns columns, const void *data, size_t size) {
    FILE *const in = fuzz_stream(data, size);
    GString *const rows = g_string_new("");
    ValueFileFacts facts;
    Problem problem = {""};
    if (value_file_read(in, "the input", columns, keep_row, rows, &facts, &problem)) {
        HOLDS(facts.rows > 0 && rows->len == facts.rows * sizeof(ValueRow));
        HOLDS(facts.value_digits >= 0 && facts.value_digits <= FULL_DIGITS);
        HOLDS(facts.point_digits >= 0 && facts.point_digits <= FULL_DIGITS);
        HOLDS(facts.value_decimals >= 0 && facts.point_decimals >= 0);
        HOLDS(facts.points_rounded == (facts.point_digits < FULL_DIGITS));
        check_columns(rows, columns);
    } else {
        HOLDS(strstr(problem.text, "the input") != NULL);
        g_string_truncate(rows, 0);
    }
    fclose(in);
    return rows;
}

/* Takes each byte that is no part of a UTF-8 character as Latin-1. */
static GString *as_utf8(const char *text) {
    GString *const result = g_string_new("");
    for (const char *end = NULL; !g_utf8_validate(text, -1, &end); text = end + 1) {
        g_string_append_len(result, text, end - text);
        g_string_append_unichar(result, (unsigned char)*end);
    }
    return g_string_append(result, text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const ValueColumns kinds[] = {COLUMNS_POINTS,
                                         COLUMNS_POINTS_AND_VALUES,
                                         COLUMN_X,
                                         COLUMN_X | COLUMN_RE,
                                         COLUMNS_POINTS | COLUMN_RE,
                                         COLUMN_X | COLUMN_RE | COLUMN_UNUSED_IM,
                                         COLUMNS_POINTS | COLUMN_RE | COLUMN_UNUSED_IM};
    char *const text = fuzz_text(data, size);
    g_autoptr(GString) utf8 = as_utf8(text);
    /* A zero byte, or one of these at the start, may mean UTF-16 or .npy. */
    const bool is_latin1 =
        strlen(text) == size && strspn(text, "\xff\xfe\x93") == 0 && utf8->len > size;
    const ValueColumns columns = kinds[fuzz_turn(size, COUNT_OF(kinds))];
    g_autoptr(GString) rows = read_as(columns, data, size);
    if (is_latin1 && rows->len > 0) {
        g_autoptr(GString) again = read_as(columns, utf8->str, utf8->len);
        HOLDS(g_string_equal(rows, again));
    }
    free(text);
    return 0;
}
