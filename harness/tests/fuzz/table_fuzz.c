/* Users' text in a table's cell stays text, in CSV, Markdown, HTML and LaTeX. */
#include "harness/implementations/label_markup.h"
#include "harness/report/shared/html.h"
#include "harness/tables/table.h"
#include "harness/tests/fuzz/fuzz.h"

#include <glib.h>

static void table_label(Table *table, const char *text) {
    g_autofree char *label = label_typeset(text);
    table_text(table, label);
}

static void check_csv(const char *csv, const char *visible) {
    HOLDS(fuzz_skip(&csv, "name\n"));
    const bool is_quoted = fuzz_skip(&csv, "\"");
    HOLDS(is_quoted || strpbrk(csv, ",;\"") == NULL);
    HOLDS(strspn(csv + strspn(csv, " "), "=+-@") == 0);
    csv += *csv == '\'' && *visible != '\'';
    for (; *visible != '\0'; visible++) {
        HOLDS(*csv++ == *visible && (*visible != '"' || *csv++ == '"'));
    }
    HOLDS(strcmp(csv, is_quoted ? "\"\n" : "\n") == 0);
}

/* The Markdown is judged by the page that it gives. Spaces at a cell's ends do not count. */
static void check_markdown(const char *markdown, const char *visible) {
    /* &amp; comes last, so that no text is decoded twice. */
    static const char *const entities[][2] = {
        {"&lt;", "<"}, {"&gt;", ">"}, {"&quot;", "\""}, {"&amp;", "&"}};
    static const char *const own_tags[] = {"<code>", "</code>", "<span class=\"number\">",
                                           "</span>"};
    g_autofree char *html = html_of_markdown(markdown);
    const char *const start = strstr(html, "<td>");
    HOLDS(start != NULL);
    g_autoptr(GString) cell = g_string_new(start + strlen("<td>"));
    HOLDS(g_string_replace(cell, "</td>\n</tr>\n</tbody>\n</table>\n", "", 0) == 1);
    for (size_t i = 0; i < COUNT_OF(own_tags); i++) {
        g_string_replace(cell, own_tags[i], "", 0);
    }
    HOLDS(strpbrk(cell->str, "<>") == NULL);
    for (size_t i = 0; i < COUNT_OF(entities); i++) {
        g_string_replace(cell, entities[i][0], entities[i][1], 0);
    }
    g_autofree char *expected = g_strdup(visible);
    HOLDS(strcmp(g_strstrip(cell->str), g_strstrip(expected)) == 0);
}

/* Moves past the name of a command, which must be one that only sets text. */
static void skip_command(const char **latex) {
    static const char harmless[] = " allowbreak approx backslash cdot dots ge i infty le ne parbox "
                                   "partial pm raggedright S ss "
                                   "strut surd textsubscript textsuperscript texttt times to v ";
    const size_t length = strspn(*latex, G_CSET_a_2_z G_CSET_A_2_Z);
    if (length == 0) {
        HOLDS(**latex != '\0' && strchr("{}$&#%_^~`'\"", *(*latex)++) != NULL);
        return;
    }
    if (strstr(harmless, short_text(" %.*s ", (int)length, *latex).text) == NULL) {
        g_autofree char *symbol = label_typeset(short_text("\\%.*s", (int)length, *latex).text);
        HOLDS(label_symbol_name(symbol) != NULL);
    }
    *latex += length;
}

static void check_latex(const char *latex, const char *visible) {
    (void)visible;
    latex = strstr(latex, "\\midrule\n") + strlen("\\midrule\n");
    HOLDS(*latex != '[' && *latex != '*'); /* the command before it would take these */
    int depth = 0;
    bool in_math = false;
    while (!fuzz_skip(&latex, " \\\\\n\\bottomrule")) {
        const char c = *latex++;
        HOLDS(g_ascii_isprint(c) && strchr("&#%_~", c) == NULL);
        HOLDS(in_math || strchr("^<>|", c) == NULL);
        depth += (c == '{') - (c == '}');
        in_math ^= c == '$';
        HOLDS(depth >= 0);
        if (c == '\\') {
            skip_command(&latex);
        }
    }
    HOLDS(depth == 0 && !in_math);
}

static void check_aligned(const char *aligned, const char *visible) {
    HOLDS(fuzz_skip(&aligned, "name\n") && fuzz_skip(&aligned, visible));
    HOLDS(strcmp(aligned, "\n") == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const struct {
        void (*write)(FILE *, const Table *);
        void (*add)(Table *, const char *);
        void (*check)(const char *output, const char *visible);
    } ways[] = {{table_write_text, table_text, check_aligned},
                {table_write_csv, table_text, check_csv},
                {table_write_markdown, table_text, check_markdown},
                {table_write_markdown, table_code, check_markdown},
                {table_write_latex, table_label, check_latex},
                {table_write_latex, table_code, check_latex}};
    const size_t way = fuzz_turn(size, COUNT_OF(ways));
    g_autofree char *text = fuzz_text(data, size);
    g_autofree char *visible = text_visible(text);
    Table table = {0};
    table_column(&table, "name", "name");
    ways[way].add(&table, text);
    TextBuffer buffer;
    ways[way].write(text_open(&buffer), &table);
    g_autofree char *output = text_close(&buffer);
    HOLDS(g_utf8_validate(output, -1, NULL));
    ways[way].check(output, visible);
    table_free(&table);
    return 0;
}
