#include "harness/figures/map.h"
#include "harness/cli/shared_options.h"
#include "harness/figures/measured_grids.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/staging.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Where the published methods fail. */
static const Axis USUAL_X = {AXIS_LINEAR, 0, 15, 0};
static const Axis USUAL_Y = {AXIS_LOG, 1e-20, 1e2, 0};

typedef struct {
    GridSize nodes;       /* of axes that are given without N */
    uint64_t cut_nodes;   /* likewise, when the other axis is one number */
    GridSize max_size;    /* cells */
    size_t most_in_a_cut; /* cells */
} Fineness;

static const Fineness FOR_ERRORS = {{451, 265}, 1501, {1000, 600}, 2001};
static const Fineness FOR_TIMES = {{121, 67}, 301, {200, 150}, 1001};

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

static Axis axis_or(const Arguments *arguments, const char *name, Axis usual) {
    return argument_given(arguments, name) ? axis_from_arguments(arguments, name) : usual;
}

static void supply_nodes(Axis *axis, uint64_t nodes) {
    if (axis->nodes == 0) {
        axis->nodes = axis->lo == axis->hi ? 1 : nodes;
    }
}

/* Unlike other commands, map needs neither both axes nor their N. */
static PointSet points_to_map(const Arguments *arguments, const ImplementationList *list,
                              const Fineness *fineness) {
    PointSet points;
    if (points_from_file_in(list, arguments, &points)) {
        return points;
    }
    if (argument_given(arguments, "--set") || argument_given(arguments, "--points")) {
        return points_from_arguments(arguments, NULL);
    }
    Axis x = axis_or(arguments, "--x", USUAL_X);
    Axis y = axis_or(arguments, "--y", USUAL_Y);
    if (argument_given(arguments, "--samples")) {
        point_set_random(&points, &x, &y,
                         argument_count(arguments, "--samples", 1, 1, POINT_SET_MAX_COUNT));
        points.seed = argument_count(arguments, "--seed", points.seed, 0, INT64_MAX);
        return points;
    }
    if (argument_given(arguments, "--seed")) {
        fail("--seed is for random points; add --samples N");
    }
    supply_nodes(&x, y.lo == y.hi ? fineness->cut_nodes : fineness->nodes.columns);
    supply_nodes(&y, x.lo == x.hi ? fineness->cut_nodes : fineness->nodes.rows);
    Problem problem;
    require(point_set_grid(&points, &x, &y, &problem), &problem);
    return points;
}

static GridSize most_cells(const PointSet *points, const Fineness *fineness, MapView view) {
    const int fixed = (points->x.lo == points->x.hi) + (points->y.lo == points->y.hi);
    if (fixed == 2 || !isfinite(points->x.lo) || !isfinite(points->y.lo)) {
        fail("the points of %s span no window; give an axis such as --x lin:0:15", points->options);
    }
    if (fixed == 1 && view == MAP_SURFACE) {
        fail("a surface needs a range of both x and y; leave out --view to draw a cut");
    }
    return fixed == 1 ? (GridSize){fineness->most_in_a_cut, fineness->most_in_a_cut}
                      : fineness->max_size;
}

static Grid *measure(const ImplementationList *list, const PointSet *points, Quantity quantity,
                     GridSize max_size, bool screened) {
    if (quantity.unit == UNIT_NANOSECONDS) {
        return time_grids_measure(points, list->members, list->count, max_size);
    }
    const Sweep sweep = {.points = points,
                         .implementations = list->members,
                         .count = list->count,
                         .screened = screened,
                         .activity = "mapping"};
    return error_grids_measure(&sweep, &quantity, 1, max_size);
}

static void give_warnings(const ImplementationList *list, uint64_t unplaced, uint64_t count) {
    if (unplaced > 0) {
        warn("%s of the %s points lie outside the window and are not shown",
             number_grouped(unplaced).text, number_grouped(count).text);
    }
    for (size_t k = 0; k < list->count; k++) {
        char *const caveat = implementation_caveat(&list->members[k]);
        if (caveat != NULL) {
            warn("%s", caveat);
        }
        free(caveat);
    }
}

static void rename_users_code(const ImplementationList *list, const char *name) {
    Implementation *user_code = NULL;
    size_t count = 0;
    for (size_t k = 0; k < list->count; k++) {
        if (list->members[k].user_code != NULL) {
            user_code = &list->members[k];
            count++;
        }
    }
    if (count != 1 || name[0] == '\0') {
        fail("--as needs a name, and exactly one lib:, cmd: or file: to give it to");
    }
    implementation_rename(user_code, name);
}

static int run(const Arguments *arguments) {
    ImplementationList list = implementations_from_arguments(arguments);
    if (argument_given(arguments, "--as")) {
        rename_users_code(&list, argument_text(arguments, "--as"));
    }
    const Quantity quantity = quantity_from_arguments(arguments);
    const Fineness *const fineness = quantity.unit == UNIT_NANOSECONDS ? &FOR_TIMES : &FOR_ERRORS;
    const Figure figure = figure_from_arguments(arguments);
    Map map = map_from_arguments(arguments);
    PointSet points = points_to_map(arguments, &list, fineness);
    const GridSize max_size = most_cells(&points, fineness, map.view);
    figure_check(&figure);
    Grid blank = grid_for_points(&points, (GridSize){2, 2}, quantity);
    MapPanel *const panels = allocate(list.count, sizeof *panels);
    for (size_t k = 0; k < list.count; k++) {
        panels[k] = (MapPanel){list.members[k].name, &blank};
    }
    map.panels = panels;
    map.count = list.count;
    map_check_height(&map, &figure);
    grid_free(&blank);

    Grid *const grids = measure(&list, &points, quantity, max_size, screen_is_wanted(arguments));
    for (size_t k = 0; k < list.count; k++) {
        panels[k].grid = &grids[k];
    }
    map_draw(&map, &figure);
    staging_commit();
    give_warnings(&list, grids[0].unplaced, points.count);
    free(panels);
    grids_free(grids, list.count);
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
    .options = {options, point_options, reference_options, thread_options},
    .run = run,
};
