#include "harness/hunt/hunt.h"

#include "harness/cluster/cluster.h"
#include "harness/errors/sweep.h"
#include "harness/hunt/round.h"
#include "harness/support/clock.h"
#include "harness/support/memory.h"
#include "harness/support/progress.h"
#include "harness/support/shutdown.h"

#include <stdlib.h>
#include <string.h>

/* Rounds grow, so that even a short hunt has several, until planning them costs next to nothing. */
enum { FIRST_ROUND = 4096, LARGEST_ROUND = 262144, GROWTH_DIVISOR = 4 };

/* By the clock, they stop growing at this length, so that the hunt ends on time. */
static const double LONGEST_ROUND_SECONDS = 0.25;

/* What one thread has seen. */
typedef struct {
    Tally tally;
    Board board;
} Share;

typedef struct {
    const Hunt *hunt;
    Share *shares; /* the first has the whole board between rounds */
    Round round;
    uint64_t heights[ROUND_MOST_TRAILS * TRAIL_POINTS];
    uint64_t spent;
} Chase;

static void take_block(void *context, const GradedBlock *block) {
    Chase *const chase = context;
    Share *const share = &chase->shares[block->thread];
    for (size_t i = 0; i < block->count; i++) {
        const uint64_t place = block->first + i;
        const PointError *const error = &block->errors[i];
        tally_add(&share->tally, chase->spent + place, block->z[i], block->w[i], error);
        board_add(&share->board, chase->spent + place, block->z[i], block->w[i], error);
        if (place < chase->round.trail_count * TRAIL_POINTS) {
            chase->heights[place] = trail_height(block->z[i], error);
        }
    }
}

static void try_points(Chase *chase, const PointSet *points) {
    sweep_run(&(Sweep){.points = points,
                       .implementations = chase->hunt->implementation,
                       .count = 1,
                       .screened = chase->hunt->screened},
              take_block, chase);
    for (size_t thread = 1; thread < sweep_threads(); thread++) {
        board_merge(&chase->shares[0].board, &chase->shares[thread].board);
    }
    board_merge_ranks(&chase->shares[0].board);
    chase->spent += points->count;
}

static uint64_t affordable(const Chase *chase, uint64_t wish) {
    const uint64_t budget = chase->hunt->budget;
    return budget == 0 || wish < budget - chase->spent ? wish : budget - chase->spent;
}

static void try_hard_set(Chase *chase) {
    PointSet hard;
    Fault fault;
    require(point_set_named(&hard, "hard", &fault), &fault);
    double complex *const z = allocate(hard.count, sizeof *z);
    point_set_fill(&hard, 0, hard.count, z);
    size_t inside = 0;
    for (size_t i = 0; i < hard.count; i++) {
        if (ground_contains(chase->round.ground, z[i])) {
            z[inside++] = z[i];
        }
    }
    if (inside > 0) {
        PointSet points;
        point_set_list(&points, z, affordable(chase, inside));
        try_points(chase, &points);
        point_set_free(&points);
    }
    free(z);
    point_set_free(&hard);
}

static void play_round(Chase *chase, uint64_t count) {
    Round *const round = &chase->round;
    round_plan(round, &chase->shares[0].board, chase->spent, count);
    memset(chase->heights, 0, sizeof chase->heights);
    const PointSet points = round_points(round);
    try_points(chase, &points);
    cluster_sum(chase->heights, round->trail_count * TRAIL_POINTS);
    for (size_t i = 0; i < round->trail_count; i++) {
        trail_narrow(&round->trails[i], &chase->heights[i * TRAIL_POINTS]);
    }
}

/* Whether it is so on any rank, so that all act alike. */
static bool anywhere(bool condition) {
    uint64_t count = condition;
    cluster_sum(&count, 1);
    return count > 0;
}

