#include "harness/support/text.h"

#include <stdlib.h>
#include <string.h>

FILE *text_open(TextBuffer *buffer) {
    buffer->stream = open_memstream(&buffer->bytes, &buffer->size);
    if (buffer->stream == NULL) {
        fail("out of memory");
    }
    return buffer->stream;
}

char *text_close(TextBuffer *buffer) {
    if (ferror(buffer->stream) || fclose(buffer->stream) != 0) {
        fail("out of memory");
    }
    return buffer->bytes;
}

char *text_format_list(const char *format, va_list arguments) {
    TextBuffer buffer;
    vfprintf(text_open(&buffer), format, arguments);
    return text_close(&buffer);
}

char *text_format(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *const text = text_format_list(format, arguments);
    va_end(arguments);
    return text;
}

char *text_copy(const char *text) {
    return text_format("%s", text);
}

size_t text_decode(const char *text, unsigned *code) {
    const unsigned char *const bytes = (const unsigned char *)text;
    const size_t length = 2U + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
    *code = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0U) != 0x80) {
            return 0;
        }
        *code = *code << 6U | (bytes[i] & 0x3fU);
    }
    return length;
}

/* The length of the printable UTF-8 character at `bytes`, or 0 if there is none. */
static size_t printable_length(const unsigned char *bytes) {
    if (bytes[0] < 0x80) {
        return bytes[0] >= 0x20 && bytes[0] != 0x7f ? 1 : 0;
    }
    if (bytes[0] < 0xc2 || bytes[0] > 0xf4) {
        return 0;
    }
    unsigned code = 0;
    const size_t length = text_decode((const char *)bytes, &code);
    /* Below these a sequence is overlong, or a C1 control. XML forbids U+FFFE and U+FFFF. */
    static const unsigned lowest[] = {0, 0, 0xa0, 0x800, 0x10000};
    const bool forbidden = (code >= 0xd800 && code <= 0xdfff) || code == 0xfffe || code == 0xffff;
    return code >= lowest[length] && code <= 0x10ffff && !forbidden ? length : 0;
}

void text_write_visible(FILE *out, const char *text) {
    const unsigned char *bytes = (const unsigned char *)text;
    while (*bytes != '\0') {
        const size_t length = printable_length(bytes);
        if (length == 0) {
            fprintf(out, "\\x%02x", *bytes++);
        } else {
            fwrite(bytes, 1, length, out);
            bytes += length;
        }
    }
}

char *text_visible(const char *text) {
    TextBuffer buffer;
    text_write_visible(text_open(&buffer), text);
    return text_close(&buffer);
}

size_t text_width(const char *text) {
    size_t width = 0;
    for (const unsigned char *byte = (const unsigned char *)text; *byte != '\0'; byte++) {
        const bool continues = (*byte & 0xc0U) == 0x80;
        const bool combines = *byte == 0xcc;
        width += !continues && !combines;
    }
    return width;
}

char *text_shell_word(const char *text) {
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                "0123456789+-_.,:=/@%";
    if (text[0] != '\0' && text[strspn(text, plain)] == '\0') {
        return text_copy(text);
    }
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    fputc('\'', out);
    for (; *text != '\0'; text++) {
        if (*text == '\'') {
            fputs("'\\''", out);
        } else {
            fputc(*text, out);
        }
    }
    fputc('\'', out);
    return text_close(&buffer);
}

void name_list_add(NameList *list, const char *name) {
    const size_t used = strlen(list->text);
    snprintf(list->text + used, sizeof list->text - used, "%s%s", used == 0 ? "" : ", ", name);
}
