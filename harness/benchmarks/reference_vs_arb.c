/* Times the reference against Arb, from 64 bits to 10,000 digits, checks that they agree, and finds
 * the reference's slowest call. Exits with 1 if they disagree. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/benchmarks/arb_w.h"
#include "harness/points/point_set.h"
#include "harness/timing/timing.h"
#include "reference/faddeyeva_mpc.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <time.h>

enum { SAMPLE_SIZE = 3000, SEARCH_SIZE = 50000, RETIMINGS = 3 };

/* A call at 10,000 digits can take a good part of a second, so few points are timed there. */
enum { SMALL_SAMPLE_SIZE = 11 };

/* Made once, so that the reference is not timed setting up its variables. */
static struct {
    mpc_t z, ours;
    acb_t arbs;
} values;

static void evaluate_ours(const void *state, size_t n, const double complex *z, double complex *w) {
    (void)state;
    for (size_t i = 0; i < n; i++) {
        mpc_set_d_d(values.z, creal(z[i]), cimag(z[i]), MPC_RNDNN);
        faddeyeva_mpc_w(values.ours, values.z, MPC_RNDNN);
        w[i] = complex_of(mpfr_get_d(mpc_realref(values.ours), MPFR_RNDN),
                          mpfr_get_d(mpc_imagref(values.ours), MPFR_RNDN));
    }
}

static const TimedFunction reference = {.evaluate = evaluate_ours};

/* Takes at most `most` points at even steps through the set, and returns how many. */
static size_t take_sample(const char *name, size_t most, double complex *z) {
    PointSet set;
    Problem problem;
    require(point_set_named(&set, &default_function, name, &problem), &problem);
    const size_t count = point_set_stretch(&set, 0, most);
    for (size_t i = 0; i < count; i++) {
        point_set_fill(&set, i * set.count / count, 1, &z[i]);
    }
    point_set_free(&set);
    return count;
}

/* Whether Arb's interval comes within half a unit in the last place of our value. */
static bool part_agrees(mpfr_srcptr ours, const arb_t arbs) {
    arb_t ball;
    arb_init(ball);
    arf_set_mpfr(arb_midref(ball), ours);
    if (mpfr_regular_p(ours)) {
        arb_add_error_2exp_si(ball, mpfr_get_exp(ours) - mpfr_get_prec(ours) - 1);
    }
    const bool agrees = mpfr_number_p(ours) && arb_overlaps(ball, arbs);
    arb_clear(ball);
    return agrees;
}

/* Compares the values that both libraries last gave, which were for z. */
static bool values_agree(double complex z) {
    const bool agree = part_agrees(mpc_realref(values.ours), acb_realref(values.arbs)) &&
                       part_agrees(mpc_imagref(values.ours), acb_imagref(values.arbs));
    if (!agree) {
        warn("the reference and Arb disagree at x = %.17g, y = %.17g", creal(z), cimag(z));
    }
    return agree;
}

static bool all_agree(const double complex *z, size_t count) {
    for (size_t i = 0; i < count; i++) {
        double complex rounded = 0;
        evaluate_ours(NULL, 1, &z[i], &rounded);
        arb_w_enclose(values.arbs, creal(z[i]), cimag(z[i]), ARB_W_BITS, ARB_W_BITS);
        if (!values_agree(z[i])) {
            return false;
        }
    }
    return true;
}

static void print_times(const char *name, const double complex *z, size_t count) {
    TimedFunction functions[1 + ARB_W_STARTS] = {reference};
    arb_w_timed_functions(&functions[1]);
    PointSet sample;
    point_set_list(&sample, z, count);
    Timing timings[1 + ARB_W_STARTS];
    timing_run(&sample, functions, 1 + ARB_W_STARTS, TIMING_DEFAULT_ROUNDS, PLAN_FULL_WARM_UP,
               timings);
    point_set_free(&sample);

    const Timing *const ours = &timings[0];
    const Timing *const arbs = arb_w_fastest(&timings[1]);
    printf("%-8s %7zu %10.1f %6.1f%% %7.1f %6.1f%% %16.2f\n", name, count, 1e-3 * ours->median,
           100 * timing_spread(ours), 1e-3 * arbs->median, 100 * timing_spread(arbs),
           ours->median / arbs->median);
}

static bool compare_on(const char *name) {
    static double complex z[SAMPLE_SIZE];
    const size_t count = take_sample(name, SAMPLE_SIZE, z);
    if (!all_agree(z, count)) {
        return false;
    }
    print_times(name, z, count);
    return true;
}

/* Arb at the reference's precision. `state` points to the extra bits that it starts with. */
static void evaluate_arbs(const void *state, size_t n, const double complex *z, double complex *w) {
    const slong *const extra_bits = state;
    const slong bits = mpc_get_prec(values.ours);
    for (size_t i = 0; i < n; i++) {
        arb_w_enclose(values.arbs, creal(z[i]), cimag(z[i]), bits, bits + *extra_bits);
        w[i] = complex_of(arf_get_d(arb_midref(acb_realref(values.arbs)), ARF_RND_NEAR),
                          arf_get_d(arb_midref(acb_imagref(values.arbs)), ARF_RND_NEAR));
    }
}

