/* cluster.h in a build without MPI. */
#include "harness/cluster/cluster.h"

#include "harness/support/problem.h"

#include <stdlib.h>
#include <string.h>

void cluster_join(void) {
    const char *const ranks = getenv("OMPI_COMM_WORLD_SIZE");
    if (ranks != NULL && strcmp(ranks, "1") != 0) {
        warn("note: this build has no MPI, so each rank does all the work; use `make MPI=1`");
    }
}

void cluster_leave(void) {
}

size_t cluster_rank(void) {
    return 0;
}

size_t cluster_size(void) {
    return 1;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): with MPI the counts change */
void cluster_sum(uint64_t *counts, size_t n) {
    (void)counts;
    (void)n;
}

void cluster_gather(const void *mine, size_t size, void *all) {
    memcpy(all, mine, size);
}
