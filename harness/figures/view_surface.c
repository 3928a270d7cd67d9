/* Draws a map as a surface, with a facet for each cell. Each corner is as high as the highest cell
 * that touches it, so a single bad cell keeps its full height. NaN is drawn at the top of the
 * scale, and a cell with no value at the bottom.
 *
 * The y axis always begins at the back. Methods are worst at small y, and a surface that is highest
 * at the front would hide itself. */
#include "harness/figures/facets.h"
#include "harness/figures/map_labels.h"
#include "harness/figures/views.h"
#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>

/* In degrees, as in gnuplot's `set view`. */
enum { TILT = 58, TURN = 30 };

/* The width of a facet, in points. */
static const double FACET_POINTS = 3.2;

/* In points: the gap between the labels of two panels; the least room in which a panel has labels
 * of its own; and the gap between panels that share them. */
enum { PANEL_GAP = 18, MIN_ROOM_FOR_LABELS = 170, SHARED_GAP = 8 };

/* Where gnuplot draws the point (x, y, z) of the unit cube. It puts the cube's centre at the
 * frame's centre, and scales by the frame's width and height. */
static PagePoint project(PageBox frame, double x, double y, double z) {
    const double turn = TURN * M_PI / 180;
    const double tilt = TILT * M_PI / 180;
    const double across = (x - 0.5) * cos(turn) + (y - 0.5) * sin(turn);
    const double depth = (y - 0.5) * cos(turn) - (x - 0.5) * sin(turn);
    return box_point(frame, 0.5 + across, 0.5 + depth * cos(tilt) + (z - 0.5) * sin(tilt));
}

/* The frame to give gnuplot so that the projected cube just fills the box. */
static PageBox frame_within(PageBox box) {
    const PageBox unit = {0, 0, 1, 1};
    const double width = box.width / (project(unit, 1, 1, 0).x - project(unit, 0, 0, 0).x);
    const double height = box.height / (project(unit, 1, 0, 0).y - project(unit, 0, 1, 1).y);
    return (PageBox){box.left + (box.width - width) / 2, box.top + (box.height - height) / 2, width,
                     height};
}

/* The height is 0 outside the grid. That includes index -1, which wraps to SIZE_MAX. */
static double height_of(const Grid *grid, const ColourScale *scale, size_t column, size_t row) {
    if (column >= grid->x.nodes || row >= grid->y.nodes) {
        return 0;
    }
    const size_t i = row * grid->x.nodes + column;
    return grid->statuses[i] == STATUS_NONFINITE ? 1 : scale_position(scale, grid->values[i]);
}

/* The corner that cell (column, row) shares with cell (column - 1, row - 1). */
static FacetCorner corner_at(const Grid *grid, const ColourScale *scale, size_t column,
                             size_t row) {
    const double along_y = (double)row / (double)grid->y.nodes;
    return (FacetCorner){
        (double)column / (double)grid->x.nodes, 1 - along_y,
        fmax(fmax(height_of(grid, scale, column, row), height_of(grid, scale, column - 1, row)),
             fmax(height_of(grid, scale, column, row - 1),
                  height_of(grid, scale, column - 1, row - 1)))};
}

/* The top of a narrow peak or ridge may be hidden, as on the back edge. So where a cell with a
 * pattern lifts a neighbour's facet by more than a band of the scale, that facet takes the pattern.
 */
static CellStatus facet_status(const Grid *grid, const ColourScale *scale, size_t column,
                               size_t row) {
    CellStatus status = grid->statuses[row * grid->x.nodes + column];
    const double lifted = height_of(grid, scale, column, row) + 1.0 / scale->bands;
    const size_t neighbours[][2] = {
        {column, row - 1}, {column, row + 1}, {column - 1, row}, {column + 1, row}};
    for (size_t k = 0; k < COUNT_OF(neighbours) && status == STATUS_VALUE; k++) {
        if (height_of(grid, scale, neighbours[k][0], neighbours[k][1]) > lifted) {
            status = grid->statuses[neighbours[k][1] * grid->x.nodes + neighbours[k][0]];
        }
    }
    return status;
}

static void add_facet(Facets *facets, const Grid *grid, const ColourScale *scale, size_t column,
                      size_t row) {
    const FacetCorner corners[] = {
        corner_at(grid, scale, column, row), corner_at(grid, scale, column + 1, row),
        corner_at(grid, scale, column + 1, row + 1), corner_at(grid, scale, column, row + 1)};
    const CellStatus status = facet_status(grid, scale, column, row);
    /* The pattern is scaled so that a check, a dot or a stripe is one facet wide. */
    const size_t steps = status == STATUS_OUTSIDE ? 2 : status == STATUS_NEGATIVE ? 3 : 4;
    const uint32_t colour = pattern_colour(status, steps * column, steps * row);
    if (colour == PATTERN_CLEAR) {
        facets_add_shaded(facets, corners, scale);
    } else {
        facets_add_plain(facets, corners, colour);
    }
}

/* From back to front and from left to right, so that the nearer hides the farther. */
static void plot_facets(Page *page, PageBox frame, const Grid *grid, const ColourScale *scale) {
    Facets facets = {0};
    for (size_t i = 0; i < grid_cells(grid); i++) {
        add_facet(&facets, grid, scale, i % grid->x.nodes, i / grid->x.nodes);
    }
    page_frame(page, frame);
    script_set(&page->script, "tilt", TILT);
    script_set(&page->script, "turn", TURN);
    script_set(&page->script, "rows", (double)(QUAD_ROWS * facets.count));
    script_add_data(&page->script, facets.quads, facets.count * sizeof(Quad));
    script_plot(&page->script, "surface");
    free(facets.quads);
}

