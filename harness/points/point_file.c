#include "harness/points/point_file.h"

#include "harness/points/window.h"
#include "harness/support/scratch.h"
#include "harness/support/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    FILE *stored_rows;
    Window window;
} RowCopier;

static void copy_row(void *context, const ValueRow *row) {
    RowCopier *const copier = context;
    window_include(&copier->window, row->z);
    const double complex record[2] = {row->z, row->w};
    if (fwrite(record, sizeof record, 1, copier->stored_rows) != 1) {
        scratch_flush(copier->stored_rows);
    }
}

static void read_column(const PointSet *set, size_t column, uint64_t first, size_t count,
                        double complex *out) {
    enum { BATCH = 512 };
    double complex records[BATCH][2];
    for (size_t done = 0; done < count; done += BATCH) {
        const size_t batch = count - done < BATCH ? count - done : BATCH;
        const size_t size = batch * sizeof records[0];
        const off_t offset = (off_t)((first + done) * sizeof records[0]);
        if (pread(fileno(set->stored_rows), records, size, offset) != (ssize_t)size) {
            fail("cannot read back a temporary file: %s", strerror(errno));
        }
        for (size_t i = 0; i < batch; i++) {
            out[done + i] = records[i][column];
        }
    }
}

static void fill_from_copy(const PointSet *set, uint64_t first, size_t count, double complex *z) {
    read_column(set, 0, first, count, z);
}

void point_file_values(const PointSet *set, uint64_t first, size_t count, double complex *w) {
    read_column(set, 1, first, count, w);
}

ValueColumns point_file_columns(const Function *function, bool with_result) {
    const ValueColumns inputs = function->takes_y ? COLUMNS_POINTS : COLUMN_X;
    if (!with_result) {
        return inputs;
    }
    return inputs | COLUMN_RE | (function->is_complex ? COLUMN_IM : 0U) |
           (function_is_part_of_w(function) ? COLUMN_UNUSED_IM : 0U);
}

bool point_file_read(PointSet *set, FILE *in, const char *name, ValueColumns columns,
                     ValueFileFacts *facts, Problem *problem) {
    RowCopier copier = {.stored_rows = scratch_open()};
    if (!value_file_read(in, name, columns, copy_row, &copier, facts, problem)) {
        fclose(copier.stored_rows);
        return false;
    }
    scratch_flush(copier.stored_rows);
    char *const word = text_shell_word(name);
    *set = (PointSet){.options = text_format("--points %s", word),
                      .layout = POINTS_LIST,
                      .count = facts->rows,
                      .x = window_axis(&copier.window.x),
                      .y = window_axis(&copier.window.y),
                      .fill = fill_from_copy,
                      .stored_rows = copier.stored_rows};
    free(word);
    return true;
}

bool point_file_load(PointSet *set, const char *path, ValueColumns columns, ValueFileFacts *facts,
                     Problem *problem) {
    if (strcmp(path, "-") == 0) {
        return point_file_read(set, stdin, "standard input", columns, facts, problem);
    }
    FILE *const in = fopen(path, "rb");
    if (in == NULL) {
        return problem_set(problem, "cannot read '%s': %s", path, strerror(errno));
    }
    const bool succeeded = point_file_read(set, in, path, columns, facts, problem);
    fclose(in);
    return succeeded;
}

bool point_set_from_file(PointSet *set, const Function *function, const char *path,
                         Problem *problem) {
    ValueFileFacts facts;
    return point_file_load(set, path, point_file_columns(function, false), &facts, problem);
}
