#include "harness/checks/later_methods.h"

#include <string.h>

static bool is_from_release_1(const Method *method) {
    static const char names[] =
        " fast alg916 alg680 hui humlicek-w4 weideman shippony-read gauss-hermite zaghloul2007 "
        "cpf12 hum1wei24 hum1zpf16 alg985 trapezoid ";
    return strstr(names, short_text(" %s ", method->name).text) != NULL;
}

static bool is_limited_anywhere(const Implementation *implementation, const PointSet *points) {
    for (uint64_t i = 0; i < points->count; i++) {
        double complex z = 0;
        point_set_fill(points, i, 1, &z);
        const PointRules rules = function_spec_rules_at(implementation_function(implementation), z);
        if (implementation_covers(implementation, z) &&
            (rules.limited & implementation_measures(implementation)) != 0) {
            return true;
        }
    }
    return false;
}

/* NULL if it can be checked. */
static const char *why_uncheckable(const Implementation *implementation, const PointSet *points,
                                   const Baseline *baseline) {
    if (!is_limited_anywhere(implementation, points)) {
        return "none of the points is in its domain";
    }
    return baseline != NULL && baseline_find(baseline, implementation->name) == NULL
               ? "the baseline has no entry for it; --update adds one"
               : NULL;
}

void later_methods_drop_uncheckable(ImplementationList *list, size_t first, const PointSet *points,
                                    const Baseline *baseline) {
    for (size_t i = first; i < list->count && baseline != NULL; i++) {
        const Implementation *const member = &list->members[i];
        if (is_from_release_1(member->method) && baseline_find(baseline, member->name) == NULL) {
            return; /* the check will be refused, and notes would only hide the reason */
        }
    }
    size_t kept = first;
    for (size_t i = first; i < list->count; i++) {
        Implementation *const member = &list->members[i];
        const char *const reason =
            is_from_release_1(member->method) ? NULL : why_uncheckable(member, points, baseline);
        if (reason == NULL) {
            list->members[kept++] = *member;
        } else {
            warn("note: %s is not checked: %s", member->name, reason);
            implementation_close(member);
        }
    }
    list->count = kept;
}