/* The least CPU time of a call, in milliseconds. There are at least two calls, since the first may
 * fill a cache of constants, and as many more as fit in 5 ms. */
static double least_cpu_time(const TimedFunction *function, double complex z) {
    double least = HUGE_VAL;
    double total = 0;
    for (int calls = 0; calls < 2 || total < 5; calls++) {
        double complex w = 0;
        const clock_t start = clock();
        function->evaluate(function->state, 1, &z, &w);
        const double taken = 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC;
        least = fmin(least, taken);
        total += taken;
    }
    return least;
}

/* At each point Arb gets the faster of two starting precisions. */
static bool compare_at_digits(const char *name, int digits) {
    static const slong extra_bits[] = {32, 256};
    double complex z[SMALL_SAMPLE_SIZE];
    const size_t count = take_sample(name, SMALL_SAMPLE_SIZE, z);
    mpc_set_prec(values.ours, (mpfr_prec_t)ceil(digits * log2(10)));
    double our_total = 0;
    double arb_total = 0;
    double worst_ratio = 0;
    double complex where = 0;
    for (size_t i = 0; i < count; i++) {
        const double ours = least_cpu_time(&reference, z[i]);
        double arbs = HUGE_VAL;
        for (size_t k = 0; k < sizeof extra_bits / sizeof *extra_bits; k++) {
            const TimedFunction arb = {.state = &extra_bits[k], .evaluate = evaluate_arbs};
            arbs = fmin(arbs, least_cpu_time(&arb, z[i]));
        }
        if (!values_agree(z[i])) {
            return false;
        }
        our_total += ours;
        arb_total += arbs;
        if (ours / arbs > worst_ratio) {
            worst_ratio = ours / arbs;
            where = z[i];
        }
    }
    printf("%-8s %7d %10.3f %8.3f %16.2f %12.2f   x = %.4g, y = %.4g\n", name, digits,
           our_total / (double)count, arb_total / (double)count, our_total / arb_total, worst_ratio,
           creal(where), cimag(where));
    return true;
}

static bool compare_at_more_digits(void) {
    static const int digits[] = {100, 1000, 3000, 10000};
    printf("\nMore digits: milliseconds of CPU time a point, mean of %d points\n",
           SMALL_SAMPLE_SIZE);
    printf("%-8s %7s %10s %8s %16s %12s\n", "set", "digits", "reference", "Arb", "reference / Arb",
           "worst point");
    for (size_t i = 0; i < sizeof digits / sizeof *digits; i++) {
        if (!compare_at_digits("paper", digits[i]) || !compare_at_digits("core", digits[i])) {
            return false;
        }
    }
    return true;
}

/* A call that seems the slowest so far is timed again, in case the system had interrupted it. */
static void print_slowest_call(const char *name) {
    static double complex z[SEARCH_SIZE];
    const size_t count = take_sample(name, SEARCH_SIZE, z);
    double longest = 0;
    double complex where = 0;
    for (size_t i = 0; i < count; i++) {
        double taken = HUGE_VAL;
        for (int again = 0; again < RETIMINGS && taken > longest; again++) {
            double complex w = 0;
            taken =
                fmin(taken, timed_function_run(&reference, 1, &z[i], &w, PLAN_ONE_PASS).settled);
        }
        if (taken > longest) {
            longest = taken;
            where = z[i];
        }
    }
    printf("%-8s %7zu %12.0f   x = %.17g, y = %.17g\n", name, count, 1e6 * longest, creal(where),
           cimag(where));
}

int main(void) {
    mpc_init2(values.z, DBL_MANT_DIG);
    mpc_init2(values.ours, ARB_W_BITS);
    acb_init(values.arbs);

    printf("The reference and Arb %s at %d bits: microseconds a point, median of %d rounds\n",
           arb_version, ARB_W_BITS, TIMING_DEFAULT_ROUNDS);
    printf("%-8s %7s %10s %7s %7s %7s %16s\n", "set", "points", "reference", "spread", "Arb",
           "spread", "reference / Arb");
    bool agreed = compare_on("paper") && compare_on("core");

    printf("\nThe reference's slowest call\n%-8s %7s %12s\n", "set", "points", "microseconds");
    print_slowest_call("wide");
    print_slowest_call("lower");
    print_slowest_call("special");
    print_slowest_call("hard");

    agreed = agreed && compare_at_more_digits();

    mpc_clear(values.z);
    mpc_clear(values.ours);
    acb_clear(values.arbs);
    return agreed ? EXIT_SUCCESS : EXIT_CHECK_FAILED;
}
