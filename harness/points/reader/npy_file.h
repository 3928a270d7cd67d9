/* NumPy's .npy format, versions 1 to 3: one row of the array for each point. */
#ifndef READER_NPY_FILE_H
#define READER_NPY_FILE_H

#include "harness/points/reader/input_stream.h"

#define NPY_MAGIC "\x93NUMPY"

bool npy_file_read(InputStream *stream, const Reader *reader);

#endif
