/* Draws grids side by side on one logarithmic colour scale. The grids are left as they are. */
#ifndef FIGURES_MAP_H
#define FIGURES_MAP_H

#include "harness/figures/figure.h"
#include "harness/figures/grid.h"

typedef enum { MAP_FLAT, MAP_SURFACE } MapView;

typedef struct {
    const char *title;
    const Grid *grid;
} MapPanel;

/* As many as there are kinds of dash in templates/begin.gp. */
enum { MAX_CONTOURS = 5 };

typedef struct {
    const MapPanel *panels; /* all have the same window and unit */
    size_t count;
    MapView view;
    const char *title;       /* above all panels; may be NULL */
    const char *scale_label; /* NULL for the name of the grids' quantity */
    double least, greatest;  /* the ends of the scale; both 0 to fit them to the grids */
    size_t parts; /* if over 1, each run of this many panels is one implementation, part by part */
    size_t columns;      /* of panels; 0 to suit the page */
    bool has_letters;    /* (a), (b) and so on, before the panels' titles */
    bool hides_worst;    /* leaves out the worst point's line and ring */
    const char *against; /* the name of what the grids differ from; NULL if they hold errors */
    double contours[MAX_CONTOURS]; /* the values at which a flat map has a line */
    size_t contour_count;
} Map;

/* The power of ten just below the precision's rounding error: -16 in double. */
double rounding_decade(const Precision *precision);

/* Fails now if the panels are too many for the figure. The grids may still be empty. */
void map_check_height(const Map *map, const Figure *figure);

/* Grids with a single row or column are drawn as a cut, whatever the view: a chart with a curve for
 * each grid. */
void map_draw(const Map *map, const Figure *figure);

#endif
