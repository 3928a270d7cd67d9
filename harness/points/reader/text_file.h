#ifndef READER_TEXT_FILE_H
#define READER_TEXT_FILE_H

#include "harness/points/reader/input_stream.h"
#include "harness/points/reader/row.h"

/* `row` is scratch, with room for MAX_COLUMNS. */
bool text_file_read(InputStream *stream, Row *row, const Reader *reader);

#endif
