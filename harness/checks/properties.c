#include "harness/checks/properties.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/checks/special_values.h"
#include "harness/points/random.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SAMPLE_SIZE = 2048, SAMPLE_SEED = 1, COSTLY_CALLS = 4 };

const char *const property_names[PROPERTY_COUNT] = {"special", "symmetry", "negative", "errno",
                                                    "batch"};

static bool is_word(const char *text, size_t length, const char *word) {
    return strlen(word) == length && strncmp(text, word, length) == 0;
}

bool property_set_parse(const char *text, PropertySet *set, Problem *problem) {
    *set = (PropertySet){0};
    for (const char *word = text;; word++) {
        const size_t length = strcspn(word, ",");
        bool known = is_word(word, length, "none");
        NameList choices = {0};
        for (Property p = 0; p < PROPERTY_COUNT; p++) {
            name_list_add(&choices, property_names[p]);
            if (is_word(word, length, property_names[p]) || is_word(word, length, "all")) {
                set->has[p] = known = true;
            }
        }
        if (!known) {
            return problem_set(problem, "unknown property '%.*s'; choose from %s, all, none",
                               length < 200 ? (int)length : 200, word, choices.text);
        }
        word += length;
        if (*word == '\0') {
            return true;
        }
    }
}

const char *property_status(const PropertyResult *result) {
    if (result->tested == 0) {
        return "skipped";
    }
    return result->broken > 0 ? "broken" : "holds";
}

/* Points in an implementation's domain, and its results for them in one batch. */
typedef struct {
    const Implementation *implementation;
    size_t count;
    size_t special_count; /* these come first */
    double complex *z, *w;
} Probes;

/* A large set is sampled at random: a stride could fall in step with the rows of a grid. */
static void add_sample(Probes *probes, const PointSet *points) {
    const size_t size = point_set_stretch(points, 0, SAMPLE_SIZE);
    probes->z = reallocate(probes->z, probes->count + size, sizeof *probes->z);
    Random random = {SAMPLE_SEED};
    for (size_t i = 0; i < size; i++) {
        double complex *const z = &probes->z[probes->count];
        point_set_fill(points, size == points->count ? i : random_bits(&random) % points->count, 1,
                       z);
        probes->count += implementation_covers(probes->implementation, *z);
    }
}

static double complex *values_at(const Probes *probes, const double complex *z) {
    double complex *const w = allocate(probes->count, sizeof *w);
    if (probes->count > 0) {
        implementation_evaluate(probes->implementation, 0, probes->count, z, w);
    }
    return w;
}

static Probes probes_of(const Implementation *implementation, const PointSet *points,
                        bool with_special) {
    Probes probes = {.implementation = implementation};
    if (with_special) {
        PointSet special = special_value_points();
        add_sample(&probes, &special);
        probes.special_count = probes.count;
        point_set_free(&special);
    }
    add_sample(&probes, points);
    probes.w = values_at(&probes, probes.z);
    return probes;
}

static bool part_is_identical(double a, double b) {
    return isnan(a) ? isnan(b) : a == b && !signbit(a) == !signbit(b);
}

static bool is_identical(double complex a, double complex b) {
    return part_is_identical(creal(a), creal(b)) && part_is_identical(cimag(a), cimag(b));
}

static void note_breach(PropertyResult *result, double complex z, const char *format, ...)
    PRINTF_LIKE(3);

static void note_breach(PropertyResult *result, double complex z, const char *format, ...) {
    if (result->broken++ == 0) {
        result->z = z;
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(result->detail, sizeof result->detail, format, arguments);
        va_end(arguments);
    }
}

static PropertyResult skipped_because(const char *reason) {
    PropertyResult result = {0};
    snprintf(result.detail, sizeof result.detail, "%s", reason);
    return result;
}

/* The result at x + 0i if probe i is x - 0i and both were evaluated; otherwise its own. */
static double complex value_at_plus_zero(const Probes *probes, size_t i) {
    for (size_t k = 0; cimag(probes->z[i]) == 0 && k < probes->special_count; k++) {
        if (is_identical(probes->z[k], complex_of(creal(probes->z[i]), 0))) {
            return probes->w[k];
        }
    }
    return probes->w[i];
}

static PropertyResult test_special(const Probes *probes) {
    PropertyResult result = {.tested = probes->special_count};
    const bool only_v = implementation_gives_only_v(probes->implementation);
    for (size_t i = 0; i < probes->special_count; i++) {
        double complex expected = 0;
        const char *rule = special_value_breach(probes->z[i], probes->w[i], only_v, &expected);
        if (rule == NULL) {
            expected = value_at_plus_zero(probes, i);
            rule = number_equals(probes->w[i], expected) ? NULL : "y = -0 counts as y = 0";
        }
        if (rule != NULL) {
            note_breach(&result, probes->z[i], "%s, but it gives %s for %s", rule,
                        number_point(probes->w[i]).text, number_point(expected).text);
        }
    }
    return result;
}

