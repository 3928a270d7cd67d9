#include "harness/reader/value_file.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/support/number.h"

#include <inttypes.h>
#include <string.h>

static bool parse_numbers(char *line, size_t count, double *numbers) {
    char *rest = NULL;
    for (size_t i = 0; i < count; i++) {
        const char *const word = strtok_r(i == 0 ? line : NULL, ", \t\r\n", &rest);
        if (word == NULL || !number_parse(word, &numbers[i])) {
            return false;
        }
    }
    return true;
}

bool value_file_read(FILE *in, const char *name, ValueColumns columns,
                     void (*take)(void *context, const ValueRow *row), void *context,
                     ValueFileFacts *facts, Fault *fault) {
    *facts = (ValueFileFacts){.value_digits = FULL_DIGITS, .point_digits = FULL_DIGITS};
    char line[4096];
    for (uint64_t number = 1; fgets(line, sizeof line, in) != NULL; number++) {
        const char first = line[strspn(line, " \t\r\n")];
        if (first == '#' || first == '\0' || (first == 'x' && facts->rows == 0)) {
            continue;
        }
        double parts[4] = {0};
        if (!parse_numbers(line, columns == COLUMNS_POINTS ? 2 : 4, parts)) {
            return fault_set(fault, "%s, line %" PRIu64 ": not a row of numbers", name, number);
        }
        take(context, &(ValueRow){complex_of(parts[0], parts[1]), complex_of(parts[2], parts[3])});
        facts->rows++;
    }
    return facts->rows > 0 || fault_set(fault, "%s: no rows of numbers", name);
}

bool value_line_parse(const char *line, double complex *value) {
    char copy[4096];
    snprintf(copy, sizeof copy, "%s", line);
    double parts[2] = {0};
    const bool parsed = parse_numbers(copy, 2, parts);
    *value = complex_of(parts[0], parts[1]);
    return parsed;
}
