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

static double complex point_in(const Ground *ground, Random *random, Patch patch,
                               Key (*draw)(Random *random, Span span)) {
    const Key size_of_x = draw(random, patch.size_of_x);
    const Key y = draw(random, patch.y);
    return ground_point(ground, size_of_x, y, random_sign(random));
}

/* The part of the window within `reach` of 0, or all of it if there is none. */
static Span span_near_zero(Span whole, double reach) {
    const Span near = span_within((Span){key_of(-reach), key_of(reach)}, whole);
    return near.lo < near.hi ? near : whole;
}

/* Below the axis, exp(-z^2) passes from nothing to overflow in a thin band along the diagonal. */
static double complex point_near_diagonal(const Ground *ground, Random *random) {
    const Patch whole = ground_whole(ground);
    const Key size_of_x = anywhere_in(random, span_near_zero(whole.size_of_x, 1e9));
    const double x = value_of_key(size_of_x);
    const Key y = key_of(-sqrt(fmax(0, x * x + 800 * random_unit(random) - 50)));
    return ground_point(ground, size_of_x, span_within((Span){y, y}, whole.y).lo,
                        random_sign(random));
}

static double complex broad_point(const Ground *ground, Random *random) {
    const Patch whole = ground_whole(ground);
    const size_t way = below(random, 8);
    if (way < 2) {
        return point_in(ground, random,
                        (Patch){span_near_zero(whole.size_of_x, 8), span_near_zero(whole.y, 8)},
                        span_by_value);
    }
    if (way < 4) {
        return point_in(ground, random, whole, way == 2 ? span_by_bits : span_by_value);
    }
    if (way == 4 && whole.y.lo < key_of(-1)) {
        return point_near_diagonal(ground, random);
    }
    const size_t territory = below(random, ground_territories(ground));
    return point_in(ground, random, ground_patch(ground, territory, 0), anywhere_in);
}

/* The territory's width, halved a random number of times, on each side of `centre`. The two
 * coordinates are halved independently, since faults lie in strips. */
static Span cell_around(Random *random, Key centre, Span territory, Span whole) {
    const size_t halvings = below(random, 1 + below(random, MOST_HALVINGS));
    const Key radius = ((territory.hi - territory.lo) >> halvings) + 1;
    return (Span){centre - whole.lo > radius ? centre - radius : whole.lo,
                  whole.hi - centre > radius ? centre + radius : whole.hi};
}

static double complex point_near_lead(const Ground *ground, Random *random, const Lead *lead) {
    const Patch whole = ground_whole(ground);
    const Patch territory = ground_patch(ground, lead->territory, 0);
    Patch cell;
    cell.size_of_x = cell_around(random, key_of(fabs(creal(lead->worst.z))), territory.size_of_x,
                                 whole.size_of_x);
    cell.y = cell_around(random, key_of(cimag(lead->worst.z)), territory.y, whole.y);
    return point_in(ground, random, cell, span_by_bits);
}

static double complex point_of(const Round *round, uint64_t i) {
    if (i < round->trail_count * TRAIL_POINTS) {
        return trail_point(round->ground, &round->trails[i / TRAIL_POINTS], i % TRAIL_POINTS);
    }
    Random random = random_for_point(round->seed, round->first + i);
    if (i % 2 == 0 || round->lead_count == 0) {
        return broad_point(round->ground, &random);
    }
    /* The earlier leads are drawn more often. */
    const Lead *const lead = &round->leads[below(&random, 1 + below(&random, round->lead_count))];
    return point_near_lead(round->ground, &random, lead);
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
static void choose_leads(Round *round, const Board *board) {
    size_t count = 0;
    Lead *const leads = board_leads(board, &count);
    qsort(leads, count, sizeof *leads, lead_compare);
    round->lead_count = 0;
    for (int pass = 0; pass < 2; pass++) {
        const size_t room = pass == 0 ? ROUND_MOST_LEADS / 2 : ROUND_MOST_LEADS;
        for (size_t i = 0; i < count && round->lead_count < room; i++) {
            if (quarry_is_error(leads[i].quarry) && leads[i].is_peak == (pass == 0)) {
                round->leads[round->lead_count++] = leads[i];
            }
        }
    }
    free(leads);
}

static Trail new_trail(const Round *round, size_t place) {
    const Ground *const ground = round->ground;
    Random random = random_for_point(round->seed, round->first + place * TRAIL_POINTS);
    const double complex z = place % 2 == 0 && round->lead_count > 0
                                 ? round->leads[below(&random, round->lead_count)].worst.z
                                 : broad_point(ground, &random);
    return trail_through(&random, ground_patch(ground, ground_territory_of(ground, z), 1), z);
}

void round_plan(Round *round, const Board *board, uint64_t first, uint64_t count) {
    round->first = first;
    round->count = count;
    choose_leads(round, board);
    const uint64_t trails = count / 8 / TRAIL_POINTS;
    round->trail_count = trails < ROUND_MOST_TRAILS ? (size_t)trails : ROUND_MOST_TRAILS;
    for (size_t i = 0; i < round->trail_count; i++) {
        if (!round->trails[i].is_live) {
            round->trails[i] = new_trail(round, i);
        }
    }
}
