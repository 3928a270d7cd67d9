#include "harness/points/reader/value_file.h"
#include "harness/support/memory.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <stdlib.h>

#define FOLDER "harness/tests/data/user-files/"

typedef struct {
    const char *path;
    Rows plain;
    size_t parts;
    int digits;
} ExpectedRows;

static double rounded(double number, int digits) {
    char text[32];
    snprintf(text, sizeof text, "%.*g", digits, number);
    return strtod(text, NULL);
}

static void compare(void *context, const ValueRow *row) {
    ExpectedRows *const expected_rows = context;
    const double parts[4] = {creal(row->z), cimag(row->z), creal(row->w), cimag(row->w)};
    cr_assert(rows_next(&expected_rows->plain), "%s has too many rows", expected_rows->path);
    for (size_t part = 0; part < expected_rows->parts; part++) {
        cr_expect_eq(parts[part], rounded(expected_rows->plain.number[part], expected_rows->digits),
                     "%s, row %d, part %zu", expected_rows->path, expected_rows->plain.count, part);
    }
}

/* Expects the rows of a plain CSV file, rounded to `digits`. */
static ValueFileFacts expect_rows(const char *path, ValueColumns columns, const char *plain_path,
                                  int digits) {
    ExpectedRows expected_rows = {
        .path = path, .parts = columns == COLUMNS_POINTS ? 2 : 4, .digits = digits};
    rows_open(&expected_rows.plain, plain_path);
    FILE *const in = fopen(path, "rb");
    cr_assert_not_null(in, "%s", path);
    ValueFileFacts facts;
    Problem problem;
    cr_assert(value_file_read(in, path, columns, compare, &expected_rows, &facts, &problem), "%s",
              problem.text);
    fclose(in);
    cr_expect_eq(facts.rows, (uint64_t)expected_rows.plain.count);
    cr_expect_not(rows_next(&expected_rows.plain), "%s has too few rows", path);
    return facts;
}

Test(reader_user_files, give_the_same_values_and_their_digits) {
    /* Five digits cut y = 2^-20 short; fifteen hold every point exactly. */
    static const struct {
        const char *path;
        int value_digits, point_digits;
    } files[] = {
        {FOLDER "c-hex.txt", 17, 17},
        {FOLDER "clean.csv", 17, 17},
        {FOLDER "excel-15-digits.csv", 15, 17},
        {FOLDER "fortran-complex.txt", 17, 17},
        {FOLDER "fortran-d-format.txt", 17, 17},
        {FOLDER "fortran-list.txt", 17, 17},
        {FOLDER "fortran-touching.txt", 17, 17},
        {FOLDER "julia.tsv", 17, 17},
        {FOLDER "mathematica.txt", 17, 17},
        {FOLDER "matlab-15-digits.csv", 15, 17},
        {FOLDER "matlab-5-digits.csv", 5, 5},
        {FOLDER "numpy-complex.npy", 17, 17},
        {FOLDER "numpy-complex.txt", 17, 17},
        {FOLDER "numpy-real.txt", 17, 17},
        {FOLDER "python-repr.txt", 17, 17},
        {FOLDER "r-csv2-15-digits.csv", 15, 17},
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const char *const path = files[i].path;
        const int digits = files[i].value_digits;
        expect_rows(path, COLUMNS_POINTS, FOLDER "clean.csv", digits);
        const ValueFileFacts facts =
            expect_rows(path, COLUMNS_POINTS_AND_VALUES, FOLDER "clean.csv", digits);
        cr_expect(facts.value_digits == digits && facts.value_decimals == 0, "%s", path);
        cr_expect_eq(facts.point_digits, files[i].point_digits, "%s", path);
        cr_expect_eq(facts.points_rounded, files[i].point_digits < FULL_DIGITS, "%s", path);
    }
}

Test(reader_user_files, include_the_papers_table_as_points) {
    static const char path[] = "harness/report/paper/table2.csv";
    cr_expect_not(expect_rows(path, COLUMNS_POINTS, path, FULL_DIGITS).points_rounded);
}
