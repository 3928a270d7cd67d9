#include "harness/support/axis.h"

#include "harness/support/number.h"

#include <glib.h>
#include <inttypes.h>
#include <math.h>
#include <mpfr.h>
#include <stdio.h>
#include <string.h>

enum { MAX_LENGTH = 255 };

static bool refuse(const char *text, const char *cause, Problem *problem) {
    return problem_set(problem,
                       "bad axis '%.255s': %s; write lin:LO:HI[:N], log:LO:HI[:N] or one number",
                       text, cause);
}

static bool parse_nodes(const char *text, const char *field, Axis *axis, Problem *problem) {
    if (!number_parse_count(field, &axis->nodes) || axis->nodes == 0) {
        return refuse(text, "N is not a whole number above 0", problem);
    }
    if (axis->nodes == 1 && axis->lo != axis->hi) {
        return refuse(text, "N must be at least 2 to reach from LO to HI", problem);
    }
    const uint64_t limit = axis->scale == AXIS_LOG ? AXIS_MAX_LOG_NODES : AXIS_MAX_LINEAR_NODES;
    return axis->nodes <= limit || problem_set(problem, "bad axis '%s': N is over the limit of %s",
                                               text, number_grouped(limit).text);
}

bool axis_names_scale(const char *text) {
    return g_ascii_isalpha(text[0]);
}

bool axis_parse(const char *text, Axis *axis, Problem *problem) {
    *axis = (Axis){0};
    if (number_parse(text, &axis->lo)) {
        axis->hi = axis->lo;
        axis->nodes = 1;
        return true;
    }
    if (strlen(text) > MAX_LENGTH) {
        return refuse(text, "it is over 255 characters long", problem);
    }
    g_autofree char *lower = g_ascii_strdown(text, -1);
    g_autofree char *whole =
        g_strconcat(axis_names_scale(text) || strchr(text, ':') == NULL ? "" : "lin:", lower, NULL);
    g_auto(GStrv) fields = g_strsplit(whole, ":", -1);
    const unsigned count = g_strv_length(fields);
    if (count != 3 && count != 4) {
        return refuse(text, count <= 1 ? "it is not a number" : "it needs 3 or 4 fields", problem);
    }
    if (strcmp(fields[0], "log") == 0) {
        axis->scale = AXIS_LOG;
    } else if (strcmp(fields[0], "lin") != 0) {
        return refuse(text, "the scale is neither lin nor log", problem);
    }
    if (!number_parse(fields[1], &axis->lo) || !number_parse(fields[2], &axis->hi) ||
        !isfinite(axis->lo) || !isfinite(axis->hi)) {
        return refuse(text, "LO and HI must be finite doubles", problem);
    }
    const bool same_sign = (axis->lo > 0 && axis->hi > 0) || (axis->lo < 0 && axis->hi < 0);
    if (axis->scale == AXIS_LOG && !same_sign) {
        return refuse(text, "a log axis cannot touch or cross 0", problem);
    }
    return count == 3 || parse_nodes(text, fields[3], axis, problem);
}

AxisText axis_text(const Axis *axis) {
    AxisText result;
    if (axis->nodes == 1) {
        snprintf(result.text, sizeof result.text, "%s", number_exact(axis->lo).text);
        return result;
    }
    const int used = snprintf(result.text, sizeof result.text, "%s:%s:%s",
                              axis->scale == AXIS_LOG ? "log" : "lin", number_exact(axis->lo).text,
                              number_exact(axis->hi).text);
    if (axis->nodes != 0) {
        snprintf(result.text + used, sizeof result.text - (size_t)used, ":%" PRIu64, axis->nodes);
    }
    return result;
}

/* In MATLAB's order of operations, so that the `paper` set is the paper's grid bit for bit. */
static double linear_node(double lo, double hi, uint64_t i, uint64_t last) {
    const double node = lo + (hi - lo) * (double)i / (double)last;
    if (isfinite(node)) {
        return node;
    }
    const double fraction = (double)i / (double)last;
    return lo * (1 - fraction) + hi * fraction;
}

/* MPFR rounds correctly, where libm's last bit varies from one system to another. */
static double through_mpfr(int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), double argument) {
    MPFR_DECL_INIT(value, 53);
    mpfr_set_d(value, argument, MPFR_RNDN);
    function(value, value, MPFR_RNDN);
    return mpfr_get_d(value, MPFR_RNDN);
}

double axis_node(const Axis *axis, uint64_t i) {
    if (i == 0) {
        return axis->lo;
    }
    const uint64_t last = axis->nodes - 1;
    if (i == last) {
        return axis->hi;
    }
    if (axis->scale == AXIS_LINEAR) {
        return linear_node(axis->lo, axis->hi, i, last);
    }
    const double lo = fabs(axis->lo);
    const double hi = fabs(axis->hi);
    const double power =
        linear_node(through_mpfr(mpfr_log10, lo), through_mpfr(mpfr_log10, hi), i, last);
    const double node = fmin(fmax(through_mpfr(mpfr_exp10, power), fmin(lo, hi)), fmax(lo, hi));
    return copysign(node, axis->lo);
}
