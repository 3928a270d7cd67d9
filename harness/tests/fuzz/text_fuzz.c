/* Any bytes are shown as one line of valid UTF-8, and read back from JSON and from a shell's word.
 * "Did you mean" offers only a name that exists. */
#include "harness/support/json.h"
#include "harness/support/suggestion.h"
#include "harness/tests/fuzz/fuzz.h"

#include <glib.h>

/* Jansson has a decoder of its own, so it can judge ours. */
static bool is_utf8(const char *text, size_t length) {
    json_t *const string = json_stringn(text, length);
    json_decref(string);
    return string != NULL;
}

/* Only a stray byte, a control character or one that XML forbids is written as \xNN. */
static void check_visible(const char *text, const char *visible) {
    HOLDS(is_utf8(visible, strlen(visible)) && text_width(visible) <= strlen(visible));
    while (*text != '\0') {
        unsigned code = 0;
        const size_t length = text_decode(text, &code);
        for (size_t i = 1; i <= strnlen(text, length > 0 ? length : 4); i++) {
            HOLDS(is_utf8(text, i) == (i == length));
        }
        if (length == 0 || code < ' ' || (code >= 0x7f && code < 0xa0) || (code | 1U) == 0xffff) {
            char escape[5];
            snprintf(escape, sizeof escape, "\\x%02x", (unsigned char)*text++);
            HOLDS(fuzz_skip(&visible, escape));
        } else {
            HOLDS(strncmp(visible, text, length) == 0);
            visible += length;
            text += length;
        }
    }
    HOLDS(*visible == '\0');
}

static void check_json(const char *text, const char *visible) {
    TextBuffer buffer;
    json_write(text_open(&buffer), json_pack("[o]", json_of_text(text)));
    g_autofree char *written = text_close(&buffer);
    json_t *const document = json_loads(written, 0, NULL);
    const char *const again = json_string_value(json_array_get(document, 0));
    HOLDS(again != NULL && strcmp(again, is_utf8(text, strlen(text)) ? text : visible) == 0);
    json_decref(document);
}

/* GLib splits words as a shell does, but expands nothing. */
static void check_shell_word(const char *text) {
    g_autofree char *word = text_shell_word(text);
    g_auto(GStrv) words = NULL;
    HOLDS(g_shell_parse_argv(word, NULL, &words, NULL));
    HOLDS(strcmp(words[0], text) == 0 && words[1] == NULL);
    HOLDS(word[0] == '\'' || strpbrk(word, "$`*?[~{;&|<>()!") == NULL);
}

static void check_suggestion(const char *text) {
    static const char *const names[] = {"hui", "humlicek-w4", "--samples"};
    NameList list = {0};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        name_list_add(&list, names[i]);
    }
    const ShortText message = choices_for(text, &list);
    const char *rest = message.text;
    HOLDS(fuzz_skip(&rest, "choose from ") && fuzz_skip(&rest, list.text));
    bool is_known = *rest == '\0';
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const bool is_offered = strcmp(rest, short_text("; did you mean %s?", names[i]).text) == 0;
        HOLDS(is_offered || g_ascii_strcasecmp(text, names[i]) != 0);
        HOLDS(!is_offered || strlen(text) < 2 * strlen(names[i]));
        is_known |= is_offered;
    }
    HOLDS(is_known);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_autofree char *text = fuzz_text(data, size);
    g_autofree char *visible = text_visible(text);
    check_visible(text, visible);
    check_json(text, visible);
    check_shell_word(text);
    check_suggestion(text);
    return 0;
}