/* Returns whether it was interrupted. */
static bool play_rounds(Chase *chase, double start) {
    const Hunt *const hunt = chase->hunt;
    /* Starting a command takes long however few the points, so its rounds always grow. */
    const bool watches_clock =
        hunt->budget == 0 && implementation_is_cheap_to_call(hunt->implementation);
    for (uint64_t size = FIRST_ROUND; affordable(chase, size) > 0;) {
        const double before = clock_seconds();
        play_round(chase, affordable(chase, size));
        const double now = clock_seconds();
        const double done = hunt->budget > 0 ? (double)chase->spent / (double)hunt->budget
                                             : (now - start) / hunt->seconds;
        if (anywhere(shutdown_was_interrupted())) {
            return true;
        }
        if (anywhere(done >= 1)) {
            break;
        }
        progress_show("hunting", done);
        if (!anywhere(watches_clock && now - before > LONGEST_ROUND_SECONDS)) {
            size += size / GROWTH_DIVISOR;
            size = size < LARGEST_ROUND ? size : LARGEST_ROUND;
        }
    }
    return false;
}

/* The worst of each quarry comes before any second peak. Of the rest, those with no size come last,
 * and are few, since a sign that is lost to rounding is lost all over a region. */
static size_t choose_findings(Lead *leads, size_t count, size_t most) {
    enum { MOST_WITHOUT_SIZE = 2 };
    size_t seen[QUARRY_COUNT] = {0};
    size_t kept = 0;
    size_t firsts = 0;
    for (size_t i = 0; i < count; i++) {
        Lead lead = leads[i];
        if (lead.is_peak &&
            (quarry_is_error(lead.quarry) || seen[lead.quarry] < MOST_WITHOUT_SIZE)) {
            lead.worst.error *= quarry_is_error(lead.quarry) || seen[lead.quarry] == 0;
            leads[kept++] = lead;
            if (seen[lead.quarry]++ == 0) {
                leads[kept - 1] = leads[firsts];
                leads[firsts++] = lead;
            }
        }
    }
    qsort(leads, firsts, sizeof *leads, lead_compare);
    qsort(leads + firsts, kept - firsts, sizeof *leads, lead_compare);
    return kept < most ? kept : most;
}

static int by_gravity(const void *left, const void *right) {
    const Lead *const a = left;
    const Lead *const b = right;
    const bool both_errors = quarry_is_error(a->quarry) && quarry_is_error(b->quarry);
    return both_errors || a->quarry == b->quarry ? lead_compare(a, b)
                                                 : (int)a->quarry - (int)b->quarry;
}

static void bag_findings(const Chase *chase, Bag *bag) {
    size_t count = 0;
    Lead *const leads = board_leads(&chase->shares[0].board, &count);
    bag->finding_count = choose_findings(leads, count, chase->hunt->most_findings);
    qsort(leads, bag->finding_count, sizeof *leads, by_gravity);
    bag->findings = allocate(bag->finding_count, sizeof(Catch));
    for (size_t i = 0; i < bag->finding_count; i++) {
        const Worst *const worst = &leads[i].worst;
        bag->findings[i] = (Catch){leads[i].quarry, worst->z, worst->w,
                                   sweep_recheck(chase->hunt->implementation, worst->z, worst->w)};
    }
    free(leads);
}

Bag hunt_run(const Hunt *hunt) {
    const double start = clock_seconds();
    const Ground ground = ground_of(hunt->x, hunt->y);
    Chase *const chase = allocate(1, sizeof *chase);
    chase->hunt = hunt;
    chase->round = (Round){.ground = &ground, .seed = hunt->seed};
    chase->shares = allocate(sweep_threads(), sizeof(Share));
    for (size_t thread = 0; thread < sweep_threads(); thread++) {
        chase->shares[thread].board = board_open(&ground, hunt->in_ulp);
    }
    if (!hunt->skips_hard_set) {
        try_hard_set(chase);
    }
    Bag bag = {.was_interrupted = play_rounds(chase, start)};
    progress_clear();
    bag_findings(chase, &bag);
    for (size_t thread = 0; thread < sweep_threads(); thread++) {
        tally_merge(&bag.tally, &chase->shares[thread].tally);
        board_close(&chase->shares[thread].board);
    }
    tally_merge_ranks(&bag.tally);
    tally_recheck(&bag.tally, hunt->implementation);
    bag.seconds = clock_seconds() - start;
    free(chase->shares);
    free(chase);
    return bag;
}
