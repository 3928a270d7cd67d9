#include "harness/points/reader/npy_file.h"

#include "harness/points/reader/numeral.h"
#include "harness/support/scratch.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_HEADER_BYTES = 4096, FLOAT_DIGITS = 7, MAX_ROW_BYTES = PART_COUNT * sizeof(double) };

typedef struct {
    size_t number_size; /* of one real number: 4 or 8 */
    size_t cell_parts;  /* 1, or 2 if complex */
    bool big_endian;
    bool column_major;
    uint64_t rows, columns;
} Array;

static bool refuse_short(const Source *source, const Reading *reading) {
    if (source->error != 0) {
        return reading_refuse(reading, 0, "cannot be read: %s", strerror(source->error));
    }
    return reading_refuse(reading, 0, "the .npy file is cut short");
}

static uint64_t unsigned_of(const unsigned char *bytes, size_t size, bool big_endian) {
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++) {
        value = value << 8U | bytes[big_endian ? i : size - 1 - i];
    }
    return value;
}

/* What follows 'key': in the header's dictionary, or "". */
static const char *entry(const char *header, const char *key) {
    const char *const found = strstr(header, key);
    return found == NULL ? "" : found + strlen(key) + strspn(found + strlen(key), "'\": ");
}

static bool parse_type(const char *text, Array *array) {
    if ((text[0] != '<' && text[0] != '>') || (text[1] != 'f' && text[1] != 'c')) {
        return false;
    }
    array->big_endian = text[0] == '>';
    array->cell_parts = text[1] == 'c' ? 2 : 1;
    const unsigned long size = strtoul(text + 2, NULL, 10);
    array->number_size = size / array->cell_parts;
    return size == 4 * array->cell_parts || size == 8 * array->cell_parts;
}

static bool parse_shape(const char *text, Array *array) {
    uint64_t sizes[2] = {0, 1};
    size_t count = 0;
    if (*text++ != '(') {
        return false;
    }
    for (; count < 2 && is_digit(*text); count++) {
        char *end = NULL;
        sizes[count] = strtoull(text, &end, 10);
        text = end + strspn(end, "L, ");
    }
    array->rows = sizes[0];
    array->columns = sizes[1];
    return count > 0 && *text == ')';
}

static bool parse_header(const char *header, Array *array, const Reading *reading) {
    const char *const order = entry(header, "fortran_order");
    array->column_major = strncmp(order, "True", 4) == 0;
    if (!array->column_major && strncmp(order, "False", 5) != 0) {
        return reading_refuse(reading, 0, "the .npy header is damaged");
    }
    if (!parse_type(entry(header, "descr"), array)) {
        return reading_refuse(reading, 0,
                              "the array must hold float32, float64, complex64 or complex128");
    }
    if (!parse_shape(entry(header, "shape"), array)) {
        return reading_refuse(reading, 0, "the array must have one or two dimensions");
    }
    if (array->columns > PART_COUNT / array->cell_parts ||
        array->columns * array->cell_parts < reading->parts) {
        return reading_refuse(reading, 0,
                              "the array is %" PRIu64 " by %" PRIu64 "; it needs one row for each "
                              "point, holding %s",
                              array->rows, array->columns,
                              reading->parts == 2 ? "x, y or z, and at most a value"
                                                  : "x, y, re, im or z, w");
    }
    return array->rows > 0 || reading_refuse(reading, 0, "no rows of numbers");
}

static bool read_header(Source *source, Array *array, const Reading *reading) {
    unsigned char start[8];
    unsigned char length[4];
    if (!source_read(source, start, sizeof start)) {
        return refuse_short(source, reading);
    }
    const int version = start[6];
    if (version < 1 || version > 3) {
        return reading_refuse(reading, 0, "version %d of .npy is not known", version);
    }
    const size_t length_size = version == 1 ? 2 : 4;
    if (!source_read(source, length, length_size)) {
        return refuse_short(source, reading);
    }
    const uint64_t size = unsigned_of(length, length_size, false);
    if (size > MAX_HEADER_BYTES) {
        return reading_refuse(reading, 0, "the .npy header is longer than the limit of %d bytes",
                              MAX_HEADER_BYTES);
    }
    char header[MAX_HEADER_BYTES + 1] = {0};
    return source_read(source, header, size) ? parse_header(header, array, reading)
                                             : refuse_short(source, reading);
}

