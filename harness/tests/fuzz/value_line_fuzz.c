/* A line that is accepted gives a value that reads back, and that strtod agrees with. */
#include "harness/points/reader/value_file.h"
#include "harness/points/reader/value_line.h"
#include "harness/support/number.h"
#include "harness/support/text.h"
#include "harness/tests/fuzz/fuzz.h"

static void check_round_trip(double complex value) {
    char *const line =
        text_format("%s %s\n", number_exact(creal(value)).text, number_exact(cimag(value)).text);
    double complex again = 0;
    HOLDS(value_line_parse(line, COLUMNS_POINTS_AND_VALUES, 1, &again, &(DigitCounts){0}));
    HOLDS(fuzz_is_same(creal(again), creal(value)) && fuzz_is_same(cimag(again), cimag(value)));
    free(line);
}

static void compare_with_strtod(const char *line, double complex value) {
    char *middle = NULL;
    char *end = NULL;
    const double re = strtod(line, &middle);
    const double im = strtod(middle, &end);
    if (*middle == ' ' && end != middle && *end == '\0') {
        HOLDS(fuzz_is_same(re, creal(value)) && fuzz_is_same(im, cimag(value)));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *const line = fuzz_text(data, size);
    double complex value = 0;
    if (value_line_parse(line, COLUMNS_POINTS_AND_VALUES, 1, &value, &(DigitCounts){0})) {
        check_round_trip(value);
        compare_with_strtod(line, value);
    }
    if (value_line_parse(line, COLUMN_X | COLUMN_RE | COLUMN_UNUSED_IM, 1, &value,
                         &(DigitCounts){0})) {
        HOLDS(cimag(value) == 0);
    }
    free(line);
    return 0;
}
