/* cluster.h on MPI. A rank that fails just exits, and mpirun then ends the others. */
#include "harness/cluster/cluster.h"

#include "harness/support/problem.h"

#include <mpi.h>
#include <stdio.h>
#include <string.h>

static int rank = 0;
static int size_of_world = 1;
static bool has_joined = false;

void cluster_join(void) {
    int provided = 0;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &size_of_world);
    has_joined = true;
    if (rank != 0 && freopen("/dev/null", "w", stdout) == NULL) {
        fail("cannot open /dev/null");
    }
}

void cluster_leave(void) {
    if (has_joined) {
        MPI_Finalize();
    }
}

size_t cluster_rank(void) {
    return (size_t)rank;
}

size_t cluster_size(void) {
    return (size_t)size_of_world;
}

void cluster_sum(uint64_t *counts, size_t n) {
    if (has_joined) {
        /* NOLINTNEXTLINE(performance-no-int-to-ptr): that is how MPI defines MPI_IN_PLACE */
        MPI_Allreduce(MPI_IN_PLACE, counts, (int)n, MPI_UINT64_T, MPI_SUM, MPI_COMM_WORLD);
    }
}

void cluster_gather(const void *mine, size_t size, void *all) {
    if (has_joined) {
        MPI_Allgather(mine, (int)size, MPI_BYTE, all, (int)size, MPI_BYTE, MPI_COMM_WORLD);
    } else {
        memcpy(all, mine, size);
    }
}
