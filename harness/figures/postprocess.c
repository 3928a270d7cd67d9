#include "harness/figures/postprocess.h"

#include "harness/support/asset.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* The first `text` at or after `from`, or NULL. */
static char *find(Bytes drawing, size_t from, const char *text) {
    const size_t length = strlen(text);
    for (size_t i = from; i + length <= drawing.size; i++) {
        if (memcmp(drawing.bytes + i, text, length) == 0) {
            return drawing.bytes + i;
        }
    }
    return NULL;
}

/* The date gives way to spaces, which keep the offsets of the objects after it. */
static void postprocess_pdf(FILE *out, Bytes drawing) {
    char *const date = find(drawing, 0, "/CreationDate (");
    const char *const end = date == NULL ? NULL : strchr(date, ')');
    if (end != NULL) {
        memset(date, ' ', (size_t)(end + 1 - date));
    }
    fwrite(drawing.bytes, 1, drawing.size, out);
}

static void put_big_endian(unsigned char *bytes, uint32_t value) {
    for (unsigned i = 0; i < 4; i++) {
        bytes[i] = (unsigned char)(value >> (24 - 8 * i));
    }
}

static uint32_t png_checksum(const unsigned char *bytes, size_t size) {
    uint32_t sum = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        sum ^= bytes[i];
        for (int bit = 0; bit < 8; bit++) {
            sum = (sum >> 1U) ^ ((sum & 1U) * 0xedb88320U);
        }
    }
    return ~sum;
}

enum { PNG_HEADER_SIZE = 33 };

/* A pHYs chunk is a length, a name, pixels a metre each way, a 1 for metres, and a checksum. */
static void postprocess_png(FILE *out, unsigned dpi, Bytes drawing) {
    unsigned char chunk[21] = {0, 0, 0, 9, 'p', 'H', 'Y', 's', [16] = 1};
    put_big_endian(chunk + 8, (uint32_t)lround(dpi / 0.0254));
    put_big_endian(chunk + 12, (uint32_t)lround(dpi / 0.0254));
    put_big_endian(chunk + 17, png_checksum(chunk + 4, 13));
    fwrite(drawing.bytes, 1, PNG_HEADER_SIZE, out);
    fwrite(chunk, 1, sizeof chunk, out);
    fwrite(drawing.bytes + PNG_HEADER_SIZE, 1, drawing.size - PNG_HEADER_SIZE, out);
}

static void write_base64(FILE *out, Bytes data) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t i = 0; i < data.size; i += 3) {
        uint32_t group = 0;
        for (size_t j = i; j < i + 3; j++) {
            group = group << 8U | (j < data.size ? (unsigned char)data.bytes[j] : 0U);
        }
        for (size_t j = 0; j < 4; j++) {
            fputc(i + j <= data.size ? digits[group >> (18 - 6 * j) & 63U] : '=', out);
        }
    }
}

/* The font, cut down to the characters that occur anywhere in the drawing. */
static Bytes font_for(Bytes drawing) {
    const Bytes nothing = {0};
    Problem problem;
    Bytes path;
    require(tool_run((const char *[]){"fc-match", "--format=%{file}", "DejaVu Sans", NULL}, nothing,
                     nothing, &path, &problem),
            &problem);
    static const char text_option[] = "--text-file=" TOOL_INPUT;
    Bytes font;
    require(tool_run((const char *[]){"hb-subset", "--no-hinting", "--output-file=/dev/stdout",
                                      text_option, path.bytes, NULL},
                     drawing, nothing, &font, &problem),
            &problem);
    free(path.bytes);
    return font;
}

/* Copies up to the end of the value of the first such attribute, adds the unit, and goes on. */
static const char *add_unit(FILE *out, const char *rest, const char *attribute) {
    const char *const start = strstr(rest, attribute);
    if (start == NULL) {
        return rest;
    }
    const char *const value = start + strlen(attribute);
    const char *const end = value + strcspn(value, "\"");
    fprintf(out, "%.*spt", (int)(end - rest), rest);
    return end;
}

static void postprocess_svg(FILE *out, Bytes drawing) {
    const Bytes font = font_for(drawing);
    const char *const rest = add_unit(out, add_unit(out, drawing.bytes, "width=\""), "height=\"");
    const char *const body = rest + strcspn(rest, ">");
    const char *const style = asset_text("figures/templates/style.svg");
    const char *const slot = strstr(style, "@FONT@");
    fprintf(out, "%.*s>\n%.*s", (int)(body - rest), rest, (int)(slot - style), style);
    write_base64(out, font);
    fprintf(out, "%s%s", slot + strlen("@FONT@"), body + (*body != '\0'));
    free(font.bytes);
}

void postprocess_drawing(FILE *out, FigureFormat format, unsigned dpi, Bytes drawing) {
    static const char *const end_markers[] = {
        [FIGURE_PDF] = "%%EOF", [FIGURE_SVG] = "</svg>", [FIGURE_PNG] = "IEND"};
    if (drawing.size < PNG_HEADER_SIZE ||
        find(drawing, drawing.size - 16, end_markers[format]) == NULL) {
        fail("gnuplot left its drawing unfinished; is there room in TMPDIR?");
    }
    if (format == FIGURE_PDF) {
        postprocess_pdf(out, drawing);
    } else if (format == FIGURE_PNG) {
        postprocess_png(out, dpi, drawing);
    } else {
        postprocess_svg(out, drawing);
    }
}
