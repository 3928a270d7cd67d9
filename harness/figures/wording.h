/* The words on a map. Callers free what is not const. */
#ifndef FIGURES_WORDING_H
#define FIGURES_WORDING_H

#include "harness/figures/map.h"
#include "harness/support/number.h"

const char *cell_status_name(CellStatus finding);

/* The map's own label, or the name of what its grids hold. */
const char *wording_of_scale(const Map *map);

const char *wording_of_x(const Grid *grid);

/* As number_rounded writes it, without the zeros that end its fraction: 6.3, 4540 or 1e-20. */
NumberText wording_of_rounded(double value, int digits);

/* The same, with the fewest digits that read back as the value. */
NumberText wording_of_exact(double value);

/* "worst 0.0012 at (6.3, 1e-20)" */
char *wording_of_worst(const Grid *grid);

#endif
