/* A stream as bytes, or as lines of UTF-8 whatever its encoding and line ends. It never seeks. */
#ifndef READER_SOURCE_H
#define READER_SOURCE_H

#include "harness/points/reader/reading.h"

enum { MAX_LINE_BYTES = 65536 };

typedef enum { ENCODING_BYTES, ENCODING_UTF16_LITTLE, ENCODING_UTF16_BIG } Encoding;

typedef struct {
    FILE *in;
    int error; /* errno of a failed read */
    unsigned char buffer[65536];
    size_t next, end;
    Encoding encoding;
    bool after_return;
    uint64_t line_number;
    char line[MAX_LINE_BYTES + 8]; /* with room for the character that passes the limit */
} Source;

/* `source` must be zeroed. */
void source_open(Source *source, FILE *in);

/* Only before anything is read. */
bool source_starts_with(const Source *source, const char *magic);

/* Whether all `size` bytes were there. */
bool source_read(Source *source, void *out, size_t size);

/* Finds the encoding, or refuses a known kind of binary file. */
bool source_begin_text(Source *source, const Reading *reading);

typedef enum { LINE_READ, LINE_NONE_LEFT, LINE_REFUSED } LineStatus;

/* Fills source->line. Typographic spaces, minus signs and quotes become their ASCII forms. */
LineStatus source_next_line(Source *source, const Reading *reading);

#endif
