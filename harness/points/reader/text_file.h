#ifndef READER_TEXT_FILE_H
#define READER_TEXT_FILE_H

#include "harness/points/reader/row.h"
#include "harness/points/reader/source.h"

/* `row` is scratch, with room for MAX_COLUMNS. */
bool text_file_read(Source *source, Row *row, const Reading *reading);

#endif
