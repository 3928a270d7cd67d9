/* Building strings, and making users' text safe to show. Callers free what is returned. */
#ifndef SUPPORT_TEXT_H
#define SUPPORT_TEXT_H

#include "harness/support/problem.h"

#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>

/* A string that is written like a file. It must not be moved while it is open. */
typedef struct {
    FILE *stream;
    char *bytes;
    size_t size;
} TextBuffer;

FILE *text_open(TextBuffer *buffer);
char *text_close(TextBuffer *buffer);

char *text_format(const char *format, ...) PRINTF_LIKE(1);
char *text_format_list(const char *format, va_list arguments) __attribute__((format(printf, 1, 0)));
char *text_copy(const char *text);

/* A phrase that is returned by value, and so needs no freeing. What does not fit is cut off. */
typedef struct {
    char text[2048];
} ShortText;

ShortText short_text(const char *format, ...) PRINTF_LIKE(1);

/* Writes valid UTF-8 on one line: control characters and stray bytes come out as \xNN. */
void text_write_visible(FILE *out, const char *text);
char *text_visible(const char *text);

/* Sets `code` to the UTF-8 character that `text` begins with. Returns its length in bytes, or 0 if
 * the bytes are not valid UTF-8. */
size_t text_decode(const char *text, unsigned *code);

/* The number of characters in valid UTF-8, not counting combining accents. */
size_t text_width(const char *text);

/* A character that is followed by one of these is lowered or raised. They are U+FDD0 and U+FDD1,
 * which Unicode leaves to a program's own use. They take no room, and no line breaks before one. */
#define SUBSCRIPT_MARK "\xef\xb7\x90"
#define SUPERSCRIPT_MARK "\xef\xb7\x91"

/* One word for a POSIX shell, quoted only if it has to be. */
char *text_shell_word(const char *text);

/* Adds a name to a list such as "a, b, c", for a message that gives the valid choices. */
typedef struct {
    char text[768];
} NameList;

void name_list_add(NameList *list, const char *name);

#endif
