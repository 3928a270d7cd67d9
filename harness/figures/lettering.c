#include "harness/figures/lettering.h"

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

double lettering_width(const char *text, double size) {
    double ems = 0;
    for (; *text != '\0'; text++) {
        ems += advance_of(text);
    }
    return ems * size;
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

char *lettering_wrap(const char *text, double size, double width) {
    char *const visible = text_visible(text);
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

double lettering_height(const char *text, double size, double width) {
    if (text == NULL) {
        return 0;
    }
    char *const lines = lettering_wrap(text, size, width);
    double height = 0;
    for (const char *byte = lines; *byte != '\0'; byte++) {
        height += *byte == '\n' ? LINE_HEIGHT : 0;
    }
    free(lines);
    return height;
}
