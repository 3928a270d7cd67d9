/* Quantiles of any number of errors in bounded memory. Counting is exact and does not depend on
 * order, so any split between threads gives the same answer. */
#ifndef ERRORS_HISTOGRAM_H
#define ERRORS_HISTOGRAM_H

#include <stdint.h>
#include <string.h>

/* A value's bucket is its exponent and the first 8 bits of its fraction, so the middle of a bucket
 * is within 0.2% of every normal value in it. */
enum { HISTOGRAM_BINADES = 2048, HISTOGRAM_BUCKET_BITS = 8, HISTOGRAM_BUCKETS = 256 };

/* All zero is an empty histogram. */
typedef struct {
    uint64_t *binades[HISTOGRAM_BINADES]; /* allocated on first use */
} Histogram;

uint64_t *histogram_open_binade(Histogram *histogram, uint64_t binade);

/* The value is finite and >= 0. */
static inline void histogram_add(Histogram *histogram, double value) {
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    const uint64_t binade = bits >> 52U;
    uint64_t *buckets = histogram->binades[binade];
    if (buckets == NULL) {
        buckets = histogram_open_binade(histogram, binade);
    }
    buckets[(bits >> (52U - HISTOGRAM_BUCKET_BITS)) % HISTOGRAM_BUCKETS]++;
}

void histogram_merge(Histogram *into, const Histogram *from);

/* Merges the histograms of all MPI ranks into each. */
void histogram_merge_ranks(Histogram *histogram);

/* The rank-th smallest value, counting from 1; NaN if there are fewer. */
double histogram_at_rank(const Histogram *histogram, uint64_t rank);

void histogram_free(Histogram *histogram);

#endif
