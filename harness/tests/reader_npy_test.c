#include "harness/points/reader/value_file.h"
#include "harness/support/memory.h"

#include <criterion/criterion.h>
#include <string.h>

/* More than one batch of a column-major array. */
enum { ROWS = 1300 };

typedef struct {
    size_t size; /* of a real number */
    size_t numbers_per_element;
    bool big_endian, column_major;
} NpyForm;

static double number_at(size_t row, size_t part, size_t size) {
    const double number = (double)(4 * row + part) / 3;
    return size == sizeof(float) ? (double)(float)number : number;
}

static FILE *start_file(const char *header) {
    FILE *const file = tmpfile();
    cr_assert_not_null(file);
    fprintf(file, "\x93NUMPY%c%c%c%c%s", 1, 0, (int)strlen(header), 0, header);
    return file;
}

static void put_number(FILE *file, double number, const NpyForm *form) {
    const float narrow = (float)number;
    uint32_t narrow_bits = 0;
    uint64_t bits = 0;
    memcpy(&narrow_bits, &narrow, sizeof narrow);
    memcpy(&bits, &number, sizeof number);
    bits = form->size == sizeof narrow ? narrow_bits : bits;
    for (size_t i = 0; i < form->size; i++) {
        fputc((int)(bits >> 8 * (form->big_endian ? form->size - 1 - i : i) & 0xffU), file);
    }
}

static FILE *write_array(const NpyForm *form) {
    const size_t columns = 4 / form->numbers_per_element;
    char header[128];
    snprintf(header, sizeof header,
             "{'descr': '%c%c%zu', 'fortran_order': %s, 'shape': (%d, %zu), }\n",
             form->big_endian ? '>' : '<', form->numbers_per_element == 2 ? 'c' : 'f',
             form->size * form->numbers_per_element, form->column_major ? "True" : "False", ROWS,
             columns);
    FILE *const file = start_file(header);
    for (size_t cell = 0; cell < ROWS * columns; cell++) {
        const size_t row = form->column_major ? cell % ROWS : cell / columns;
        const size_t column = form->column_major ? cell / ROWS : cell % columns;
        for (size_t i = 0; i < form->numbers_per_element; i++) {
            put_number(file, number_at(row, column * form->numbers_per_element + i, form->size),
                       form);
        }
    }
    rewind(file);
    return file;
}

typedef struct {
    size_t size, rows, wrong;
} RowsSeen;

static void compare(void *context, const ValueRow *row) {
    RowsSeen *const seen = context;
    const double parts[4] = {creal(row->z), cimag(row->z), creal(row->w), cimag(row->w)};
    for (size_t part = 0; part < 4; part++) {
        seen->wrong += parts[part] != number_at(seen->rows, part, seen->size);
    }
    seen->rows++;
}

Test(reader_npy, reads_every_form) {
    for (size_t i = 0; i < 16; i++) {
        const NpyForm form = {i % 2 == 0 ? 4 : 8, 1 + i / 2 % 2, i / 4 % 2 == 1, i / 8 == 1};
        FILE *const file = write_array(&form);
        RowsSeen seen = {.size = form.size};
        ValueFileFacts facts;
        Problem problem;
        cr_assert(
            value_file_read(file, "f", COLUMNS_POINTS_AND_VALUES, compare, &seen, &facts, &problem),
            "%s", problem.text);
        fclose(file);
        cr_expect(seen.rows == ROWS && facts.rows == ROWS && seen.wrong == 0, "form %zu", i);
        cr_expect_eq(facts.value_digits, form.size == 4 ? 7 : FULL_DIGITS);
        cr_expect_eq(facts.points_rounded, form.size == 4);
    }
}

Test(reader_npy, refuses_what_it_cannot_place) {
    static const char *const cases[][4] = {
        {"<f8", "False", "(2, 4)", "cut short"},
        {"<f8", "True", "(99999999999999999999, 4)", "cut short"},
        {"<f8", "False", "(1, 2)", "more data follows"},
        {"<f8", "False", "(2, 1000)", "one row for each point"},
        {"<f8", "False", "(4,)", "one row for each point"},
        {"<f8", "False", "(1, 2, 2)", "dimensions"},
        {"<f8", "False", "(0, 2)", "no rows"},
        {"|O", "False", "(1, 2)", "must hold float32"},
        {"<f8", "Maybe", "(1, 2)", "damaged"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char header[128];
        snprintf(header, sizeof header, "{'descr': '%s', 'fortran_order': %s, 'shape': %s}\n",
                 cases[i][0], cases[i][1], cases[i][2]);
        FILE *const file = start_file(header);
        fprintf(file, "%32s", "");
        rewind(file);
        RowsSeen seen = {0};
        ValueFileFacts facts;
        Problem problem;
        cr_assert_not(value_file_read(file, "f", COLUMNS_POINTS, compare, &seen, &facts, &problem));
        fclose(file);
        cr_expect_not_null(strstr(problem.text, cases[i][3]), "%s", problem.text);
    }
}
