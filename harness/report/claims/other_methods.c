/* The failures that the paper finds in other methods. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/report/claims/topics.h"
#include "harness/report/shared/one_method.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <math.h>

/* On the row y = 1e-20 of the paper's grid, for the x from 0 to 15 that its figures show. */
static double worst_on_lowest_row(const char *method) {
    const Axis y = {AXIS_LINEAR, 1e-20, 1e-20, 1};
    const Tally tally =
        one_method_tally(method, points_on_grid((Axis){AXIS_LINEAR, 0, 15, 1501}, y));
    return largest_error(&tally, MEASURE_RE);
}

static double orders_too_small(const char *method, double x, double y) {
    return -log10(one_method_v_ratio(method, x, y));
}

void judge_slope(ClaimTable *claim_table, const SlopeWindow *window, const char *whose,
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
    const ShortText place = short_text("Fig. %s", window->figure);
    const ShortText wording = short_text("%s ∂V/∂x fails; the program's does not", whose);
    const ShortText signs = short_text(", %zu in sign", wrong_signs);
    claim_table_add(claim_table, (Claim){place.text, wording.text, "a plot"},
                    verdict_of_one(evidence, failures > 0 && !is_failure(program_error)),
                    "fails at %zu of %zu points%s; the program is within %s", failures,
                    slopes.count, wrong_signs > 0 ? signs.text : "",
                    numeral_of_bound(program_error).text);
    slopes_free(&slopes);
}

static void judge_alg680(ClaimTable *claim_table) {
    const double ratio = one_method_v_ratio("alg680", 6.3, 1e-20);
    const double error = fabs(ratio - 1);
    claim_table_add(claim_table, (Claim){"§6.1", "Algorithm 680's δV near x = 6.3", "up to 100%"},
                    verdict_of_one(EVIDENCE_DIRECT, matches_numeral(100 * error, "100")),
                    "%.3f%% at (6.3, 1e-20)", 100 * error);
    const double orders = fabs(log10(ratio));
    claim_table_add(claim_table,
                    (Claim){"§6.2", "Algorithm 680's V(6.3, 1e-20) is far off", "several orders"},
                    verdict_of_one(EVIDENCE_DIRECT, orders >= 3), "%.1f orders", orders);
    judge_slope(claim_table, &slope_windows[SLOPE_2], "Algorithm 680's", EVIDENCE_DIRECT);
}

static void judge_hui(ClaimTable *claim_table) {
    const double orders = log10(worst_on_lowest_row("hui"));
    claim_table_add(claim_table, (Claim){"Fig. 3", "Hui's largest δV at y = 1e-20", "14 orders"},
                    verdict_of_one(EVIDENCE_DIRECT, matches_numeral(orders, "14")), "%.1f orders",
                    orders);
    const double V = creal(one_method_value("hui", 4, 1e-5));
    claim_table_add(claim_table, (Claim){"§6.2", "Hui's V(4, 1e-5), with p = 5", "negative"},
                    verdict_of_one(EVIDENCE_DIRECT, V < 0), "V = %s; with p = 6, %s",
                    number_rounded(V, 3).text,
                    number_rounded(creal(one_method_value("hui:p=6", 4, 1e-5)), 3).text);
    judge_slope(claim_table, &slope_windows[SLOPE_4], "Hui's", EVIDENCE_DIRECT);
}

static void judge_humlicek(ClaimTable *claim_table) {
    const SlopeWindow *const window = &slope_windows[SLOPE_6];
    const double lower = orders_too_small(window->method, 5.5, 1e-20);
    const double higher = orders_too_small(window->method, 5.5, 1e-15);
    claim_table_add(
        claim_table,
        (Claim){"Fig. 5", "Humlíček's V is too small at x = 5.5, y = 1e-20 and 1e-15",
                "8 and 3 orders"},
        verdict_of_two(EVIDENCE_DIRECT, matches_numeral(lower, "8"), matches_numeral(higher, "3")),
        "%.2f and %.2f orders", lower, higher);
    judge_slope(claim_table, window, "Humlíček's", EVIDENCE_DIRECT);
}

static ShortText weideman_with(int n) {
    return short_text("weideman:n=%d", n);
}

/* Whether V < 0 at y = 1e-20 for any x of the paper's grid, trying x from 200 down to 0. */
static bool goes_negative(const char *method) {
    ImplementationList methods = {0};
    implementation_list_include(&methods, method);
    double complex w = 0;
    for (int hundredths = 20000; hundredths >= 0 && !(creal(w) < 0); hundredths--) {
        const double complex z = complex_of(hundredths / 100.0, 1e-20);
        implementation_evaluate(methods.members, 0, 1, &z, &w);
    }
    implementation_list_close(&methods);
    return creal(w) < 0;
}

