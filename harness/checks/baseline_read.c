/* Fields that are not known here are ignored, so a later release may add some. */
#include "harness/checks/baseline.h"
#include "harness/support/text.h"

#include <errno.h>
#include <jansson.h>
#include <string.h>

/* A count that is left out is 0. */
static bool read_count(const json_t *object, const char *key, uint64_t most, uint64_t *count,
                       Problem *problem) {
    const json_t *const value = json_object_get(object, key);
    *count = (uint64_t)json_integer_value(value);
    if (value != NULL && (!json_is_integer(value) || *count > most)) {
        return problem_set(problem, "\"%s\" is not a possible number of points", key);
    }
    return true;
}

static bool read_errors(const json_t *object, const char *key, StoredErrors *errors,
                        Problem *problem) {
    json_t *const pair = json_object_get(object, key);
    errors->graded = pair != NULL;
    if (pair != NULL && (json_unpack(pair, "[FF!]", &errors->max, &errors->typical) != 0 ||
                         errors->max < 0 || errors->typical < 0)) {
        return problem_set(problem, "\"%s\" is not a pair of errors", key);
    }
    return true;
}

static bool read_region(const json_t *object, StoredRegion *stored, Problem *problem) {
    bool good = read_count(object, "points", POINT_SET_MAX_COUNT, &stored->points, problem) &&
                read_count(object, "outside", stored->points, &stored->outside, problem) &&
                read_count(object, "nonfinite", stored->points, &stored->nonfinite, problem) &&
                read_count(object, "negative", stored->points, &stored->negative, problem);
    for (Measure m = 0; good && m < MEASURE_COUNT; m++) {
        good = read_errors(object, measure_names[m], &stored->errors[m], problem);
    }
    return good;
}

static bool read_entry(const json_t *object, const Baseline *baseline, BaselineEntry *entry,
                       Problem *problem) {
    const Function *const function = baseline->spec.function;
    uint64_t points = 0;
    for (size_t region = 0; region < region_count(function); region++) {
        const ShortText name = region_name(function, region);
        Problem cause;
        if (!read_region(json_object_get(object, name.text), &entry->regions[region], &cause)) {
            return problem_set(problem, "%.200s, region %s: %s", entry->name, name.text,
                               cause.text);
        }
        points += entry->regions[region].points;
    }
    if (points != baseline->point_count) {
        return problem_set(problem, "the regions of %.200s do not add up to all the points",
                           entry->name);
    }
    return true;
}

static bool is_digest(const char *text) {
    const size_t length = strspn(text, "0123456789abcdef");
    return length == sizeof(Digest) - 1 && text[length] == '\0';
}

static bool read_points(json_t *object, Baseline *baseline, Problem *problem) {
    const char *set = NULL;
    const char *digest = NULL;
    json_int_t count = 0;
    if (json_unpack(object, "{s:s, s:I, s:s}", "set", &set, "count", &count, "digest", &digest) !=
            0 ||
        count < 1 || !is_digest(digest)) {
        return problem_set(problem, "\"points\" lacks a valid set, count or digest");
    }
    baseline->point_set = text_copy(set);
    baseline->point_count = (uint64_t)count;
    memcpy(baseline->digest.text, digest, sizeof baseline->digest.text);
    return true;
}

static bool read_part(const char *name, FunctionSpec *spec, Problem *problem) {
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        if (strcmp(name, measure_names[m]) == 0 && measures_have(function_spec_measures(spec), m)) {
            spec->part = (MeasureSet)(1U << m);
            return true;
        }
    }
    return problem_set(problem, "%s has no part '%.200s'", spec->function->name, name);
}

