/* Calls a loaded function on arrays that are laid out as it wants them. Packing and unpacking are
 * separate steps, so that a timing holds the calls alone. */
#ifndef IMPLEMENTATIONS_LIBRARY_CALL_H
#define IMPLEMENTATIONS_LIBRARY_CALL_H

#include "harness/implementations/library_signature.h"
#include "harness/implementations/timed_function.h"

/* It is cast to its true type for each call. */
typedef void AnyFunction(void);

/* Consecutive points with one y. */
typedef struct {
    int count;
    double y;
} PointRow;

typedef struct {
    AnyFunction *function;
    Signature signature;
    size_t row_count; /* for fortran-row */
    PointRow rows[TIMING_CHUNK];
} LibraryCall;

/* Writes n points to `packed`, which has room for n of double complex. Returns the function to
 * run on them, whose state is `call`. */
ArrayFunction *library_call_pack(LibraryCall *call, size_t n, const double complex *z,
                                 void *packed);

void library_call_unpack(const LibraryCall *call, size_t n, const void *packed, double complex *w);

#endif
