#include "harness/points/reader/source.h"

#include "harness/support/memory.h"

#include <errno.h>
#include <string.h>

enum { END = -1, BYTE_ORDER_MARK = 0xfeff, DOS_END_MARK = 0x1a, REPLACEMENT = 0xfffd };

/* Makes `wanted` bytes available, unless the stream ends first, and says how many there are. */
static size_t available(Source *source, size_t wanted) {
    if (source->end - source->next < wanted && source->error == 0 && !feof(source->in)) {
        source->end -= source->next;
        memmove(source->buffer, source->buffer + source->next, source->end);
        source->next = 0;
        errno = 0;
        source->end +=
            fread(source->buffer + source->end, 1, sizeof source->buffer - source->end, source->in);
        if (ferror(source->in)) {
            source->error = errno != 0 ? errno : EIO;
        }
    }
    return source->end - source->next;
}

void source_open(Source *source, FILE *in) {
    source->in = in;
    available(source, 1);
}

bool source_starts_with(const Source *source, const char *magic) {
    return source->end >= strlen(magic) && memcmp(source->buffer, magic, strlen(magic)) == 0;
}

bool source_read(Source *source, void *out, size_t size) {
    if (available(source, size) < size) {
        return false;
    }
    memcpy(out, source->buffer + source->next, size);
    source->next += size;
    return true;
}

/* Text in UTF-16 is mostly ASCII here, so every other byte is zero. */
static Encoding detect_encoding(const Source *source) {
    if (source_starts_with(source, "\xff\xfe")) {
        return ENCODING_UTF16_LITTLE;
    }
    if (source_starts_with(source, "\xfe\xff")) {
        return ENCODING_UTF16_BIG;
    }
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < source->end; i++) {
        zeros[i % 2] += source->buffer[i] == 0;
    }
    if (zeros[1] > source->end / 4 && zeros[0] < zeros[1] / 2) {
        return ENCODING_UTF16_LITTLE;
    }
    return zeros[0] > source->end / 4 && zeros[1] < zeros[0] / 2 ? ENCODING_UTF16_BIG
                                                                 : ENCODING_BYTES;
}

bool source_begin_text(Source *source, const Reading *reading) {
    static const struct {
        const char *magic, *kind;
    } binaries[] = {
        {"PK\x03\x04", "a spreadsheet or archive (.xlsx, .ods, .npz); save it as CSV or .npy"},
        {"\xd0\xcf\x11\xe0", "an Excel workbook; save it as CSV"},
        {"\x1f\x8b", "compressed with gzip; unpack it first"},
        {"\x89HDF", "an HDF5 file; save the numbers as CSV or .npy"},
        {"MATLAB 5.0 MAT-file", "a MAT-file; save the numbers as CSV"},
        {"MATLAB 7.3 MAT-file", "a MAT-file; save the numbers as CSV"},
        {"%PDF-", "a PDF file, not a table of numbers"},
    };
    for (size_t i = 0; i < COUNT_OF(binaries); i++) {
        if (source_starts_with(source, binaries[i].magic)) {
            return reading_refuse(reading, 0, "this is %s", binaries[i].kind);
        }
    }
    source->encoding = detect_encoding(source);
    return true;
}

/* A byte that starts no UTF-8 sequence is Latin-1. No number depends on the difference. */
static int32_t next_utf8(Source *source) {
    const size_t left = available(source, 4);
    if (left == 0) {
        return END;
    }
    const unsigned char *const bytes = source->buffer + source->next;
    const size_t length = 2U + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
    bool valid = bytes[0] >= 0xc2 && bytes[0] <= 0xf4 && length <= left;
    uint32_t code = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; valid && i < length; i++) {
        valid = (bytes[i] & 0xc0U) == 0x80;
        code = code << 6U | (bytes[i] & 0x3fU);
    }
    valid = valid && code >= 0x80;
    source->next += valid ? length : 1;
    return valid ? (int32_t)code : bytes[0];
}

static int32_t next_character(Source *source) {
    if (source->encoding == ENCODING_BYTES) {
        return next_utf8(source);
    }
    unsigned char bytes[2];
    if (source_read(source, bytes, 2)) {
        return source->encoding == ENCODING_UTF16_BIG ? bytes[0] * 256 + bytes[1]
                                                      : bytes[1] * 256 + bytes[0];
    }
    /* Half a character must not vanish: it may be the last digit. */
    return source_read(source, bytes, 1) ? REPLACEMENT : END;
}

static int32_t plain_form(int32_t code) {
    if (code == '\f' || code == 0xa0 || (code >= 0x2000 && code <= 0x200a) || code == 0x202f ||
        code == 0x3000) {
        return ' ';
    }
    if (code == 0x2212 || code == 0x2013) {
        return '-';
    }
    if (code == 0x201c || code == 0x201d) {
        return '"';
    }
    return code > 0xffff || (code >= 0xd800 && code <= 0xdfff) ? REPLACEMENT : code;
}

static size_t put_utf8(char *out, int32_t code) {
    if (code < 0x80) {
        out[0] = (char)code;
        return 1;
    }
    const size_t length = code < 0x800 ? 2 : 3;
    for (size_t i = length - 1; i > 0; i--, code /= 64) {
        out[i] = (char)(0x80 + code % 64);
    }
    out[0] = (char)((length == 2 ? 0xc0 : 0xe0) + code);
    return length;
}

/* Nearly all of a large file goes this way. */
static size_t copy_printable_ascii(Source *source, size_t length) {
    if (source->encoding != ENCODING_BYTES) {
        return length;
    }
    const unsigned char *const bytes = source->buffer + source->next;
    const size_t left = source->end - source->next;
    size_t count = 0;
    while (count < left && bytes[count] >= ' ' && bytes[count] < 0x7f) {
        count++;
    }
    if (length + count > MAX_LINE_BYTES) {
        return length + count;
    }
    memcpy(source->line + length, bytes, count);
    source->next += count;
    return length + count;
}

static LineStatus end_of_stream(const Source *source, const Reading *reading, size_t length) {
    if (source->error != 0) {
        reading_refuse(reading, 0, "cannot be read: %s", strerror(source->error));
        return LINE_REFUSED;
    }
    return length > 0 ? LINE_READ : LINE_NONE_LEFT;
}

LineStatus source_next_line(Source *source, const Reading *reading) {
    source->line_number++;
    size_t length = 0;
    while ((length = copy_printable_ascii(source, length)) <= MAX_LINE_BYTES) {
        const int32_t code = plain_form(next_character(source));
        const bool completes_crlf = code == '\n' && source->after_return && length == 0;
        source->after_return = code == '\r';
        source->line[length] = '\0';
        if (code == END || (code == DOS_END_MARK && available(source, 1) == 0)) {
            return end_of_stream(source, reading, length);
        }
        if (completes_crlf || code == BYTE_ORDER_MARK || code == 0x200b) {
            continue;
        }
        if (code == '\n' || code == '\r') {
            return LINE_READ;
        }
        if (code < ' ' && code != '\t') {
            reading_refuse(reading, source->line_number,
                           "binary data (byte 0x%02x); expected UTF-8 or UTF-16 text, or .npy",
                           (unsigned)code);
            return LINE_REFUSED;
        }
        length += put_utf8(source->line + length, code);
    }
    reading_refuse(reading, source->line_number, "longer than the limit of %d bytes",
                   MAX_LINE_BYTES);
    return LINE_REFUSED;
}
