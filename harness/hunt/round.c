#include "harness/hunt/round.h"

#include <math.h>
#include <stdlib.h>

/* A cell is halved at most this often, which leaves some hundred doubles on a side. */
enum { MOST_HALVINGS = 46 };

static size_t below(Random *random, size_t count) {
    return (size_t)((random_bits(random) >> 32U) * count >> 32U);
}

static Key anywhere_in(Random *random, Span span) {
    const size_t way = below(random, 64);
    if (way < 2) {
        return way == 0 ? span.lo : span.hi; /* the axes and round numbers are edges */
    }
    return way % 2 == 0 ? span_by_bits(random, span) : span_by_value(random, span);
}

static double complex point_in(const SearchWindow *window, Random *random, Patch patch,
                               Key (*draw)(Random *random, Span span)) {
    const Key size_of_x = draw(random, patch.size_of_x);
    const Key y = draw(random, patch.y);
    return search_window_point(window, size_of_x, y, random_sign(random));
}

/* The part of the window within `reach` of 0, or all of it if there is none. */
static Span span_near_zero(Span whole, double reach) {
    const Span near = span_within((Span){key_of(-reach), key_of(reach)}, whole);
    return near.lo < near.hi ? near : whole;
}

/* Below the axis, exp(-z^2) passes from nothing to overflow in a thin band along the diagonal. */
static double complex point_near_diagonal(const SearchWindow *window, Random *random) {
    const Patch whole = search_window_whole(window);
    const Key size_of_x = anywhere_in(random, span_near_zero(whole.size_of_x, 1e9));
    const double x = value_of_key(size_of_x);
    const Key y = key_of(-sqrt(fmax(0, x * x + 800 * random_unit(random) - 50)));
    return search_window_point(window, size_of_x, span_within((Span){y, y}, whole.y).lo,
                               random_sign(random));
}

static double complex broad_point(const SearchWindow *window, Random *random) {
    const Patch whole = search_window_whole(window);
    const size_t way = below(random, 8);
    if (way < 2) {
        return point_in(window, random,
                        (Patch){span_near_zero(whole.size_of_x, 8), span_near_zero(whole.y, 8)},
                        span_by_value);
    }
    if (way < 4) {
        return point_in(window, random, whole, way == 2 ? span_by_bits : span_by_value);
    }
    if (way == 4 && whole.y.lo < key_of(-1)) {
        return point_near_diagonal(window, random);
    }
    const size_t territory = below(random, search_window_territories(window));
    return point_in(window, random, search_window_patch(window, territory, 0), anywhere_in);
}

/* The territory's width, halved a random number of times, on each side of `centre`. The two
 * coordinates are halved independently, since faults lie in strips. */
static Span cell_around(Random *random, Key centre, Span territory, Span whole) {
    const size_t halvings = below(random, 1 + below(random, MOST_HALVINGS));
    const Key radius = ((territory.hi - territory.lo) >> halvings) + 1;
    return (Span){centre - whole.lo > radius ? centre - radius : whole.lo,
                  whole.hi - centre > radius ? centre + radius : whole.hi};
}

static double complex point_near_lead(const SearchWindow *window, Random *random,
                                      const Candidate *candidate) {
    const Patch whole = search_window_whole(window);
    const Patch territory = search_window_patch(window, candidate->territory, 0);
    Patch cell;
    cell.size_of_x = cell_around(random, key_of(fabs(creal(candidate->worst.z))),
                                 territory.size_of_x, whole.size_of_x);
    cell.y = cell_around(random, key_of(cimag(candidate->worst.z)), territory.y, whole.y);
    return point_in(window, random, cell, span_by_bits);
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
    /* The earlier leads are drawn more often. */
    const Candidate *const candidate =
        &round->candidates[below(&random, 1 + below(&random, round->candidate_count))];
    return point_near_lead(round->window, &random, candidate);
}

static void fill(const PointSet *set, uint64_t first, size_t count, double complex *z) {
    for (size_t i = 0; i < count; i++) {
        z[i] = point_of(set->data, first + i);
    }
}

PointSet round_points(Round *round) {
    return (PointSet){.layout = POINTS_LIST, .count = round->count, .fill = fill, .data = round};
}

/* The peaks, and then the worst of the other territories. */
static void choose_leads(Round *round, const WorstByCell *board) {
    size_t count = 0;
    Candidate *const candidates = worst_by_cell_leads(board, &count);
    qsort(candidates, count, sizeof *candidates, candidate_compare);
    round->candidate_count = 0;
    for (int pass = 0; pass < 2; pass++) {
        const size_t room = pass == 0 ? ROUND_MOST_LEADS / 2 : ROUND_MOST_LEADS;
        for (size_t i = 0; i < count && round->candidate_count < room; i++) {
            if (finding_is_error(candidates[i].kind) && candidates[i].is_peak == (pass == 0)) {
                round->candidates[round->candidate_count++] = candidates[i];
            }
        }
    }
    free(candidates);
}

static Bisection new_trail(const Round *round, size_t place) {
    const SearchWindow *const window = round->window;
    Random random = random_for_point(round->seed, round->first + place * BISECTION_POINTS);
    const double complex z = place % 2 == 0 && round->candidate_count > 0
                                 ? round->candidates[below(&random, round->candidate_count)].worst.z
                                 : broad_point(window, &random);
    return bisection_through(
        &random, search_window_patch(window, search_window_territory_of(window, z), 1), z);
}

void round_plan(Round *round, const WorstByCell *board, uint64_t first, uint64_t count) {
    round->first = first;
    round->count = count;
    choose_leads(round, board);
    const uint64_t bisections = count / 8 / BISECTION_POINTS;
    round->bisection_count =
        bisections < ROUND_MOST_TRAILS ? (size_t)bisections : ROUND_MOST_TRAILS;
    for (size_t i = 0; i < round->bisection_count; i++) {
        if (!round->bisections[i].is_live) {
            round->bisections[i] = new_trail(round, i);
        }
    }
}
