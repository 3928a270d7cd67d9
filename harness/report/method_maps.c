/* Maps of the errors in V and L for each method, on one colour scale. */
#include "harness/figures/map.h"
#include "harness/figures/survey.h"
#include "harness/report/sections.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/tables/markdown.h"

#include <ctype.h>
#include <stdlib.h>

enum { DPI = 180, QUICK_DPI = 72 };

static const Quantity parts[] = {{MEASURE_RE, UNIT_RELATIVE}, {MEASURE_IM, UNIT_RELATIVE}};

static PointSet make_window(bool quick) {
    const Axis x = {AXIS_LINEAR, 0, 15, quick ? 31 : 751};
    const Axis y = {AXIS_LOG, 1e-20, 1e4, quick ? 25 : 241};
    PointSet window;
    Fault fault;
    require(point_set_grid(&window, &x, &y, &fault), &fault);
    return window;
}

/* A built-in setting's name is short and plain. Anything else is known by its place. */
static char *file_name(const Study *study, size_t place) {
    if (place < study->guests) {
        return text_format("figures/map-%zu.png", place + 1);
    }
    char *const name = text_copy(study->roster.members[place].name);
    for (char *letter = name; *letter != '\0'; letter++) {
        *letter = isalnum((unsigned char)*letter) ? *letter : '-';
    }
    char *const path = text_format("figures/map-%s.png", name);
    free(name);
    return path;
}

static void draw(FILE *out, const Draft *draft, const Study *study, size_t place,
                 const Grid *grids) {
    const char *const name = study->roster.members[place].name;
    char *const file = file_name(study, place);
    char *const path = text_format("%s/%s", draft->folder, file);
    const MapPanel panels[] = {{"δV", &grids[0]}, {"δL", &grids[1]}};
    map_draw(&(Map){.panels = panels,
                    .count = COUNT_OF(panels),
                    .title = name,
                    .scale_label = "relative error",
                    .least = 1e-16,
                    .greatest = 1},
             &(Figure){.path = path, .dpi = study->quick ? QUICK_DPI : DPI});
    fputs("![Errors of ", out);
    markdown_write_text(out, name);
    fprintf(out, "](%s)\n\n", file);
    free(file);
    free(path);
}

void add_method_maps(Draft *draft, const Study *study) {
    char *const first_path = text_format("%s/figures/map-alg916.png", draft->folder);
    figure_check(&(Figure){.path = first_path});
    free(first_path);
    PointSet window = make_window(study->quick);
    const Sweep sweep = {.points = &window,
                         .implementations = study->roster.members,
                         .count = study->featured,
                         .activity = "maps"};
    Grid *const grids =
        survey_errors(&sweep, parts, COUNT_OF(parts), (GridSize){window.x.nodes, window.y.nodes});
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (size_t i = 0; i < study->featured; i++) {
        draw(out, draft, study, i, &grids[i * COUNT_OF(parts)]);
    }
    char *const markdown = text_close(&buffer);
    draft_define(draft, "maps", "%s", markdown);
    draft_define(draft, "map_points", "`%s`", window.options);
    free(markdown);
    grids_free(grids, study->featured * COUNT_OF(parts));
    point_set_free(&window);
}
