/* Plants faults in a file of true values, maps it, and looks for them in the PNG. Places are
 * measured from the picture itself, not from the layout's arithmetic. */
#include "harness/support/memory.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

TestSuite(map_pixels, .init = run_setup, .fini = run_teardown);

enum { MAX_PIXELS = 600 };
enum { WHITE = 0xffffff, SMALLEST = 0xfde725, LARGEST = 0x440154 }; /* the ends of viridis */
enum { STRIPE = 0xe8590c };                                         /* of negative V */

/* Row 0 is at the bottom. */
static struct {
    int width, height;
    int colours[MAX_PIXELS][MAX_PIXELS];
} picture;

/* gnuplot lists each pixel as x, y, red, green, blue, alpha and "i". */
static void load(const char *path) {
    const char *text = run_output("gnuplot -d -e \"set table; plot '%s' binary filetype=png with "
                                  "rgbimage\" | grep -v '#' | tr -d i",
                                  path);
    picture.width = picture.height = 0;
    for (;;) {
        int fields[6];
        for (size_t i = 0; i < COUNT_OF(fields); i++) {
            char *end = NULL;
            fields[i] = (int)strtol(text, &end, 10);
            if (end == text) {
                cr_assert_gt(picture.width, 100);
                return;
            }
            text = end;
        }
        if (fields[0] >= MAX_PIXELS || fields[1] >= MAX_PIXELS) {
            cr_assert_fail("the picture is too large");
        }
        picture.colours[fields[1]][fields[0]] = fields[2] * 65536 + fields[3] * 256 + fields[4];
        picture.width = fields[0] >= picture.width ? fields[0] + 1 : picture.width;
        picture.height = fields[1] >= picture.height ? fields[1] + 1 : picture.height;
    }
}

static double channel(int colour, int place) {
    return (colour >> (8 * place)) & 255;
}

static double grey(int colour) {
    return 0.299 * channel(colour, 2) + 0.587 * channel(colour, 1) + 0.114 * channel(colour, 0);
}

static bool is_near(int colour, int wanted) {
    return fabs(channel(colour, 0) - channel(wanted, 0)) +
               fabs(channel(colour, 1) - channel(wanted, 1)) +
               fabs(channel(colour, 2) - channel(wanted, 2)) <
           8;
}

typedef struct {
    int left, right, bottom, top; /* just inside */
} PixelBox;

static int count_in(PixelBox area, int wanted) {
    int count = 0;
    for (int y = area.bottom; y <= area.top; y++) {
        for (int x = area.left; x <= area.right; x++) {
            count += is_near(picture.colours[y][x], wanted);
        }
    }
    return count;
}

static PixelBox extent_in(PixelBox area, int wanted) {
    PixelBox found = {MAX_PIXELS, -1, MAX_PIXELS, -1};
    for (int y = area.bottom; y <= area.top; y++) {
        for (int x = area.left; x <= area.right; x++) {
            if (is_near(picture.colours[y][x], wanted)) {
                found =
                    (PixelBox){x < found.left ? x : found.left, x > found.right ? x : found.right,
                               y < found.bottom ? y : found.bottom, y};
            }
        }
    }
    cr_assert_geq(found.top, 0, "no pixel has the colour %06x", wanted);
    return found;
}

/* Finds the panel as the rows of which over a fifth has the colour of the smallest error. The
 * colour bar has less of it. */
static PixelBox find_panel(void) {
    PixelBox rows = {0, picture.width - 1, -1, -1};
    for (int y = 0; y < picture.height; y++) {
        if (count_in((PixelBox){0, picture.width - 1, y, y}, SMALLEST) > picture.width / 5) {
            rows.bottom = rows.bottom < 0 ? y : rows.bottom;
            rows.top = y;
        }
    }
    cr_assert_geq(rows.bottom, 0);
    return extent_in(rows, SMALLEST);
}

static PixelBox part_of(PixelBox panel, double left, double right, double bottom, double top) {
    const double width = panel.right - panel.left;
    const double height = panel.top - panel.bottom;
    return (PixelBox){
        panel.left + (int)lround(left * width), panel.left + (int)lround(right * width),
        panel.bottom + (int)lround(bottom * height), panel.bottom + (int)lround(top * height)};
}

/* Maps alg916's values after `plant` has altered them. `plant` is awk code, in which $3 is V, and i
 * and j are the column and row in a grid `columns` wide. */
static PixelBox map_planted(const char *axes, int columns, const char *plant) {
    run_output("fadbench eval alg916 %s | awk -F, -v OFS=, -v CONVFMT=%%.17g -v OFMT=%%.17g "
               "'NR > 1 { i = (NR - 2) %% %d; j = int((NR - 2) / %d); %s } 1' > w.csv && "
               "fadbench map file:w.csv %s --range 1e-10:1e-2 --width single --dpi 100 -o m.png",
               axes, columns, columns, plant, axes);
    load("m.png");
    return find_panel();
}

