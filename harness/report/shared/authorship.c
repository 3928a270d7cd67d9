#include "harness/report/shared/authorship.h"

#include "harness/implementations/reference_method.h"
#include "harness/tables/markdown.h"

#include <string.h>

bool is_ours(const Implementation *implementation) {
    const Method *const method = implementation->method;
    return method != NULL && (method == &reference_method || strcmp(method->name, "fast") == 0 ||
                              (strcmp(method->name, "alg916") == 0 &&
                               strstr(implementation->typed, "variant=2011") == NULL));
}

bool is_published(const Implementation *implementation) {
    return implementation->method != NULL && !is_ours(implementation);
}

const char *authorship_mark(const Implementation *implementation) {
    return is_ours(implementation) ? " (ours)" : "";
}

void write_marked_name(FILE *out, const Implementation *implementation) {
    markdown_write_code(out, implementation->name);
    fputs(authorship_mark(implementation), out);
}

void add_authorship(Table *table, const Implementation *implementation) {
    if (implementation->method == NULL) {
        table_text(table, "not built in");
    } else {
        table_text(table, is_ours(implementation) ? "ours" : "published");
    }
}
