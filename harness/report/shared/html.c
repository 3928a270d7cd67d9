#include "harness/report/shared/html.h"

#include "harness/support/text.h"

#include <ctype.h>
#include <glib.h>
#include <md4c-html.h>
#include <stdlib.h>
#include <string.h>

static void append(const MD_CHAR *text, MD_SIZE size, void *out) {
    fwrite(text, 1, size, out);
}

/* The heading's letters, digits and hyphens in lower case, without its tags and entities. */
static void write_id(FILE *out, const char *heading) {
    for (const char *next = heading; *next != '\0' && strncmp(next, "</h", 3) != 0; next++) {
        const unsigned char letter = (unsigned char)*next;
        if (letter == '<' || letter == '&') {
            next += strcspn(next, letter == '<' ? ">" : ";");
        } else if (isalnum(letter) || letter == '-' || letter == '_' || letter >= 0x80) {
            fputc(tolower(letter), out);
        } else if (letter == ' ') {
            fputc('-', out);
        }
    }
}

/* Gives each heading an id. md4c has escaped every < in the text, so any that remains opens a tag.
 */
static char *with_ids(const char *html) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (const char *tag = strstr(html, "<h"); tag != NULL; tag = strstr(html, "<h")) {
        fwrite(html, 1, (size_t)(tag - html) + 3, out);
        html = tag + 3;
        if (isdigit((unsigned char)tag[2])) {
            fputs(" id=\"", out);
            write_id(out, html + 1);
            fputc('"', out);
        }
    }
    fputs(html, out);
    return text_close(&buffer);
}

/* Replaces each match of the pattern, and frees `text`. */
static char *replaced(char *text, const char *pattern, const char *replacement) {
    GRegex *const regex = g_regex_new(pattern, G_REGEX_RAW, 0, NULL);
    char *const result = g_regex_replace(regex, text, -1, 0, replacement, 0, NULL);
    g_regex_unref(regex);
    free(text);
    return result;
}

/* A browser may break 1e-20 or -5.5 after the minus sign, and "4.0 ns" at the space. The first
 * alternative passes over tags. */
#define BREAKABLE_NUMBER                                                                           \
    "<[^>]*>(*SKIP)(*FAIL)|(?<![\\w.])(?:-?\\d[\\d.,]*(?:e[-+]?\\d+)? (?:ns|ulp)\\b|"              \
    "-?\\d[\\d.]*e[-+]\\d+|-\\d+(?:\\.\\d+)?(?:e\\d+)?)"

char *html_of_markdown(const char *markdown) {
    TextBuffer buffer;
    if (md_html(markdown, (MD_SIZE)strlen(markdown), append, text_open(&buffer),
                MD_FLAG_TABLES | MD_FLAG_NOHTMLBLOCKS, 0) != 0) {
        fail("out of memory");
    }
    char *const plain = text_close(&buffer);
    char *html = with_ids(plain);
    free(plain);
    html = replaced(html, "(<a href=\"(?:\\.\\./)?)README\\.md", "\\1index.html");
    html = replaced(html, "(<a href=\"[^\"#]*)\\.md(?=[\"#])", "\\1.html");
    return replaced(html, BREAKABLE_NUMBER, "<span class=\"number\">\\0</span>");
}

char *html_title(const char *body) {
    return replaced(text_copy(body), "(?s)</h1>.*|<[^>]*>", "");
}
