#include "harness/report/shared/authorship.h"

#include "harness/tables/markdown.h"

bool is_ours(const Implementation *implementation) {
    return implementation_is_ours(implementation);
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
