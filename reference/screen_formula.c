#include "reference/screen_formula.h"

#include "reference/screen_batch.h"
#include "reference/screen_gaussian.h"
#include "reference/screen_series.h"

/* The points at which one term is needed, and its values there. */
typedef struct {
    size_t count;
    double complex z[SCREEN_BATCH];
    ComplexBounded values[SCREEN_BATCH];
} TermList;

static const ComplexBounded *list_point(TermList *list, double x, double y) {
    list->z[list->count] = screen_point(x, y);
    return &list->values[list->count++];
}

static void find_w(const ScreenKernels *kernels, TermList *list) {
    ScreenValue w[SCREEN_BATCH];
    screen_series(kernels, SCREEN_LONG, list->count, list->z, w);
    for (size_t i = 0; i < list->count; i++) {
        const double error = long_sum_error(creal(list->z[i]), cimag(list->z[i]));
        list->values[i].re = bounded_part(w[i].re, error);
        list->values[i].im = bounded_part(w[i].im, long_sum_error(0, 0));
    }
}

void screen_by_formula(const ScreenKernels *kernels, const ScreenFormula *formula, size_t n,
                       const double complex *z, ScreenValue *values) {
    TermList w;
    TermList gaussian;
    ScreenTerms terms[SCREEN_BATCH];
    size_t places[SCREEN_BATCH];
    for (size_t i = 0; i < n;) {
        size_t count = 0;
        w.count = gaussian.count = 0;
        for (; i < n && count < SCREEN_BATCH; i++) {
            if (!isfinite(creal(z[i])) || !isfinite(cimag(z[i]))) {
                values[i] = (ScreenValue){.declined = true};
            } else if (!formula->only_declined || values[i].declined) {
                const ScreenNeeds at =
                    formula->needs(formula->parameters, creal(z[i]), cimag(z[i]));
                terms[count].w = at.needs_w ? list_point(&w, at.w_x, at.w_y) : NULL;
                terms[count].gaussian =
                    at.needs_gaussian ? list_point(&gaussian, at.gaussian_x, at.gaussian_y) : NULL;
                places[count++] = i;
            }
        }
        find_w(kernels, &w);
        screen_gaussian(kernels, gaussian.count, gaussian.z, gaussian.values);
        for (size_t k = 0; k < count; k++) {
            const double complex point = z[places[k]];
            values[places[k]] =
                formula->value(formula->parameters, creal(point), cimag(point), terms[k]);
        }
    }
}

/* Taylor's series. d[k], the derivative k of f times step^k, obeys d[k+1] = -2 z step d[k] -
 * 2k step^2 d[k-1]. Two more terms gain a factor 2^-22 or more, which bounds those left out. */
ComplexBounded screen_short_step(ComplexBounded z, ComplexBounded f, ComplexBounded constant,
                                 ComplexBounded step) {
    enum { LAST_TERM = 6, GAIN = -22 };
    const ScreenConstant *const inverse_factorials = screen_constants()->exp;
    const ComplexBounded doubled = complex_multiple(step, bounded(-2));
    const ComplexBounded linear = complex_product(z, doubled);
    const ComplexBounded square = complex_product(step, doubled);
    ComplexBounded before = f;
    ComplexBounded d = complex_product(slope_of(z, f, constant), step);
    ComplexBounded sum = complex_sum(f, d);
    for (int k = 1; k < LAST_TERM; k++) {
        const ComplexBounded next =
            complex_sum(complex_product(linear, d),
                        complex_product(square, complex_multiple(before, bounded(k))));
        before = d;
        d = next;
        const ComplexBounded term =
            complex_multiple(d, bounded_constant(inverse_factorials[k + 1]));
        sum = complex_sum(sum, term);
        if (k + 2 >= LAST_TERM) {
            sum = complex_sum(sum, (ComplexBounded){bounded_remainder(term.re, GAIN),
                                                    bounded_remainder(term.im, GAIN)});
        }
    }
    return sum;
}
