/* The paper's Table 1: how well the series of its equation (8) represents exp(t^2). */
#include "harness/report/sections.h"
#include "harness/report/shared/printed_tables.h"

#include <math.h>
#include <mpfr.h>

/* Enough for the table's a >= 0.36: there the error to be found is above 2^-110, and the last term
 * is below 2^-700. */
enum { BITS = 256, TERMS = 64 };

/* (a / sqrt(pi)) (1 + 2 sum exp(-a^2 n^2)) - 1: the relative error at t = 0, where it is largest.
 */
static double series_error(double a) {
    MPFR_DECL_INIT(sum, BITS);
    MPFR_DECL_INIT(term, BITS);
    mpfr_set_zero(sum, 1);
    for (long n = -TERMS; n <= TERMS; n++) {
        mpfr_set_d(term, a, MPFR_RNDN);
        mpfr_sqr(term, term, MPFR_RNDN);
        mpfr_mul_si(term, term, -n * n, MPFR_RNDN);
        mpfr_exp(term, term, MPFR_RNDN);
        mpfr_add(sum, sum, term, MPFR_RNDN);
    }
    mpfr_const_pi(term, MPFR_RNDN);
    mpfr_sqrt(term, term, MPFR_RNDN);
    mpfr_div(sum, sum, term, MPFR_RNDN);
    mpfr_mul_d(sum, sum, a, MPFR_RNDN);
    mpfr_sub_ui(sum, sum, 1, MPFR_RNDN);
    return mpfr_get_d(sum, MPFR_RNDN);
}

void add_series_table(ReportOutput *output) {
    Table printed = printed_table(1);
    Table table = {0};
    table_columns(&table, "a", "a", "E", "2 exp(−π²/a²)", "series_error", "error of the series",
                  "paper_E", "paper's E", NULL);
    for (size_t row = 0; row < table_rows(&printed); row++) {
        const double a = printed_number(&printed, row, "a");
        table_exact(&table, a);
        table_number(&table, 2 * exp(-M_PI * M_PI / (a * a)), 3);
        table_number(&table, series_error(a), 3);
        add_numeral(&table, printed_text(&printed, row, "E"));
    }
    report_output_add_table(output, "table1", &table);
    table_free(&printed);
}
