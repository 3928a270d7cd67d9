#include "harness/cli/check_baseline.h"

#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/staging.h"
#include "harness/support/text.h"
#include "harness/tables/results.h"

#include <stdlib.h>
#include <sys/stat.h>

/* An empty entry for each implementation, in the roster's order: what this run would store. */
static Baseline outline_of(const Arguments *arguments, const Sweep *sweep) {
    const char *const alias = argument_text(arguments, "--as");
    Baseline outline = baseline_for(sweep->points);
    for (size_t k = 0; k < sweep->count; k++) {
        char *const name =
            baseline_entry_name(alias != NULL ? alias : sweep->implementations[k].name);
        if (baseline_find(&outline, name) != NULL) {
            fail("two implementations would share the entry '%s'; take them one at a time, "
                 "with --as NAME",
                 name);
        }
        baseline_open_entry(&outline, name);
        free(name);
    }
    return outline;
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

const BaselineEntry **check_match_entries(const Arguments *arguments, const Sweep *sweep,
                                          const Baseline *stored) {
    const char *const path = argument_text(arguments, "--baseline");
    Baseline outline = outline_of(arguments, sweep);
    if (!baseline_has_same_points(stored, &outline)) {
        refuse_points(path, stored, &outline, "give the same points, or remake it with --update");
    }
    const BaselineEntry **const entries = allocate(sweep->count, sizeof(const BaselineEntry *));
    for (size_t k = 0; k < sweep->count; k++) {
        entries[k] = find_entry(stored, path, outline.entries[k].name);
    }
    baseline_free(&outline);
    return entries;
}

/* The file as it stands, whose other entries are kept, or a new baseline if it would keep none. */
static Baseline baseline_to_update(const char *path, const PointSet *points,
                                   const Baseline *outline) {
    struct stat status;
    if (stat(path, &status) != 0 || status.st_size == 0) {
        return baseline_for(points);
    }
    Baseline stored;
    Problem problem;
    if (!baseline_load(&stored, path, &problem)) {
        fail("%s; remove it to start afresh", problem.text);
    }
    for (size_t i = 0; i < stored.entry_count; i++) {
        if (baseline_find(outline, stored.entries[i].name) == NULL) {
            if (!baseline_has_same_points(&stored, outline)) {
                refuse_points(path, &stored, outline,
                              "update all its entries at once, or remove it");
            }
            return stored;
        }
    }
    baseline_free(&stored);
    return baseline_for(points);
}

static void require_room(const char *path, const Baseline *baseline, const Baseline *outline) {
    size_t count = baseline->entry_count;
    for (size_t k = 0; k < outline->entry_count; k++) {
        count += baseline_find(baseline, outline->entries[k].name) == NULL;
    }
    if (count > BASELINE_MAX_ENTRIES) {
        fail("'%s' would have %zu entries, which is over the limit of %d; start another baseline",
             path, count, BASELINE_MAX_ENTRIES);
    }
}

static void announce_update(const Arguments *arguments, const PointSet *points,
                            const Baseline *outline) {
    if (!argument_given(arguments, "--json")) {
        for (size_t k = 0; k < outline->entry_count; k++) {
            printf("recorded %s\n", outline->entries[k].name);
        }
        return;
    }
    json_t *const names = json_array();
    for (size_t k = 0; k < outline->entry_count; k++) {
        json_array_append_new(names, json_of_text(outline->entries[k].name));
    }
    json_t *const document = results_document(points);
    json_object_set_new(document, "recorded", names);
    json_write(stdout, document);
}

/* Nothing could be worse than a baseline with no finite result, so its gate could never fail. */
static void require_some_error(const ErrorsByRegion *survey, const char *name) {
    const Tally total = errors_by_region_total(survey);
    if (total.measures[MEASURE_RE].points + total.measures[MEASURE_SCALED].points == 0) {
        fail("%s gave a NaN or an infinity at every point, so there are no errors to record", name);
    }
}

int check_update_baseline(const Arguments *arguments, const Sweep *sweep) {
    const char *const path = argument_text(arguments, "--baseline");
    staging_check(path);
    Baseline outline = outline_of(arguments, sweep);
    Baseline baseline = baseline_to_update(path, sweep->points, &outline);
    require_room(path, &baseline, &outline);
    ErrorsByRegion *const surveys = gate_measure(sweep);
    for (size_t k = 0; k < sweep->count; k++) {
        require_some_error(&surveys[k], sweep->implementations[k].name);
        baseline_record(&baseline, outline.entries[k].name, &surveys[k]);
    }
    baseline_write(staging_open(path), &baseline);
    staging_commit();
    gate_warn_of_caveats(sweep);
    announce_update(arguments, sweep->points, &outline);
    free(surveys);
    baseline_free(&baseline);
    baseline_free(&outline);
    return EXIT_SUCCESS;
}
