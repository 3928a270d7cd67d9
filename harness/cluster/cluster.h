/* The processes that share a sweep under mpirun. Without MPI there is one, and these are trivial.
 * Only the main thread calls them, and every rank makes the same calls in the same order. */
#ifndef CLUSTER_CLUSTER_H
#define CLUSTER_CLUSTER_H

#include <stddef.h>
#include <stdint.h>

/* Until this is called there is one rank. After it, only rank 0 has a standard output. */
void cluster_join(void);
void cluster_leave(void);

size_t cluster_rank(void);
size_t cluster_size(void);

/* Replaces each count with its sum over the ranks. */
void cluster_sum(uint64_t *counts, size_t n);

/* Fills `all` with every rank's `size` bytes, in the order of the ranks. */
void cluster_gather(const void *mine, size_t size, void *all);

#endif