/* "domain" and "part" are null if there is none. */
static bool read_function(json_t *document, FunctionSpec *spec, Problem *problem) {
    const char *function = NULL;
    const char *precision = NULL;
    json_t *domain = NULL;
    json_t *part = NULL;
    if (json_unpack(document, "{s:s, s:s, s:o, s:o}", "function", &function, "precision",
                    &precision, "domain", &domain, "part", &part) != 0 ||
        !(json_is_null(domain) || json_is_string(domain)) ||
        !(json_is_null(part) || json_is_string(part))) {
        return problem_set(problem, "it lacks a valid function, precision, domain or part");
    }
    if (!function_spec_parse(function, spec, problem)) {
        return false;
    }
    spec->precision =
        strcmp(precision, single_precision.name) == 0 ? &single_precision : &double_precision;
    if (strcmp(precision, spec->precision->name) != 0) {
        return problem_set(problem, "unknown precision '%.200s'", precision);
    }
    return (json_is_null(domain) ||
            domain_parse(json_string_value(domain), &spec->domain, problem)) &&
           (json_is_null(part) || read_part(json_string_value(part), spec, problem));
}

static bool read_document(json_t *document, Baseline *baseline, Problem *problem) {
    const json_int_t format = json_integer_value(json_object_get(document, "format"));
    if (format > BASELINE_FORMAT) {
        return problem_set(problem,
                           "its format is %" JSON_INTEGER_FORMAT ", which needs a later fadbench",
                           format);
    }
    json_t *const entries = json_object_get(document, "implementations");
    if (format < 1 || json_object_size(entries) == 0) {
        return problem_set(problem, "it has no \"%s\"", format < 1 ? "format" : "implementations");
    }
    if (json_object_size(entries) > BASELINE_MAX_ENTRIES) {
        return problem_set(problem, "its entries are over the limit of %d", BASELINE_MAX_ENTRIES);
    }
    baseline->spec = default_function;
    bool good = (format == BASELINE_FORMAT_OF_DEFAULT ||
                 read_function(document, &baseline->spec, problem)) &&
                read_points(json_object_get(document, "points"), baseline, problem);
    for (void *at = json_object_iter(entries); good && at != NULL;
         at = json_object_iter_next(entries, at)) {
        good = read_entry(json_object_iter_value(at), baseline,
                          baseline_open_entry(baseline, json_object_iter_key(at)), problem);
    }
    return good;
}

typedef struct {
    FILE *in;
    size_t size;
} LimitedInput;

static bool is_too_large(const LimitedInput *input) {
    return input->size > (size_t)BASELINE_MAX_MIB << 20U;
}

/* Jansson holds the whole document in memory, so reading stops just past BASELINE_MAX_MIB. */
static size_t read_within_limit(void *buffer, size_t room, void *context) {
    LimitedInput *const input = context;
    const size_t size = is_too_large(input) ? 0 : fread(buffer, 1, room, input->in);
    input->size += size;
    return size;
}

bool baseline_read(Baseline *baseline, FILE *in, const char *name, Problem *problem) {
    *baseline = (Baseline){0};
    json_error_t error;
    LimitedInput input = {.in = in};
    json_t *const document =
        json_load_callback(read_within_limit, &input, JSON_REJECT_DUPLICATES, &error);
    if (is_too_large(&input)) {
        json_decref(document);
        return problem_set(problem, "'%s' is not a usable baseline: it is over the limit of %d MiB",
                           name, BASELINE_MAX_MIB);
    }
    if (document == NULL && ferror(in)) {
        return problem_set(problem, "cannot read the baseline '%s': %s", name, strerror(errno));
    }
    if (document == NULL) {
        return problem_set(problem, "'%s' is not a usable baseline: line %d: %s", name, error.line,
                           error.text);
    }
    Problem cause;
    const bool good = read_document(document, baseline, &cause);
    json_decref(document);
    if (!good) {
        baseline_free(baseline);
        return problem_set(problem, "'%s' is not a usable baseline: %s", name, cause.text);
    }
    return true;
}

bool baseline_load(Baseline *baseline, const char *path, Problem *problem) {
    FILE *const in = fopen(path, "rb");
    if (in == NULL) {
        return problem_set(problem, "cannot read the baseline '%s': %s%s", path, strerror(errno),
                           errno == ENOENT ? "; --update makes one" : "");
    }
    const bool good = baseline_read(baseline, in, path, problem);
    fclose(in);
    return good;
}
