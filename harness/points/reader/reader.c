#include "harness/points/reader/reader.h"

#include "algorithms/libfaddeyeva/complex_of.h"

#include <inttypes.h>
#include <stdarg.h>

size_t reader_entry_count(const Reader *reader) {
    size_t count = 0;
    for (size_t entry = 0; entry < ENTRY_COUNT; entry++) {
        count += reader_wants(reader, entry);
    }
    return count;
}

const char *reader_entry_names(const Reader *reader, bool with_and) {
    static const char *const names[2][3][2] = {
        {{"x", "x"}, {"x, re", "x and re"}, {"x, re, im", "x, re and im"}},
        {{"x, y", "x and y"}, {"x, y, re", "x, y and re"}, {"x, y, re, im", "x, y, re and im"}}};
    const int results = reader_wants(reader, ENTRY_RE) + reader_wants(reader, ENTRY_IM);
    return names[reader_wants(reader, ENTRY_Y)][results][with_and];
}

size_t reader_most_entries(const Reader *reader) {
    return reader_entry_count(reader) + ((reader->columns & COLUMN_UNUSED_IM) != 0);
}

void reader_deliver(const Reader *reader, const double entries[ENTRY_COUNT]) {
    const ValueRow row = {complex_of(entries[ENTRY_X], entries[ENTRY_Y]),
                          complex_of(entries[ENTRY_RE], entries[ENTRY_IM])};
    reader->take(reader->context, &row);
    reader->facts->rows++;
}

bool reader_refuse(const Reader *reader, uint64_t line, const char *format, ...) {
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (line == 0) {
        return problem_set(reader->problem, "%.1024s: %s", reader->name, cause);
    }
    return problem_set(reader->problem, "%.1024s, line %" PRIu64 ": %s", reader->name, line, cause);
}
