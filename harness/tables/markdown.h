/* Users' text in GitHub's Markdown, where it must stay text. */
#ifndef TABLES_MARKDOWN_H
#define TABLES_MARKDOWN_H

#include <stdio.h>

void markdown_write_text(FILE *out, const char *text);

/* In a typewriter face. It is safe in a table's cell too. */
void markdown_write_code(FILE *out, const char *text);

#endif
