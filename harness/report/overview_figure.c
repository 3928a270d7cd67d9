#include "harness/report/overview_figure.h"

#include "harness/figures/page.h"
#include "harness/support/number.h"

#include <math.h>

/* In points. The figure is no wider than it must be, so that it can be read on a phone. */
enum {
    MOST_NAME_WIDTH = 190,
    CELL_WIDTH = 22,
    ROW_HEIGHT = 13,
    BAR_WIDTH = 46,
    TIME_WIDTH = 78,
    GAP = 5
};

typedef struct {
    double cells, times;              /* the left edges of these columns */
    double least_time, greatest_time; /* the ends of the bars' logarithmic scale */
} Columns;

static void fill_box(Page *page, PageBox box, unsigned rgb) {
    fprintf(page->script.overlay.stream,
            "set object rectangle from %.2f, %.2f to %.2f, %.2f fillcolor rgb '#%06x' fillstyle "
            "solid noborder\n",
            box.left, box.top, box.left + box.width, box.top + box.height, rgb);
}

/* From orange for none to blue for all; black text can be read on each. */
static unsigned colour_of(int digits, int most_digits) {
    static const unsigned blues[] = {0xfde6c8, 0xe6eff7, 0xbfdaee, 0x93c2e4, 0x62a5d8};
    if (digits < 1) {
        return digits == DIGITS_NOT_GRADED ? 0xf4f4f4 : 0xf4a261;
    }
    return blues[5 * (digits - 1) / most_digits];
}

static double draw_row(Page *page, const Overview *overview, const Columns *columns,
                       const OverviewRow *row) {
    const double top = page->bottom;
    const PageBox name = {PAGE_MARGIN, top, columns->cells - GAP - PAGE_MARGIN, 0};
    const double height =
        page_text(page, row->name.text, TEXT_SIZE, name, ALIGN_RIGHT) + ROW_HEIGHT - LINE_HEIGHT;
    if (row->is_ours) {
        fill_box(page, (PageBox){name.left, top, name.width + GAP - 1, height - 1}, 0xe9e9e9);
    }
    for (size_t k = 0; k < overview->region_count; k++) {
        const int digits = row->digits[k];
        const PageBox cell = {columns->cells + (double)k * CELL_WIDTH, top, CELL_WIDTH - 1,
                              height - 1};
        fill_box(page, cell, colour_of(digits, overview->most_digits));
        const ShortText text = digits >= 0 ? short_text("%d", digits)
                                           : short_text(digits == DIGITS_NONFINITE ? "NaN" : "–");
        page_text(page, text.text, digits >= 0 ? TEXT_SIZE : SMALL_TEXT_SIZE, cell, ALIGN_CENTRE);
    }
    const double bar = BAR_WIDTH * log(fmax(row->nanoseconds / columns->least_time, 1)) /
                       log(columns->greatest_time / columns->least_time);
    fill_box(page, (PageBox){columns->times, top + 2.5, bar, LINE_HEIGHT - 5}, 0x707880);
    page_text(page, number_rounded(row->nanoseconds, 2).text, TEXT_SIZE,
              (PageBox){columns->times + bar + 3, top, TIME_WIDTH, 0}, ALIGN_LEFT);
    return height;
}

static void draw_headings(Page *page, const Overview *overview, const Columns *columns) {
    const double width = (double)overview->region_count * CELL_WIDTH;
    page->bottom +=
        page_text(page, "Correct digits", TEXT_SIZE,
                  (PageBox){columns->cells + width / 2 - 50, page->bottom, 100, 0}, ALIGN_CENTRE);
    double height = 2 * LINE_HEIGHT;
    for (size_t k = 0; k < overview->region_count; k++) {
        height = fmax(height, text_metrics_width(overview->regions[k], TEXT_SIZE) + GAP);
    }
    page->bottom += height;
    for (size_t k = 0; k < overview->region_count; k++) {
        const double length = text_metrics_width(overview->regions[k], TEXT_SIZE) + 1;
        const double left =
            columns->cells + (double)k * CELL_WIDTH + (CELL_WIDTH - LINE_HEIGHT) / 2.0;
        page_vertical_text(page, overview->regions[k],
                           (PageBox){left, page->bottom - length, 0, length});
    }
    const double top = page->bottom - 2 * LINE_HEIGHT;
    page_text(page, "ns a point", TEXT_SIZE, (PageBox){columns->times, top, TIME_WIDTH, 0},
              ALIGN_LEFT);
    page_text(page, "(log scale)", SMALL_TEXT_SIZE,
              (PageBox){columns->times, top + LINE_HEIGHT, TIME_WIDTH, 0}, ALIGN_LEFT);
    page->bottom += 3;
}

void overview_draw(const Overview *overview, const Figure *figure) {
    double name_width = 0;
    Columns columns = {.least_time = 1, .greatest_time = 10};
    for (const OverviewRow *row = overview->rows; row < overview->rows + overview->row_count;
         row++) {
        name_width = fmax(name_width, text_metrics_width(row->name.text, TEXT_SIZE) + 1);
        columns.least_time = fmin(columns.least_time, fmax(row->nanoseconds / 2, 0.01));
        columns.greatest_time = fmax(columns.greatest_time, row->nanoseconds);
    }
    columns.cells = PAGE_MARGIN + fmin(name_width, MOST_NAME_WIDTH) + GAP;
    columns.times = columns.cells + (double)overview->region_count * CELL_WIDTH + GAP;
    Page page;
    page_open(&page, figure, NULL);
    page.width = ceil(columns.times + TIME_WIDTH + PAGE_MARGIN);
    draw_headings(&page, overview, &columns);
    for (size_t i = 0; i < overview->row_count; i++) {
        page.bottom += draw_row(&page, overview, &columns, &overview->rows[i]);
    }
    page_close(&page);
}