static void judge_weideman_signs(ClaimTable *claim_table) {
    PassCount passes = {0};
    for (int n = 2; n <= 256; n++) {
        pass_count_add(&passes, goes_negative(weideman_with(n).text));
    }
    claim_table_add(claim_table,
                    (Claim){"§6.2", "Weideman's V goes negative at y = 1e-20", "for all N"},
                    verdict_of_count(EVIDENCE_DIRECT, passes), "for %zu of the %zu N from 2 to 256",
                    passes.met, passes.tried);
}

static void judge_weideman_errors(ClaimTable *claim_table) {
    const double orders = log10(worst_on_lowest_row(weideman_with(256).text));
    claim_table_add(
        claim_table,
        (Claim){"Fig. 7", "Weideman's largest δV at y = 1e-20, with N = 256", "up to 6 orders"},
        verdict_of_one(EVIDENCE_DIRECT, matches_numeral(orders, "6")), "%.1f orders", orders);
    PassCount passes = {0};
    NameList all_orders = {0};
    for (int n = 128; n >= 16; n /= 2) {
        const double with_fewer = log10(worst_on_lowest_row(weideman_with(n).text));
        pass_count_add(&passes, with_fewer > orders);
        name_list_add(&all_orders, short_text("%.1f", with_fewer).text);
    }
    claim_table_add(claim_table,
                    (Claim){"§6.2", "Weideman's largest δV there, with smaller N", "worse"},
                    verdict_of_count(EVIDENCE_DIRECT, passes), "%s orders for N = 128, 64, 32, 16",
                    all_orders.text);
}

static void judge_shippony_read(ClaimTable *claim_table) {
    const double error = fabs(one_method_v_ratio("shippony-read", 6.3, 1e-20) - 1);
    claim_table_add(claim_table,
                    (Claim){"§6.2", "Shippony and Read's V fails near x = 6.3", "as 680's does"},
                    verdict_of_one(EVIDENCE_OTHER_VERSION, is_failure(error)),
                    "δV is %.3f%% at (6.3, 1e-20)", 100 * error);
    static const double ys[] = {1.5, 2, 2.5, 3, 3.5, 4, 5};
    PassCount passes = {0};
    for (size_t i = 0; i < COUNT_OF(ys); i++) {
        const double complex w = one_method_value("shippony-read", 1.5, ys[i]);
        pass_count_add(&passes, creal(w) < 0 || cimag(w) < 0);
    }
    claim_table_add(claim_table,
                    (Claim){"§6.2", "Shippony and Read's V or L is negative at x = 1.5",
                            "at 7 points, among others"},
                    verdict_of_count(EVIDENCE_OTHER_VERSION, passes), "at %zu of the 7",
                    passes.met);
}

/* Their abstracts claim a relative error of 1e-6 only while the Doppler width is under about 50,000
 * Lorentz widths, far above y = 1e-20, and otherwise an absolute error of 1e-12. */
static void judge_letchworth_benner(ClaimTable *claim_table) {
    const SlopeWindow *const window = &slope_windows[SLOPE_9];
    const Claim claim = {"§6.2", "Letchworth and Benner's V(5.76, 1e-20)", "1.783900323491466e-22"};
    const double V = creal(one_method_value(window->method, 5.76, 1e-20));
    const double absolute_error = fabs(V - creal(one_method_value("reference", 5.76, 1e-20)));
    claim_table_add(
        claim_table, claim,
        verdict_of_one(EVIDENCE_OTHER_VERSION,
                       is_accurate(distance_from_numeral(V, claim.printed))),
        "%s by %s. The point is outside the range of their relative claim; the absolute "
        "error, %s, is %s the 1e-12 that they claim everywhere",
        number_rounded(V, 16).text, window->method, number_rounded(absolute_error, 2).text,
        absolute_error < 1e-12 ? "within" : "above");
    judge_slope(claim_table, window, "Outside their claimed range, Letchworth and Benner's",
                EVIDENCE_OTHER_VERSION);
}

void judge_other_methods(ClaimTable *claim_table) {
    judge_alg680(claim_table);
    judge_hui(claim_table);
    judge_humlicek(claim_table);
    judge_weideman_signs(claim_table);
    judge_weideman_errors(claim_table);
    judge_slope(claim_table, &slope_windows[SLOPE_8A], "Weideman's (N = 128)", EVIDENCE_DIRECT);
    judge_slope(claim_table, &slope_windows[SLOPE_8B], "Weideman's (N = 32)", EVIDENCE_DIRECT);
    judge_shippony_read(claim_table);
    judge_letchworth_benner(claim_table);
}
