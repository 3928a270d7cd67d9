#include "harness/figures/callouts.h"

#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>

enum { DIRECTIONS = 16, RINGS = 12, NEAREST = 5, RING_STEP = 6, SYMBOL_RADIUS = 3 };

static double overlap(PageBox a, PageBox b) {
    const double width = fmin(a.left + a.width, b.left + b.width) - fmax(a.left, b.left);
    const double height = fmin(a.top + a.height, b.top + b.height) - fmax(a.top, b.top);
    return fmax(width, 0) * fmax(height, 0);
}

static PageBox around(PagePoint point, double radius) {
    return (PageBox){point.x - radius, point.y - radius, 2 * radius, 2 * radius};
}

static PagePoint nearest_in(PageBox box, PagePoint point) {
    return (PagePoint){fmin(fmax(point.x, box.left), box.left + box.width),
                       fmin(fmax(point.y, box.top), box.top + box.height)};
}

static double distance_to(PageBox box, PagePoint point) {
    const PagePoint nearest = nearest_in(box, point);
    return hypot(nearest.x - point.x, nearest.y - point.y);
}

/* The label's box at position number `place`, moved inside the bounds. The positions lie on RINGS
 * circles around the point, with DIRECTIONS on each. */
static PageBox candidate(PageBox label, PagePoint point, int place, PageBox bounds) {
    const int ring = place / DIRECTIONS;
    const double angle = 2 * M_PI * place / DIRECTIONS;
    const double reach = NEAREST + RING_STEP * ring;
    const double across = fmin(fmax(2 * cos(angle), -1), 1);
    const double down = fmin(fmax(2 * sin(angle), -1), 1);
    const PageBox room = {bounds.left, bounds.top, bounds.width - label.width,
                          bounds.height - label.height};
    const PagePoint corner =
        nearest_in(room, (PagePoint){point.x + reach * cos(angle) + (across - 1) * label.width / 2,
                                     point.y + reach * sin(angle) + (down - 1) * label.height / 2});
    return (PageBox){corner.x, corner.y, label.width, label.height};
}

/* The label's distance from its point, plus 10 for each pt² of the `taken` boxes that it covers,
 * plus a smaller penalty if the line to its point crosses them. */
static double cost_of(PageBox label, PagePoint point, const PageBox *taken, size_t count) {
    enum { SAMPLES = 6 };
    const PagePoint end = nearest_in(label, point);
    const double distance = distance_to(label, point);
    double cost = distance;
    for (size_t i = 0; i < count; i++) {
        cost += 10 * overlap(label, taken[i]);
        for (int step = 1; distance > NEAREST + 2 && step < SAMPLES; step++) {
            const PagePoint on_line = point_between(point, end, (double)step / SAMPLES);
            cost += 2 * overlap(around(on_line, 1), taken[i]);
        }
    }
    return cost;
}

/* Whether the label could be taken for another point's. */
static bool is_ambiguous(PageBox label, const Callout *own, const Callout *all, size_t count) {
    for (const Callout *other = all; other < all + count; other++) {
        if (other != own && other->text != NULL && distance_to(label, other->point) < NEAREST + 3) {
            return true;
        }
    }
    return false;
}

static PageBox draw_label(Page *page, PageBox bounds, const Callout *callout, const Callout *all,
                          size_t count, const PageBox *taken, size_t taken_count) {
    char *const visible = text_metrics_printable(callout->text);
    PageBox best = {.width =
                        fmin(text_metrics_width(visible, SMALL_TEXT_SIZE) + 1, 0.7 * bounds.width)};
    best.height = text_metrics_height(callout->text, SMALL_TEXT_SIZE, best.width) - 2;
    free(visible);
    double least = HUGE_VAL;
    for (int place = 0; place < DIRECTIONS * RINGS; place++) {
        const PageBox label = candidate(best, callout->point, place, bounds);
        const double cost = cost_of(label, callout->point, taken, taken_count) +
                            (is_ambiguous(label, callout, all, count) ? 4 * RING_STEP : 0);
        if (cost < least - 1e-6) {
            least = cost;
            best = label;
        }
    }
    page_text(page, callout->text, SMALL_TEXT_SIZE,
              (PageBox){best.left, best.top - 1, best.width, 0}, ALIGN_CENTRE);
    if (distance_to(best, callout->point) > NEAREST + 2) {
        page_line(page, callout->point, nearest_in(best, callout->point), "leader", 0);
    }
    return best;
}

void callouts_draw(Page *page, PageBox bounds, const Callout *callouts, size_t count) {
    PageBox *const taken = allocate(2 * count, sizeof *taken);
    for (size_t i = 0; i < count; i++) {
        taken[i] = around(callouts[i].point, callouts[i].text != NULL ? SYMBOL_RADIUS : 1);
    }
    size_t taken_count = count;
    for (size_t i = 0; i < count; i++) {
        if (callouts[i].text != NULL) {
            taken[taken_count] =
                draw_label(page, bounds, &callouts[i], callouts, count, taken, taken_count);
            taken_count++;
        }
    }
    free(taken);
}
