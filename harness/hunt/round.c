#include "harness/hunt/round.h"

#include <math.h>
#include <stdlib.h>

/* A cell is halved until about this many bits of a coordinate vary: some hundred numbers. */
enum { LEAST_VARYING_BITS = 7 };

static size_t random_below(Random *random, size_t count) {
    return (size_t)((random_bits(random) >> 32U) * count >> 32U);
}

static Ordinal anywhere_in(Random *random, const Precision *precision, OrdinalRange range) {
    const size_t way = random_below(random, 64);
    if (way < 2) {
        return way == 0 ? range.lo : range.hi; /* a cell's edges are the axes and round numbers */
    }
    return way % 2 == 0 ? ordinal_uniform_in_bits(random, precision, range)
                        : ordinal_uniform_in_value(random, precision, range);
}

static double complex point_in(const SearchWindow *window, Random *random,
                               SearchRectangle rectangle,
                               Ordinal (*draw)(Random *random, const Precision *precision,
                                               OrdinalRange range)) {
    const Ordinal x = draw(random, window->precision, rectangle.x);
    const Ordinal y = draw(random, window->precision, rectangle.y);
    return search_window_point(window, x, y, random_sign(random));
}

/* The part of the window within `reach` of 0, or all of it if there is none. */
static OrdinalRange range_near_zero(const Precision *precision, OrdinalRange whole, double reach) {
    const OrdinalRange near = {ordinal_within(ordinal_of(precision, -reach), whole),
                               ordinal_within(ordinal_of(precision, reach), whole)};
    return near.lo < near.hi ? near : whole;
}

/* exp(-z^2) and exp(z^2) pass from underflow to overflow in thin bands along the diagonals, where
 * |y^2 - x^2| is below about 750 for doubles. Far out, no number but |x| itself lies in the band.
 */
static double complex point_near_diagonal(const SearchWindow *window, Random *random) {
    const Precision *const precision = window->precision;
    const SearchRectangle whole = search_window_whole(window);
    const double band = -log(precision->least);
    const Ordinal across = anywhere_in(
        random, precision, range_near_zero(precision, whole.x, sqrt(band / precision->epsilon)));
    const double x = value_of_ordinal(precision, across);
    const double size = sqrt(fmax(0, x * x + band * (2 * random_unit(random) - 1)));
    const bool is_above = random_sign(random) > 0 && ordinal_of(precision, size) <= whole.y.hi;
    const Ordinal y = ordinal_within(ordinal_of(precision, is_above ? size : -size), whole.y);
    return search_window_point(window, across, y, random_sign(random));
}

static double complex broad_point(const SearchWindow *window, Random *random) {
    const Precision *const precision = window->precision;
    const SearchRectangle whole = search_window_whole(window);
    const size_t way = random_below(random, 8);
    if (way < 2) {
        return point_in(window, random,
                        (SearchRectangle){range_near_zero(precision, whole.x, 8),
                                          range_near_zero(precision, whole.y, 8)},
                        ordinal_uniform_in_value);
    }
    if (way < 4) {
        return point_in(window, random, whole,
                        way == 2 ? ordinal_uniform_in_bits : ordinal_uniform_in_value);
    }
    if (way == 4 && whole.y.lo < ordinal_of(precision, -1)) {
        return point_near_diagonal(window, random);
    }
    const size_t cell = random_below(random, search_window_cell_count(window));
    return point_in(window, random, search_window_cell(window, cell, 0), anywhere_in);
}

/* The cell's width, halved a random number of times, on each side of `centre`. The two
 * coordinates are halved independently, since large errors tend to lie in strips along x or y. */
static OrdinalRange range_around(Random *random, const Precision *precision, Ordinal centre,
                                 OrdinalRange cell, OrdinalRange whole) {
    const size_t most_halvings = (size_t)(precision->bits - LEAST_VARYING_BITS);
    const size_t halvings = random_below(random, 1 + random_below(random, most_halvings));
    const Ordinal radius = ((cell.hi - cell.lo) >> halvings) + 1;
    return (OrdinalRange){centre - whole.lo > radius ? centre - radius : whole.lo,
                          whole.hi - centre > radius ? centre + radius : whole.hi};
}

static double complex point_near_candidate(const SearchWindow *window, Random *random,
                                           const Candidate *candidate) {
    const SearchRectangle whole = search_window_whole(window);
    const SearchRectangle cell = search_window_cell(window, candidate->cell, 0);
    SearchRectangle near = search_window_place(window, candidate->worst.z);
    near.x = range_around(random, window->precision, near.x.lo, cell.x, whole.x);
    near.y = range_around(random, window->precision, near.y.lo, cell.y, whole.y);
    return point_in(window, random, near, ordinal_uniform_in_bits);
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

/* Peaks fill up to half of the places, and the worst points of other cells fill the rest. Ordinary
 * and extreme inputs take turns, so that huge errors at the one cannot end the search at the other.
 */
static void choose_candidates(Round *round, const WorstByCell *worst_by_cell) {
    Candidate *lists[INPUT_GROUP_COUNT];
    size_t counts[INPUT_GROUP_COUNT];
    for (InputGroup group = 0; group < INPUT_GROUP_COUNT; group++) {
        lists[group] = worst_by_cell_candidates(worst_by_cell, group, &counts[group]);
        qsort(lists[group], counts[group], sizeof(Candidate), candidate_compare);
    }
    round->candidate_count = 0;
    for (int pass = 0; pass < 2; pass++) {
        const size_t room = pass == 0 ? ROUND_MOST_CANDIDATES / 2 : ROUND_MOST_CANDIDATES;
        size_t next[INPUT_GROUP_COUNT] = {0};
        for (size_t turn = 0; turn < INPUT_GROUP_COUNT * room && round->candidate_count < room;
             turn++) {
            const size_t group = turn % INPUT_GROUP_COUNT;
            while (next[group] < counts[group]) {
                const Candidate *const candidate = &lists[group][next[group]++];
                if (finding_is_error(candidate->kind) && candidate->is_peak == (pass == 0)) {
                    round->candidates[round->candidate_count++] = *candidate;
                    break;
                }
            }
        }
    }
    for (InputGroup group = 0; group < INPUT_GROUP_COUNT; group++) {
        free(lists[group]);
    }
}

static Bisection new_bisection(const Round *round, size_t place) {
    const SearchWindow *const window = round->window;
    Random random = random_for_point(round->seed, round->first + place * BISECTION_POINTS);
    const double complex z =
        place % 2 == 0 && round->candidate_count > 0
            ? round->candidates[random_below(&random, round->candidate_count)].worst.z
            : broad_point(window, &random);
    return bisection_through(window, &random, z);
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
