/* The text on a map. Callers free the strings that are not const. */
#ifndef FIGURES_MAP_LABELS_H
#define FIGURES_MAP_LABELS_H

#include "harness/figures/map.h"
#include "harness/support/number.h"
#include "harness/support/text.h"

const char *cell_status_name(const Grid *grid, CellStatus status);

/* What a measure is an error of: "V", "Im erf" or "w". */
const char *measure_symbol(const Function *function, Measure measure);

/* The map's own label, or the name of what its grids hold. */
const char *map_scale_label(const Map *map);

const char *map_x_label(const Grid *grid);

/* Like number_rounded, but without trailing zeros after the point: 6.3, 4540 or 1e-20. */
NumberText number_trimmed(double value, int digits);

/* The same, with the fewest digits that read back as the value. */
NumberText number_shortest(double value);

/* "worst 0.0012 at (6.3, 1e-20)", or NULL if the map hides it. */
char *map_worst_label(const Map *map, const Grid *grid);

/* What the key calls the ring. */
const char *map_worst_name(const Map *map);

/* "(a) " for panel 0 and "(aa) " for panel 26, or "" if the map has no letters. */
ShortText map_panel_letter(const Map *map, size_t panel);

/* "(b) Hui: L", with the letter and the part only if the map has them. */
char *map_panel_title(const Map *map, size_t panel);

#endif
