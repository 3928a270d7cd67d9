#include "harness/report/shared/times.h"

#include <string.h>

bool uses_vectors(const Implementation *implementation) {
    const char *const instructions = implementation_isa(implementation);
    return instructions != NULL && strcmp(instructions, "scalar") != 0;
}

ShortText scalar_form_name(const Implementation *implementation) {
    const char *const typed = implementation->typed;
    const char *const isa = strstr(typed, "isa=");
    if (isa == NULL) {
        return short_text("%s%cisa=scalar", typed, strchr(typed, ':') == NULL ? ':' : ',');
    }
    return short_text("%.*sisa=scalar%s", (int)(isa - typed), typed, isa + strcspn(isa, ","));
}

void add_instructions(Table *table, const Implementation *implementation) {
    const char *const instructions = implementation_isa(implementation);
    if (instructions == NULL) {
        table_blank(table);
    } else {
        table_text(table, instructions);
    }
}
