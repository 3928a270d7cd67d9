#include "harness/support/text.h"

#include <glib.h>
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

ShortText short_text(const char *format, ...) {
    ShortText result;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(result.text, sizeof result.text, format, arguments);
    va_end(arguments);
    return result;
}

size_t text_decode(const char *text, unsigned *code) {
    *code = g_utf8_get_char_validated(text, -1);
    return g_unichar_validate(*code) ? (size_t)g_unichar_to_utf8(*code, NULL) : 0;
}

/* XML forbids U+FFFE and U+FFFF. */
static bool is_printable(unsigned code) {
    return !g_unichar_iscntrl(code) && code != 0xfffe && code != 0xffff;
}

void text_write_visible(FILE *out, const char *text) {
    while (*text != '\0') {
        unsigned code = 0;
        const size_t length = text_decode(text, &code);
        if (length > 0 && is_printable(code)) {
            fwrite(text, 1, length, out);
            text += length;
        } else {
            fprintf(out, "\\x%02x", (unsigned char)*text++);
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
    for (; *text != '\0'; text = g_utf8_find_next_char(text, NULL)) {
        width += g_unichar_type(g_utf8_get_char(text)) != G_UNICODE_NON_SPACING_MARK;
    }
    return width;
}

char *text_shell_word(const char *text) {
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                "0123456789+-_.,:=/@%";
    if (text[0] != '\0' && text[strspn(text, plain)] == '\0') {
        return text_copy(text);
    }
    return g_shell_quote(text);
}

void name_list_add(NameList *list, const char *name) {
    const size_t used = strlen(list->text);
    snprintf(list->text + used, sizeof list->text - used, "%s%s", used == 0 ? "" : ", ", name);
}