static void take_row(const Array *array, const unsigned char *bytes, const Reading *reading) {
    double parts[PART_COUNT] = {0};
    for (size_t i = 0; i < reading->parts; i++) {
        const size_t size = array->number_size;
        const uint64_t bits = unsigned_of(bytes + i * size, size, array->big_endian);
        if (size == sizeof(double)) {
            memcpy(&parts[i], &bits, size);
            continue;
        }
        const uint32_t short_bits = (uint32_t)bits;
        float number = 0;
        memcpy(&number, &short_bits, sizeof number);
        parts[i] = (double)number;
        /* A float that uses its last bits was probably rounded from a double. */
        if (i < PART_RE && isfinite(number) && (short_bits & 0xffU) != 0) {
            reading->facts->points_rounded = true;
            reading->facts->point_digits = FLOAT_DIGITS;
        }
    }
    reading_deliver(reading, parts);
}

static bool read_by_rows(Source *source, const Array *array, const Reading *reading) {
    unsigned char bytes[MAX_ROW_BYTES];
    for (uint64_t row = 0; row < array->rows; row++) {
        if (!source_read(source, bytes, array->columns * array->cell_parts * array->number_size)) {
            return refuse_short(source, reading);
        }
        take_row(array, bytes, reading);
    }
    return true;
}

static bool spool_cells(Source *source, const Array *array, FILE *spool, const Reading *reading) {
    const size_t cell_size = array->cell_parts * array->number_size;
    unsigned char cell[2 * sizeof(double)];
    for (uint64_t column = 0; column < array->columns; column++) {
        for (uint64_t row = 0; row < array->rows; row++) {
            if (!source_read(source, cell, cell_size)) {
                return refuse_short(source, reading);
            }
            if (fwrite(cell, cell_size, 1, spool) != 1) {
                return reading_refuse(reading, 0, "no room for a temporary copy: %s",
                                      strerror(errno));
            }
        }
    }
    return fflush(spool) == 0 ||
           reading_refuse(reading, 0, "no room for a temporary copy: %s", strerror(errno));
}

static bool read_spooled_columns(FILE *spool, const Array *array, const Reading *reading) {
    enum { BATCH = 512 };
    const size_t cell_size = array->cell_parts * array->number_size;
    unsigned char cells[sizeof(double) * 2 * BATCH];
    unsigned char rows[BATCH][MAX_ROW_BYTES] = {{0}};
    for (uint64_t first = 0; first < array->rows; first += BATCH) {
        const size_t count = array->rows - first < BATCH ? array->rows - first : BATCH;
        for (uint64_t column = 0; column < array->columns; column++) {
            const off_t offset = (off_t)((column * array->rows + first) * cell_size);
            if (pread(fileno(spool), cells, count * cell_size, offset) !=
                (ssize_t)(count * cell_size)) {
                return reading_refuse(reading, 0, "cannot read back a temporary copy");
            }
            for (size_t i = 0; i < count; i++) {
                memcpy(rows[i] + column * cell_size, cells + i * cell_size, cell_size);
            }
        }
        for (size_t i = 0; i < count; i++) {
            take_row(array, rows[i], reading);
        }
    }
    return true;
}

static bool read_by_columns(Source *source, const Array *array, const Reading *reading) {
    FILE *const spool = scratch_open();
    const bool good =
        spool_cells(source, array, spool, reading) && read_spooled_columns(spool, array, reading);
    fclose(spool);
    return good;
}

bool npy_file_read(Source *source, const Reading *reading) {
    Array array = {0};
    if (!read_header(source, &array, reading) ||
        !(array.column_major ? read_by_columns : read_by_rows)(source, &array, reading)) {
        return false;
    }
    if (array.number_size == sizeof(float) && reading->parts == PART_COUNT) {
        reading->facts->value_digits = FLOAT_DIGITS;
    }
    unsigned char surplus = 0;
    return !source_read(source, &surplus, 1) ||
           reading_refuse(reading, 0, "more data follows the array; save one array in a file");
}
