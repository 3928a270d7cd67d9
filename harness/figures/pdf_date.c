/* A PDF lists the byte offset of each object, so text is removed by overwriting it with spaces.
 *
 * cairo 1.16 writes the date as plain text. cairo 1.18 ends the file with three objects:
 *
 *     a compressed stream of small objects, which holds the date;
 *     that stream's length;
 *     the cross-reference stream, also compressed, which lists the offsets.
 *
 * These three are written again, without compression. ISO 32000-1, 7.5.7 and 7.5.8, has the format.
 */
#include "harness/figures/pdf_date.h"

#include "harness/support/memory.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static const char STREAM_START[] = ">>\nstream\n";
static const char FILTER[] = "/Filter /FlateDecode";

/* A cross-reference is a byte for its kind, an offset, and two more bytes. */
enum { KIND_WIDTH = 1, REST_WIDTH = 2, OUR_OFFSET_WIDTH = 4 };

static bool blank_date(Bytes text) {
    char *const date = bytes_find_last(text, "/CreationDate (");
    const char *const end = date == NULL ? NULL : strchr(date, ')');
    if (end != NULL) {
        memset(date, ' ', (size_t)(end + 1 - date));
    }
    return end != NULL;
}

typedef struct {
    char *dictionary; /* in the file, from its type on */
    char *data;       /* in the file, compressed */
    Bytes content;    /* empty if there is no such stream; the caller frees it */
} PdfStream;

static PdfStream last_stream(Bytes pdf, const char *type) {
    enum { GREATEST_RATIO = 1032 }; /* that deflate can reach */
    PdfStream stream = {.dictionary = bytes_find_last(pdf, type)};
    char *const end = stream.dictionary == NULL ? NULL : strstr(stream.dictionary, STREAM_START);
    if (end != NULL && strstr(stream.dictionary, FILTER) != NULL) {
        stream.data = end + strlen(STREAM_START);
        const uLong available = (uLong)(pdf.bytes + pdf.size - stream.data);
        uLongf size = GREATEST_RATIO * available;
        stream.content.bytes = allocate(size + 1, 1);
        const int status =
            uncompress((Bytef *)stream.content.bytes, &size, (const Bytef *)stream.data, available);
        stream.content.size = status == Z_OK ? size : 0;
    }
    return stream;
}

/* 0 if the key is absent. */
static size_t number_after(const PdfStream *stream, const char *key) {
    const char *const at = strstr(stream->dictionary, key);
    return at != NULL && at < stream->data ? strtoul(at + strlen(key), NULL, 10) : 0;
}

/* The last two objects have moved to `moved`. The width of an offset is fixed, since cairo chose it
 * by the file's length, which depended on the date. */
static void write_references(FILE *out, Bytes old, size_t count, const size_t moved[2]) {
    const size_t width = old.size / count;
    for (size_t i = 0; i < count; i++) {
        const unsigned char *const entry = (const unsigned char *)old.bytes + i * width;
        size_t offset = 0;
        for (size_t k = KIND_WIDTH; k < width - REST_WIDTH; k++) {
            offset = offset << 8 | entry[k];
        }
        offset = i + 2 >= count ? moved[i + 2 - count] : offset;
        fwrite(entry, 1, KIND_WIDTH, out);
        for (int k = OUR_OFFSET_WIDTH - 1; k >= 0; k--) {
            fputc((int)(offset >> 8 * k & 0xff), out);
        }
        fwrite(entry + width - REST_WIDTH, 1, REST_WIDTH, out);
    }
}

static bool write_with_new_end(FILE *out, Bytes pdf, const PdfStream *objects,
                               const PdfStream *references) {
    if (objects->content.size == 0 || references->content.size == 0) {
        return false;
    }
    const size_t count = number_after(references, "/Size ");
    const size_t width = KIND_WIDTH + number_after(references, "/W [1 ") + REST_WIDTH;
    if (number_after(objects, "/Length ") + 2 != count ||
        references->content.size != count * width || !blank_date(objects->content)) {
        return false;
    }
    memset(strstr(objects->dictionary, FILTER), ' ', strlen(FILTER));
    size_t written = fwrite(pdf.bytes, 1, (size_t)(objects->data - pdf.bytes), out);
    written += fwrite(objects->content.bytes, 1, objects->content.size, out);
    size_t moved[2];
    moved[0] = written + (size_t)fprintf(out, "\nendstream\nendobj\n");
    moved[1] = moved[0] +
               (size_t)fprintf(out, "%zu 0 obj\n%zu\nendobj\n", count - 2, objects->content.size);
    fprintf(out,
            "%zu 0 obj\n<< /Type /XRef /Length %zu /Size %zu /W [%d %d %d] /Root %zu 0 R "
            "/Info %zu 0 R %s",
            count - 1, count * (KIND_WIDTH + OUR_OFFSET_WIDTH + REST_WIDTH), count, KIND_WIDTH,
            OUR_OFFSET_WIDTH, REST_WIDTH, number_after(references, "/Root "),
            number_after(references, "/Info "), STREAM_START);
    write_references(out, references->content, count, moved);
    fprintf(out, "\nendstream\nendobj\nstartxref\n%zu\n%%%%EOF\n", moved[1]);
    return true;
}

void pdf_write_without_date(FILE *out, Bytes pdf) {
    const PdfStream objects = last_stream(pdf, "/Type /ObjStm");
    const PdfStream references = last_stream(pdf, "/Type /XRef");
    if (!write_with_new_end(out, pdf, &objects, &references)) {
        blank_date(pdf);
        fwrite(pdf.bytes, 1, pdf.size, out);
    }
    free(objects.content.bytes);
    free(references.content.bytes);
}
