#include "harness/checks/baseline_file.h"

#include "harness/checks/check.h"
#include "harness/implementations/method_spec.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/staging.h"
#include "harness/support/text.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static ShortText function_in_words(const FunctionSpec *spec) {
    const ShortText options = function_spec_options(spec, true);
    return options.text[0] == '\0' ? short_text("%s in %s with no --domain or --part",
                                                spec->function->name, spec->precision->name)
                                   : short_text("`%s`", options.text + 1);
}

void baseline_require_function(const Baseline *stored, const char *path, const FunctionSpec *spec) {
    const ShortText theirs = function_in_words(&stored->spec);
    const ShortText ours = function_in_words(spec);
    if (strcmp(theirs.text, ours.text) != 0) {
        fail("'%s' was made for %s, not for %s; give the same options, or start another baseline",
             path, theirs.text, ours.text);
    }
}

bool baseline_load_for_update(Baseline *stored, const char *path) {
    staging_check(path);
    struct stat status;
    if (stat(path, &status) != 0 || status.st_size == 0) {
        return false;
    }
    Problem problem;
    if (!baseline_load(stored, path, &problem)) {
        fail("%s; remove it to start afresh", problem.text);
    }
    return true;
}

void baseline_include_methods(const Baseline *stored, const char *path,
                              ImplementationList *implementations) {
    for (size_t i = 0; i < stored->entry_count; i++) {
        const char *const name = stored->entries[i].name;
        MethodSpec spec;
        Problem problem;
        if (!method_spec_parse(name, &spec, &problem)) {
            fail("'%s' has an entry '%.200s', which is not a built-in method; name the "
                 "implementations to check on the command line",
                 path, name);
        }
        implementation_list_include(implementations, name);
    }
}

/* A baseline for the sweep's points, with an empty entry for each implementation, in order. */
static Baseline empty_entries_for(const char *entry_name, const Sweep *sweep) {
    Baseline recorded = baseline_for(sweep->points);
    for (size_t k = 0; k < sweep->count; k++) {
        char *const name =
            baseline_entry_name(entry_name != NULL ? entry_name : sweep->implementations[k].name);
        if (baseline_find(&recorded, name) != NULL) {
            fail("two implementations would share the entry '%s'; take them one at a time, "
                 "with --as NAME",
                 name);
        }
        baseline_open_entry(&recorded, name);
        free(name);
    }
    return recorded;
}

static _Noreturn void refuse_points(const char *path, const Baseline *stored, const Baseline *ours,
                                    const char *cure) {
    fail("'%s' was made on other points: %.300s (%s points, digest %s), not %.300s (%s points, "
         "digest %s); %s",
         path, stored->point_set, number_grouped(stored->point_count).text, stored->digest.text,
         ours->point_set, number_grouped(ours->point_count).text, ours->digest.text, cure);
}

static const BaselineEntry *find_entry(const Baseline *stored, const char *path, const char *name) {
    const BaselineEntry *const entry = baseline_find(stored, name);
    if (entry == NULL) {
        NameList names = {0};
        for (size_t i = 0; i < stored->entry_count; i++) {
            name_list_add(&names, stored->entries[i].name);
        }
        fail("'%s' has no entry '%.200s'; add it with --update, or use --as with one of %s", path,
             name, names.text);
    }
    return entry;
}

const BaselineEntry **baseline_match_entries(const Baseline *stored, const char *path,
                                             const char *entry_name, const Sweep *sweep) {
    Baseline recorded = empty_entries_for(entry_name, sweep);
    if (!baseline_has_same_points(stored, &recorded)) {
        refuse_points(path, stored, &recorded, "give the same points, or remake it with --update");
    }
    const BaselineEntry **const entries = allocate(sweep->count, sizeof(const BaselineEntry *));
    for (size_t k = 0; k < sweep->count; k++) {
        entries[k] = find_entry(stored, path, recorded.entries[k].name);
    }
    baseline_free(&recorded);
    return entries;
}

/* The stored baseline if it has entries that this update must keep, and otherwise an empty one,
 * which may then be for other points. */
static Baseline baseline_to_update(const char *path, const PointSet *points,
                                   const Baseline *recorded) {
    Baseline stored;
    if (!baseline_load_for_update(&stored, path)) {
        return baseline_for(points);
    }
    baseline_require_function(&stored, path, &recorded->spec);
    for (size_t i = 0; i < stored.entry_count; i++) {
        if (baseline_find(recorded, stored.entries[i].name) == NULL) {
            if (!baseline_has_same_points(&stored, recorded)) {
                refuse_points(path, &stored, recorded,
                              "update all its entries at once, or remove it");
            }
            return stored;
        }
    }
    baseline_free(&stored);
    return baseline_for(points);
}

static void require_room(const char *path, const Baseline *baseline, const Baseline *recorded) {
    size_t count = baseline->entry_count;
    for (size_t k = 0; k < recorded->entry_count; k++) {
        count += baseline_find(baseline, recorded->entries[k].name) == NULL;
    }
    if (count > BASELINE_MAX_ENTRIES) {
        fail("'%s' would have %zu entries, which is over the limit of %d; start another baseline",
             path, count, BASELINE_MAX_ENTRIES);
    }
}

/* Nothing could be worse than a baseline with no finite result, so a check could never fail. */
static void require_some_error(const ErrorsByRegion *by_region, const char *name) {
    for (size_t region = 0; region < REGION_MAX_COUNT; region++) {
        if (by_region->regions[region].limited != 0) {
            return;
        }
    }
    fail("%s gave a NaN or an infinity at every point, so there are no errors to record", name);
}

Baseline baseline_update(const char *path, const char *entry_name, const Sweep *sweep) {
    Baseline recorded = empty_entries_for(entry_name, sweep);
    Baseline baseline = baseline_to_update(path, sweep->points, &recorded);
    require_room(path, &baseline, &recorded);
    ErrorsByRegion *const by_implementation = check_measure(sweep);
    for (size_t k = 0; k < sweep->count; k++) {
        require_some_error(&by_implementation[k], sweep->implementations[k].name);
        baseline_record(&baseline, recorded.entries[k].name, &by_implementation[k]);
    }
    baseline_write(staging_open(path), &baseline);
    staging_commit();

    free(by_implementation);
    baseline_free(&baseline);
    return recorded;
}
