/* The loop of each abi. library_call.c includes this once for each precision, with REAL as the
 * type and NAME(f) as the name of f for that type.
 *
 * An argument that goes by reference is a copy, since Fortran may write to it. A result that goes
 * by reference starts as NaN, so that one which is left unset cannot pass for a number. */

#define LOOP(name)                                                                                 \
    static void NAME(name)(const void *state, size_t n, const double complex *packed_in,           \
                           double complex *packed_out)
#define CALL ((const LibraryCall *)state)
#define IN ((const REAL *)packed_in)
#define OUT ((REAL *)packed_out)

LOOP(batch) {
    ((void (*)(size_t, const REAL *, REAL *))CALL->function)(n, IN, OUT);
}

LOOP(c99) {
    REAL complex (*const f)(REAL complex) = (REAL complex(*)(REAL complex))CALL->function;
    for (size_t i = 0; i < n; i++) {
        ((REAL complex *)packed_out)[i] = f(((const REAL complex *)packed_in)[i]);
    }
}

LOOP(split) {
    void (*const f)(REAL, REAL, REAL *, REAL *) =
        (void (*)(REAL, REAL, REAL *, REAL *))CALL->function;
    for (size_t i = 0; i < 2 * n; i += 2) {
        OUT[i] = OUT[i + 1] = (REAL)NAN;
        f(IN[i], IN[i + 1], &OUT[i], &OUT[i + 1]);
    }
}

LOOP(fortran) {
    void (*const f)(REAL *, REAL *, REAL *, REAL *) =
        (void (*)(REAL *, REAL *, REAL *, REAL *))CALL->function;
    for (size_t i = 0; i < 2 * n; i += 2) {
        REAL z[2] = {IN[i], IN[i + 1]};
        OUT[i] = OUT[i + 1] = (REAL)NAN;
        f(&z[0], &z[1], &OUT[i], &OUT[i + 1]);
    }
}

LOOP(fortran_complex) {
    void (*const f)(REAL *, REAL *) = (void (*)(REAL *, REAL *))CALL->function;
    for (size_t i = 0; i < 2 * n; i += 2) {
        _Alignas(2 * sizeof(REAL)) REAL z[2] = {IN[i], IN[i + 1]};
        OUT[i] = OUT[i + 1] = (REAL)NAN;
        f(z, &OUT[i]);
    }
}

LOOP(real_1) {
    REAL (*const f)(REAL) = (REAL(*)(REAL))CALL->function;
    for (size_t i = 0; i < n; i++) {
        OUT[i] = f(IN[i]);
    }
}

LOOP(real_2) {
    REAL (*const f)(REAL, REAL) = (REAL(*)(REAL, REAL))CALL->function;
    for (size_t i = 0; i < n; i++) {
        OUT[i] = f(IN[2 * i], IN[2 * i + 1]);
    }
}

LOOP(real_3) {
    REAL (*const f)(REAL, REAL, REAL) = (REAL(*)(REAL, REAL, REAL))CALL->function;
    const REAL parameter = (REAL)CALL->signature.parameter;
    for (size_t i = 0; i < n; i++) {
        OUT[i] = f(IN[2 * i], parameter, IN[2 * i + 1]);
    }
}

LOOP(fortran_real_1) {
    REAL (*const f)(REAL *) = (REAL(*)(REAL *))CALL->function;
    for (size_t i = 0; i < n; i++) {
        REAL x = IN[i];
        OUT[i] = f(&x);
    }
}

LOOP(fortran_real_2) {
    REAL (*const f)(REAL *, REAL *) = (REAL(*)(REAL *, REAL *))CALL->function;
    for (size_t i = 0; i < n; i++) {
        REAL z[2] = {IN[2 * i], IN[2 * i + 1]};
        OUT[i] = f(&z[0], &z[1]);
    }
}

LOOP(fortran_real_3) {
    REAL (*const f)(REAL *, REAL *, REAL *) = (REAL(*)(REAL *, REAL *, REAL *))CALL->function;
    const REAL parameter = (REAL)CALL->signature.parameter;
    for (size_t i = 0; i < n; i++) {
        REAL inputs[3] = {IN[2 * i], parameter, IN[2 * i + 1]};
        OUT[i] = f(&inputs[0], &inputs[1], &inputs[2]);
    }
}

LOOP(fortran_row) {
    (void)n;
    size_t first = 0;
    for (const PointRow *row = CALL->rows; row < CALL->rows + CALL->row_count; row++) {
        int count = row->count;
        REAL y = (REAL)row->y;
        if (CALL->signature.inputs == 2) {
            ((void (*)(int *, const REAL *, REAL *, REAL *))CALL->function)(&count, IN + first, &y,
                                                                            OUT + first);
        } else {
            REAL parameter = (REAL)CALL->signature.parameter;
            ((void (*)(int *, const REAL *, REAL *, REAL *, REAL *))CALL->function)(
                &count, IN + first, &parameter, &y, OUT + first);
        }
        first += (size_t)row->count;
    }
}

/* By abi, and by the number of inputs. */
static ArrayFunction *const NAME(loops)[ABI_COUNT][4] = {
    [ABI_BATCH] = {[1] = NAME(batch), NAME(batch)},
    [ABI_C99] = {[2] = NAME(c99)},
    [ABI_SPLIT] = {[2] = NAME(split)},
    [ABI_FORTRAN] = {[2] = NAME(fortran)},
    [ABI_REAL] = {[1] = NAME(real_1), NAME(real_2), NAME(real_3)},
    [ABI_FORTRAN_REAL] = {[1] = NAME(fortran_real_1), NAME(fortran_real_2), NAME(fortran_real_3)},
    [ABI_FORTRAN_COMPLEX] = {[2] = NAME(fortran_complex)},
    [ABI_FORTRAN_ROW] = {[2] = NAME(fortran_row), NAME(fortran_row)},
};

#undef LOOP
#undef CALL
#undef IN
#undef OUT
#undef REAL
#undef NAME
