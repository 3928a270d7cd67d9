/* The short values of a command line: a complex number, --width, --contours, --range and a list of
 * properties. One that is accepted means what was typed, and reads back from its own text. */
#include "harness/checks/properties.h"
#include "harness/cli/figure_options.h"
#include "harness/cli/map_levels.h"
#include "harness/support/number.h"
#include "harness/tests/fuzz/fuzz.h"

#include <glib.h>

#define SPACES " \t\n\f\r"

/* Reads a sign and a number, either of which may be absent, and the spaces around them. */
static double next_term(const char **text) {
    *text += strspn(*text, SPACES);
    const bool is_negative = **text == '-';
    *text += is_negative || **text == '+';
    *text += strspn(*text, SPACES);
    char *end = NULL;
    const double size = strtod(*text, &end);
    const double term = end == *text ? 1 : size;
    *text = end + strspn(end, SPACES);
    return is_negative ? -term : term;
}

/* It is read again from left to right, as a person would read it. */
static void try_as_complex(const char *text) {
    double complex z = 0;
    if (!number_parse_complex(text, &z)) {
        return;
    }
    text += strspn(text, SPACES);
    fuzz_skip(&text, "(");
    const double first = next_term(&text);
    const bool has_two = *text == '+' || *text == '-';
    HOLDS(fuzz_is_same(creal(z), has_two ? first : 0));
    HOLDS(fuzz_is_same(cimag(z), has_two ? next_term(&text) : first));
    text += strspn(text, "*" SPACES);
    HOLDS(*text != '\0' && strchr("iIjJ", *text) != NULL);
    HOLDS(text[1 + strspn(text + 1, ")" SPACES)] == '\0');

    const ShortText written = short_text("%.17g%+.17gi", creal(z), cimag(z));
    double complex again = 0;
    HOLDS(number_parse_complex(written.text, &again) && number_equals(again, z));
}

static void try_as_width(const char *text) {
    Problem problem = {""};
    unsigned points = 0;
    if (fuzz_accepted(figure_width_parse(text, &points, &problem), &problem)) {
        const double centimetres = points * 2.54 / 72;
        HOLDS(centimetres >= 5 && centimetres <= 50);
        unsigned again = 0;
        HOLDS(figure_width_parse(short_text("%.2fcm", centimetres).text, &again, &problem));
        HOLDS(again == points);
    }
}

static void check_levels(const char *text, char separator, const double *levels, size_t count) {
    for (size_t i = 0; i < count; i++) {
        char *end = NULL;
        HOLDS(levels[i] > 0 && isfinite(levels[i]) && levels[i] == strtod(text, &end));
        text = end + strspn(end, SPACES);
        HOLDS(*text++ == (i + 1 < count ? separator : '\0'));
    }
}

static void try_as_levels(const char *text) {
    Problem problem = {""};
    Map map = {0};
    if (fuzz_accepted(map_contours_parse(text, &map, &problem), &problem)) {
        HOLDS(map.contour_count > 0 && map.contour_count <= MAX_CONTOURS);
        check_levels(text, ',', map.contours, map.contour_count);
    }
    if (fuzz_accepted(map_range_parse(text, &map, &problem), &problem)) {
        HOLDS(map.least < map.greatest);
        check_levels(text, ':', (const double[]){map.least, map.greatest}, 2);
    }
}

static void try_as_properties(const char *text) {
    Problem problem = {""};
    PropertySet set;
    if (fuzz_accepted(property_set_parse(text, &default_function, &set, &problem), &problem)) {
        g_autofree char *lower = g_ascii_strdown(text, -1);
        for (Property p = 0; p < PROPERTY_COUNT; p++) {
            HOLDS(set.has[p] ==
                  (strstr(lower, property_names[p]) != NULL || strstr(lower, "all") != NULL));
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *const text = fuzz_text(data, size);
    try_as_complex(text);
    try_as_width(text);
    try_as_levels(text);
    try_as_properties(text);
    free(text);
    return 0;
}
