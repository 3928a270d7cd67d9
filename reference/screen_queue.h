/* Collects the points that need one formula, so that every lane of a vector does the same work. */
#ifndef REFERENCE_SCREEN_QUEUE_H
#define REFERENCE_SCREEN_QUEUE_H

#include "reference/screen_batch.h"
#include "reference/screen_bits.h"

typedef struct {
    ScreenBatch batch;
    size_t place[SCREEN_BATCH]; /* of each point in the caller's arrays */
} ScreenQueue;

/* Returns whether the queue is now full. */
static inline bool queue_add(ScreenQueue *queue, size_t place, double x, double y,
                             const ScreenNode *node) {
    const size_t i = queue->batch.count++;
    queue->place[i] = place;
    queue->batch.x[i] = x;
    queue->batch.y[i] = y;
    queue->batch.node[i] = node;
    return i + 1 == SCREEN_BATCH;
}

/* Runs the kernel and empties the queue. Returns the number of sums. */
static inline size_t queue_run(ScreenQueue *queue, ScreenKernel *kernel, ScreenLength length,
                               ScreenSums *sums) {
    ScreenBatch *const batch = &queue->batch;
    const size_t count = batch->count;
    for (size_t i = count; i % SCREEN_MOST_LANES != 0; i++) {
        batch->x[i] = batch->x[0];
        batch->y[i] = batch->y[0];
        batch->node[i] = batch->node[0];
    }
    kernel(batch, length, sums);
    batch->count = 0;
    return count;
}

/* Below 2^SCREEN_TINY a coordinate's square is lost beside 1. A part that is odd in it is then
 * proportional to it, and a part that is even does not depend on it. */
enum { SCREEN_TINY = -100 };

/* value 2^exponent, for a value >= 0 */
typedef struct {
    double value;
    int exponent;
} ScaledCoordinate;

/* Writes size 2^-shift as value 2^exponent. The exponent is 0 unless the value would be below
 * 2^SCREEN_TINY; it is then just negative enough to keep the value above that. */
static inline ScaledCoordinate scaled_coordinate(double size, int shift) {
    const int exponent = size == 0 ? 0 : exponent_of(size) - shift - SCREEN_TINY;
    const int lowered = exponent < 0 ? exponent : 0;
    return (ScaledCoordinate){scaled_by(size, -shift - lowered), lowered};
}

#endif