static PropertyResult test_symmetry(const Probes *probes) {
    double complex *const mirrors = allocate(probes->count, sizeof *mirrors);
    for (size_t i = 0; i < probes->count; i++) {
        const double complex mirror = complex_of(-creal(probes->z[i]), cimag(probes->z[i]));
        mirrors[i] = implementation_covers(probes->implementation, mirror) ? mirror : probes->z[i];
    }
    double complex *const w = values_at(probes, mirrors);
    PropertyResult result = {0};
    for (size_t i = 0; i < probes->count; i++) {
        if (is_identical(mirrors[i], probes->z[i])) {
            continue;
        }
        result.tested++;
        if (!is_identical(w[i], conj(probes->w[i]))) {
            note_breach(&result, probes->z[i], "at -x it gives %s, not the conjugate %s",
                        number_point(w[i]).text, number_point(conj(probes->w[i])).text);
        }
    }
    free(mirrors);
    free(w);
    return result;
}

static PropertyResult test_errno(const Probes *probes) {
    if (!implementation_shows_errno(probes->implementation)) {
        return skipped_because("its errno cannot be seen");
    }
    PropertyResult result = {.tested = probes->count};
    double complex *const w = allocate(probes->count, sizeof *w);
    for (size_t i = 0; i < probes->count; i++) {
        const int left = implementation_errno_after(probes->implementation, 1, &probes->z[i], w);
        if (left != 0) {
            note_breach(&result, probes->z[i], "errno is left at %d (%s)", left, strerror(left));
        }
    }
    if (result.broken == 0 && probes->count > 0) {
        const int left =
            implementation_errno_after(probes->implementation, probes->count, probes->z, w);
        if (left != 0) {
            note_breach(&result, probes->z[0], "a batch that starts here leaves errno at %d (%s)",
                        left, strerror(left));
        }
    }
    free(w);
    return result;
}

/* The probes' results when they are evaluated in another order, each back in its own place. */
static double complex *values_when_shuffled(const Probes *probes) {
    size_t *const order = allocate(probes->count, sizeof *order);
    double complex *const shuffled = allocate(probes->count, sizeof *shuffled);
    Random random = {SAMPLE_SEED};
    for (size_t i = 0; i < probes->count; i++) {
        const size_t k = random_bits(&random) % (i + 1);
        order[i] = order[k];
        order[k] = i;
    }
    for (size_t i = 0; i < probes->count; i++) {
        shuffled[i] = probes->z[order[i]];
    }
    double complex *const w = values_at(probes, shuffled);
    for (size_t i = 0; i < probes->count; i++) {
        shuffled[order[i]] = w[i];
    }
    free(order);
    free(w);
    return shuffled;
}

/* Another order gives each point other neighbours; a batch of one takes the code for remainders. */
static PropertyResult test_batch(const Probes *probes) {
    if (probes->count < 2) {
        return skipped_because("it takes two points");
    }
    const bool cheap = implementation_is_cheap_to_call(probes->implementation);
    PropertyResult result = {.tested = probes->count};
    double complex *const shuffled = values_when_shuffled(probes);
    for (size_t i = 0; i < probes->count; i++) {
        double complex other = shuffled[i];
        const char *setting = "in another";
        if (is_identical(other, probes->w[i]) && (cheap || i + COSTLY_CALLS >= probes->count)) {
            implementation_evaluate(probes->implementation, 0, 1, &probes->z[i], &other);
            setting = "alone";
        }
        if (!is_identical(other, probes->w[i])) {
            note_breach(&result, probes->z[i], "it gives %s in one batch, but %s %s",
                        number_point(probes->w[i]).text, number_point(other).text, setting);
        }
    }
    free(shuffled);
    return result;
}

static PropertyResult test_negative(const ErrorsByRegion *survey) {
    const Tally total = errors_by_region_total(survey);
    PropertyResult result = {.tested = total.measures[MEASURE_RE].points};
    if (total.negative.count > 0) {
        note_breach(&result, total.negative.z, "V is %s",
                    number_exact(creal(total.negative.w)).text);
        result.broken = total.negative.count;
        /* A V of -inf is negative without being graded. */
        result.tested = result.tested > result.broken ? result.tested : result.broken;
    }
    return result.tested > 0 ? result : skipped_because("no point with y >= 0 was graded");
}

void properties_test(const Implementation *implementation, const PointSet *points,
                     const ErrorsByRegion *survey, const PropertySet *skipped,
                     PropertyResult results[PROPERTY_COUNT]) {
    static PropertyResult (*const probing[PROPERTY_COUNT])(const Probes *probes) = {
        [PROPERTY_SPECIAL] = test_special,
        [PROPERTY_SYMMETRY] = test_symmetry,
        [PROPERTY_ERRNO] = test_errno,
        [PROPERTY_BATCH] = test_batch};
    Probes probes = {.implementation = implementation};
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        if (skipped->has[p]) {
            results[p] = skipped_because("--skip names it");
        } else if (p == PROPERTY_NEGATIVE) {
            results[p] = test_negative(survey);
        } else if (!implementation_takes_any_point(implementation)) {
            results[p] = skipped_because("it cannot be asked for new values");
        } else {
            if (probes.w == NULL) {
                probes = probes_of(implementation, points, !skipped->has[PROPERTY_SPECIAL]);
            }
            results[p] = probing[p](&probes);
        }
        if (results[p].tested == 0 && results[p].detail[0] == '\0') {
            results[p] = skipped_because("no point that would test it is in the domain");
        }
    }
    free(probes.z);
    free(probes.w);
}
