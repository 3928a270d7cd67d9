#include "harness/implementations/library_call.h"

#include "algorithms/libfaddeyeva/complex_of.h"

#include <math.h>

#define REAL double
#define NAME(name) double_##name
#include "harness/implementations/library_call_loops.h"

#define REAL float
#define NAME(name) float_##name
#include "harness/implementations/library_call_loops.h"

static void store(const Signature *signature, void *packed, size_t i, double value) {
    if (signature->is_single) {
        ((float *)packed)[i] = (float)value;
    } else {
        ((double *)packed)[i] = value;
    }
}

static double load(const Signature *signature, const void *packed, size_t i) {
    return signature->is_single ? (double)((const float *)packed)[i] : ((const double *)packed)[i];
}

static void find_rows(LibraryCall *call, size_t n, const double complex *z) {
    PointRow *row = NULL;
    call->row_count = 0;
    for (size_t i = 0; i < n; i++) {
        const double y = cimag(z[i]);
        if (row == NULL || y != row->y || !signbit(y) != !signbit(row->y)) {
            row = &call->rows[call->row_count++];
            *row = (PointRow){0, y};
        }
        row->count++;
    }
}

ArrayFunction *library_call_pack(LibraryCall *call, size_t n, const double complex *z,
                                 void *packed) {
    const Signature *const signature = &call->signature;
    const bool is_by_rows = signature->abi == ABI_FORTRAN_ROW;
    if (is_by_rows) {
        find_rows(call, n, z);
    }
    for (size_t i = 0; i < n; i++) {
        if (is_by_rows || signature->inputs == 1) {
            store(signature, packed, i, creal(z[i]));
        } else {
            store(signature, packed, 2 * i + signature->is_y_first, creal(z[i]));
            store(signature, packed, 2 * i + !signature->is_y_first, cimag(z[i]));
        }
    }
    return (signature->is_single ? float_loops : double_loops)[signature->abi][signature->inputs];
}

void library_call_unpack(const LibraryCall *call, size_t n, const void *packed, double complex *w) {
    const Signature *const signature = &call->signature;
    const bool has_pairs = abi_facts[signature->abi].gives_complex && signature->inputs > 1;
    for (size_t i = 0; i < n; i++) {
        w[i] = has_pairs
                   ? complex_of(load(signature, packed, 2 * i), load(signature, packed, 2 * i + 1))
                   : complex_of(load(signature, packed, i), 0);
    }
}
