#include "harness/hunt/round.h"

#include <math.h>
#include <stdlib.h>

/* A cell is halved at most this often, which leaves some hundred doubles on a side. */
enum { MOST_HALVINGS = 46 };

static size_t random_below(Random *random, size_t count) {
    return (size_t)((random_bits(random) >> 32U) * count >> 32U);
}

static Ordinal anywhere_in(Random *random, OrdinalRange range) {
    const size_t way = random_below(random, 64);
    if (way < 2) {
        return way == 0 ? range.lo : range.hi; /* a cell's edges are the axes and round numbers */
    }
    return way % 2 == 0 ? ordinal_uniform_in_bits(random, range)
                        : ordinal_uniform_in_value(random, range);
}

static double complex point_in(const SearchWindow *window, Random *random,
                               SearchRectangle rectangle,
                               Ordinal (*draw)(Random *random, OrdinalRange range)) {
    const Ordinal abs_x = draw(random, rectangle.abs_x);
    const Ordinal y = draw(random, rectangle.y);
    return search_window_point(window, abs_x, y, random_sign(random));
}

/* The part of the window within `reach` of 0, or all of it if there is none. */
static OrdinalRange range_near_zero(OrdinalRange whole, double reach) {
    const OrdinalRange near =
        ordinal_range_within((OrdinalRange){ordinal_of(-reach), ordinal_of(reach)}, whole);
    return near.lo < near.hi ? near : whole;
}

/* Below the axis, exp(-z^2) passes from negligible to overflow in a thin band along the diagonal.
 */
static double complex point_near_diagonal(const SearchWindow *window, Random *random) {
    const SearchRectangle whole = search_window_whole(window);
    const Ordinal abs_x = anywhere_in(random, range_near_zero(whole.abs_x, 1e9));
    const double x = value_of_ordinal(abs_x);
    const Ordinal y = ordinal_of(-sqrt(fmax(0, x * x + 800 * random_unit(random) - 50)));
    return search_window_point(
        window, abs_x, ordinal_range_within((OrdinalRange){y, y}, whole.y).lo, random_sign(random));
}

static double complex broad_point(const SearchWindow *window, Random *random) {
    const SearchRectangle whole = search_window_whole(window);
    const size_t way = random_below(random, 8);
    if (way < 2) {
        return point_in(
            window, random,
            (SearchRectangle){range_near_zero(whole.abs_x, 8), range_near_zero(whole.y, 8)},
            ordinal_uniform_in_value);
    }
    if (way < 4) {
        return point_in(window, random, whole,
                        way == 2 ? ordinal_uniform_in_bits : ordinal_uniform_in_value);
    }
    if (way == 4 && whole.y.lo < ordinal_of(-1)) {
        return point_near_diagonal(window, random);
    }
    const size_t cell = random_below(random, search_window_cell_count(window));
    return point_in(window, random, search_window_cell(window, cell, 0), anywhere_in);
}

/* The cell's width, halved a random number of times, on each side of `centre`. The two
 * coordinates are halved independently, since large errors tend to lie in strips along x or y. */
static OrdinalRange range_around(Random *random, Ordinal centre, OrdinalRange cell,
                                 OrdinalRange whole) {
    const size_t halvings = random_below(random, 1 + random_below(random, MOST_HALVINGS));
    const Ordinal radius = ((cell.hi - cell.lo) >> halvings) + 1;
    return (OrdinalRange){centre - whole.lo > radius ? centre - radius : whole.lo,
                          whole.hi - centre > radius ? centre + radius : whole.hi};
}

static double complex point_near_candidate(const SearchWindow *window, Random *random,
                                           const Candidate *candidate) {
    const SearchRectangle whole = search_window_whole(window);
    const SearchRectangle cell = search_window_cell(window, candidate->cell, 0);
    SearchRectangle neighbourhood;
    neighbourhood.abs_x =
        range_around(random, ordinal_of(fabs(creal(candidate->worst.z))), cell.abs_x, whole.abs_x);
    neighbourhood.y = range_around(random, ordinal_of(cimag(candidate->worst.z)), cell.y, whole.y);
    return point_in(window, random, neighbourhood, ordinal_uniform_in_bits);
}

static double complex point_of(const Round *round, uint64_t i) {
    if (i < round->bisection_count * BISECTION_POINTS) {
        return bisection_point(round->window, &round->bisections[i / BISECTION_POINTS],
                               i % BISECTION_POINTS);
    }
    Random random = random_for_point(round->seed, round->first + i);
    if (i % 2 == 0 || round->candidate_count == 0) {
        return broad_point(round->window, &random);
    }
    /* Candidates earlier in the list are drawn more often. */
    const Candidate *const candidate =
        &round
             ->candidates[random_below(&random, 1 + random_below(&random, round->candidate_count))];
    return point_near_candidate(round->window, &random, candidate);
}

static void fill(const PointSet *set, uint64_t first, size_t count, double complex *z) {
    for (size_t i = 0; i < count; i++) {
        z[i] = point_of(set->data, first + i);
    }
}

PointSet round_points(Round *round) {
    return (PointSet){.layout = POINTS_LIST, .count = round->count, .fill = fill, .data = round};
}

/* Peaks fill up to half of the places, and the worst points of other cells fill the rest. */
static void choose_candidates(Round *round, const WorstByCell *worst_by_cell) {
    size_t count = 0;
    Candidate *const candidates = worst_by_cell_candidates(worst_by_cell, &count);
    qsort(candidates, count, sizeof *candidates, candidate_compare);
    round->candidate_count = 0;
    for (int pass = 0; pass < 2; pass++) {
        const size_t room = pass == 0 ? ROUND_MOST_CANDIDATES / 2 : ROUND_MOST_CANDIDATES;
        for (size_t i = 0; i < count && round->candidate_count < room; i++) {
            if (finding_is_error(candidates[i].kind) && candidates[i].is_peak == (pass == 0)) {
                round->candidates[round->candidate_count++] = candidates[i];
            }
        }
    }
    free(candidates);
}

static Bisection new_bisection(const Round *round, size_t place) {
    const SearchWindow *const window = round->window;
    Random random = random_for_point(round->seed, round->first + place * BISECTION_POINTS);
    const double complex z =
        place % 2 == 0 && round->candidate_count > 0
            ? round->candidates[random_below(&random, round->candidate_count)].worst.z
            : broad_point(window, &random);
    return bisection_through(&random,
                             search_window_cell(window, search_window_cell_of(window, z), 1), z);
}

void round_plan(Round *round, const WorstByCell *worst_by_cell, uint64_t first, uint64_t count) {
    round->first = first;
    round->count = count;
    choose_candidates(round, worst_by_cell);
    const uint64_t bisections = count / 8 / BISECTION_POINTS;
    round->bisection_count =
        bisections < ROUND_MOST_BISECTIONS ? (size_t)bisections : ROUND_MOST_BISECTIONS;
    for (size_t i = 0; i < round->bisection_count; i++) {
        if (!round->bisections[i].is_active) {
            round->bisections[i] = new_bisection(round, i);
        }
    }
}
