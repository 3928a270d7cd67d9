/* The failures that the paper finds in other methods. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/report/claims/probe.h"
#include "harness/report/claims/topics.h"
#include "harness/report/printed.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <math.h>
#include <stdlib.h>

/* The lowest row of the paper's grid, as far as its figures go. */
static PointSet lowest_row(void) {
    return probe_grid((Axis){AXIS_LINEAR, 0, 15, 1501}, (Axis){AXIS_LINEAR, 1e-20, 1e-20, 1});
}

static double worst_on_lowest_row(const char *method) {
    const Tally tally = probe_tally(method, lowest_row());
    return largest_error(&tally, MEASURE_RE);
}

static double orders_too_small(const char *method, double x, double y) {
    return -log10(probe_ratio(method, x, y));
}

void judge_slope(Ledger *ledger, const SlopeWindow *window, const char *whose,
                 EvidenceKind evidence) {
    Slopes slopes = slopes_measure(window);
    size_t failures = 0;
    size_t wrong_signs = 0;
    double program_error = 0;
    for (size_t i = 0; i < slopes.count; i++) {
        failures += is_failure(slope_error(slopes.method[i], slopes.truth[i]));
        wrong_signs += slope_has_wrong_sign(slopes.method[i], slopes.truth[i]);
        program_error = fmax(program_error, slope_error(slopes.program[i], slopes.truth[i]));
    }
    char *const place = text_format("Fig. %s", window->figure);
    char *const claim = text_format("%s ∂V/∂x fails; the program's does not", whose);
    char *const signs = wrong_signs > 0 ? text_format(", %zu in sign", wrong_signs) : text_copy("");
    ledger_add(ledger, (Statement){place, claim, "a plot"},
               verdict_of_one(evidence, failures > 0 && !is_failure(program_error)),
               "fails at %zu of %zu points%s; the program is within %s", failures, slopes.count,
               signs, numeral_of_bound(program_error).text);
    free(place);
    free(claim);
    free(signs);
    slopes_free(&slopes);
}

static void judge_alg680(Ledger *ledger) {
    const double ratio = probe_ratio("alg680", 6.3, 1e-20);
    const double error = fabs(ratio - 1);
    ledger_add(ledger, (Statement){"§6.1", "Algorithm 680's δV near x = 6.3", "up to 100%"},
               verdict_of_one(ON_THE_SAME, matches_numeral(100 * error, "100")),
               "%.3f%% at (6.3, 1e-20)", 100 * error);
    const double orders = fabs(log10(ratio));
    ledger_add(ledger,
               (Statement){"§6.2", "Algorithm 680's V(6.3, 1e-20) is far off", "several orders"},
               verdict_of_one(ON_THE_SAME, orders >= 3), "%.1f orders", orders);
    judge_slope(ledger, &slope_windows[SLOPE_2], "Algorithm 680's", ON_THE_SAME);
}

static void judge_hui(Ledger *ledger) {
    const double orders = log10(worst_on_lowest_row("hui"));
    ledger_add(ledger, (Statement){"Fig. 3", "Hui's largest δV at y = 1e-20", "14 orders"},
               verdict_of_one(ON_THE_SAME, matches_numeral(orders, "14")), "%.1f orders", orders);
    const double V = creal(probe_value("hui", 4, 1e-5));
    ledger_add(ledger, (Statement){"§6.2", "Hui's V(4, 1e-5), with p = 5", "negative"},
               verdict_of_one(ON_THE_SAME, V < 0), "V = %s; with p = 6, %s",
               number_rounded(V, 3).text,
               number_rounded(creal(probe_value("hui:p=6", 4, 1e-5)), 3).text);
    judge_slope(ledger, &slope_windows[SLOPE_4], "Hui's", ON_THE_SAME);
}

static void judge_humlicek(Ledger *ledger) {
    const SlopeWindow *const window = &slope_windows[SLOPE_6];
    const double lower = orders_too_small(window->method, 5.5, 1e-20);
    const double higher = orders_too_small(window->method, 5.5, 1e-15);
    ledger_add(
        ledger,
        (Statement){"Fig. 5", "Humlíček's V is too small at x = 5.5, y = 1e-20 and 1e-15",
                    "8 and 3 orders"},
        verdict_of_two(ON_THE_SAME, matches_numeral(lower, "8"), matches_numeral(higher, "3")),
        "%.2f and %.2f orders", lower, higher);
    judge_slope(ledger, window, "Humlíček's", ON_THE_SAME);
}

