/* The front page's picture: a row for each method, with its correct digits in each region and its
 * time. */
#ifndef REPORT_OVERVIEW_FIGURE_H
#define REPORT_OVERVIEW_FIGURE_H

#include "harness/figures/figure.h"
#include "harness/support/text.h"

enum { OVERVIEW_MAX_REGIONS = 17 };

/* In place of a number of digits. */
enum { DIGITS_NOT_GRADED = -2, DIGITS_NONFINITE = -1 };

typedef struct {
    ShortText name;
    bool is_ours;
    int digits[OVERVIEW_MAX_REGIONS];
    double nanoseconds;
} OverviewRow;

typedef struct {
    const char *regions[OVERVIEW_MAX_REGIONS];
    size_t region_count;
    OverviewRow *rows; /* from the top down */
    size_t row_count;
    int most_digits; /* that the precision can hold */
} Overview;

void overview_draw(const Overview *overview, const Figure *figure);

#endif