Test(map_pixels, an_error_planted_on_a_log_axis_is_at_the_right_pixel) {
    /* The error is at (7, 1e-15). A larger one at (2, 1e-4) keeps the worst point's ring off it. */
    const PixelBox panel =
        map_planted("--x lin:0:10:51 --y log:1e-20:1:41", 51,
                    "if (i == 35 && j == 10) $3 *= 1.5; if (i == 10 && j == 32) $3 *= 9");
    const PixelBox planted = extent_in(part_of(panel, 0.4, 1, 0, 1), LARGEST);
    /* These cells are just under 4 points across, so each edge is drawn with one more. */
    const double x = panel.left - 0.5 + (panel.right - panel.left + 1) * 36.5 / 53;
    const double y = panel.bottom - 0.5 + (panel.top - panel.bottom + 1) * 11.5 / 43;
    cr_expect_float_eq((planted.left + planted.right) / 2.0, x, 1.1);
    cr_expect_float_eq((planted.bottom + planted.top) / 2.0, y, 1.1);
    cr_expect_leq(planted.top - planted.bottom, 5);

    /* The tick at 1e-4 is level with the error there. */
    const PixelBox worst = extent_in(part_of(panel, 0, 0.4, 0, 1), LARGEST);
    int tick_ink = 0;
    for (int step = -1; step <= 1; step++) {
        tick_ink += picture.colours[(worst.bottom + worst.top) / 2 + step][panel.left - 5] != WHITE;
    }
    cr_expect_gt(tick_ink, 0);

    const PixelBox ring = extent_in(part_of(panel, 0.05, 0.95, 0.05, 0.95), 0x000000);
    cr_expect_float_eq((ring.left + ring.right) / 2.0, (worst.left + worst.right) / 2.0, 1.1);
    cr_expect_float_eq((ring.bottom + ring.top) / 2.0, (worst.bottom + worst.top) / 2.0, 1.1);
}

Test(map_pixels, lone_errors_show_when_there_are_more_points_than_pixels) {
    const PixelBox panel =
        map_planted("--x lin:0:10:1201 --y log:1e-20:1:12", 1201,
                    "if (j == 2 && i % 61 == 30) $3 *= 1.5; if (i == 600 && j == 9) $3 *= 9");
    const int y = part_of(panel, 0, 1, 2.5 / 12, 1).bottom;
    int runs = 0;
    for (int x = panel.left; x <= panel.right; x++) {
        runs +=
            is_near(picture.colours[y][x], LARGEST) && !is_near(picture.colours[y][x - 1], LARGEST);
    }
    cr_expect_eq(runs, 20);
}

/* At 100 dpi a cell of these maps is about a pixel across, and 4 points are 5.6 pixels. */
Test(map_pixels, a_lone_error_on_any_edge_is_a_square_clear_of_the_frame) {
    const PixelBox panel =
        map_planted("--x lin:0:10:241 --y lin:0:10:161", 241,
                    "if ((i == 120 && j % 160 == 0) || (j == 80 && i % 240 == 0)) $3 *= 1.5; "
                    "if (i == 60 && j == 40) $3 *= 9");
    const PixelBox edges[] = {part_of(panel, 0.4, 0.6, 0, 0.1), part_of(panel, 0.4, 0.6, 0.9, 1),
                              part_of(panel, 0, 0.1, 0.4, 0.6), part_of(panel, 0.9, 1, 0.4, 0.6)};
    for (size_t i = 0; i < COUNT_OF(edges); i++) {
        const PixelBox spot = extent_in(edges[i], LARGEST);
        cr_expect_geq(count_in(spot, LARGEST), 16, "edge %zu", i);
        const PixelBox around = {spot.left - 2, spot.right + 2, spot.bottom - 2, spot.top + 2};
        cr_expect_geq(count_in(around, WHITE), 4, "edge %zu", i);
    }
}

Test(map_pixels, a_row_of_negative_v_on_the_real_axis_shows_its_stripes) {
    const PixelBox panel =
        map_planted("--x lin:0:10:241 --y lin:0:10:161", 241, "if (j == 0) $3 = -$3");
    const PixelBox below = {panel.left, panel.right, panel.bottom - 8, panel.bottom};
    const PixelBox row = extent_in(below, STRIPE);
    cr_expect_geq(row.top - row.bottom + 1, 5);
    cr_expect_gt(count_in(row, STRIPE), panel.right - panel.left);
}

Test(map_pixels, the_error_shows_between_the_stripes) {
    const PixelBox panel = map_planted("--x lin:0:10:40 --y log:1e-20:1:20", 40,
                                       "if (j >= 5 && j < 15 && i >= 10 && i < 30) $3 = -$3");
    const PixelBox inside = part_of(panel, 0.4, 0.6, 0.4, 0.6);
    const int pixels = (inside.right - inside.left + 1) * (inside.top - inside.bottom + 1);
    cr_expect_gt(count_in(inside, LARGEST), pixels / 3);
    cr_expect_gt(count_in(inside, STRIPE), pixels / 20);
}

