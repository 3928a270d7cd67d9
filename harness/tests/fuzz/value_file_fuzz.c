/* A file is either refused by name, or gives rows and facts that agree. */
#include "harness/points/reader/value_file.h"
#include "harness/tests/fuzz/fuzz.h"

static void count_row(void *count, const ValueRow *row) {
    (void)row;
    (*(uint64_t *)count)++;
}

static void read_as(ValueColumns columns, const uint8_t *data, size_t size) {
    FILE *const in = fuzz_stream(data, size);
    uint64_t rows = 0;
    ValueFileFacts facts;
    Problem problem = {""};
    if (value_file_read(in, "the input", columns, count_row, &rows, &facts, &problem)) {
        HOLDS(rows > 0 && rows == facts.rows);
        HOLDS(facts.value_digits >= 0 && facts.value_digits <= FULL_DIGITS);
        HOLDS(facts.point_digits >= 0 && facts.point_digits <= FULL_DIGITS);
        HOLDS(facts.value_decimals >= 0 && facts.point_decimals >= 0);
        HOLDS(facts.points_rounded == (facts.point_digits < FULL_DIGITS));
    } else {
        HOLDS(strstr(problem.text, "the input") != NULL);
    }
    fclose(in);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    read_as(COLUMNS_POINTS, data, size);
    read_as(COLUMNS_POINTS_AND_VALUES, data, size);
    read_as(COLUMN_X, data, size);
    read_as(COLUMN_X | COLUMN_RE, data, size);
    read_as(COLUMNS_POINTS | COLUMN_RE | COLUMN_UNUSED_IM, data, size);
    return 0;
}
