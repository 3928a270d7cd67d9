/* Reads a file as bytes, or as lines of UTF-8 whatever its encoding and line ends. It never seeks,
 * so the file may be a pipe. */
#ifndef READER_INPUT_STREAM_H
#define READER_INPUT_STREAM_H

#include "harness/points/reader/reader.h"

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
} InputStream;

/* `stream` must be zeroed. */
void input_stream_open(InputStream *stream, FILE *in);

/* Whether the file begins with these bytes. Call it before reading anything. */
bool input_stream_starts_with(const InputStream *stream, const char *magic);

/* Reads `size` bytes, or returns false if the file has fewer left. */
bool input_stream_read(InputStream *stream, void *out, size_t size);

/* Finds the encoding, or refuses a known kind of binary file. */
bool input_stream_begin_text(InputStream *stream, const Reader *reader);

typedef enum { LINE_READ, LINE_NONE_LEFT, LINE_REFUSED } LineStatus;

/* Fills stream->line. Typographic spaces, minus signs and quotes become their ASCII forms. */
LineStatus input_stream_next_line(InputStream *stream, const Reader *reader);

#endif
