#include "harness/points/reader/formats.h"

#include "harness/support/scratch.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_HEADER_BYTES = 4096, FLOAT_DIGITS = 7, MAX_ROW_BYTES = ENTRY_COUNT * sizeof(double) };

typedef struct {
    size_t number_size;         /* of one real number: 4 or 8 */
    size_t numbers_per_element; /* 1, or 2 if complex */
    bool big_endian;
    bool column_major;
    uint64_t rows, columns;
} NpyArray;

static bool refuse_truncated(const InputStream *stream, const Reader *reader) {
    if (stream->error != 0) {
        return reader_refuse(reader, 0, "cannot be read: %s", strerror(stream->error));
    }
    return reader_refuse(reader, 0, "the .npy file is cut short");
}

static uint64_t unsigned_of(const unsigned char *bytes, size_t size, bool big_endian) {
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++) {
        value = value << 8U | bytes[big_endian ? i : size - 1 - i];
    }
    return value;
}

/* What follows 'key': in the header's dictionary, or "". */
static const char *header_entry(const char *header, const char *key) {
    const char *const found = strstr(header, key);
    return found == NULL ? "" : found + strlen(key) + strspn(found + strlen(key), "'\": ");
}

static bool parse_type(const char *text, NpyArray *array) {
    if ((text[0] != '<' && text[0] != '>') || (text[1] != 'f' && text[1] != 'c')) {
        return false;
    }
    array->big_endian = text[0] == '>';
    array->numbers_per_element = text[1] == 'c' ? 2 : 1;
    const unsigned long size = strtoul(text + 2, NULL, 10);
    array->number_size = size / array->numbers_per_element;
    return size == 4 * array->numbers_per_element || size == 8 * array->numbers_per_element;
}

