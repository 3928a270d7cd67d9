#include "harness/figures/script.h"

#include "harness/figures/drawing.h"
#include "harness/figures/font.h"
#include "harness/support/asset.h"
#include "harness/support/staging.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

/* The largest width or height of a PNG in cairo, the library that gnuplot draws with. */
enum { MAX_PIXELS = 32767 };

void script_open(Script *script, const Figure *figure) {
    script->figure = figure;
    text_open(&script->plots);
    text_open(&script->overlay);
    text_open(&script->data);
}

void script_set(Script *script, const char *variable, double value) {
    fprintf(script->plots.stream, "%s = %.12g\n", variable, value);
}

void script_add_data(Script *script, const void *data, size_t size) {
    script_set(script, "offset", (double)ftell(script->data.stream));
    fwrite(data, 1, size, script->data.stream);
}

static void include(FILE *out, const char *name) {
    char *const path = text_format("figures/templates/%s.gp", name);
    fprintf(out, "%s\n", asset_text(path));
    free(path);
}

void script_plot(Script *script, const char *name) {
    include(script->plots.stream, name);
}

void script_quote(FILE *out, const char *text, size_t length) {
    fputc('"', out);
    for (size_t i = 0; i < length; i++) {
        const unsigned char byte = (unsigned char)text[i];
        if (byte < ' ' || strchr("\"'`\\@#$;{}", byte) != NULL) {
            /* gnuplot reads four digits after a backslash if the first is 0. */
            fprintf(out, "\\0%03o", byte);
        } else {
            fputc(byte, out);
        }
    }
    fputc('"', out);
}

/* In gnuplot's "enhanced" text, a backslash makes the next character plain. As with ticks, the
 * factor 1.12 undoes part of gnuplot's shrinking. Returns NULL if no character has a mark. */
static char *enhanced_text(const char *text, size_t length) {
    GString *const result = g_string_new("");
    const char *opening = "";
    bool any = false;
    for (size_t i = 0; i < length;) {
        const char *const character = text + i;
        const char *const after = character + g_utf8_skip[(unsigned char)*character];
        const char *const wanted = g_str_has_prefix(after, SUBSCRIPT_MARK)     ? "_{/*1.12 "
                                   : g_str_has_prefix(after, SUPERSCRIPT_MARK) ? "^{/*1.12 "
                                                                               : "";
        if (*wanted != *opening) {
            g_string_append_printf(result, "%s%s", *opening != '\0' ? "}" : "", wanted);
            opening = wanted;
            any = true;
        }
        /* gnuplot reads \U+0041 as a character even if the backslash is escaped, so an invisible
         * word joiner parts the two. */
        if (*character == 'U' && g_str_has_suffix(result->str, "\\")) {
            g_string_append(result, "\u2060");
        }
        g_string_append(result, strchr("\\^_@&~{}", *character) != NULL ? "\\" : "");
        g_string_append_len(result, character, after - character);
        i = (size_t)(after - text) + (*wanted != '\0' ? strlen(SUBSCRIPT_MARK) : 0);
    }
    g_string_append(result, *opening != '\0' ? "}" : "");
    return g_string_free(result, !any);
}

void script_quote_label(FILE *out, const char *text, size_t length) {
    char *const enhanced = enhanced_text(text, length);
    script_quote(out, enhanced != NULL ? enhanced : text,
                 enhanced != NULL ? strlen(enhanced) : length);
    fputs(enhanced != NULL ? " enhanced" : " noenhanced", out);
    g_free(enhanced);
}

FILE *script_stage_source(const Figure *figure, const char *ending) {
    char *const path = text_format("%s%s", figure->path, ending);
    FILE *const stream = staging_open(path);
    free(path);
    return stream;
}

static void keep_sources(const Figure *figure, const char *body, Bytes data) {
    const char *const slash = strrchr(figure->path, '/');
    const char *const name = slash != NULL ? slash + 1 : figure->path;
    FILE *const out = script_stage_source(figure, ".gp");
    fputs("name = ", out);
    script_quote(out, name, strlen(name));
    fputc('\n', out);
    include(out, "standalone");
    fputs(body, out);
    fwrite(data.bytes, 1, data.size, script_stage_source(figure, ".bin"));
}

/* The text of the whole script. Closes `plots` and `overlay`. */
static char *body_of(Script *script, double width, double height) {
    static const char *const terminals[] = {
        [FIGURE_PDF] = "pdf", [FIGURE_SVG] = "svg", [FIGURE_PNG] = "png"};
    char *const plots = text_close(&script->plots);
    char *const overlay = text_close(&script->overlay);
    TextBuffer body;
    FILE *const out = text_open(&body);
    fprintf(out, "page_width = %.1f\npage_height = %.1f\ndpi = %u.0\n", width, height,
            figure_dpi(script->figure));
    fprintf(out, "zoom = %.9f\ntext_font = '%s,%d'\n", figure_zoom(script->figure), font_family(),
            TEXT_SIZE);
    include(out, terminals[figure_format(script->figure->path)]);
    include(out, "begin");
    fprintf(out, "%s%s", plots, overlay);
    include(out, "end");
    free(plots);
    free(overlay);
    return text_close(&body);
}

void script_check_height(const Script *script, double height) {
    const Figure *const figure = script->figure;
    if (figure_format(figure->path) == FIGURE_PNG &&
        height * figure_zoom(figure) * figure_dpi(figure) / 72 > MAX_PIXELS) {
        fail("'%s' would be over %d pixels tall; draw fewer panels, or lower the resolution",
             figure->path, MAX_PIXELS);
    }
}

void script_discard(Script *script) {
    free(text_close(&script->plots));
    free(text_close(&script->overlay));
    free(text_close(&script->data));
}

void script_draw(Script *script, double width, double height, FILE *out) {
    const Figure *const figure = script->figure;
    const FigureFormat format = figure_format(figure->path);
    script_check_height(script, height);
    char *const body = body_of(script, width, height);
    Bytes data = {.bytes = text_close(&script->data)};
    data.size = script->data.size;
    char *const text = text_format("data = '%s'\n%s", TOOL_DATA, body);
    drawing_start((Bytes){text, strlen(text)}, data,
                  (DrawingSettings){format, figure_dpi(figure), figure_zoom(figure), font_family()},
                  out);
    if (figure->keep_sources) {
        keep_sources(figure, body, data);
    }
    free(text);
    free(data.bytes);
    free(body);
}
