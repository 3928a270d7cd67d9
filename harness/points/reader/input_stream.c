#include "harness/points/reader/input_stream.h"

#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <errno.h>
#include <glib.h>
#include <string.h>

enum { END = -1, BYTE_ORDER_MARK = 0xfeff, DOS_END_MARK = 0x1a, REPLACEMENT = 0xfffd };
enum { MAX_UTF8_BYTES = 4 };

/* Makes `wanted` bytes available, unless the stream ends first, and says how many there are. */
static size_t available(InputStream *stream, size_t wanted) {
    if (stream->end - stream->next < wanted && stream->error == 0 && !feof(stream->in)) {
        stream->end -= stream->next;
        memmove(stream->buffer, stream->buffer + stream->next, stream->end);
        stream->next = 0;
        errno = 0;
        stream->end +=
            fread(stream->buffer + stream->end, 1, sizeof stream->buffer - stream->end, stream->in);
        if (ferror(stream->in)) {
            stream->error = errno != 0 ? errno : EIO;
        }
    }
    return stream->end - stream->next;
}

void input_stream_open(InputStream *stream, FILE *in) {
    stream->in = in;
    available(stream, 1);
}

bool input_stream_starts_with(const InputStream *stream, const char *magic) {
    return stream->end >= strlen(magic) && memcmp(stream->buffer, magic, strlen(magic)) == 0;
}

bool input_stream_read(InputStream *stream, void *out, size_t size) {
    if (available(stream, size) < size) {
        return false;
    }
    memcpy(out, stream->buffer + stream->next, size);
    stream->next += size;
    return true;
}

/* Without a byte-order mark, UTF-16 is known by its zeros: a table of numbers is mostly ASCII, so
 * every other byte is zero. */
static Encoding detect_encoding(const InputStream *stream) {
    if (input_stream_starts_with(stream, "\xff\xfe")) {
        return ENCODING_UTF16_LITTLE;
    }
    if (input_stream_starts_with(stream, "\xfe\xff")) {
        return ENCODING_UTF16_BIG;
    }
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < stream->end; i++) {
        zeros[i % 2] += stream->buffer[i] == 0;
    }
    if (zeros[1] > stream->end / 4 && zeros[0] < zeros[1] / 2) {
        return ENCODING_UTF16_LITTLE;
    }
    return zeros[0] > stream->end / 4 && zeros[1] < zeros[0] / 2 ? ENCODING_UTF16_BIG
                                                                 : ENCODING_BYTES;
}

bool input_stream_begin_text(InputStream *stream, const Reader *reader) {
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
        if (input_stream_starts_with(stream, binaries[i].magic)) {
            return reader_refuse(reader, 0, "this is %s", binaries[i].kind);
        }
    }
    stream->encoding = detect_encoding(stream);
    return true;
}

/* A byte that starts no UTF-8 sequence is Latin-1. No number depends on the difference. */
static int32_t next_utf8(InputStream *stream) {
    const size_t left = available(stream, MAX_UTF8_BYTES);
    if (left == 0) {
        return END;
    }
    char bytes[MAX_UTF8_BYTES + 1] = {0};
    memcpy(bytes, stream->buffer + stream->next, left < MAX_UTF8_BYTES ? left : MAX_UTF8_BYTES);
    unsigned code = 0;
    const size_t length = text_decode(bytes, &code);
    stream->next += length > 0 ? length : 1;
    return length > 0 ? (int32_t)code : (unsigned char)bytes[0];
}

static int32_t next_character(InputStream *stream) {
    if (stream->encoding == ENCODING_BYTES) {
        return next_utf8(stream);
    }
    unsigned char bytes[2];
    if (input_stream_read(stream, bytes, 2)) {
        return stream->encoding == ENCODING_UTF16_BIG ? bytes[0] * 256 + bytes[1]
                                                      : bytes[1] * 256 + bytes[0];
    }
    /* A last odd byte may be what remains of a digit. Return an invalid character, so that the
     * number is refused and not read one digit short. */
    return input_stream_read(stream, bytes, 1) ? REPLACEMENT : END;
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

/* The fast path: copies a run of plain ASCII to the line without decoding it. Returns the line's
 * new length. */
static size_t copy_printable_ascii(InputStream *stream, size_t length) {
    if (stream->encoding != ENCODING_BYTES) {
        return length;
    }
    const unsigned char *const bytes = stream->buffer + stream->next;
    const size_t left = stream->end - stream->next;
    size_t count = 0;
    while (count < left && bytes[count] >= ' ' && bytes[count] < 0x7f) {
        count++;
    }
    if (length + count > MAX_LINE_BYTES) {
        return length + count;
    }
    memcpy(stream->line + length, bytes, count);
    stream->next += count;
    return length + count;
}

static LineStatus end_of_stream(const InputStream *stream, const Reader *reader, size_t length) {
    if (stream->error != 0) {
        reader_refuse(reader, 0, "cannot be read: %s", strerror(stream->error));
        return LINE_REFUSED;
    }
    return length > 0 ? LINE_READ : LINE_NONE_LEFT;
}

LineStatus input_stream_next_line(InputStream *stream, const Reader *reader) {
    stream->line_number++;
    size_t length = 0;
    while ((length = copy_printable_ascii(stream, length)) <= MAX_LINE_BYTES) {
        const int32_t code = plain_form(next_character(stream));
        const bool completes_crlf = code == '\n' && stream->after_return && length == 0;
        stream->after_return = code == '\r';
        stream->line[length] = '\0';
        if (code == END || (code == DOS_END_MARK && available(stream, 1) == 0)) {
            return end_of_stream(stream, reader, length);
        }
        if (completes_crlf || code == BYTE_ORDER_MARK || code == 0x200b) {
            continue;
        }
        if (code == '\n' || code == '\r') {
            return LINE_READ;
        }
        if (code < ' ' && code != '\t') {
            reader_refuse(reader, stream->line_number,
                          "binary data (byte 0x%02x); expected UTF-8 or UTF-16 text, or .npy",
                          (unsigned)code);
            return LINE_REFUSED;
        }
        length += (size_t)g_unichar_to_utf8((gunichar)code, stream->line + length);
    }
    reader_refuse(reader, stream->line_number, "longer than the limit of %d bytes", MAX_LINE_BYTES);
    return LINE_REFUSED;
}
