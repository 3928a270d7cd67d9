#include "harness/checks/baseline.h"

#include "harness/support/memory.h"
#include "harness/support/random.h"
#include "harness/support/text.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Processors differ in the bits of a NaN, so every NaN is hashed as the same bits. */
static uint64_t digest_with(uint64_t digest, double coordinate) {
    uint64_t bits = UINT64_MAX;
    if (!isnan(coordinate)) {
        memcpy(&bits, &coordinate, sizeof bits);
    }
    Random random = {digest ^ bits};
    return random_bits(&random);
}

static Digest digest_of(const PointSet *points) {
    double complex z[512];
    uint64_t bits = 0;
    for (uint64_t first = 0; first < points->count; first += COUNT_OF(z)) {
        const size_t n = point_set_stretch(points, first, COUNT_OF(z));
        point_set_fill(points, first, n, z);
        for (size_t i = 0; i < n; i++) {
            bits = digest_with(digest_with(bits, creal(z[i])), cimag(z[i]));
        }
    }
    Digest digest;
    snprintf(digest.text, sizeof digest.text, "%016" PRIx64, bits);
    return digest;
}

Baseline baseline_for(const PointSet *points) {
    return (Baseline){.spec = *point_set_function(points),
                      .point_set = point_set_describe(points),
                      .point_count = points->count,
                      .digest = digest_of(points)};
}

bool baseline_has_same_points(const Baseline *a, const Baseline *b) {
    return a->point_count == b->point_count && strcmp(a->digest.text, b->digest.text) == 0;
}

/* The name is made valid UTF-8 here, so that it reads back from the file as it was written. */
char *baseline_entry_name(const char *implementation) {
    const char *const slash = strrchr(implementation, '/');
    const bool has_path =
        strncmp(implementation, "lib:", 4) == 0 || strncmp(implementation, "file:", 5) == 0;
    if (!has_path || slash == NULL) {
        return text_visible(implementation);
    }
    const int kind_length = (int)strcspn(implementation, ":");
    char *const shortened = text_format("%.*s:%s", kind_length, implementation, slash + 1);
    char *const name = text_visible(shortened);
    free(shortened);
    return name;
}

static size_t place_of(const Baseline *baseline, const char *name) {
    size_t place = 0;
    while (place < baseline->entry_count && strcmp(baseline->entries[place].name, name) != 0) {
        place++;
    }
    return place;
}

const BaselineEntry *baseline_find(const Baseline *baseline, const char *name) {
    const size_t place = place_of(baseline, name);
    return place < baseline->entry_count ? &baseline->entries[place] : NULL;
}

BaselineEntry *baseline_open_entry(Baseline *baseline, const char *name) {
    const size_t place = place_of(baseline, name);
    if (place == baseline->entry_count) {
        baseline->entries = reallocate(baseline->entries, place + 1, sizeof *baseline->entries);
        baseline->entries[baseline->entry_count++].name = text_copy(name);
    }
    BaselineEntry *const entry = &baseline->entries[place];
    memset(entry->regions, 0, sizeof entry->regions);
    return entry;
}

static StoredRegion stored_region(const Precision *precision, const RegionErrors *region) {
    const Tally *const tally = &region->tally;
    StoredRegion stored = {.points = tally->points,
                           .outside = tally->outside,
                           .nonfinite = tally->nonfinite.count,
                           .negative = tally->negative.count};
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        if (region_has_measure(region, m)) {
            stored.errors[m] = (StoredErrors){true, tally->measures[m].rel.error,
                                              typical_error(precision, &region->typical[m])};
        }
    }
    return stored;
}

void baseline_fill_entry(BaselineEntry *entry, const ErrorsByRegion *by_region) {
    for (size_t region = 0; region < REGION_MAX_COUNT; region++) {
        entry->regions[region] =
            stored_region(by_region->spec->precision, &by_region->regions[region]);
    }
}

void baseline_record(Baseline *baseline, const char *name, const ErrorsByRegion *by_region) {
    baseline_fill_entry(baseline_open_entry(baseline, name), by_region);
}

void baseline_free(Baseline *baseline) {
    for (size_t i = 0; i < baseline->entry_count; i++) {
        free(baseline->entries[i].name);
    }
    free(baseline->entries);
    free(baseline->point_set);
    *baseline = (Baseline){0};
}
