#include "harness/figures/text_metrics.h"

#include "harness/figures/font.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool is_script_mark(unsigned code) {
    return code == 0xfdd0 || code == 0xfdd1;
}

/* Rounded up to a multiple of 0.08 of the font size. In a PNG each character takes a whole number
 * of pixels, so a line can be a few per cent wider than the font says. */
static double padded_advance(unsigned code) {
    return is_script_mark(code) ? 0 : 0.08 * ceil(font_advance(code) / 0.08);
}

double text_metrics_width(const char *text, double size) {
    double ems = 0;
    unsigned code = 0;
    for (size_t n = 0; *text != '\0' && (n = text_decode(text, &code)) > 0; text += n) {
        ems += padded_advance(code);
    }
    return ems * size;
}

/* Figures use only these parts of the font: Latin, Greek, Cyrillic, punctuation, superscripts,
 * arrows and mathematics. Given a character that no font has, gnuplot's PNG and PDF output covers
 * much of the page in ink. */
static bool is_drawable(unsigned code) {
    static const unsigned ranges[][2] = {
        {0x20, 0x2e9},    {0x300, 0x34f},   {0x384, 0x38a},   {0x38c, 0x38c},   {0x38e, 0x3a1},
        {0x3a3, 0x525},   {0x1e00, 0x1efb}, {0x2009, 0x200a}, {0x2010, 0x2027}, {0x202f, 0x205e},
        {0x2070, 0x2071}, {0x2074, 0x208e}, {0x210b, 0x2149}, {0x2190, 0x2311}};
    for (size_t i = 0; i < COUNT_OF(ranges); i++) {
        if (code >= ranges[i][0] && code <= ranges[i][1]) {
            return true;
        }
    }
    return false;
}

char *text_metrics_printable(const char *text) {
    char *const visible = text_visible(text);
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    bool may_be_marked = false; /* a mark that follows no character would be left for the font */
    for (const char *rest = visible; *rest != '\0';) {
        unsigned code = 0;
        const size_t length = text_decode(rest, &code);
        if (is_drawable(code) || (is_script_mark(code) && may_be_marked)) {
            fwrite(rest, 1, length, out);
        } else {
            fprintf(out, "<U+%04X>", code);
        }
        may_be_marked = !is_script_mark(code);
        rest += length;
    }
    free(visible);
    return text_close(&buffer);
}

/* The number of bytes that fit on a line `ems` font sizes wide: at least one character. */
static size_t line_length(const char *text, double ems) {
    size_t last_break = 0;
    size_t last_outer_break = 0; /* outside parentheses, so that "(6.3, 1e-20)" stays whole */
    int depth = 0;
    double used = 0;
    for (size_t i = 0, length = 0; text[i] != '\0'; i += length) {
        unsigned code = 0;
        length = text_decode(text + i, &code);
        const double advance = padded_advance(code);
        used += advance;
        if (used > ems && advance > 0 && i > 0) {
            last_break = last_outer_break > i / 3 ? last_outer_break : last_break;
            return last_break > i / 3 ? last_break : i;
        }
        depth += (text[i] == '(') - (text[i] == ')');
        if (strchr(" ,:/", text[i]) != NULL && text[i + 1] != ' ' &&
            text[i + 1] != SUBSCRIPT_MARK[0]) {
            last_break = i + 1;
            last_outer_break = depth <= 0 ? last_break : last_outer_break;
        }
    }
    return strlen(text);
}

char *text_metrics_wrap(const char *text, double size, double width) {
    char *const visible = text_metrics_printable(text);
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (const char *rest = visible; *rest != '\0';) {
        const size_t length = line_length(rest, width / size);
        fprintf(out, "%.*s\n", (int)length, rest);
        rest += length;
    }
    free(visible);
    return text_close(&buffer);
}

double text_metrics_height(const char *text, double size, double width) {
    if (text == NULL) {
        return 0;
    }
    char *const lines = text_metrics_wrap(text, size, width);
    double height = 0;
    for (const char *byte = lines; *byte != '\0'; byte++) {
        height += *byte == '\n' ? LINE_HEIGHT : 0;
    }
    free(lines);
    return height;
}
