#include "harness/report/error_maps.h"

#include "harness/figures/map.h"
#include "harness/figures/measured_grids.h"
#include "harness/report/shared/one_method.h"
#include "harness/tables/markdown.h"

#include <stdlib.h>

enum { COLUMNS = 751, ROWS = 241 };

PointSet error_maps_window(const Measurements *measurements) {
    const Axis x = {AXIS_LINEAR, 0, 15, measurements->quick ? 31 : COLUMNS};
    const Axis y = {AXIS_LOG, 1e-20, 1e4, measurements->quick ? 25 : ROWS};
    return points_on_grid(x, y);
}

Grid *error_maps_measure(const Sweep *sweep) {
    static const Quantity parts[] = {{MEASURE_RE, UNIT_RELATIVE}, {MEASURE_IM, UNIT_RELATIVE}};
    return error_grids_measure(sweep, parts, MAPPED_PARTS, (GridSize){COLUMNS, ROWS});
}

void error_maps_write(const ReportOutput *output, const Measurements *measurements, FILE *out,
                      const char *stem, const char *title, const Grid *grids) {
    char *const path = text_format("%s/figures/map-%s.png", output->folder, stem);
    const MapPanel panels[] = {{"δV", &grids[0]}, {"δL", &grids[1]}};
    map_draw(&(Map){.panels = panels,
                    .count = grids[1].worst.found ? MAPPED_PARTS : 1,
                    .title = title,
                    .scale_label = "relative error",
                    .least = 1e-16,
                    .greatest = 1},
             &(Figure){.path = path, .dpi = measurements_dpi(measurements)});
    free(path);
    fputs("\n![Errors of ", out);
    markdown_write_text(out, title);
    fprintf(out, "](figures/map-%s.png)\n", stem);
}
