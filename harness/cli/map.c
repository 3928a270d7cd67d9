#include "harness/cli/shared_options.h"
#include "harness/figures/measured_map.h"
#include "harness/support/number.h"
#include "harness/support/staging.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static Quantity quantity_from_arguments(const Arguments *arguments) {
    const char *parts[MEASURE_COUNT + 2] = {[MEASURE_COUNT] = "time"};
    memcpy(parts, measure_names, MEASURE_COUNT * sizeof *parts);
    const size_t part = argument_choice(arguments, "--part", parts);
    if (part < MEASURE_COUNT) {
        static const char *const units[] = {[UNIT_RELATIVE] = "rel", [UNIT_ULP] = "ulp", NULL};
        return (Quantity){(Measure)part, (Unit)argument_choice(arguments, "--unit", units)};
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
    return argument_given(arguments, name) ? axis_from_arguments(arguments, name) : fallback;
}

/* Unlike other commands, map needs neither both axes nor their N. */
static PointSet points_to_map(const Arguments *arguments, const ImplementationList *list,
                              Quantity quantity) {
    if (argument_given(arguments, "--set") || argument_given(arguments, "--points") ||
        (implementation_list_file(list) != NULL && !points_are_given(arguments))) {
        return points_from_arguments(arguments, list, NULL);
    }
    Axis x = axis_or(arguments, "--x", MAP_DEFAULT_X);
    Axis y = axis_or(arguments, "--y", MAP_DEFAULT_Y);
    if (argument_given(arguments, "--samples")) {
        PointSet points;
        point_set_random(&points, &x, &y,
                         argument_count(arguments, "--samples", 1, 1, POINT_SET_MAX_COUNT));
        points.seed = argument_count(arguments, "--seed", points.seed, 0, INT64_MAX);
        return points;
    }
    if (argument_given(arguments, "--seed")) {
        fail("--seed is for random points; add --samples N");
    }
    return map_grid_points(x, y, quantity);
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
    {"--part", "PART", "re (default), im, modulus, scaled, or time"},
    {"--unit", "UNIT", "of an error: rel (default) or ulp"},
    {"--view", "VIEW", "flat (default) or surface"},
    {"--range", "LO:HI", "the ends of the scale (default: fitted to the values)"},
    {"--width", "WIDTH", "double (default, 7 in) or single (3.4 in) column"},
    {"--dpi", "N", "of a PNG, and at most of the picture in a PDF or SVG (default 300)"},
    {"--as", "NAME", "what the figure calls the one lib:, cmd: or file:"},
    {"--title", "TEXT", "a title above the panels"},
    {"--keep", NULL, "also write FILE.csv, and FILE.gp, which redraws FILE from FILE.bin"},
    {0}};

const Command map_command = {
    .name = "map",
    .summary = "draw the error or the time over the plane",
    .usage = "IMPL... [POINTS] [--part re|im|modulus|scaled|time] -o FILE.{pdf,svg,png}",
    .details =
        "Draws a panel for each implementation, on one colour scale. A cell shows the worst of\n"
        "its points. The default window is --x lin:0:15 --y log:1e-20:1e2; either axis may be\n"
        "given alone, and without N. One number for --x or --y draws a cut. It needs gnuplot.\n",
    .example = "fadbench map alg916 alg680 hui humlicek-w4 --x lin:4:9 -o errors.pdf",
    .options = {options, function_options, point_options, reference_options, thread_options},
    .run = run,
};
