#include "harness/figures/map.h"

#include "harness/figures/contours.h"
#include "harness/figures/map_labels.h"
#include "harness/figures/views.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <math.h>
#include <stdlib.h>

double rounding_decade(const Precision *precision) {
    return floor(log10(precision->epsilon / 2));
}

static void write_cells(FILE *out, size_t panel, const Grid *grid) {
    NumberText *const columns = allocate(grid->x.nodes, sizeof *columns);
    for (size_t column = 0; column < grid->x.nodes; column++) {
        columns[column] = number_exact(axis_node(&grid->x, column));
    }
    for (size_t row = 0; row < grid->y.nodes; row++) {
        const NumberText y = number_exact(axis_node(&grid->y, row));
        for (size_t column = 0; column < grid->x.nodes; column++) {
            const size_t i = row * grid->x.nodes + column;
            const CellStatus status = grid->statuses[i];
            if (status != STATUS_EMPTY) {
                fprintf(out, "%zu,%s,%s,%s,%s\n", panel, columns[column].text, y.text,
                        status_has_value(status) ? number_exact(grid->values[i]).text : "",
                        cell_status_name(grid, status));
            }
        }
    }
    free(columns);
}

size_t view_columns(const Page *page, const Map *map, size_t most) {
    size_t columns = map->count == 2 || map->count == 4 ? 2 : most;
    if (map->columns > 0) {
        columns = map->columns;
    } else if (page->width < FIGURE_SINGLE_COLUMN - 25) {
        columns = 1;
    } else if (map->parts > 1) {
        columns = map->parts <= (page_is_narrow(page) ? 2 : most) ? map->parts : 2;
    } else if (page_is_narrow(page)) {
        columns = map->count > 2 ? 2 : 1;
    }
    return MIN(columns, map->count);
}

void view_check_panel_width(double width, size_t columns) {
    if (width < 45) {
        fail("there is no room for %zu %s of panels; give a larger --width, fewer --columns or a "
             "smaller --font-size",
             columns, columns == 1 ? "column" : "columns");
    }
}

void view_add_headings(Page *page, const Map *map, size_t first, size_t across, PageBox box,
                       double pitch) {
    /* The titles of a row, and then its worst points, so that those are level. */
    for (int is_title = 1; is_title >= 0; is_title--) {
        double tallest = 0;
        for (size_t k = first; k < first + across && k < map->count; k++) {
            char *const text =
                is_title ? map_panel_title(map, k) : map_worst_label(map, map->panels[k].grid);
            const PageBox place = {box.left + (double)(k - first) * pitch, page->bottom, box.width,
                                   0};
            tallest = fmax(tallest, page_text(page, text, is_title ? TEXT_SIZE : SMALL_TEXT_SIZE,
                                              place, ALIGN_CENTRE));
            free(text);
        }
        page->bottom += tallest;
    }
    page->bottom += 5; /* room for the ring of a worst point on the top edge */
}

static void lay_out_panels(Page *page, const Map *map, const Figure *figure) {
    const ColourScale scale = scale_of_map(map);
    page_open(page, figure, map->title);
    (map->view == MAP_FLAT ? view_flat : view_surface)(page, map, &scale);
    shading_add_bar(page, &scale, map_scale_label(map));
    shading_add_key(page, map);
    contours_add_key(page, map);
    if (map->panels[0].grid->unplaced > 0) {
        char *const note = text_format("points outside the window: %s",
                                       number_grouped(map->panels[0].grid->unplaced).text);
        page_key_entry(page, note, 0);
        free(note);
    }
}

void map_check_height(const Map *map, const Figure *figure) {
    if (!grid_is_cut(map->panels[0].grid)) {
        Page page;
        lay_out_panels(&page, map, figure);
        script_check_height(&page.script, page.bottom);
        script_discard(&page.script);
    }
}

void map_draw(const Map *map, const Figure *figure) {
    if (grid_is_cut(map->panels[0].grid)) {
        view_cut(map, figure);
    } else {
        Page page;
        lay_out_panels(&page, map, figure);
        page_close(&page);
    }
    if (figure->keep_sources) {
        /* Written directly, since a Table would hold the text of every cell in memory. */
        FILE *const out = script_stage_source(figure, ".csv");
        fputs("panel,x,y,value,finding\n", out);
        for (size_t k = 0; k < map->count; k++) {
            write_cells(out, k + 1, map->panels[k].grid);
        }
    }
}
