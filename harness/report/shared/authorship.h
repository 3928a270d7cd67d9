/* Which methods are this project's own. The report says so wherever it ranks them. */
#ifndef SHARED_AUTHORSHIP_H
#define SHARED_AUTHORSHIP_H

#include "harness/implementations/implementation.h"
#include "harness/tables/table.h"

/* True of the reference, `fast` and the revised `alg916`, with any parameters. */
bool is_ours(const Implementation *implementation);

/* True of the other built-in methods. */
bool is_published(const Implementation *implementation);

/* " (ours)" or "", to follow a name. */
const char *authorship_mark(const Implementation *implementation);

/* Writes its name for readers as Markdown, with that mark. */
void write_marked_name(FILE *out, const Implementation *implementation);

/* Adds a cell that shows that name, and in CSV has its name on the command line. */
void add_method_name(Table *table, const Implementation *implementation);

/* Of a built-in method: whether this is its default setting, or a variant, which is another code.
 */
bool is_main_setting(const Implementation *implementation);

/* Adds a cell: "ours", "published", or "not built in". */
void add_authorship(Table *table, const Implementation *implementation);

#endif
