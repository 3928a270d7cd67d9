#include "harness/checks/properties.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/checks/special_values.h"
#include "harness/support/clock.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/random.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { SAMPLE_SIZE = 2048, SAMPLE_SEED = 1, COSTLY_CALLS = 4 };

const char *const property_names[PROPERTY_COUNT] = {"special", "symmetry", "negative", "errno",
                                                    "batch"};

static bool is_word(const char *text, size_t length, const char *word) {
    return strlen(word) == length && strncasecmp(text, word, length) == 0;
}

/* Why the function, or the part that is graded, has no such property; NULL if it has. */
static const char *why_absent(const FunctionSpec *spec, Property property) {
    if (property == PROPERTY_SYMMETRY && spec->function->symmetries->rule == NULL) {
        return "the function has no symmetry";
    }
    if (property == PROPERTY_NEGATIVE && spec->function->negative_rule == NULL) {
        return "the function may be negative";
    }
    return property == PROPERTY_NEGATIVE && spec->part == MEASURES_IM ? "--part leaves out re"
                                                                      : NULL;
}

bool property_set_parse(const char *text, const FunctionSpec *spec, PropertySet *set,
                        Problem *problem) {
    *set = (PropertySet){0};
    for (const char *word = text;; word++) {
        const size_t length = strcspn(word, ",");
        bool known = is_word(word, length, "none");
        NameList choices = {0};
        for (Property p = 0; p < PROPERTY_COUNT; p++) {
            name_list_add(&choices, property_names[p]);
            if (is_word(word, length, property_names[p]) ||
                (is_word(word, length, "all") && why_absent(spec, p) == NULL)) {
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

/* The parts of a result that are graded. The other may be unset. */
static MeasureSet parts_of(const Implementation *implementation) {
    const MeasureSet measures = implementation_measures(implementation);
    return (measures & MEASURES_WHOLE) != 0 ? MEASURES_PARTS : measures;
}

/* Points in an implementation's domain, and its results for them in one batch. */
typedef struct {
    const Implementation *implementation;
    const FunctionSpec *spec;
    MeasureSet parts;
    size_t count;
    size_t special_count; /* how many, at the start, are special_value_points */
    double complex *z, *w;
} PropertySample;

/* A large set is sampled at random: a stride could fall in step with the rows of a grid. */
static void add_points(PropertySample *sample, const PointSet *points) {
    const size_t size = point_set_stretch(points, 0, SAMPLE_SIZE);
    sample->z = reallocate(sample->z, sample->count + size, sizeof *sample->z);
    Random random = {SAMPLE_SEED};
    for (size_t i = 0; i < size; i++) {
        double complex *const z = &sample->z[sample->count];
        point_set_fill(points, size == points->count ? i : random_bits(&random) % points->count, 1,
                       z);
        sample->count += implementation_covers(sample->implementation, *z);
    }
}

static double complex *values_at(const PropertySample *sample, const double complex *z) {
    double complex *const w = allocate(sample->count, sizeof *w);
    if (sample->count > 0) {
        implementation_evaluate(sample->implementation, 0, sample->count, z, w);
    }
    return w;
}

static PropertySample sample_of(const Implementation *implementation, const PointSet *points,
                                bool with_special) {
    PropertySample sample = {.implementation = implementation,
                             .spec = implementation_function(implementation),
                             .parts = parts_of(implementation)};
    if (with_special) {
        PointSet special = special_value_points(sample.spec);
        add_points(&sample, &special);
        sample.special_count = sample.count;
        point_set_free(&special);
    }
    add_points(&sample, points);
    sample.w = values_at(&sample, sample.z);
    return sample;
}

static bool part_is_identical(double a, double b) {
    return isnan(a) ? isnan(b) : a == b && !signbit(a) == !signbit(b);
}

/* Even the sign of a zero counts. */
static MeasureSet differing_parts(double complex a, double complex b) {
    return parts_where(!part_is_identical(creal(a), creal(b)),
                       !part_is_identical(cimag(a), cimag(b)));
}

static bool is_identical(double complex a, double complex b) {
    return differing_parts(a, b) == 0;
}

/* Counts a point at which the property is broken, and describes the first. If that has only a zero
 * of the wrong sign, the first wrong value is described too, since it matters more. */
static void record_violation(PropertyResult *result, double complex z, bool only_zero_sign,
                             ShortText description) {
    const bool is_first_wrong_value = !only_zero_sign && result->broken == result->zero_signs;
    if (result->broken == 0) {
        result->z = z;
    }
    if (result->broken == 0 || is_first_wrong_value) {
        const size_t used = strlen(result->detail);
        snprintf(result->detail + used, sizeof result->detail - used, "%s%.480s",
                 used > 0 ? ". " : "", description.text);
    }
    result->broken++;
    result->zero_signs += only_zero_sign;
}

/* A result that breaks a rule by differing from the expected value. */
typedef struct {
    BrokenRule broken;
    double complex input, result, expected;
    const char *expected_is; /* where the expected value comes from */
} Mismatch;

/* `opening` and then the symbols of the parts; nothing if there are none. */
static ShortText naming_parts(const Function *function, const char *opening, MeasureSet parts) {
    const char *const *const symbols = function->part_symbols;
    if (parts == MEASURES_PARTS) {
        return short_text("%s%s and %s", opening, symbols[MEASURE_RE], symbols[MEASURE_IM]);
    }
    return parts == 0 ? (ShortText){""}
                      : short_text("%s%s", opening, symbols[parts == MEASURES_IM]);
}

/* Does nothing if no part breaks the rule. */
static void record_mismatch(PropertyResult *result, const Function *function, double complex z,
                            Mismatch mismatch) {
    const BrokenRule broken = mismatch.broken;
    if (broken.parts == 0) {
        return;
    }
    const MeasureSet wrong_value = broken.parts & unequal_parts(mismatch.result, mismatch.expected);
    record_violation(
        result, z, wrong_value == 0,
        short_text(
            "%s: input %s, result %s, expected %s, which is %s%s%s", broken.rule,
            function_input_text(function, mismatch.input).text,
            function_result_text(function, mismatch.result).text,
            function_result_text(function, mismatch.expected).text, mismatch.expected_is,
            naming_parts(function, "; wrong value of ", wrong_value).text,
            naming_parts(function, "; wrong sign of zero in ", broken.parts ^ wrong_value).text));
}

static PropertyResult skipped_because(const char *reason) {
    PropertyResult result = {0};
    snprintf(result.detail, sizeof result.detail, "%.1000s", reason);
    return result;
}

/* The result at x + 0i if point i of the sample is x - 0i and both were evaluated; otherwise its
 * own. */
static double complex value_at_plus_zero(const PropertySample *sample, size_t i) {
    for (size_t k = 0; cimag(sample->z[i]) == 0 && k < sample->special_count; k++) {
        if (is_identical(sample->z[k], complex_of(creal(sample->z[i]), 0))) {
            return sample->w[k];
        }
    }
    return sample->w[i];
}

static PropertyResult test_special(const PropertySample *sample) {
    PropertyResult result = {.tested = sample->special_count};
    for (size_t i = 0; i < sample->special_count; i++) {
        Mismatch found = {
            .input = sample->z[i], .result = sample->w[i], .expected_is = "the true value"};
        found.broken = special_value_broken_rule(sample->spec, sample->parts, found.input,
                                                 found.result, &found.expected);
        if (found.broken.parts == 0) {
            found.expected = value_at_plus_zero(sample, i);
            found.expected_is = "its result at y = 0";
            found.broken =
                (BrokenRule){"y = -0 counts as y = 0",
                             sample->parts & unequal_parts(found.result, found.expected)};
        }
        record_mismatch(&result, sample->spec->function, sample->z[i], found);
    }
    return result;
}

static double complex with_signs_changed(double complex number, bool of_re, bool of_im) {
    return complex_of(of_re ? -creal(number) : creal(number),
                      of_im ? -cimag(number) : cimag(number));
}

static void test_one_symmetry(PropertyResult *result, const PropertySample *sample,
                              const Symmetry *symmetry) {
    const Function *const function = sample->spec->function;
    const bool conjugates = function->is_complex && symmetry->negates_re != symmetry->negates_im;
    double complex *const mirrors = allocate(sample->count, sizeof *mirrors);
    for (size_t i = 0; i < sample->count; i++) {
        const double complex mirror =
            with_signs_changed(sample->z[i], symmetry->flips_x, symmetry->flips_y);
        mirrors[i] = implementation_covers(sample->implementation, mirror) ? mirror : sample->z[i];
    }
    double complex *const w = values_at(sample, mirrors);
    for (size_t i = 0; i < sample->count; i++) {
        if (is_identical(mirrors[i], sample->z[i])) {
            continue;
        }
        result->tested++;
        const double complex expected =
            with_signs_changed(sample->w[i], symmetry->negates_re, symmetry->negates_im);
        const BrokenRule broken = {symmetry->rule, sample->parts & differing_parts(w[i], expected)};
        if (broken.parts != 0) {
            const ShortText origin =
                short_text("%s%sits result at %s", symmetry->negates_re ? "minus " : "",
                           conjugates ? "the conjugate of " : "",
                           function_input_text(function, sample->z[i]).text);
            record_mismatch(result, function, sample->z[i],
                            (Mismatch){broken, mirrors[i], w[i], expected, origin.text});
        }
    }
    free(mirrors);
    free(w);
}

static PropertyResult test_symmetry(const PropertySample *sample) {
    PropertyResult result = {0};
    for (const Symmetry *symmetry = sample->spec->function->symmetries; symmetry->rule != NULL;
         symmetry++) {
        test_one_symmetry(&result, sample, symmetry);
    }
    return result;
}

/* `input` is what the message puts before z. */
static void record_errno(PropertyResult *result, const PropertySample *sample, const char *input,
                         double complex z, int left) {
    record_violation(
        result, z, false,
        short_text("No call sets errno: input %s%s, result errno = %d (%s), expected errno = 0",
                   input, function_input_text(sample->spec->function, z).text, left,
                   strerror(left)));
}

static PropertyResult test_errno(const PropertySample *sample) {
    if (!implementation_shows_errno(sample->implementation)) {
        return skipped_because("its errno cannot be seen");
    }
    PropertyResult result = {.tested = sample->count};
    double complex *const w = allocate(sample->count, sizeof *w);
    for (size_t i = 0; i < sample->count; i++) {
        const int left = implementation_errno_after(sample->implementation, 1, &sample->z[i], w);
        if (left != 0) {
            record_errno(&result, sample, "", sample->z[i], left);
        }
    }
    if (result.broken == 0 && sample->count > 0) {
        const int left =
            implementation_errno_after(sample->implementation, sample->count, sample->z, w);
        if (left != 0) {
            record_errno(&result, sample, "a batch that starts with ", sample->z[0], left);
        }
    }
    free(w);
    return result;
}

/* The sample's results when they are evaluated in another order, each back in its own place. */
static double complex *values_when_shuffled(const PropertySample *sample) {
    size_t *const order = allocate(sample->count, sizeof *order);
    double complex *const shuffled = allocate(sample->count, sizeof *shuffled);
    Random random = {SAMPLE_SEED};
    for (size_t i = 0; i < sample->count; i++) {
        const size_t k = random_bits(&random) % (i + 1);
        order[i] = order[k];
        order[k] = i;
    }
    for (size_t i = 0; i < sample->count; i++) {
        shuffled[i] = sample->z[order[i]];
    }
    double complex *const w = values_at(sample, shuffled);
    for (size_t i = 0; i < sample->count; i++) {
        shuffled[order[i]] = w[i];
    }
    free(order);
    free(w);
    return shuffled;
}

/* A result must not depend on the other points of the call. Shuffling puts each point in a vector
 * with different ones, and a batch of one runs the code for the points left after the last vector.
 */
static PropertyResult test_batch(const PropertySample *sample) {
    if (sample->count < 2) {
        return skipped_because("it takes two points");
    }
    const bool cheap = implementation_is_cheap_to_call(sample->implementation);
    PropertyResult result = {.tested = sample->count};
    double complex *const shuffled = values_when_shuffled(sample);
    for (size_t i = 0; i < sample->count; i++) {
        double complex other = shuffled[i];
        const char *rule = "A point gives the same in a shuffled batch";
        if ((sample->parts & differing_parts(other, sample->w[i])) == 0 &&
            (cheap || i + COSTLY_CALLS >= sample->count)) {
            implementation_evaluate(sample->implementation, 0, 1, &sample->z[i], &other);
            rule = "A point gives the same alone";
        }
        const BrokenRule broken = {rule, sample->parts & differing_parts(other, sample->w[i])};
        record_mismatch(&result, sample->spec->function, sample->z[i],
                        (Mismatch){broken, sample->z[i], other, sample->w[i],
                                   "its result in one batch of all the points"});
    }
    free(shuffled);
    return result;
}

static PropertyResult test_negative(const ErrorsByRegion *by_region) {
    const Function *const function = by_region->spec->function;
    PropertyResult result = {0};
    for (size_t region = 0; region < region_count(function); region++) {
        result.tested += by_region->regions[region].sign_tests;
    }
    const Occurrence negative = errors_by_region_total(by_region).negative;
    if (negative.count > 0) {
        record_mismatch(&result, function, negative.z,
                        (Mismatch){{function->negative_rule, MEASURES_RE},
                                   negative.z,
                                   negative.w,
                                   rounded_true_value(by_region->spec, negative.z),
                                   "the true value"});
        result.broken = negative.count;
    }
    return result.tested > 0 ? result
                             : skipped_because(short_text("no graded point tests the rule: %s",
                                                          function->negative_rule)
                                                   .text);
}

void properties_test(const Implementation *implementation, const PointSet *points,
                     const ErrorsByRegion *by_region, const PropertySet *skipped,
                     PropertyResult results[PROPERTY_COUNT]) {
    static PropertyResult (*const tests[PROPERTY_COUNT])(const PropertySample *sample) = {
        [PROPERTY_SPECIAL] = test_special,
        [PROPERTY_SYMMETRY] = test_symmetry,
        [PROPERTY_ERRNO] = test_errno,
        [PROPERTY_BATCH] = test_batch};
    PropertySample sample = {.implementation = implementation};
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        const double start = clock_seconds();
        const char *const absence = why_absent(implementation_function(implementation), p);
        if (absence != NULL) {
            results[p] = skipped_because(absence);
        } else if (skipped->has[p]) {
            results[p] = skipped_because("--skip names it");
        } else if (p == PROPERTY_NEGATIVE) {
            results[p] = test_negative(by_region);
        } else if (!implementation_takes_any_point(implementation)) {
            results[p] = skipped_because("it cannot be asked for new values");
        } else {
            /* These tests pass inputs that the user did not choose, on which the code may crash. */
            const ShortText advice = short_text(
                "; that was in testing the property %s: keep such inputs away with --domain, or "
                "use --skip %s",
                property_names[p], property_names[p]);
            fail_set_advice(advice.text);
            if (sample.w == NULL) {
                sample = sample_of(implementation, points, !skipped->has[PROPERTY_SPECIAL]);
            }
            results[p] = tests[p](&sample);
            fail_set_advice(NULL);
        }
        if (results[p].tested == 0 && results[p].detail[0] == '\0') {
            results[p] = skipped_because("no point that would test it is in the domain");
        }
        results[p].seconds = clock_seconds() - start;
    }
    free(sample.z);
    free(sample.w);
}
