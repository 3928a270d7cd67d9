#include "harness/cli/figure_options.h"

#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const Option figure_options[] = {
    {"--width", "WIDTH", "double (default, 7 in), single (3.4 in), or a length such as 8.6cm"},
    {"--font", "FAMILY", "an installed font (default DejaVu Sans)"},
    {"--font-size", "PT", "of the text (default 9)"},
    {"--dpi", "N", "of a PNG, and at most of the picture in a PDF or SVG (default 300)"},
    {0}};

bool figure_width_parse(const char *text, unsigned *width, Problem *problem) {
    static const struct {
        const char *name;
        double points;
    } units[] = {{"cm", 72 / 2.54}, {"mm", 72 / 25.4}, {"in", 72}, {"pt", 1}};
    const bool is_single = strcasecmp(text, "single") == 0;
    if (is_single || strcasecmp(text, "double") == 0) {
        *width = is_single ? FIGURE_SINGLE_COLUMN : FIGURE_DOUBLE_COLUMN;
        return true;
    }
    char *unit = NULL;
    const double number = strtod(text, &unit);
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        const double points = round(number * units[i].points);
        if (strcasecmp(unit + strspn(unit, " "), units[i].name) == 0 && points >= 142 &&
            points <= 1417) {
            *width = (unsigned)points;
            return true;
        }
    }
    return problem_set(
        problem,
        "--width cannot be '%.200s'; write single, double, or a length from 5cm to 50cm in cm, "
        "mm, in or pt, such as 8.6cm",
        text);
}

Figure figure_from_arguments(const Arguments *arguments) {
    unsigned width = FIGURE_DOUBLE_COLUMN;
    Problem problem;
    if (argument_given(arguments, "--width")) {
        require(figure_width_parse(argument_text(arguments, "--width"), &width, &problem),
                &problem);
    }
    const Figure figure = {
        .path = argument_text(arguments, "-o"),
        .width = width,
        .font = argument_text(arguments, "--font"),
        .font_size = argument_real(arguments, "--font-size", 0, 5),
        .dpi = (unsigned)argument_count(arguments, "--dpi", FIGURE_DEFAULT_DPI, 72, 1200)};
    if (15 * figure.font_size > figure.width) {
        fail("--font-size is too large for this --width; it can be %u at most", figure.width / 15);
    }
    return figure;
}