/* x runs along the front edge, y up the right one, and the scale up the left corner. */
static void draw_axes(Page *page, const Map *map, PageBox frame, const Grid *grid,
                      const ColourScale *scale, bool labels_height, bool labels_y) {
    const PagePoint origin = project(frame, 0, 0, 0);
    const PagePoint front = project(frame, 1, 0, 0);
    const PagePoint back = project(frame, 1, 1, 0);
    const PagePoint top = project(frame, 0, 0, 1);
    const PlotAxis x = plot_axis_over_cells(&grid->x);
    const Axis y_reversed = {grid->y.scale, grid->y.hi, grid->y.lo, grid->y.nodes};
    const PlotAxis y = plot_axis_over_cells(&y_reversed);
    const Ticks x_ticks = plot_axis_ticks(&x, 0.85 * (front.x - origin.x), TICKS_IN_A_ROW);
    const Ticks y_ticks = plot_axis_ticks(&y, 1.3 * (front.y - back.y), TICKS_IN_A_COLUMN);
    const Ticks z_ticks =
        plot_axis_ticks(&scale->plot_axis, 1.2 * (origin.y - top.y), TICKS_IN_A_COLUMN);
    page_line(page, origin, front, "rule", 0);
    page_line(page, front, back, "rule", 0);
    page_line(page, origin, top, "rule", 0);
    page_ticks(page, origin, front, &x_ticks, SIDE_BELOW, true);
    page_ticks(page, front, back, &y_ticks, SIDE_RIGHT, labels_y);
    page_ticks(page, origin, top, &z_ticks, SIDE_LEFT, labels_height);
    const PagePoint x_middle = project(frame, 0.45, 0, 0);
    const PagePoint y_middle = project(frame, 1, 0.4, 0);
    page_text(page, map_x_label(grid), TEXT_SIZE,
              (PageBox){x_middle.x - 20, x_middle.y + 21, 30, 0}, ALIGN_CENTRE);
    page_text(page, labels_y ? "y" : NULL, TEXT_SIZE,
              (PageBox){y_middle.x + ticks_widest(&y_ticks) + 14, y_middle.y, 10, 0}, ALIGN_LEFT);
    if (grid->worst.found && !map->hides_worst) {
        page_mark_worst(page, project(frame, plot_axis_position(&x, creal(grid->worst.z)),
                                      plot_axis_position(&y, cimag(grid->worst.z)),
                                      scale_position(scale, grid->worst.value)));
    }
}

static double widest_label(const Axis *axis, double length) {
    const Ticks ticks = plot_axis_ticks(&(PlotAxis){*axis, 0}, length, TICKS_IN_A_COLUMN);
    return ticks_widest(&ticks) + TICK_SPACE + 2;
}

typedef struct {
    PageBox box;        /* of the first cube of a row */
    PageBox heading;    /* above that */
    double pitch;       /* from one panel to the next */
    bool shares_labels; /* only the ends of a row have labels for the height and for y */
} SurfaceLayout;

static SurfaceLayout layout_of(const Page *page, const Map *map, const ColourScale *scale,
                               size_t across) {
    const double whole = page->width - 2 * PAGE_MARGIN;
    const double pitch = (whole + PANEL_GAP) / (double)across;
    const double room = pitch - PANEL_GAP;
    const double height = fmin(fmax(0.68 * room, 85), 270);
    const double left = widest_label(&scale->plot_axis.axis, height);
    const double right = widest_label(&map->panels[0].grid->y, height / 2);
    if (across > 1 && room < MIN_ROOM_FOR_LABELS) {
        const double shared = (whole - left - right + SHARED_GAP) / (double)across;
        const PageBox box = {PAGE_MARGIN + left, 0, shared - SHARED_GAP, height};
        return (SurfaceLayout){box, box, shared, true};
    }
    const double width = fmin(room - left - right, 1.4 * height);
    return (SurfaceLayout){{PAGE_MARGIN + (room + left - right - width) / 2, 0, width, height},
                           {PAGE_MARGIN + 4, 0, room - 8, 0},
                           pitch,
                           false};
}

void view_surface(Page *page, const Map *map, const ColourScale *scale) {
    const size_t across = view_columns(page, map, 2);
    const SurfaceLayout layout = layout_of(page, map, scale, across);
    view_check_panel_width(layout.box.width, across);
    for (size_t first = 0; first < map->count; first += across) {
        view_add_headings(page, map, first, across, layout.heading, layout.pitch);
        PageBox box = layout.box;
        box.top = page->bottom;
        const size_t end = first + across < map->count ? first + across : map->count;
        for (size_t k = first; k < end; k++) {
            const PageBox frame = frame_within(box);
            const size_t facets = (size_t)(frame.width / FACET_POINTS);
            Grid grid =
                grid_reduced(map->panels[k].grid, (GridSize){facets + 8, facets * 2 / 3 + 4});
            plot_facets(page, frame, &grid, scale);
            draw_axes(page, map, frame, &grid, scale, !layout.shares_labels || k == first,
                      !layout.shares_labels || k + 1 == end);
            grid_free(&grid);
            box.left += layout.pitch;
        }
        page->bottom += box.height + TICK_SPACE + LINE_HEIGHT + (layout.shares_labels ? 12 : 4);
    }
}
