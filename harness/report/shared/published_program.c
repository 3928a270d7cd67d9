#include "harness/report/shared/published_program.h"

#include "harness/report/shared/printed_tables.h"
#include "harness/support/text.h"

#include <stdlib.h>
#include <string.h>

/* The first row has the smallest tiny, which is the default. The others are powers of ten. */
void include_program_at_each_tiny(ImplementationList *implementations, const Table *table4) {
    implementation_list_include(implementations, PUBLISHED_PROGRAM);
    for (size_t row = 1; row < table_rows(table4); row++) {
        const char *const exponent = strchr(printed_text(table4, row, "tiny"), 'e') + 1;
        char *const name = text_format(PUBLISHED_PROGRAM ",tiny=1e%ld", strtol(exponent, NULL, 10));
        implementation_list_include(implementations, name);
        free(name);
    }
}
