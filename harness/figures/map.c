#include "harness/figures/map.h"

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

void view_add_headings(Page *page, const Map *map, size_t first, size_t across, PageBox box,
                       double pitch) {
    double tallest = 0;
    for (size_t k = first; k < first + across && k < map->count; k++) {
        char *const worst = map_worst_label(map->panels[k].grid);
        box.top = page->bottom;
        box.top += page_text(page, map->panels[k].title, TEXT_SIZE, box, ALIGN_CENTRE);
        box.top += page_text(page, worst, SMALL_TEXT_SIZE, box, ALIGN_CENTRE);
        tallest = fmax(tallest, box.top - page->bottom);
        box.left += pitch;
        free(worst);
    }
    page->bottom += tallest + 5; /* room for the ring of a worst point on the top edge */
}

static void lay_out_panels(Page *page, const Map *map, const Figure *figure) {
    const ColourScale scale = scale_of_map(map);
    page_open(page, figure, map->title);
    (map->view == MAP_FLAT ? view_flat : view_surface)(page, map, &scale);
    shading_add_bar(page, &scale, map_scale_label(map));
    shading_add_key(page, map);
    if (map->view == MAP_SURFACE) {
        const Axis *const y = &map->panels[0].grid->y;
        const bool falls = view_is_from_behind(map, &scale) == (y->lo < y->hi);
        page_key_entry(page, falls ? "y falls towards the back" : "y rises towards the back", 0);
    }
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
