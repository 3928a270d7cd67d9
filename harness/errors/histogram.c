#include "harness/errors/histogram.h"

#include "harness/cluster/cluster.h"
#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>

uint64_t *histogram_open_binade(Histogram *histogram, uint64_t binade) {
    if (histogram->binades[binade] == NULL) {
        histogram->binades[binade] = allocate(HISTOGRAM_BUCKETS, sizeof(uint64_t));
    }
    return histogram->binades[binade];
}

void histogram_merge(Histogram *into, const Histogram *from) {
    for (uint64_t binade = 0; binade < HISTOGRAM_BINADES; binade++) {
        if (from->binades[binade] == NULL) {
            continue;
        }
        uint64_t *const buckets = histogram_open_binade(into, binade);
        for (int i = 0; i < HISTOGRAM_BUCKETS; i++) {
            buckets[i] += from->binades[binade][i];
        }
    }
}

void histogram_merge_ranks(Histogram *histogram) {
    uint64_t users[HISTOGRAM_BINADES];
    for (int binade = 0; binade < HISTOGRAM_BINADES; binade++) {
        users[binade] = histogram->binades[binade] != NULL;
    }
    cluster_sum(users, HISTOGRAM_BINADES);
    for (uint64_t binade = 0; binade < HISTOGRAM_BINADES; binade++) {
        if (users[binade] > 0) {
            cluster_sum(histogram_open_binade(histogram, binade), HISTOGRAM_BUCKETS);
        }
    }
}

/* The first bucket holds 0 and the tiniest subnormals, and is reported as 0. */
static double middle_of(uint64_t binade, uint64_t bucket) {
    const uint64_t number = binade * HISTOGRAM_BUCKETS + bucket;
    const uint64_t bits = number == 0 ? 0 : (2 * number + 1) << (51U - HISTOGRAM_BUCKET_BITS);
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

double histogram_at_rank(const Histogram *histogram, uint64_t rank) {
    uint64_t passed = 0;
    for (uint64_t binade = 0; binade < HISTOGRAM_BINADES; binade++) {
        const uint64_t *const buckets = histogram->binades[binade];
        for (uint64_t i = 0; buckets != NULL && i < HISTOGRAM_BUCKETS; i++) {
            passed += buckets[i];
            if (passed >= rank) {
                return middle_of(binade, i);
            }
        }
    }
    return nan("");
}

void histogram_free(Histogram *histogram) {
    for (int binade = 0; binade < HISTOGRAM_BINADES; binade++) {
        free(histogram->binades[binade]);
        histogram->binades[binade] = NULL;
    }
}
