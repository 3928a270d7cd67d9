#include "harness/figures/shading.h"

#include "harness/figures/map_labels.h"
#include "harness/support/memory.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_BANDS = 24, PATTERN_PIXELS_PER_POINT = 2 };

static void find_extremes(const Map *map, double *least, double *greatest) {
    *least = DBL_MAX;
    *greatest = 0;
    for (size_t k = 0; k < map->count; k++) {
        const Grid *const grid = map->panels[k].grid;
        for (size_t i = 0; i < grid_cells(grid); i++) {
            if (status_has_value(grid->statuses[i])) {
                *least = fmin(*least, grid->values[i]);
                *greatest = fmax(*greatest, grid->values[i]);
            }
        }
    }
}

/* Whether a twentieth of some panel has a negative V. */
static bool is_much_negative(const Map *map) {
    for (size_t k = 0; k < map->count; k++) {
        const Grid *const grid = map->panels[k].grid;
        size_t negative = 0;
        for (size_t i = 0; i < grid_cells(grid); i++) {
            negative += grid->statuses[i] == STATUS_NEGATIVE;
        }
        if (20 * negative >= grid_cells(grid)) {
            return true;
        }
    }
    return false;
}

/* Fits the scale to the values, rounded out to whole bands of a decade or more. It starts no lower
 * than the rounding error (1e-16 in double, 1e-8 in single, or 0.1 ulp), or 100 times less on a
 * cut. On a flat map it ends where no digit is right (1, which is 1e16 or 1e7 ulp), unless all
 * errors are above a tenth of that; a surface or a cut shows larger errors by height. A negative
 * V has an error above 1, so where there is much of it the scale goes 16 decades further. Errors
 * that all lie within a factor of 2 are spread over the whole scale. */
static Axis fitted_axis(const Map *map, double least, double greatest) {
    const Precision *const precision = grid_function(map->panels[0].grid)->precision;
    const struct {
        double lowest, highest_flat;
    } decades[] = {[UNIT_RELATIVE] = {rounding_decade(precision), 0},
                   [UNIT_ULP] = {-1, ceil(-log10(precision->epsilon))},
                   [UNIT_NANOSECONDS] = {-1, 12}};
    const Unit unit = map->panels[0].grid->quantity.unit;
    const bool is_cut = grid_is_cut(map->panels[0].grid);
    const bool is_near_rounding =
        unit == UNIT_RELATIVE && greatest <= NEAR_ROUNDING * precision->epsilon;
    /* Where all errors are those of rounding, most lie in the decade below the usual end. */
    const double lowest = decades[unit].lowest - (is_cut ? 2 : is_near_rounding ? 1 : 0);
    if (!is_cut && unit != UNIT_NANOSECONDS && log10(least) >= lowest &&
        greatest > least * (1 + 1e-9) && greatest < 2 * least) {
        return (Axis){AXIS_LOG, least, greatest, 0};
    }
    const bool is_capped =
        map->view == MAP_FLAT && !is_cut && log10(least) < decades[unit].highest_flat - 1;
    const double highest =
        is_capped ? decades[unit].highest_flat + (is_much_negative(map) ? 16 : 0) : DBL_MAX_10_EXP;
    const double hi = fmin(fmax(ceil(log10(greatest)), lowest + 1), highest);
    const double lo = fmin(fmax(floor(log10(least)), lowest), hi - 1);
    double band = 1;
    while (!is_cut && ceil(hi / band) - floor(lo / band) > MAX_BANDS) {
        band *= 2;
    }
    return (Axis){AXIS_LOG, pow(10, band * floor(lo / band)),
                  pow(10, fmin(band * ceil(hi / band), highest)), 0};
}

