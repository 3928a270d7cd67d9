#include "harness/points/reader/reader.h"

#include "algorithms/libfaddeyeva/complex_of.h"

#include <inttypes.h>
#include <stdarg.h>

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
