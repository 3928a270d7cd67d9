#include "harness/report/paper_figures/paper_figures.h"

#include "harness/figures/map.h"
#include "harness/figures/measured_grids.h"
#include "harness/report/paper_figures/slope.h"
#include "harness/support/memory.h"

#include <stdlib.h>

enum { DPI = 136, QUICK_DPI = 50, PANELS = 2 };

/* Columns per unit of x and rows in y: as in the paper's grid, and fewer for --quick. */
enum { COLUMNS_PER_UNIT = 100, ROWS = 71, QUICK_COLUMNS_PER_UNIT = 1, QUICK_ROWS = 7 };

typedef struct {
    const char *figure;
    Measure part;
    double x_last;
    const char *methods[PANELS];
} ErrorSurfaces;

/* A figure shows either surfaces of error or curves of dV/dx. The other pointer is NULL. */
typedef struct {
    const ErrorSurfaces *surface;
    const SlopeWindow *slope;
    const char *caption;
} PaperFigure;

static const PaperFigure paper_figures[] = {
    {.surface = &(const ErrorSurfaces){"1a", MEASURE_RE, 30, {PUBLISHED_PROGRAM, "alg680"}},
     .caption = "δV of the published program and of Algorithm 680. The paper plots their "
                "difference; the reference shows which of the two it comes from."},
    {.surface = &(const ErrorSurfaces){"1b", MEASURE_IM, 30, {PUBLISHED_PROGRAM, "alg680"}},
     .caption = "δL of the same two."},
    {.slope = &slope_windows[SLOPE_2],
     .caption =
         "∂V/∂x from Algorithm 680. At x = 6.3 it changes formula and loses the term exp(−x²)."},
    {.surface = &(const ErrorSurfaces){"3", MEASURE_RE, 15, {"hui", "hui:p=6"}},
     .caption = "δV of the rational function of Hui, Armstrong and Wray, with the paper's p = 5 "
                "and with p = 6."},
    {.slope = &slope_windows[SLOPE_4], .caption = "∂V/∂x from that function, with p = 5."},
    {.surface =
         &(const ErrorSurfaces){
             "5", MEASURE_RE, 15, {"humlicek-w4:constants=short", PUBLISHED_PROGRAM}},
     .caption = "δV of Humlíček's w4, beside the published program. A value that is far too small "
                "has an error of 1."},
    {.slope = &slope_windows[SLOPE_6], .caption = "∂V/∂x from Humlíček's w4."},
    {.surface = &(const ErrorSurfaces){"7", MEASURE_RE, 15, {"weideman:n=256", "weideman:n=32"}},
     .caption = "δV of Weideman's series with the paper's N = 256 and with N = 32. The first is "
                "rounding noise, so its detail "
                "differs from one implementation to another."},
    {.slope = &slope_windows[SLOPE_8A],
     .caption = "∂V/∂x from Weideman's series with N = 128. It dips where V rounds to 0."},
    {.slope = &slope_windows[SLOPE_8B],
     .caption = "The same with N = 32. This is the y of the paper's text; its caption has 1e-20."},
    {.slope = &slope_windows[SLOPE_9],
     .caption =
         "∂V/∂x from the 7-point Gauss–Hermite rule. It stands in for Letchworth and "
         "Benner's code, which we do not have, because it gives the one value that the paper "
         "quotes from that code. This y lies far outside the range for which they claim a "
         "relative accuracy. The range of x is our choice."}};

static PointSet window_of(const ErrorSurfaces *surface, bool quick) {
    const uint64_t per_unit = quick ? QUICK_COLUMNS_PER_UNIT : COLUMNS_PER_UNIT;
    const Axis x = {AXIS_LINEAR, 0, surface->x_last, (uint64_t)surface->x_last * per_unit + 1};
    const Axis y = {AXIS_LOG, 1e-20, 1e4, quick ? QUICK_ROWS : ROWS};
    return points_on_grid(x, y);
}

static void draw_surface(const ErrorSurfaces *surface, const PointSet *window,
                         const Figure *figure) {
    ImplementationList methods = {0};
    for (size_t k = 0; k < PANELS; k++) {
        implementation_list_include(&methods, surface->methods[k]);
    }
    Grid *const grids = error_grids_measure(&(Sweep){.points = window,
                                                     .implementations = methods.members,
                                                     .count = methods.count,
                                                     .activity = "the paper's figures"},
                                            &(Quantity){surface->part, UNIT_RELATIVE}, 1,
                                            (GridSize){window->x.nodes, window->y.nodes});
    MapPanel panels[PANELS];
    ShortText titles[PANELS];
    for (size_t k = 0; k < PANELS; k++) {
        titles[k] = implementation_display_name(&methods.members[k]);
        panels[k] = (MapPanel){titles[k].text, &grids[k]};
    }
    map_draw(&(Map){.panels = panels, .count = PANELS, .view = MAP_SURFACE}, figure);
    grids_free(grids, methods.count);
    implementation_list_close(&methods);
}

/* A PDF of a surface would be a large file, so the report gives the command that draws one. */
static void write_command(FILE *out, const ErrorSurfaces *surface, const PointSet *window) {
    fprintf(out,
            "To draw it as PDF: `fadbench map %s %s --part %s --view surface --x %s --y %s -o "
            "figure-%s.pdf`\n\n",
            surface->methods[0], surface->methods[1], measure_names[surface->part],
            axis_text(&window->x).text, axis_text(&window->y).text, surface->figure);
}

static void add_figure(const ReportOutput *output, bool quick, const PaperFigure *paper_figure,
                       FILE *out) {
    const char *const number =
        paper_figure->surface != NULL ? paper_figure->surface->figure : paper_figure->slope->figure;
    char *const path = text_format("%s/figures/paper-%s.png", output->folder, number);
    const Figure figure = {.path = path, .dpi = quick ? QUICK_DPI : DPI};
    fprintf(out, "### Figure %s\n\n%s\n\n![Figure %s](figures/paper-%s.png)\n\n", number,
            paper_figure->caption, number, number);
    if (paper_figure->surface != NULL) {
        PointSet window = window_of(paper_figure->surface, quick);
        draw_surface(paper_figure->surface, &window, &figure);
        write_command(out, paper_figure->surface, &window);
        point_set_free(&window);
    } else {
        char *const pdf = text_format("%s/figures/paper-%s.pdf", output->folder, number);
        slope_chart_draw(paper_figure->slope, &figure);
        slope_chart_draw(paper_figure->slope, &(Figure){.path = pdf});
        fprintf(out, "As [PDF](figures/paper-%s.pdf).\n\n", number);
        free(pdf);
    }
    free(path);
}

void add_paper_figures(ReportOutput *output, const Measurements *measurements) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (size_t i = 0; i < COUNT_OF(paper_figures); i++) {
        add_figure(output, measurements->quick, &paper_figures[i], out);
    }
    report_output_fill_from(output, "paper_figures", &buffer);
}
