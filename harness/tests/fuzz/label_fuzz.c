/* A --label reaches gnuplot whole, as strings in which nothing is run, and whose only markup is
 * that of its subscripts and superscripts. gnuplot itself is not run. */
#include "harness/figures/page.h"
#include "harness/implementations/label_markup.h"
#include "harness/tests/fuzz/fuzz.h"

#include <glib.h>

#define WORD_JOINER "\u2060"

/* Reads the rest of a string in double quotes, as gnuplot does. */
static GString *unquoted(const char **script) {
    GString *const text = g_string_new("");
    while (!fuzz_skip(script, "\"")) {
        char byte = **script;
        if (fuzz_skip(script, "\\0")) {
            HOLDS(strspn(*script, "01234567") >= 3);
            byte =
                (char)strtol((const char[]){(*script)[0], (*script)[1], (*script)[2], 0}, NULL, 8);
            *script += 3;
        } else {
            HOLDS((unsigned char)byte >= ' ' && strchr("`@\\", byte) == NULL);
            ++*script;
        }
        g_string_append_c(text, byte);
    }
    return text;
}

/* What "enhanced" text shows, with a mark after each character that is lowered or raised. */
static void append_enhanced(GString *shown, const char *text) {
    /* gnuplot reads \U+ as the start of a character's number, even after another backslash. */
    HOLDS(strstr(text, "\\U+") == NULL);
    const char *mark = "";
    while (*text != '\0') {
        if (*mark == '\0' && fuzz_skip(&text, "_{/*1.12 ")) {
            mark = SUBSCRIPT_MARK;
        } else if (*mark == '\0' && fuzz_skip(&text, "^{/*1.12 ")) {
            mark = SUPERSCRIPT_MARK;
        } else if (*mark != '\0' && fuzz_skip(&text, "}")) {
            mark = "";
        } else if (!fuzz_skip(&text, WORD_JOINER)) {
            const bool is_escaped = fuzz_skip(&text, "\\");
            HOLDS(*text != '\0' && is_escaped == (strchr("\\^_@&~{}", *text) != NULL));
            g_string_append_unichar(shown, g_utf8_get_char(text));
            g_string_append(shown, mark);
            text = g_utf8_find_next_char(text, NULL);
        }
    }
    HOLDS(*mark == '\0');
}

/* The text of all the labels in the script, joined. */
static GString *shown_by(const char *script) {
    GString *const shown = g_string_new("");
    for (; *script != '\0'; script = strchr(script, '\n') + 1) {
        HOLDS(fuzz_skip(&script, "set label \""));
        g_autoptr(GString) line = unquoted(&script);
        HOLDS(g_utf8_validate(line->str, (gssize)line->len, NULL));
        /* No font has the marks. */
        HOLDS(strstr(line->str, SUBSCRIPT_MARK) == NULL &&
              strstr(line->str, SUPERSCRIPT_MARK) == NULL);
        if (fuzz_skip(&script, " enhanced at ")) {
            append_enhanced(shown, line->str);
        } else {
            HOLDS(fuzz_skip(&script, " noenhanced at ") && strstr(line->str, "&#x") == NULL);
            g_string_replace(line, WORD_JOINER, "", 0);
            g_string_append(shown, line->str);
        }
    }
    return shown;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autofree char *text = fuzz_text(data, size);
    g_autofree char *label = label_typeset(text);
    HOLDS(strpbrk(text, "\\_^") != NULL || strcmp(label, text) == 0);
    HOLDS(!g_utf8_validate(text, -1, NULL) || g_utf8_validate(label, -1, NULL));

    const Figure figure = {0};
    Page page;
    page_open(&page, &figure, NULL);
    page_text(&page, label, TEXT_SIZE, (PageBox){.width = 100}, ALIGN_LEFT);
    fflush(page.script.overlay.stream);
    g_autoptr(GString) shown = shown_by(page.script.overlay.bytes);
    script_discard(&page.script);
    g_autofree char *printable = text_metrics_printable(label);
    HOLDS(strcmp(shown->str, printable) == 0);
    return 0;
}
