#include "harness/points/reader/reading.h"

#include "algorithms/libfaddeyeva/complex_of.h"

#include <inttypes.h>
#include <stdarg.h>

void reading_deliver(const Reading *reading, const double parts[PART_COUNT]) {
    const ValueRow row = {complex_of(parts[PART_X], parts[PART_Y]),
                          complex_of(parts[PART_RE], parts[PART_IM])};
    reading->take(reading->context, &row);
    reading->facts->rows++;
}

bool reading_refuse(const Reading *reading, uint64_t line, const char *format, ...) {
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (line == 0) {
        return problem_set(reading->problem, "%.1024s: %s", reading->name, cause);
    }
    return problem_set(reading->problem, "%.1024s, line %" PRIu64 ": %s", reading->name, line,
                       cause);
}