static bool parse_shape(const char *text, NpyArray *array) {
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

static bool has_wanted_columns(const NpyArray *array, const Reader *reader) {
    const size_t most = reader_wants(reader, ENTRY_RE) ? reader_most_entries(reader) : ENTRY_COUNT;
    return array->columns <= most / array->numbers_per_element &&
           array->columns * array->numbers_per_element >= reader_entry_count(reader) &&
           (array->numbers_per_element == 1 || reader_wants(reader, ENTRY_Y));
}

static bool parse_header(const char *header, NpyArray *array, const Reader *reader) {
    const char *const order = header_entry(header, "fortran_order");
    array->column_major = strncmp(order, "True", 4) == 0;
    if (!array->column_major && strncmp(order, "False", 5) != 0) {
        return reader_refuse(reader, 0, "the .npy header is damaged");
    }
    if (!parse_type(header_entry(header, "descr"), array)) {
        return reader_refuse(reader, 0,
                             "the array must hold float32, float64, complex64 or complex128");
    }
    if (!parse_shape(header_entry(header, "shape"), array)) {
        return reader_refuse(reader, 0, "the array must have one or two dimensions");
    }
    if (!has_wanted_columns(array, reader)) {
        return reader_refuse(reader, 0,
                             "the array is %" PRIu64 " by %" PRIu64 "; it needs one row for each "
                             "point, holding %s%s%s",
                             array->rows, array->columns, reader_entry_names(reader, false),
                             reader->columns == COLUMNS_POINTS              ? " or z"
                             : reader->columns == COLUMNS_POINTS_AND_VALUES ? " or z, w"
                                                                            : " as real numbers",
                             reader_wants(reader, ENTRY_RE) ? "" : ", and at most a value");
    }
    return array->rows > 0 || reader_refuse(reader, 0, "no rows of numbers");
}

static bool read_header(InputStream *stream, NpyArray *array, const Reader *reader) {
    unsigned char start[8];
    unsigned char length[4];
    if (!input_stream_read(stream, start, sizeof start)) {
        return refuse_truncated(stream, reader);
    }
    const int version = start[6];
    if (version < 1 || version > 3) {
        return reader_refuse(reader, 0, "version %d of .npy is not known", version);
    }
    const size_t length_size = version == 1 ? 2 : 4;
    if (!input_stream_read(stream, length, length_size)) {
        return refuse_truncated(stream, reader);
    }
    const uint64_t size = unsigned_of(length, length_size, false);
    if (size > MAX_HEADER_BYTES) {
        return reader_refuse(reader, 0, "the .npy header is longer than the limit of %d bytes",
                             MAX_HEADER_BYTES);
    }
    char header[MAX_HEADER_BYTES + 1] = {0};
    return input_stream_read(stream, header, size) ? parse_header(header, array, reader)
                                                   : refuse_truncated(stream, reader);
}

static void take_row(const NpyArray *array, const unsigned char *bytes, const Reader *reader) {
    double entries[ENTRY_COUNT] = {0};
    for (size_t i = 0; i < ENTRY_COUNT; i++) {
        if (!reader_wants(reader, i)) {
            continue;
        }
        const size_t size = array->number_size;
        const uint64_t bits = unsigned_of(bytes, size, array->big_endian);
        bytes += size;
        if (size == sizeof(double)) {
            memcpy(&entries[i], &bits, size);
            continue;
        }
        const uint32_t short_bits = (uint32_t)bits;
        float number = 0;
        memcpy(&number, &short_bits, sizeof number);
        entries[i] = (double)number;
        /* A float that uses its last bits was probably rounded from a double. */
        if (i < ENTRY_RE && isfinite(number) && (short_bits & 0xffU) != 0) {
            reader->facts->points_rounded = true;
            reader->facts->point_digits = FLOAT_DIGITS;
        }
    }
    reader_deliver(reader, entries);
}

static bool read_by_rows(InputStream *stream, const NpyArray *array, const Reader *reader) {
    unsigned char bytes[MAX_ROW_BYTES];
    for (uint64_t row = 0; row < array->rows; row++) {
        if (!input_stream_read(stream, bytes,
                               array->columns * array->numbers_per_element * array->number_size)) {
            return refuse_truncated(stream, reader);
        }
        take_row(array, bytes, reader);
    }
    return true;
}

static bool copy_elements(InputStream *stream, const NpyArray *array, FILE *copy,
                          const Reader *reader) {
    const size_t element_size = array->numbers_per_element * array->number_size;
    unsigned char element[2 * sizeof(double)];
    bool written = true;
    for (size_t column = 0; column < array->columns; column++) {
        for (uint64_t row = 0; written && row < array->rows; row++) {
            if (!input_stream_read(stream, element, element_size)) {
                return refuse_truncated(stream, reader);
            }
            written = fwrite(element, element_size, 1, copy) == 1;
        }
    }
    return (written && fflush(copy) == 0) ||
           reader_refuse(reader, 0, "no room for a temporary copy: %s", strerror(errno));
}

static bool read_copied_columns(FILE *copy, const NpyArray *array, const Reader *reader) {
    enum { BATCH = 512 };
    const size_t element_size = array->numbers_per_element * array->number_size;
    unsigned char elements[sizeof(double) * 2 * BATCH];
    unsigned char rows[BATCH][MAX_ROW_BYTES] = {{0}};
    for (uint64_t first = 0; first < array->rows; first += BATCH) {
        const size_t count = array->rows - first < BATCH ? array->rows - first : BATCH;
        for (uint64_t column = 0; column < array->columns; column++) {
            const off_t offset = (off_t)((column * array->rows + first) * element_size);
            if (pread(fileno(copy), elements, count * element_size, offset) !=
                (ssize_t)(count * element_size)) {
                return reader_refuse(reader, 0, "cannot read back a temporary copy");
            }
            for (size_t i = 0; i < count; i++) {
                memcpy(rows[i] + column * element_size, elements + i * element_size, element_size);
            }
        }
        for (size_t i = 0; i < count; i++) {
            take_row(array, rows[i], reader);
        }
    }
    return true;
}

static bool read_by_columns(InputStream *stream, const NpyArray *array, const Reader *reader) {
    FILE *const copy = scratch_open();
    const bool good =
        copy_elements(stream, array, copy, reader) && read_copied_columns(copy, array, reader);
    fclose(copy);
    return good;
}

bool npy_file_read(InputStream *stream, const Reader *reader) {
    NpyArray array = {0};
    if (!read_header(stream, &array, reader) ||
        !(array.column_major ? read_by_columns : read_by_rows)(stream, &array, reader)) {
        return false;
    }
    reader->facts->holds_floats = array.number_size == sizeof(float);
    if (reader->facts->holds_floats && reader_wants(reader, ENTRY_RE)) {
        reader->facts->value_digits = FLOAT_DIGITS;
    }
    unsigned char surplus = 0;
    return !input_stream_read(stream, &surplus, 1) ||
           reader_refuse(reader, 0, "more data follows the array; save one array in a file");
}
