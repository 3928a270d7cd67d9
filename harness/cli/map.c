#include "harness/cli/shared_options.h"
#include "harness/figures/map_window.h"
#include "harness/figures/measured_map.h"
#include "harness/support/number.h"
#include "harness/support/staging.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static Quantity quantity_from_arguments(const Arguments *arguments) {
    const Function *const function = arguments->function->function;
    const char *const part = argument_text(arguments, "--part");
    if (part == NULL || strcmp(part, "time") != 0) {
        static const char *const units[] = {[UNIT_RELATIVE] = "rel", [UNIT_ULP] = "ulp", NULL};
        return (Quantity){part == NULL ? map_default_measure(function)
                                       : measure_from_text(function, part, ", time"),
                          (Unit)argument_choice(arguments, "--unit", units)};
    }
    if (argument_given(arguments, "--unit")) {
        fail("--unit is for errors; --part time is in nanoseconds");
    }
    return (Quantity){.unit = UNIT_NANOSECONDS};
}

static Figure figure_from_arguments(const Arguments *arguments) {
    static const char *const widths[] = {
        [FIGURE_DOUBLE_COLUMN] = "double", [FIGURE_SINGLE_COLUMN] = "single", NULL};
    if (!argument_given(arguments, "-o")) {
        arguments_refuse(arguments, "name the figure's file with -o");
    }
    return (Figure){.path = argument_text(arguments, "-o"),
                    .width = (FigureWidth)argument_choice(arguments, "--width", widths),
                    .dpi =
                        (unsigned)argument_count(arguments, "--dpi", FIGURE_DEFAULT_DPI, 72, 1200),
                    .keep_sources = argument_given(arguments, "--keep")};
}

static void read_range(const char *text, Map *map) {
    char *const least = text_copy(text);
    char *const colon = strchr(least, ':');
    if (colon != NULL) {
        *colon = '\0';
    }
    if (colon == NULL || !number_parse(least, &map->least) ||
        !number_parse(colon + 1, &map->greatest) ||
        !(map->least > 0 && map->least < map->greatest && isfinite(map->greatest))) {
        fail("--range cannot be '%.200s'; write LO:HI with 0 < LO < HI, such as 1e-16:1", text);
    }
    free(least);
}

static Map map_from_arguments(const Arguments *arguments) {
    static const char *const views[] = {[MAP_FLAT] = "flat", [MAP_SURFACE] = "surface", NULL};
    Map map = {.view = (MapView)argument_choice(arguments, "--view", views),
               .title = argument_text(arguments, "--title")};
    if (argument_given(arguments, "--range")) {
        read_range(argument_text(arguments, "--range"), &map);
    }
    return map;
}

static Axis axis_or(const Arguments *arguments, const char *name, Axis fallback) {
    if (!argument_given(arguments, name)) {
        return fallback;
    }
    const Axis axis = axis_from_arguments(arguments, name);
    const Precision *const precision = arguments->function->precision;
    const double larger = fmax(fabs(axis.lo), fabs(axis.hi));
    if ((isfinite(larger) && larger > precision->greatest) ||
        (axis.scale == AXIS_LOG && fmin(fabs(axis.lo), fabs(axis.hi)) < precision->least)) {
        fail("%s goes beyond %s precision, whose numbers run from %.2g to %.2g in size", name,
             precision->name, precision->least, precision->greatest);
    }
    return axis;
}

/* Unlike other commands, map needs neither both axes nor their N. */
static PointSet points_to_map(const Arguments *arguments, const ImplementationList *list,
                              Quantity quantity) {
    if (argument_given(arguments, "--set") || argument_given(arguments, "--points") ||
        (implementation_list_file(list) != NULL && !points_are_given(arguments))) {
        return points_from_arguments(arguments, list, NULL);
    }
    const MapWindow window = map_default_window(arguments->function);
    Axis x = axis_or(arguments, "--x", window.x);
    Axis y = axis_or(arguments, "--y", window.y);
    if (argument_given(arguments, "--samples")) {
        PointSet points;
        point_set_random(&points, &x, &y,
                         argument_count(arguments, "--samples", 1, 1, POINT_SET_MAX_COUNT));
        points.function = arguments->function;
        points.seed = argument_count(arguments, "--seed", points.seed, 0, INT64_MAX);
        return points;
    }
    if (argument_given(arguments, "--seed")) {
        fail("--seed is for random points; add --samples N");
    }
    return map_grid_points(arguments->function, x, y, quantity);
}

static void give_warnings(const ImplementationList *list, uint64_t unplaced, uint64_t count) {
    if (unplaced > 0) {
        warn("%s of the %s points lie outside the window and are not shown",
             number_grouped(unplaced).text, number_grouped(count).text);
    }
    for (size_t k = 0; k < list->count; k++) {
        implementation_warn_of_caveat(&list->members[k]);
    }
}

static int run(const Arguments *arguments) {
    ImplementationList list = implementations_from_arguments(arguments);
    name_user_code(arguments, list.members, list.count);
    const Quantity quantity = quantity_from_arguments(arguments);
    const Figure figure = figure_from_arguments(arguments);
    const Map map = map_from_arguments(arguments);
    PointSet points = points_to_map(arguments, &list, quantity);
    const Sweep sweep = sweep_from_arguments(arguments, &list, &points, "mapping");
    const uint64_t unplaced = map_measure_and_draw(&sweep, quantity, map, &figure);
    staging_commit();
    give_warnings(&list, unplaced, points.count);
    point_set_free(&points);
    implementation_list_close(&list);
    return EXIT_SUCCESS;
}

static const Option options[] = {
    {"-o", "FILE", "the figure; its name ends with .pdf, .svg or .png"},
    {"--part", "PART", "re or V, im or L, modulus, scaled, or time (default: the function's own)"},
    {"--unit", "UNIT", "of an error: rel (default) or ulp"},
    {"--view", "VIEW", "flat (default) or surface"},
    {"--range", "LO:HI", "the ends of the scale (default: fitted to the values)"},
    {"--width", "WIDTH", "double (default, 7 in) or single (3.4 in) column"},
    {"--dpi", "N", "of a PNG, and at most of the picture in a PDF or SVG (default 300)"},
    {"--as", "NAME", "what the figure calls the one lib:, py:, cmd: or file:"},
    {"--title", "TEXT", "a title above the panels"},
    {"--keep", NULL, "also write FILE.csv, and FILE.gp, which redraws FILE from FILE.bin"},
    {0}};

const Command map_command = {
    .name = "map",
    .summary = "draw the error or the time over the plane",
    .usage = "IMPL... [POINTS] [--part re|im|modulus|scaled|time] -o FILE.{pdf,svg,png}",
    .details =
        "Draws a panel for each implementation, on one colour scale. A cell shows the worst of\n"
        "its points. Each function has a default window; that of w is --x lin:0:15 --y\n"
        "log:1e-20:1e2. Either axis may be given alone, and without N. One number for --x or --y\n"
        "draws a cut, as does a function of x alone. It needs gnuplot.\n",
    .example = "fadbench map alg916 alg680 hui humlicek-w4 --x lin:4:9 -o errors.pdf",
    .options = {options, function_options, domain_options, point_options, reference_options,
                thread_options},
    .run = run,
};
