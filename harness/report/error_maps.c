#include "harness/report/error_maps.h"

#include "harness/figures/map.h"
#include "harness/figures/measured_grids.h"
#include "harness/tables/markdown.h"

#include <stdlib.h>

enum { COLUMNS = 751, ROWS = 241 };

PointSet error_maps_window(const Study *study) {
    const Axis x = {AXIS_LINEAR, 0, 15, study->quick ? 31 : COLUMNS};
    const Axis y = {AXIS_LOG, 1e-20, 1e4, study->quick ? 25 : ROWS};
    PointSet window;
    Problem problem;
    require(point_set_grid(&window, &x, &y, &problem), &problem);
    return window;
}

Grid *error_maps_measure(const Sweep *sweep) {
    static const Quantity parts[] = {{MEASURE_RE, UNIT_RELATIVE}, {MEASURE_IM, UNIT_RELATIVE}};
    return error_grids_measure(sweep, parts, MAPPED_PARTS, (GridSize){COLUMNS, ROWS});
}

void error_maps_write(const Draft *draft, const Study *study, FILE *out, const char *stem,
                      const char *title, const Grid *grids) {
    char *const path = text_format("%s/figures/map-%s.png", draft->folder, stem);
    const MapPanel panels[] = {{"δV", &grids[0]}, {"δL", &grids[1]}};
    map_draw(&(Map){.panels = panels,
                    .count = grids[1].worst.found ? MAPPED_PARTS : 1,
                    .title = title,
                    .scale_label = "relative error",
                    .least = 1e-16,
                    .greatest = 1},
             &(Figure){.path = path, .dpi = study_dpi(study)});
    free(path);
    fputs("\n![Errors of ", out);
    markdown_write_text(out, title);
    fprintf(out, "](figures/map-%s.png)\n", stem);
}
