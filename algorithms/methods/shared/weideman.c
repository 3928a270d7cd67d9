/* The coefficients of Weideman's series; the formula is at the top of ../weideman.c. */
#include "algorithms/methods/shared/weideman.h"

#include <math.h>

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
