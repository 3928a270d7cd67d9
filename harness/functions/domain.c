#include "harness/functions/domain.h"

#include "harness/support/number.h"

#include <glib.h>
#include <math.h>

static bool parse_end(const char *text, double if_empty, double *end) {
    *end = if_empty;
    return text[0] == '\0' || (number_parse(text, end) && !isnan(*end));
}

/* Returns NULL, or what is wrong. */
static const char *parse_interval(const char *text, Domain *domain) {
    if ((text[0] != 'x' && text[0] != 'y') || text[1] != '=') {
        return "each part must start with x= or y=";
    }
    Interval *const interval = text[0] == 'x' ? &domain->x : &domain->y;
    if (interval->is_given) {
        return "a coordinate is given twice";
    }
    interval->is_given = true;
    g_auto(GStrv) ends = g_strsplit(text + 2, ":", -1);
    if (g_strv_length(ends) != 2 || !parse_end(ends[0], -HUGE_VAL, &interval->lo) ||
        !parse_end(ends[1], HUGE_VAL, &interval->hi)) {
        return "a range must be two numbers with a colon between them";
    }
    return interval->lo <= interval->hi ? NULL : "LO is above HI";
}

bool domain_parse(const char *text, Domain *domain, Problem *problem) {
    *domain = (Domain){0};
    g_autofree char *lower = g_ascii_strdown(text, -1);
    g_auto(GStrv) parts = g_strsplit(lower, ",", -1);
    const char *cause = parts[0] == NULL ? "it is empty" : NULL;
    for (size_t i = 0; parts[i] != NULL && cause == NULL; i++) {
        cause = parse_interval(g_strstrip(parts[i]), domain);
    }
    return cause == NULL ||
           problem_set(problem, "bad domain '%.200s': %s; write x=LO:HI,y=LO:HI, or one of the two",
                       text, cause);
}

/* Adding 0 turns -0 into 0. */
static ShortText interval_text(const char *name, const Interval *interval) {
    return interval->is_given ? short_text("%s=%s:%s", name, number_exact(interval->lo + 0).text,
                                           number_exact(interval->hi + 0).text)
                              : (ShortText){""};
}

ShortText domain_text(const Domain *domain) {
    return short_text("%s%s%s", interval_text("x", &domain->x).text,
                      domain->x.is_given && domain->y.is_given ? "," : "",
                      interval_text("y", &domain->y).text);
}
