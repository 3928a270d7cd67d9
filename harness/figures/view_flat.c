#include "harness/figures/contours.h"
#include "harness/figures/map_labels.h"
#include "harness/figures/views.h"

#include <math.h>

/* No cell is drawn smaller, so none can fall between the pixels. */
static const double MIN_PIXELS_PER_CELL = 1.25;

/* The edges of a window, such as y = 0, are where methods most often fail. So the cells there are
 * drawn at least EDGE_POINTS thick, and a white gap keeps a dark one apart from the frame. */
static const double EDGE_POINTS = 4;
static const double FRAME_GAP = 1.5;

typedef struct {
    size_t across;
    PageBox box; /* of the first panel of the current row */
    double pitch;
} PanelLayout;

static double height_for(double width) {
    return fmin(fmax(0.72 * width, fmin(0.9 * width, 110)), 250);
}

static PanelLayout layout_of(const Page *page, const Map *map) {
    const Grid *const grid = map->panels[0].grid;
    PanelLayout layout = {.across = view_columns(page, map, 3)};
    const double across = (double)layout.across;
    /* The margins depend on the tick labels, and the labels on the panel's size. So the margins use
     * the labels of a panel without margins, which are at least as long as the final ones. */
    const Ticks x = plot_axis_ticks(&(PlotAxis){grid->x, 0}, page->width / across, TICKS_IN_A_ROW);
    const Ticks y = plot_axis_ticks(&(PlotAxis){grid->y, 0}, height_for(page->width / across),
                                    TICKS_IN_A_COLUMN);
    const double overhang = fmax(ticks_widest(&x) / 2 + 1, 5);
    const double gap = 2 * overhang + 4;
    layout.box.left = PAGE_MARGIN + fmax(LINE_HEIGHT + 5 + ticks_widest(&y) + TICK_SPACE, overhang);
    layout.pitch = (page->width - PAGE_MARGIN - overhang - layout.box.left + gap) / across;
    layout.box.width = layout.pitch - gap;
    view_check_panel_width(layout.box.width, layout.across);
    layout.box.height = height_for(layout.box.width);
    return layout;
}

/* How many cells to add at each end of an axis `length` points long, so that each end cell and its
 * copies take up EDGE_POINTS. That is (1 + border) length / (cells + 2 border) >= EDGE_POINTS. */
static size_t border_for(uint64_t cells, double length) {
    return (size_t)fmax(ceil((EDGE_POINTS * (double)cells - length) / (length - 2 * EDGE_POINTS)),
                        0);
}

/* The axis along the frame, which spans the cells, their border, and the gap around that. */
static PlotAxis axis_along_frame(const Axis *axis, size_t border, double painted_length) {
    const double gap = FRAME_GAP * (double)(axis->nodes + 2 * border) / painted_length;
    return (PlotAxis){*axis, (0.5 + (double)border + gap) / (double)(axis->nodes - 1)};
}

static void draw_panel(Page *page, const Map *map, const Grid *whole, const ColourScale *scale,
                       PageBox box, bool is_leftmost, bool is_lowest) {
    const PageBox painted = {box.left + FRAME_GAP, box.top + FRAME_GAP, box.width - 2 * FRAME_GAP,
                             box.height - 2 * FRAME_GAP};
    const double cells_per_point = figure_zoom(page->script.figure) *
                                   figure_dpi(page->script.figure) / 72.0 / MIN_PIXELS_PER_CELL;
    Grid grid = grid_reduced(
        whole, (GridSize){(size_t)((painted.width - 2 * EDGE_POINTS) * cells_per_point),
                          (size_t)((painted.height - 2 * EDGE_POINTS) * cells_per_point)});
    const GridSize border = {border_for(grid.x.nodes, painted.width),
                             border_for(grid.y.nodes, painted.height)};
    Grid bordered = grid_with_border(&grid, border);
    shading_paint(page, painted, &bordered, scale);
    grid_free(&bordered);
    page_outline(page, box);
    const PlotAxis x = axis_along_frame(&grid.x, border.columns, painted.width);
    const PlotAxis y = axis_along_frame(&grid.y, border.rows, painted.height);
    contours_draw(page, map, whole, box, &x, &y);
    const Ticks x_ticks = plot_axis_ticks(&x, box.width, TICKS_IN_A_ROW);
    const Ticks y_ticks = plot_axis_ticks(&y, box.height, TICKS_IN_A_COLUMN);
    const PagePoint origin = box_point(box, 0, 0);
    page_ticks(page, origin, box_point(box, 1, 0), &x_ticks, SIDE_BELOW, is_lowest);
    page_ticks(page, origin, box_point(box, 0, 1), &y_ticks, SIDE_LEFT, is_leftmost);
    if (is_lowest) {
        const PageBox below = {box.left, origin.y + TICK_SPACE + LINE_HEIGHT, box.width, 0};
        page_text(page, map_x_label(&grid), TEXT_SIZE, below, ALIGN_CENTRE);
    }
    if (is_leftmost) {
        page_vertical_text(page, "y", (PageBox){PAGE_MARGIN, box.top, 0, box.height});
    }
    if (grid.worst.found && !map->hides_worst) {
        page_mark_worst(page, box_point(box, plot_axis_position(&x, creal(grid.worst.z)),
                                        plot_axis_position(&y, cimag(grid.worst.z))));
    }
    grid_free(&grid);
}

void view_flat(Page *page, const Map *map, const ColourScale *scale) {
    const PanelLayout layout = layout_of(page, map);
    for (size_t first = 0; first < map->count; first += layout.across) {
        view_add_headings(page, map, first, layout.across, layout.box, layout.pitch);
        PageBox box = layout.box;
        box.top = page->bottom;
        for (size_t k = first; k < first + layout.across && k < map->count; k++) {
            draw_panel(page, map, map->panels[k].grid, scale, box, k == first,
                       k + layout.across >= map->count);
            box.left += layout.pitch;
        }
        page->bottom += box.height + TICK_SPACE + 3;
    }
    page->bottom += 2 * LINE_HEIGHT - 3;
}