ColourScale scale_of_map(const Map *map) {
    double least = 0;
    double greatest = 0;
    find_extremes(map, &least, &greatest);
    const Axis axis = map->greatest > 0 ? (Axis){AXIS_LOG, map->least, map->greatest, 0}
                                        : fitted_axis(map, least, greatest);
    /* Start with a band for each decade, then halve or double the bands until there are about 8 to
     * 24 of them (13 to 24 for times). */
    const double fewest = map->panels[0].grid->quantity.unit == UNIT_NANOSECONDS ? 12.1 : 7.5;
    double bands = log10(axis.hi) - log10(axis.lo);
    while (bands > 0 && bands < fewest) {
        bands *= 2;
    }
    while (bands > MAX_BANDS + 0.5) {
        bands /= 2;
    }
    return (ColourScale){.plot_axis = {axis, 0},
                         .bands = (unsigned)fmax(round(bands), 2),
                         .goes_below = (least < axis.lo),
                         .goes_above = (greatest > axis.hi)};
}

double scale_position(const ColourScale *scale, double value) {
    return fmin(fmax(plot_axis_position(&scale->plot_axis, value), 0), 1);
}

float scale_shade_at(const ColourScale *scale, double position) {
    const double last = scale->bands - 1;
    return (float)(fmin(floor(position * scale->bands), last) / last);
}

uint32_t pattern_colour(CellStatus status, size_t across, size_t up) {
    switch (status) {
    case STATUS_VALUE:
        return PATTERN_CLEAR;
    case STATUS_NEGATIVE: /* thin vermilion stripes, with a light edge that shows on dark in grey */
        return (across + up) % 9 < 2    ? 0xe8590cU
               : (across + up) % 9 == 2 ? 0xffd8b8U
                                        : PATTERN_CLEAR;
    case STATUS_NONFINITE: /* pink and black checks */
        return (across / 4 + up / 4) % 2 == 0 ? 0xff9ce8U : 0x000000U;
    case STATUS_OUTSIDE: /* grey dots */
        return across % 8 < 2 && up % 8 < 2 ? 0x707070U : 0xd4d4d4U;
    default:
        return 0xffffffU;
    }
}

static void plot_picture(Page *page, const char *template, GridSize size, const void *pixels) {
    script_set(&page->script, "columns", (double)size.columns);
    script_set(&page->script, "rows", (double)size.rows);
    script_add_data(&page->script, pixels, 4 * size.columns * size.rows);
    script_plot(&page->script, template);
}

static void paint_values(Page *page, const Grid *grid, const ColourScale *scale) {
    float *const shades = allocate(grid_cells(grid), sizeof *shades);
    bool any = false;
    for (size_t i = 0; i < grid_cells(grid); i++) {
        const bool has_value = status_has_value(grid->statuses[i]);
        shades[i] = has_value ? scale_shade_at(scale, scale_position(scale, grid->values[i])) : NAN;
        any |= has_value;
    }
    if (any) {
        plot_picture(page, "shades", (GridSize){grid->x.nodes, grid->y.nodes}, shades);
    }
    free(shades);
}

/* The patterns are a second image, over that of the values. Each cell is a whole number of its
 * pixels, so that the two line up exactly. */
static void paint_patterns(Page *page, PageBox box, const Grid *grid) {
    const double steps_across = PATTERN_PIXELS_PER_POINT * box.width;
    const double steps_up = PATTERN_PIXELS_PER_POINT * box.height;
    const size_t wide = (size_t)fmax(round(steps_across / (double)grid->x.nodes), 1);
    const size_t tall = (size_t)fmax(round(steps_up / (double)grid->y.nodes), 1);
    const GridSize size = {wide * grid->x.nodes, tall * grid->y.nodes};
    unsigned char *const pixels = allocate(size.columns * size.rows, 4);
    bool any = false;
    for (size_t i = 0; i < size.columns * size.rows; i++) {
        const size_t across = i % size.columns;
        const size_t up = i / size.columns;
        const CellStatus status = grid->statuses[up / tall * grid->x.nodes + across / wide];
        const uint32_t colour = pattern_colour(status, across, up);
        if (status != STATUS_EMPTY && colour != PATTERN_CLEAR) {
            const unsigned char rgba[] = {(unsigned char)(colour >> 16U),
                                          (unsigned char)(colour >> 8U), (unsigned char)colour,
                                          255};
            memcpy(&pixels[4 * i], rgba, sizeof rgba);
            any = true;
        }
    }
    if (any) {
        plot_picture(page, "patterns", size, pixels);
    }
    free(pixels);
}