Test(map_pixels, negative_v_on_the_back_edge_of_a_surface_shows) {
    run_output("fadbench map weideman --x lin:0:10:101 --y lin:0:10:101 --view surface --width "
               "single --dpi 100 -o m.png");
    load("m.png");
    const PixelBox above_key = {0, picture.width - 1, picture.height / 3, picture.height - 1};
    cr_expect_gt(count_in(above_key, STRIPE), 100);
}

/* Weideman's error at x = 9 leaps at y = 0, so the curve there is upright, like the frame. */
Test(map_pixels, a_leap_at_the_end_of_a_cut_is_clear_of_the_frame) {
    run_output("fadbench map weideman --x 9 --y lin:0:10:1001 --width single --dpi 100 -o m.png");
    load("m.png");
    int upright_lines = 0;
    bool in_line = false;
    for (int x = 0; x < picture.width; x++) {
        int dark = 0;
        for (int y = 0; y < picture.height; y++) {
            dark += grey(picture.colours[y][x]) < 190;
        }
        upright_lines += !in_line && dark > picture.height / 3;
        in_line = dark > picture.height / 3;
    }
    cr_expect_eq(upright_lines, 3);
}

typedef struct {
    double mean, contrast;
} GreyLevel;

static GreyLevel grey_level_of(PixelBox area) {
    double sum = 0;
    double least = 255;
    double greatest = 0;
    for (int y = area.bottom; y <= area.top; y++) {
        for (int x = area.left; x <= area.right; x++) {
            sum += grey(picture.colours[y][x]);
            least = fmin(least, grey(picture.colours[y][x]));
            greatest = fmax(greatest, grey(picture.colours[y][x]));
        }
    }
    return (GreyLevel){sum / ((area.top - area.bottom + 1) * (area.right - area.left + 1)),
                       greatest - least};
}

Test(map_pixels, patterns_differ_from_errors_and_from_each_other_in_grey) {
    const PixelBox panel = map_planted(
        "--x lin:0:10:40 --y log:1e-20:1:20", 40,
        "if (j >= 5 && j < 15 && i < 24) $3 = i < 8 ? 5 * $3 : (i < 16 ? -$3 : \"nan\"); "
        "if (i == 35 && j == 2) $3 *= 99"); /* the worst point, so that its ring is elsewhere */
    GreyLevel levels[4];
    for (int i = 0; i < 3; i++) {
        levels[i] = grey_level_of(part_of(panel, 0.2 * i + 0.05, 0.2 * i + 0.15, 0.45, 0.55));
    }
    run_output("fadbench map hui --x lin:0:1:9 --y lin:-2:-1:9 --width single --dpi 100 -o m.png");
    load("m.png");
    levels[3] = grey_level_of((PixelBox){picture.width / 2, picture.width / 2 + 30,
                                         picture.height - 130, picture.height - 100});
    cr_expect_lt(levels[0].contrast, 2);
    for (int i = 1; i < 4; i++) {
        cr_expect_gt(levels[i].contrast, 50, "pattern %d", i);
        for (int j = 0; j < i; j++) {
            cr_expect_gt(fabs(levels[i].mean - levels[j].mean), 20, "tones %d and %d", i, j);
        }
    }
}

Test(map_pixels, the_scale_darkens_steadily_in_grey) {
    const PixelBox panel =
        map_planted("--x lin:0:10:16 --y log:1e-20:1:9", 16,
                    "if (i >= 8) $3 *= 1 + 3 * 10 ^ (i - 18) * (j == 0 ? 1.1 : 1)");
    const int y = (panel.bottom + panel.top) / 2;
    const double cell = (panel.right - panel.left + 1) / 9.0; /* nine cells are of the first band */
    for (int i = 9; i < 16; i++) {
        cr_expect_lt(grey(picture.colours[y][panel.left + (int)((i + 0.5) * cell)]),
                     grey(picture.colours[y][panel.left + (int)((i - 0.5) * cell)]) - 10);
    }
}

Test(map_pixels, nothing_reaches_the_edge_of_the_page) {
    static const char *const kinds[][2] = {
        {"--y log:1e-300:1e300:5", ""}, {"--y 1e-5", ""}, {"--y log:1e-300:1:5", "--view surface"}};
    static const char name[] =
        "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWmmmmmmmmmmmmmmmmmmmmmmmmmmmm";
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        run_output("fadbench eval alg916 --x lin:-3e-100:-1e-100:5 %s > %s && "
                   "fadbench map file:%s %s --title %s --width single --dpi 100 -o m.png",
                   kinds[i][0], name, name, kinds[i][1], name);
        load("m.png");
        const int right = picture.width - 1;
        const int top = picture.height - 1;
        cr_expect_eq(count_in((PixelBox){0, 0, 0, top}, WHITE) +
                         count_in((PixelBox){right, right, 0, top}, WHITE),
                     2 * picture.height, "%s", kinds[i][0]);
        cr_expect_eq(count_in((PixelBox){0, right, 0, 0}, WHITE) +
                         count_in((PixelBox){0, right, top, top}, WHITE),
                     2 * picture.width, "%s", kinds[i][0]);
    }
}
