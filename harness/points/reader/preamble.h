/* The lines above the first row: comments, a title and a header. */
#ifndef READER_PREAMBLE_H
#define READER_PREAMBLE_H

#include "harness/points/reader/layout.h"
#include "harness/points/reader/source.h"

enum { MAX_TITLE_LINES = 100 };

/* Reads up to the first row and finds its layout. That row is then in source->line and in `row`. */
bool preamble_read(Source *source, const Reading *reading, Row *row, Layout *layout,
                   Header *header);

#endif