void shading_paint(Page *page, PageBox box, const Grid *grid, const ColourScale *scale) {
    page_frame(page, box);
    if (scale != NULL) {
        paint_values(page, grid, scale);
    }
    paint_patterns(page, box, grid);
}

/* Puts ≤ or ≥ before the label at an end of the colour bar, to show that some values lie beyond it.
 * Removes any label that would touch the new one. */
static void mark_open_end(Ticks *ticks, Tick end, const char *sign, double width) {
    for (size_t i = 0; i < ticks->count; i++) {
        if (fabs(ticks->at[i].position - end.position) < 1e-6) {
            end = ticks->at[i];
        }
    }
    Tick marked = end;
    snprintf(marked.numeral, sizeof marked.numeral, "%s%.24s", sign, end.numeral);
    size_t kept = 0;
    for (size_t i = 0; i < ticks->count; i++) {
        const Tick tick = ticks->at[i];
        const double needed = (tick_width(&tick) + tick_width(&marked)) / 2 + 3;
        if (fabs(tick.position - end.position) * width >= needed && kept + 1 < MAX_TICKS) {
            ticks->at[kept++] = tick;
        }
    }
    ticks->at[kept] = marked;
    ticks->count = kept + 1;
}

void shading_add_bar(Page *page, const ColourScale *scale, const char *label) {
    const double room = page->width - 2 * PAGE_MARGIN;
    const Tick lo = plot_axis_tick(&scale->plot_axis, scale->plot_axis.axis.lo);
    const Tick hi = plot_axis_tick(&scale->plot_axis, scale->plot_axis.axis.hi);
    const double width = fmin(room - fmax(tick_width(&lo), tick_width(&hi)) - 20, 300);
    const PageBox bar = {(page->width - width) / 2, page->bottom + 5, width, 8};
    float shades[2 * MAX_BANDS]; /* gnuplot needs two rows */
    for (unsigned i = 0; i < 2 * scale->bands; i++) {
        shades[i] = (float)(i % scale->bands) / (float)(scale->bands - 1);
    }
    page_frame(page, bar);
    plot_picture(page, "shades", (GridSize){scale->bands, 2}, shades);
    page_outline(page, bar);

    Ticks ticks = plot_axis_ticks(&scale->plot_axis, width, TICKS_IN_A_ROW);
    if (scale->goes_below) {
        mark_open_end(&ticks, lo, "≤", width);
    }
    if (scale->goes_above) {
        mark_open_end(&ticks, hi, "≥", width);
    }
    page_ticks(page, box_point(bar, 0, 0), box_point(bar, 1, 0), &ticks, SIDE_BELOW, true);
    page->bottom = bar.top + bar.height + TICK_SPACE + LINE_HEIGHT + 1;
    page->bottom += page_text(page, label, TEXT_SIZE, (PageBox){PAGE_MARGIN, page->bottom, room, 0},
                              ALIGN_CENTRE);
}

void shading_add_key(Page *page, const Map *map) {
    bool has[STATUS_COUNT] = {false};
    bool has_worst = false;
    for (size_t k = 0; k < map->count; k++) {
        const Grid *const grid = map->panels[k].grid;
        has_worst |= grid->worst.found;
        for (size_t i = 0; i < grid_cells(grid); i++) {
            has[grid->statuses[i]] = true;
        }
    }
    if (has_worst && !map->hides_worst) {
        page_mark_worst(page, box_point(page_key_entry(page, map_worst_name(map), 10), 0.5, 0.5));
    }
    static const CellStatus explained[] = {STATUS_NEGATIVE, STATUS_NONFINITE, STATUS_OUTSIDE,
                                           STATUS_EMPTY};
    for (size_t i = 0; i < COUNT_OF(explained); i++) {
        if (has[explained[i]]) {
            unsigned char status = (unsigned char)explained[i];
            const Grid swatch = {.x.nodes = 1, .y.nodes = 1, .statuses = &status};
            const PageBox box =
                page_key_entry(page, cell_status_name(map->panels[0].grid, status), 14);
            shading_paint(page, box, &swatch, NULL);
            page_outline(page, box);
        }
    }
}
