#include "harness/implementations/roster.h"

#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static size_t place_of(const Roster *roster, const char *name) {
    size_t place = 0;
    while (place < roster->count && strcmp(roster->members[place].name, name) != 0) {
        place++;
    }
    return place;
}

size_t roster_include(Roster *roster, const char *name) {
    const size_t place = place_of(roster, name);
    if (place == roster->count) {
        roster->members = reallocate(roster->members, place + 1, sizeof *roster->members);
        Fault fault;
        require(implementation_open(&roster->members[place], name, &fault), &fault);
        roster->count++;
    }
    return place;
}

void roster_include_built_in(Roster *roster) {
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        for (const Setting *setting = (*method)->settings; setting->parameters != NULL; setting++) {
            char *const name = setting_name(*method, setting);
            roster_include(roster, name);
            free(name);
        }
    }
}

void roster_include_alternatives(Roster *roster) {
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        for (const char *const *other = (*method)->alternatives; other && *other; other++) {
            char *const name = setting_name(*method, &(Setting){.parameters = *other});
            roster_include(roster, name);
            free(name);
        }
    }
}

size_t roster_find(const Roster *roster, const char *name) {
    const size_t place = place_of(roster, name);
    if (place == roster->count) {
        fail("internal error: %s was not opened", name);
    }
    return place;
}

void roster_close(Roster *roster) {
    for (size_t i = 0; i < roster->count; i++) {
        implementation_close(&roster->members[i]);
    }
    free(roster->members);
    *roster = (Roster){0};
}

char *setting_name(const Method *method, const Setting *setting) {
    return text_format("%s%s%s", method->name, setting->parameters[0] == '\0' ? "" : ":",
                       setting->parameters);
}

Claim claim_of(const Implementation *implementation) {
    const Method *const method = implementation->method;
    const char *const colon = strchr(implementation->name, ':');
    for (size_t i = 0; method != NULL && method->settings[i].parameters != NULL; i++) {
        if (strcmp(method->settings[i].parameters, colon == NULL ? "" : colon + 1) == 0) {
            return method->settings[i].claim;
        }
    }
    return (Claim){CLAIMS_NOTHING, 0};
}

bool claim_is_met(Claim claim, const Tally *tally) {
    const MeasureTally *const measures = tally->measures;
    const double error = claim.kind == CLAIMS_EACH_PART
                             ? fmax(measures[MEASURE_RE].rel.error, measures[MEASURE_IM].rel.error)
                             : measures[MEASURE_MODULUS].rel.error;
    return error <= claim.max_rel && tally->nonfinite.count == 0;
}