static NumberText weideman_with(int n) {
    NumberText name;
    snprintf(name.text, sizeof name.text, "weideman:n=%d", n);
    return name;
}

/* At y = 1e-20 and the grid's x, from the far end. */
static bool goes_negative(const char *method) {
    ImplementationList list = {0};
    implementation_list_include(&list, method);
    double complex w = 0;
    for (int hundredths = 20000; hundredths >= 0 && !(creal(w) < 0); hundredths--) {
        const double complex z = complex_of(hundredths / 100.0, 1e-20);
        implementation_evaluate(list.members, 0, 1, &z, &w);
    }
    implementation_list_close(&list);
    return creal(w) < 0;
}

static void judge_weideman_signs(Ledger *ledger) {
    Score score = {0};
    for (int n = 2; n <= 256; n++) {
        score_add(&score, goes_negative(weideman_with(n).text));
    }
    ledger_add(ledger, (Statement){"§6.2", "Weideman's V goes negative at y = 1e-20", "for all N"},
               verdict_of_score(ON_THE_SAME, score), "for %zu of the %zu N from 2 to 256",
               score.met, score.tried);
}

static void judge_weideman_errors(Ledger *ledger) {
    const double orders = log10(worst_on_lowest_row(weideman_with(256).text));
    ledger_add(
        ledger,
        (Statement){"Fig. 7", "Weideman's largest δV at y = 1e-20, with N = 256", "6 orders"},
        verdict_of_one(ON_THE_SAME, matches_numeral(orders, "6")), "%.1f orders", orders);
    Score score = {0};
    NameList list = {0};
    for (int n = 128; n >= 16; n /= 2) {
        const double with_fewer = log10(worst_on_lowest_row(weideman_with(n).text));
        score_add(&score, with_fewer >= orders + 1);
        char text[16];
        snprintf(text, sizeof text, "%.1f", with_fewer);
        name_list_add(&list, text);
    }
    ledger_add(ledger, (Statement){"§6.2", "Weideman's largest δV there, with smaller N", "worse"},
               verdict_of_score(ON_THE_SAME, score), "%s orders for N = 128, 64, 32, 16",
               list.text);
}

static void judge_shippony_read(Ledger *ledger) {
    const double error = fabs(probe_ratio("shippony-read", 6.3, 1e-20) - 1);
    ledger_add(ledger,
               (Statement){"§6.2", "Shippony and Read's V fails near x = 6.3", "as 680's does"},
               verdict_of_one(ON_A_STAND_IN, is_failure(error)), "δV is %.3f%% at (6.3, 1e-20)",
               100 * error);
    static const double ys[] = {1.5, 2, 2.5, 3, 3.5, 4, 5};
    Score score = {0};
    for (size_t i = 0; i < COUNT_OF(ys); i++) {
        const double complex w = probe_value("shippony-read", 1.5, ys[i]);
        score_add(&score, creal(w) < 0 || cimag(w) < 0);
    }
    ledger_add(
        ledger,
        (Statement){"§6.2", "Shippony and Read's V or L is negative at x = 1.5", "at 7 points"},
        verdict_of_score(ON_A_STAND_IN, score), "at %zu of them", score.met);
}

static void judge_letchworth_benner(Ledger *ledger) {
    const SlopeWindow *const window = &slope_windows[SLOPE_9];
    const Statement statement = {"§6.2", "Letchworth and Benner's V(5.76, 1e-20)",
                                 "1.783900323491466e-22"};
    const double V = creal(probe_value(window->method, 5.76, 1e-20));
    ledger_add(
        ledger, statement,
        verdict_of_one(ON_A_STAND_IN, is_accurate(distance_from_numeral(V, statement.printed))),
        "%s by %s", number_rounded(V, 16).text, window->method);
    judge_slope(ledger, window, "Letchworth and Benner's", ON_A_STAND_IN);
}

void judge_rivals(Ledger *ledger) {
    judge_alg680(ledger);
    judge_hui(ledger);
    judge_humlicek(ledger);
    judge_weideman_signs(ledger);
    judge_weideman_errors(ledger);
    judge_slope(ledger, &slope_windows[SLOPE_8A], "Weideman's (N = 128)", ON_THE_SAME);
    judge_slope(ledger, &slope_windows[SLOPE_8B], "Weideman's (N = 32)", ON_THE_SAME);
    judge_shippony_read(ledger);
    judge_letchworth_benner(ledger);
}
