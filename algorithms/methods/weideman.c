/* Source:  J. A. C. Weideman, SIAM J. Numer. Anal. 31 (1994) 1497-1518.
 * Formula: with L = sqrt(N/sqrt(2)) and Z = (L + iz)/(L - iz),
 *            w = 2 (a_1 + a_2 Z + ... + a_N Z^(N-1))/(L - iz)^2 + (1/sqrt(pi))/(L - iz).
 *          The a_n are a discrete Fourier transform of f(t) = exp(-t^2) (L^2 + t^2), sampled at
 *          t = L tan(k pi/(2M)) for |k| < M = 2N.
 * Domain:  y >= 0.
 * Failure: the error is small relative to |w| only, so close to the real axis V loses every digit
 *          and can be negative. From about N = 64, V there is rounding noise: as large as in the
 *          original code, but not equal to it point by point. */
#include "algorithms/methods/weideman.h"

#include "algorithms/methods/arithmetic.h"
#include "algorithms/methods/method.h"
#include "algorithms/methods/upper_half_plane.h"

enum { MAX_SAMPLES = 2 * WEIDEMAN_MAX_TERMS };

/* f is even, so its transform is a cosine sum over k >= 0. */
typedef struct {
    size_t m;
    double f[MAX_SAMPLES];
    double cosine[MAX_SAMPLES + 1]; /* cos(k pi/M) for k = 0 ... M */
} FourierSamples;

static void take_samples(FourierSamples *samples, double scale) {
    const size_t m = samples->m;
    for (size_t k = 0; k < m; k++) {
        const double theta = (double)k * M_PI / (double)m;
        const double t = scale * tan(theta / 2);
        samples->f[k] = exp(-t * t) * (scale * scale + t * t);
        samples->cosine[k] = cos(theta);
    }
    samples->cosine[m] = -1;
}

/* a_n = (f_0 + 2 sum f_k cos(nk pi/M))/(2M), adding the small terms first. */
static double coefficient(const FourierSamples *samples, size_t n) {
    const size_t period = 2 * samples->m;
    double sum = 0;
    for (size_t k = samples->m; k-- > 1;) {
        const size_t phase = n * k % period;
        sum += samples->f[k] * samples->cosine[phase <= samples->m ? phase : period - phase];
    }
    return (samples->f[0] + 2 * sum) / (double)period;
}

void weideman_prepare(WeidemanSeries *series, size_t terms) {
    series->terms = terms;
    series->scale = sqrt((double)terms / M_SQRT2);
    FourierSamples samples = {.m = 2 * terms};
    take_samples(&samples, series->scale);
    for (size_t n = 1; n <= terms; n++) {
        series->a[n - 1] = coefficient(&samples, n);
    }
}

/* One reciprocal serves the formula's three divisions, and (L - iz)^2 cannot overflow. */
double complex weideman_sum(const WeidemanSeries *series, double complex z) {
    const double complex minus_iz = times_minus_i(z);
    const double complex reciprocal = quotient(1, series->scale + minus_iz);
    const double complex big_z = product(series->scale - minus_iz, reciprocal);
    const double complex sum = horner(series->a, series->terms, big_z);
    return product(product(2.0 * sum, reciprocal) + ONE_OVER_SQRT_PI, reciprocal);
}

static const char *prepare(void *state, const double *parameters) {
    weideman_prepare(state, (size_t)parameters[0]);
    return NULL;
}

static double complex at_point(const void *state, double complex z) {
    return weideman_sum(state, z);
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    method_loop(at_point, state, n, z, w);
}

const Method weideman_method = {
    .name = "weideman",
    .title = "Weideman",
    .citation = "J. A. C. Weideman, Computation of the complex error function, SIAM J. Numer. "
                "Anal. 31 (1994) 1497-1518",
    .outline = "One polynomial of n terms in (L + iz)/(L - iz), for the whole upper half plane. "
               "Its coefficients come from a discrete Fourier transform.",
    .domain = UPPER_HALF_PLANE,
    .parameters = {{
        .name = "n",
        .meaning = "the number of terms",
        .kind = PARAMETER_INTEGER,
        .preset = 32,
        .lowest = 1,
        .highest = WEIDEMAN_MAX_TERMS,
    }},
    .settings =
        (const Setting[]){
            {"", {STATES_NOTHING, 0}},
            {"n=16", {STATES_NOTHING, 0}},
            {"n=64", {STATES_NOTHING, 0}},
            {"n=128", {STATES_NOTHING, 0}},
            {"n=256", {STATES_NOTHING, 0}},
            {0},
        },
    .alternatives = (const char *const[]){"n=8", "n=12", "n=20", "n=24", "n=40", NULL},
    .state_size = sizeof(WeidemanSeries),
    .prepare = prepare,
    .covers = covers_upper_half_plane,
    .evaluate = evaluate,
};
