#include "harness/figures/text_metrics.h"

#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <stdlib.h>
#include <string.h>

/* The advances in the font's hmtx table, in ems, rounded up. */
static const struct {
    double advance;
    const char *characters;
} ADVANCES[] = {{0.30, "'ijlIJ"},
                {0.34, " ,./:;\\|"},
                {0.42, "f-()[]t!r"},
                {0.56, "\"*_`sz?cL"},
                {0.64, "FkvxyPTYaeo$0123456789ESbdghnpqu{}"},
                {0.70, "KABVXZCR"},
                {0.87, "UNH&DGOQw#+<=>^~M"}};

/* A character's whole advance is counted at its first byte. */
static double advance_of(const char *text) {
    const unsigned char byte = (unsigned char)*text;
    if (byte >= 0x80) {
        if (byte < 0xc0) {
            return 0;
        }
        const bool is_operator = byte == 0xe2 && (text[1] == '\x88' || text[1] == '\x89');
        const bool is_latin_or_greek = byte < 0xd0;
        return is_operator || is_latin_or_greek ? 0.86 : 1.25;
    }
    for (size_t i = 0; i < COUNT_OF(ADVANCES); i++) {
        if (strchr(ADVANCES[i].characters, byte) != NULL) {
            return ADVANCES[i].advance;
        }
    }
    return 1;
}

double text_metrics_width(const char *text, double size) {
    double ems = 0;
    for (; *text != '\0'; text++) {
        ems += advance_of(text);
    }
    return ems * size;
}

/* Latin, Greek, Cyrillic, punctuation, superscripts, arrows and mathematics. For a glyph that no
 * font has, gnuplot's cairo terminals blot out much of the page. */
static bool is_in_font(unsigned code) {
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
    for (const unsigned char *bytes = (const unsigned char *)visible; *bytes != '\0';) {
        const size_t length = 1U + (*bytes >= 0xc0) + (*bytes >= 0xe0) + (*bytes >= 0xf0);
        unsigned code = length == 1 ? *bytes : *bytes & (0x7fU >> length);
        for (size_t i = 1; i < length; i++) {
            code = code << 6U | (bytes[i] & 0x3fU);
        }
        if (is_in_font(code)) {
            fwrite(bytes, 1, length, out);
        } else {
            fprintf(out, "<U+%04X>", code);
        }
        bytes += length;
    }
    free(visible);
    return text_close(&buffer);
}

/* The number of bytes that go on the first line: at least one character. */
static size_t line_length(const char *text, double ems) {
    size_t last_break = 0;
    double used = 0;
    for (size_t i = 0; text[i] != '\0'; i++) {
        const double advance = advance_of(text + i);
        used += advance;
        if (used > ems && advance > 0 && i > 0) {
            return last_break > i / 3 ? last_break : i;
        }
        if (strchr(" ,:/", text[i]) != NULL && text[i + 1] != ' ') {
            last_break = i + 1;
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
