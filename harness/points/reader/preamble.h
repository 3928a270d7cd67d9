/* The lines above the first row: comments, a title and a header. */
#ifndef READER_PREAMBLE_H
#define READER_PREAMBLE_H

#include "harness/points/reader/column_layout.h"
#include "harness/points/reader/input_stream.h"

enum { MAX_TITLE_LINES = 100 };

/* Reads up to the first row and finds its layout. That row is then in stream->line and in `row`. */
bool preamble_read(InputStream *stream, const Reader *reader, Row *row, ColumnLayout *layout,
                   Header *header);

#endif
