#include "harness/figures/measured_grids.h"

#include "harness/support/memory.h"

#include <omp.h>
#include <stdlib.h>

/* The threads share the grids, with a lock for each grid, so more threads need no more memory. */
typedef struct {
    const Sweep *sweep;
    size_t quantity_count;
    Grid *grids;
    double complex *worst_w; /* the result at each grid's worst point */
    omp_lock_t *locks;
} SharedGrids;

static CellStatus status_of(const PointError *error, Measure measure) {
    if (!measures_have(error->measures, measure)) {
        return STATUS_EMPTY;
    }
    switch (error->status) {
    case POINT_GRADED:
        return error->negative && measure == MEASURE_RE ? STATUS_NEGATIVE : STATUS_VALUE;
    case POINT_OUTSIDE:
        return STATUS_OUTSIDE;
    case POINT_NONFINITE:
        return STATUS_NONFINITE;
    default:
        return STATUS_EMPTY;
    }
}

static double value_of(const PointError *error, Quantity quantity) {
    return (quantity.unit == UNIT_ULP ? error->ulp : error->rel)[quantity.measure];
}

/* A difference from another implementation exists only where that has a result too. */
static PointError with_standard(const Implementation *standard, double complex z,
                                PointError error) {
    if (standard != NULL && !implementation_covers(standard, z)) {
        error.status = POINT_OUTSIDE;
    } else if (standard != NULL && error.status == POINT_UNDEFINED) {
        error.status = POINT_NONFINITE;
    }
    return error;
}

static void add_block(Grid *grid, const Sweep *sweep, const GradedBlock *block) {
    const Measure measure = grid->quantity.measure;
    for (size_t i = 0; i < block->count; i++) {
        const PointError error = with_standard(sweep->standard, block->z[i], block->errors[i]);
        const PointValue point = {measure_is_graded(measure, &error),
                                  value_of(&error, grid->quantity), block->z[i], block->first + i};
        size_t cell = 0;
        if (grid_place(grid, sweep->points, point.number, point.z, &cell)) {
            grid_add(grid, cell, status_of(&error, measure), &point);
        }
    }
}

static void take_block(void *context, const GradedBlock *block) {
    const SharedGrids *const shared = context;
    for (size_t q = 0; q < shared->quantity_count; q++) {
        const size_t place = block->implementation * shared->quantity_count + q;
        omp_set_lock(&shared->locks[place]);
        add_block(&shared->grids[place], shared->sweep, block);
        const PointValue *const worst = &shared->grids[place].worst;
        if (worst->found && worst->number - block->first < block->count) {
            shared->worst_w[place] = block->w[worst->number - block->first];
        }
        omp_unset_lock(&shared->locks[place]);
    }
}

static void require_im_if_needed(const Sweep *sweep, const Quantity *quantities, size_t count) {
    bool asks_for_re = false;
    for (size_t q = 0; q < count; q++) {
        asks_for_re |= quantities[q].measure == MEASURE_RE;
    }
    if (sweep->standard != NULL && implementation_lacks_im(sweep->standard) &&
        (count > 1 || !asks_for_re)) {
        fail("%s computes no %s; compare with it by --part re", sweep->standard->name,
             sweep_function(sweep)->function->part_symbols[MEASURE_IM]);
    }
    for (size_t k = 0; k < sweep->count && !asks_for_re; k++) {
        if (implementation_lacks_im(&sweep->implementations[k])) {
            fail("%s computes no %s, so it has no error in %s; map it with --part re",
                 sweep->implementations[k].name,
                 sweep_function(sweep)->function->part_symbols[MEASURE_IM],
                 measure_names[quantities->measure]);
        }
    }
}

Grid *error_grids_measure(const Sweep *sweep, const Quantity *quantities, size_t quantity_count,
                          GridSize max_size) {
    require_im_if_needed(sweep, quantities, quantity_count);
    const size_t count = sweep->count * quantity_count;
    SharedGrids shared = {sweep, quantity_count, allocate(count, sizeof(Grid)),
                          allocate(count, sizeof(double complex)),
                          allocate(count, sizeof(omp_lock_t))};
    for (size_t i = 0; i < count; i++) {
        shared.grids[i] = grid_for_points(sweep->points, max_size, quantities[i % quantity_count]);
        omp_init_lock(&shared.locks[i]);
    }
    sweep_run(sweep, take_block, &shared);
    for (size_t i = 0; i < count; i++) {
        omp_destroy_lock(&shared.locks[i]);
        Grid *const grid = &shared.grids[i];
        /* The sweep graded against the fast screen; the value printed as worst comes from MPFR. */
        if (sweep_uses_screen(sweep) && grid->worst.found) {
            const PointError error = sweep_recheck(&sweep->implementations[i / quantity_count],
                                                   grid->worst.z, shared.worst_w[i]);
            grid->worst.value = value_of(&error, grid->quantity);
        }
    }
    free(shared.worst_w);
    free(shared.locks);
    return shared.grids;
}

bool error_grids_are_near_rounding(const Grid *grids, size_t count) {
    bool any = false;
    for (const Grid *grid = grids; grid < grids + count; grid++) {
        if (grid->quantity.unit == UNIT_RELATIVE && grid->worst.found) {
            if (grid->worst.value > NEAR_ROUNDING * grid_function(grid)->precision->epsilon) {
                return false;
            }
            any = true;
        }
    }
    return any;
}
