#include "harness/figures/contours.h"

#include "harness/figures/map_labels.h"
#include "harness/implementations/label_markup.h"
#include "harness/support/memory.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Contours are traced on cells at least this many points across. On finer cells they would follow
 * the noise of rounding, and their dashes could not be told apart. */
static const double MIN_CELL_POINTS = 1.5;

/* Edge 2 i joins the centre of cell i to that on its right, and edge 2 i + 1 to that above it. */
typedef struct {
    size_t next; /* the edge that the line crosses after this one */
    bool has_next, has_previous;
} Edge;

/* Going anticlockwise round the square whose bottom left corner is cell i, a line enters where the
 * value rises through the level, and leaves at the next edge where it falls. The neighbouring
 * square passes along that edge the other way, so the line enters it there. */
static void link_square(const Grid *grid, double level, size_t i, Edge *edges) {
    const size_t above = i + grid->x.nodes;
    const size_t corners[] = {i, i + 1, above + 1, above};
    const size_t sides[] = {2 * i, 2 * (i + 1) + 1, 2 * above, 2 * i + 1};
    bool high[4];
    for (size_t k = 0; k < 4; k++) {
        if (!status_has_value(grid->statuses[corners[k]])) {
            return;
        }
        high[k] = grid->values[corners[k]] > level;
    }
    for (size_t k = 0; k < 4; k++) {
        if (!high[k] && high[(k + 1) % 4]) {
            size_t out = (k + 1) % 4;
            while (high[(out + 1) % 4]) {
                out = (out + 1) % 4;
            }
            edges[sides[k]].next = sides[out];
            edges[sides[k]].has_next = true;
            edges[sides[out]].has_previous = true;
        }
    }
}

static void append_crossing(GArray *line, const Grid *grid, double level, size_t edge) {
    const size_t i = edge / 2;
    const size_t row = i / grid->x.nodes;
    const double from = log(fmax(grid->values[i], DBL_TRUE_MIN));
    const double to =
        log(fmax(grid->values[i + (edge % 2 == 0 ? 1 : grid->x.nodes)], DBL_TRUE_MIN));
    float pair[] = {(float)(i % grid->x.nodes), (float)row};
    pair[edge % 2] += from == to ? 0.5F : (float)((log(level) - from) / (to - from));
    g_array_append_vals(line, pair, 2);
}

static void follow_line(GArray *line, const Grid *grid, double level, Edge *edges, size_t edge) {
    append_crossing(line, grid, level, edge);
    while (edges[edge].has_next) {
        edges[edge].has_next = false;
        edge = edges[edge].next;
        append_crossing(line, grid, level, edge);
    }
    g_array_append_vals(line, (const float[]){NAN, NAN}, 2);
}

GArray *contour_trace(const Grid *grid, double level) {
    const size_t count = 2 * grid_cells(grid);
    Edge *const edges = allocate(count, sizeof *edges);
    for (size_t i = 0; i + grid->x.nodes < grid_cells(grid); i++) {
        if ((i + 1) % grid->x.nodes != 0) {
            link_square(grid, level, i, edges);
        }
    }
    GArray *const line = g_array_new(FALSE, FALSE, sizeof(float));
    /* Open lines go first, each from its beginning. What is left are loops. */
    for (int loops = 0; loops <= 1; loops++) {
        for (size_t edge = 0; edge < count; edge++) {
            if (edges[edge].has_next && edges[edge].has_previous == loops) {
                follow_line(line, grid, level, edges, edge);
            }
        }
    }
    free(edges);
    return line;
}

/* Where a column or row, which need not be whole, is drawn. The grid has `nodes` of them. */
static float position_of(const PlotAxis *plot_axis, uint64_t nodes, float index) {
    const double fraction = (double)index / (double)(nodes - 1);
    return (float)((fraction + plot_axis->margin) / (1 + 2 * plot_axis->margin));
}

void contours_draw(Page *page, const Map *map, const Grid *grid, PageBox box, const PlotAxis *x,
                   const PlotAxis *y) {
    Grid coarse = grid_reduced(grid, (GridSize){(size_t)(box.width / MIN_CELL_POINTS),
                                                (size_t)(box.height / MIN_CELL_POINTS)});
    for (size_t k = 0; k < map->contour_count; k++) {
        GArray *const line = contour_trace(&coarse, map->contours[k]);
        float *const pairs = (void *)line->data;
        const size_t count = line->len / 2;
        for (size_t i = 0; i < count; i++) {
            pairs[2 * i] = position_of(x, coarse.x.nodes, pairs[2 * i]);
            pairs[2 * i + 1] = position_of(y, coarse.y.nodes, pairs[2 * i + 1]);
        }
        if (count > 0) {
            page_frame(page, box);
            script_set(&page->script, "line_type", (double)(k + 1));
            script_set(&page->script, "count", (double)count);
            script_add_data(&page->script, pairs, line->len * sizeof *pairs);
            script_plot(&page->script, "contour");
        }
        g_array_unref(line);
    }
    grid_free(&coarse);
}

/* 1e-6 as 10 with a raised -6, like the ticks of the colour bar. The caller frees the result. */
static char *level_text(double level) {
    const NumberText number = number_shortest(level);
    const int digits = (int)strcspn(number.text, "e");
    if (number.text[digits] == '\0') {
        return text_copy(number.text);
    }
    const bool is_power = g_str_has_prefix(number.text, "1e");
    return label_typeset(short_text("%.*s%s10^{%s}", is_power ? 0 : digits, number.text,
                                    is_power ? "" : "×", number.text + digits + 1)
                             .text);
}

void contours_add_key(Page *page, const Map *map) {
    for (size_t k = 0; k < map->contour_count; k++) {
        char *const text = level_text(map->contours[k]);
        const PageBox box = page_key_entry(page, text, 24);
        page_line(page, box_point(box, 0, 0.5), box_point(box, 1, 0.5), "series_line", k + 1);
        free(text);
    }
}
