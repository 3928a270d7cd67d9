#include "harness/cli/figure_options.h"
#include "harness/cli/map_levels.h"
#include "harness/cli/shared_options.h"
#include "harness/figures/map_window.h"
#include "harness/figures/measured_map.h"
#include "harness/implementations/label_markup.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/staging.h"
#include "harness/support/text.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* `scaled` needs a divisor that only the reference knows, so a difference has `modulus` instead. */
static Measure measure_to_map(const Arguments *arguments, const char *part) {
    const Function *const function = arguments->function->function;
    const Measure measure =
        part == NULL ? map_default_measure(function) : measure_from_text(function, part, ", time");
    if (measure != MEASURE_SCALED || !argument_given(arguments, "--against")) {
        return measure;
    }
    if (part != NULL) {
        fail("--part scaled needs the true value; with --against, use modulus");
    }
    return MEASURE_MODULUS;
}

/* Returns their number. */
static size_t read_quantities(const Arguments *arguments, Quantity quantities[MEASURE_COUNT]) {
    static const char *const units[] = {[UNIT_RELATIVE] = "rel", [UNIT_ULP] = "ulp", NULL};
    const char *const text = argument_text(arguments, "--part");
    if (text != NULL && strcasecmp(text, "time") == 0) {
        if (argument_given(arguments, "--unit")) {
            fail("--unit is for errors; --part time is in nanoseconds");
        }
        if (argument_given(arguments, "--against")) {
            fail("--against compares values; to compare times, name both implementations");
        }
        quantities[0] = (Quantity){.unit = UNIT_NANOSECONDS};
        return 1;
    }
    const Unit unit = (Unit)argument_choice(arguments, "--unit", units);
    if (text == NULL || strchr(text, ',') == NULL) {
        quantities[0] = (Quantity){measure_to_map(arguments, text), unit};
        return 1;
    }
    char **const parts = g_strsplit(text, ",", -1);
    size_t count = 0;
    for (; parts[count] != NULL; count++) {
        if (strcasecmp(g_strstrip(parts[count]), "time") == 0) {
            fail("--part time cannot share a scale with errors; draw it as a figure of its own");
        }
        const Measure measure = measure_to_map(arguments, parts[count]);
        for (size_t q = 0; q < count; q++) {
            if (quantities[q].measure == measure) {
                fail("--part names %s twice", measure_names[measure]);
            }
        }
        quantities[count] = (Quantity){measure, unit};
    }
    g_strfreev(parts);
    return count;
}

static Map map_from_arguments(const Arguments *arguments) {
    static const char *const views[] = {[MAP_FLAT] = "flat", [MAP_SURFACE] = "surface", NULL};
    Map map = {.view = (MapView)argument_choice(arguments, "--view", views),
               .title = argument_text(arguments, "--title"),
               .columns = argument_count(arguments, "--columns", 0, 1, 100),
               .has_letters = argument_given(arguments, "--letters"),
               .hides_worst = argument_given(arguments, "--no-worst")};
    const char *const contours = argument_text(arguments, "--contours");
    const char *const range = argument_text(arguments, "--range");
    Problem problem;
    require(contours == NULL || map_contours_parse(contours, &map, &problem), &problem);
    require(range == NULL || map_range_parse(range, &map, &problem), &problem);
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

/* The implementation of --against, or an empty list. */
static ImplementationList standard_from_arguments(const Arguments *arguments) {
    ImplementationList standard = {.function = arguments->function};
    if (argument_given(arguments, "--against")) {
        implementation_list_include(&standard, argument_text(arguments, "--against"));
        standard.members->label = argument_text(arguments, "--against-label");
    } else if (argument_given(arguments, "--against-label")) {
        fail("--against-label names the implementation of --against; give that too");
    }
    return standard;
}

static int run(const Arguments *arguments) {
    ImplementationList list = implementations_from_arguments(arguments);
    name_user_code(arguments, list.members, list.count);
    ImplementationList standard = standard_from_arguments(arguments);
    char *const against = standard.count > 0 ? label_of_implementation(standard.members) : NULL;
    Quantity quantities[MEASURE_COUNT] = {0};
    Map map = map_from_arguments(arguments);
    map.parts = read_quantities(arguments, quantities);
    map.against = against;
    if (!argument_given(arguments, "-o")) {
        arguments_refuse(arguments, "name the figure's file with -o");
    }
    Figure figure = figure_from_arguments(arguments);
    figure.keep_sources = argument_given(arguments, "--keep");
    PointSet points = points_to_map(
        arguments, implementation_list_file(&standard) != NULL ? &standard : &list, quantities[0]);
    Sweep sweep = sweep_from_arguments(arguments, &list, &points, "mapping");
    sweep.standard = standard.members;
    const uint64_t unplaced = map_measure_and_draw(&sweep, quantities, map, &figure);
    staging_commit();
    give_warnings(&list, unplaced, points.count);
    give_warnings(&standard, 0, 0);
    point_set_free(&points);
    free(against);
    implementation_list_close(&standard);
    implementation_list_close(&list);
    return EXIT_SUCCESS;
}

static const Option options[] = {
    {"-o", "FILE", "the figure; its name ends with .pdf, .svg or .png"},
    {"--part", "PART", "re or V, im or L, modulus, scaled, several as in V,L, or time"},
    {"--against", "IMPL", "draw the difference from IMPL instead of the error"},
    {"--against-label", "TEXT", "what the figure calls that IMPL"},
    {"--unit", "UNIT", "of an error: rel (default) or ulp"},
    {"--view", "VIEW", "flat (default) or surface"},
    {"--range", "LO:HI", "the ends of the scale (default: fitted to the values)"},
    {"--contours", "LEVELS", "lines at up to 5 values, such as 1e-12,1e-6"},
    {"--no-worst", NULL, "leave out the worst point's line and ring"},
    {"--letters", NULL, "put (a), (b) and so on before the panels' titles"},
    {"--columns", "N", "how many panels go side by side"},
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
        "draws a cut, as does a function of x alone. It needs gnuplot.\n"
        "A --label may hold Greek, subscripts and superscripts: '\\alpha_1 = 10^{-3}'.\n",
    .example = "fadbench map alg916 alg680 hui humlicek-w4 --x lin:4:9 -o errors.pdf",
    .options = {options, figure_options, label_options, function_options, domain_options,
                point_options, reference_options, thread_options},
    .run = run,
};
