#include "harness/figures/page.h"

#include "harness/figures/font.h"
#include "harness/support/staging.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const ALIGNMENTS[] = {"left", "center", "right"};

void page_open(Page *page, const Figure *figure, const char *title) {
    *page = (Page){.width = figure_layout_width(figure), .bottom = PAGE_MARGIN};
    font_select(figure->font);
    script_open(&page->script, figure);
    if (title != NULL) {
        const PageBox box = {PAGE_MARGIN, page->bottom, page->width - 2 * PAGE_MARGIN, 0};
        page->bottom += page_text(page, title, TEXT_SIZE + 1, box, ALIGN_CENTRE) + 4;
    }
}

void page_close(Page *page) {
    script_draw(&page->script, page->width, ceil(page->bottom + PAGE_MARGIN),
                staging_open(page->script.figure->path));
}

void page_frame(Page *page, PageBox box) {
    script_set(&page->script, "left", box.left);
    script_set(&page->script, "right", box.left + box.width);
    script_set(&page->script, "top", box.top);
    script_set(&page->script, "bottom", box.top + box.height);
    script_plot(&page->script, "frame");
}

/* `point` is halfway up the first line. Returns the height of all the lines. */
static double write_lines(Page *page, const char *text, double size, double width, PagePoint point,
                          Alignment alignment, bool vertical) {
    FILE *const out = page->script.overlay.stream;
    char *const wrapped = text_metrics_wrap(text, size, width);
    GString *const lines = g_string_new(wrapped);
    /* gnuplot passes "&#x" into an SVG unescaped, so an invisible word joiner follows the "&". */
    g_string_replace(lines, "&#x", "&\u2060#x", 0);
    double advance = 0;
    for (const char *line = lines->str; *line != '\0'; line += strcspn(line, "\n") + 1) {
        fputs("set label ", out);
        script_quote_label(out, line, strcspn(line, "\n"));
        fprintf(out, " at %.2f, %.2f %s%s font ',%g'\n", point.x + (vertical ? advance : 0),
                point.y + (vertical ? 0 : advance), ALIGNMENTS[alignment],
                vertical ? " rotate by 90" : "", size);
        advance += LINE_HEIGHT;
    }
    g_string_free(lines, TRUE);
    free(wrapped);
    return advance;
}

double page_text(Page *page, const char *text, double size, PageBox box, Alignment alignment) {
    const PagePoint point = {box.left + box.width * 0.5 * (int)alignment,
                             box.top + LINE_HEIGHT / 2.0};
    return text == NULL ? 0 : write_lines(page, text, size, box.width, point, alignment, false);
}

void page_vertical_text(Page *page, const char *text, PageBox box) {
    if (text != NULL) {
        const PagePoint point = {box.left + LINE_HEIGHT / 2.0, box.top + box.height / 2};
        write_lines(page, text, TEXT_SIZE, box.height, point, ALIGN_CENTRE, true);
    }
}

static FILE *overlay_with_line_type(Page *page, size_t line_type) {
    if (line_type != 0) {
        fprintf(page->script.overlay.stream, "line_type = %zu; ", line_type);
    }
    return page->script.overlay.stream;
}

void page_line(Page *page, PagePoint from, PagePoint to, const char *style, size_t line_type) {
    fprintf(overlay_with_line_type(page, line_type),
            "set arrow from %.2f, %.2f to %.2f, %.2f nohead @%s\n", from.x, from.y, to.x, to.y,
            style);
}

void page_symbol(Page *page, PagePoint point, const char *style, size_t line_type) {
    fprintf(overlay_with_line_type(page, line_type), "set label at %.2f, %.2f point @%s\n", point.x,
            point.y, style);
}

void page_outline(Page *page, PageBox box) {
    fprintf(page->script.overlay.stream,
            "set object rectangle from %.2f, %.2f to %.2f, %.2f @outline\n", box.left, box.top,
            box.left + box.width, box.top + box.height);
}

void page_mark_worst(Page *page, PagePoint point) {
    FILE *const out = page->script.overlay.stream;
    fprintf(out, "set object circle at %.2f, %.2f @halo\n", point.x, point.y);
    fprintf(out, "set object circle at %.2f, %.2f @ring\n", point.x, point.y);
}

/* A tick's label never holds text from the user, so it is safe to use gnuplot's markup. */
static void label_tick(Page *page, const Tick *tick, PagePoint point, Alignment alignment) {
    FILE *const out = page->script.overlay.stream;
    if (tick->exponent[0] == '\0') {
        fprintf(out, "set label '%s'", tick->numeral);
    } else {
        fprintf(out, "set label power('%s', '%s')", tick->numeral, tick->exponent);
    }
    fprintf(out, " at %.2f, %.2f %s\n", point.x, point.y, ALIGNMENTS[alignment]);
}

void page_ticks(Page *page, PagePoint from, PagePoint to, const Ticks *ticks, TickSide side,
                bool labelled) {
    static const struct {
        PagePoint direction;
        double label_distance;
        Alignment alignment;
    } sides[] = {[SIDE_BELOW] = {{0, 1}, TICK_SPACE + LINE_HEIGHT / 2.0 + 1, ALIGN_CENTRE},
                 [SIDE_LEFT] = {{-1, 0}, TICK_SPACE + 1, ALIGN_RIGHT},
                 [SIDE_RIGHT] = {{1, 0}, TICK_SPACE + 1, ALIGN_LEFT}};
    const PagePoint way = sides[side].direction;
    const double distance = sides[side].label_distance;
    for (size_t i = 0; i < ticks->count; i++) {
        const PagePoint foot = point_between(from, to, ticks->at[i].position);
        page_line(page, foot,
                  (PagePoint){foot.x + TICK_LENGTH * way.x, foot.y + TICK_LENGTH * way.y}, "rule",
                  0);
        if (labelled) {
            label_tick(page, &ticks->at[i],
                       (PagePoint){foot.x + distance * way.x, foot.y + distance * way.y},
                       sides[side].alignment);
        }
    }
}

PageBox page_key_entry(Page *page, const char *name, double sample_width) {
    enum { INDENT = 10, SAMPLE_GAP = 4, ENTRY_GAP = 12, SAMPLE_HEIGHT = 9, ROW = LINE_HEIGHT + 1 };
    char *const visible = text_metrics_printable(name);
    const double width = sample_width + SAMPLE_GAP + text_metrics_width(visible, SMALL_TEXT_SIZE);
    const double right = page->width - PAGE_MARGIN;
    if (page->key_end == 0 || page->key_end + ENTRY_GAP + width > right) {
        page->bottom += ROW + (page->key_end == 0 ? 3 : 0);
        page->key_end = INDENT - ENTRY_GAP;
    }
    const double left = page->key_end + ENTRY_GAP;
    const double top = page->bottom - LINE_HEIGHT;
    const double text_left = left + sample_width + SAMPLE_GAP;
    const PageBox box = {text_left, top, right - text_left, 0};
    page->bottom = top + fmax(page_text(page, name, SMALL_TEXT_SIZE, box, ALIGN_LEFT), LINE_HEIGHT);
    page->key_end = left + width;
    free(visible);
    return (PageBox){left, top + (LINE_HEIGHT - SAMPLE_HEIGHT) / 2.0, sample_width, SAMPLE_HEIGHT};
}
