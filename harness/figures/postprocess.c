#include "harness/figures/postprocess.h"

#include "harness/figures/font.h"
#include "harness/figures/pdf_date.h"
#include "harness/support/asset.h"

#include <arpa/inet.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { PNG_HEADER_SIZE = 33 };

/* The resolution goes in a pHYs chunk: its length, its name, the pixels per metre in x and in y, a
 * 1 that means metres, and the CRC of all but the length. */
static void postprocess_png(FILE *out, unsigned dpi, Bytes drawing) {
    const uint32_t per_metre = htonl((uint32_t)lround(dpi / 0.0254));
    unsigned char chunk[17] = {0, 0, 0, 9, 'p', 'H', 'Y', 's', [16] = 1};
    memcpy(chunk + 8, (const uint32_t[]){per_metre, per_metre}, 8);
    const uint32_t crc = htonl((uint32_t)crc32(0, chunk + 4, 13));
    fwrite(drawing.bytes, 1, PNG_HEADER_SIZE, out);
    fwrite(chunk, 1, sizeof chunk, out);
    fwrite(&crc, sizeof crc, 1, out);
    fwrite(drawing.bytes + PNG_HEADER_SIZE, 1, drawing.size - PNG_HEADER_SIZE, out);
}

/* Copies `rest` up to the end of the value of the first such attribute, which it multiplies by
 * `zoom` and gives in "pt". Returns what is left to copy. */
static const char *add_unit(FILE *out, const char *rest, const char *attribute, double zoom) {
    const char *const start = strstr(rest, attribute);
    if (start == NULL) {
        return rest;
    }
    const char *const value = start + strlen(attribute);
    fprintf(out, "%.*s%gpt", (int)(value - rest), rest, strtod(value, NULL) * zoom);
    return value + strcspn(value, "\"");
}

/* Copies the template up to the slot, and returns what follows it. */
static const char *copy_up_to(FILE *out, const char *template, const char *slot) {
    const char *const start = strstr(template, slot);
    fwrite(template, 1, (size_t)(start - template), out);
    return start + strlen(slot);
}

static void postprocess_svg(FILE *out, double zoom, Bytes drawing) {
    const char *const rest =
        add_unit(out, add_unit(out, drawing.bytes, "width=\"", zoom), "height=\"", zoom);
    const char *const body = rest + strcspn(rest, ">");
    fprintf(out, "%.*s>\n", (int)(body - rest), rest);
    const char *style = copy_up_to(out, asset_text("figures/templates/style.svg"), "@FAMILY@");
    fputs(font_family(), out);
    style = copy_up_to(out, style, "@FONT@");
    font_write_subset(out, drawing.bytes);
    fprintf(out, "%s%s", style, body + (*body != '\0'));
}

void postprocess_drawing(FILE *out, DrawingSettings settings, Bytes drawing) {
    const FigureFormat format = settings.format;
    static const char *const end_markers[] = {
        [FIGURE_PDF] = "%%EOF", [FIGURE_SVG] = "</svg>", [FIGURE_PNG] = "IEND"};
    if (drawing.size < PNG_HEADER_SIZE ||
        bytes_find_last((Bytes){drawing.bytes + drawing.size - 16, 16}, end_markers[format]) ==
            NULL) {
        fail("gnuplot left its drawing unfinished; is there room in TMPDIR?");
    }
    if (format == FIGURE_PDF) {
        pdf_write_without_date(out, drawing);
    } else if (format == FIGURE_PNG) {
        postprocess_png(out, settings.dpi, drawing);
    } else {
        font_select(settings.font);
        postprocess_svg(out, settings.zoom, drawing);
    }
}
