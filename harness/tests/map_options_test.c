/* The options with which an author fits a map to a paper. */
#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

TestSuite(map_options, .init = run_setup, .fini = run_teardown);

#define WINDOW "--x lin:4:9:11 --y log:1e-20:1:6"

static const char *svg_of(const char *options) {
    run_output("fadbench map " WINDOW " --dpi 72 --keep -o m.svg %s", options);
    return read_file("m.svg");
}

static void expect_in(const char *text, const char *fragment) {
    cr_expect_not_null(strstr(text, fragment), "'%s' is missing", fragment);
}

static double height_of(const char *svg) {
    return strtod(strstr(svg, "height=\"") + strlen("height=\""), NULL);
}

Test(map_options, a_label_has_scripts_and_the_rest_of_it_stays_text) {
    write_file("label",
               "\\alpha_{12} `touch ran` \"a\" {/:Bold c} @rule ~a &{b} &#x <i> \\101 my_code\\");
    expect_in(svg_of("hui --label \"$(cat label)\""), ">12</tspan>");
    expect_in(
        run_output("tr -d '\\n' < m.svg | sed 's/<[^>]*>//g'"),
        "α12 `touch ran` \"a\" {/:Bold c} @rule ~a &amp;{b} &amp;\u2060#x &lt;i> \\101 my_code\\");
    cr_expect_eq(run("gnuplot -d m.svg.gp && test ! -e ran").status, 0);
}

Test(map_options, a_label_with_scripts_has_no_character_codes) {
    svg_of("hui --label 'x_1 \\U+0000 y_{\\U+0041}'");
    expect_in(run_output("tr -d '\\n' < m.svg | sed 's/<[^>]*>//g'"),
              "x1 \\\u2060U+0000 y\\\u2060U+0041");
}

Test(map_options, panels_have_letters_parts_and_honest_names) {
    const char *const svg = svg_of("hui alg916 --part V,L --letters --no-worst");
    expect_in(svg, ">(b) Hui et al.: L<");
    expect_in(svg, ">(c) Revised 916 (ours): V<");
    cr_expect_null(strstr(svg, "worst"));
    cr_expect_null(strstr(read_file("m.svg.gp"), "@ring"));
    const char *const second = run_output("grep ^2, m.svg.csv | cut -c3-");
    svg_of("hui --part L");
    cr_expect_str_eq(second, run_output("grep ^1, m.svg.csv | cut -c3-"));
}

Test(map_options, the_width_holds_whatever_the_font) {
    /* 8.6 cm is 243.8 points. */
    run_output("for e in pdf svg png; do fadbench map hui " WINDOW " --width 8.6cm --dpi 72 "
               "--font 'dejavu serif' --font-size 7 -o m.$e || exit; done");
    expect_in(run_output("grep -a MediaBox m.pdf"), "[ 0 0 244 ");
    expect_in(run_output("grep -a FontName m.pdf"), "DejaVuSerif");
    expect_in(run_output("od -An -v -tx1 -N 24 m.png | tr -d ' \\n'"), "49484452000000f4");
    expect_in(read_file("m.svg"), "width=\"244pt\"");
    expect_in(read_file("m.svg"), "viewBox=\"0 0 314 "); /* text of 9 units is 7 points */
    expect_in(read_file("m.svg"), "font-family: \"DejaVu Serif\"");
}

Test(map_options, four_panels_at_single_width_take_half_a_page) {
    cr_expect_lt(height_of(svg_of("alg916 alg680 hui weideman --width single")), 5.5 * 72);
    cr_expect_lt(height_of(svg_of("alg916 alg680 hui weideman --width single --view surface")),
                 5.5 * 72);
    cr_expect_gt(height_of(svg_of("alg916 alg680 hui weideman --width single --columns 1")),
                 9 * 72);
}

Test(map_options, a_difference_is_that_of_the_two_results) {
    expect_in(svg_of("hui --against weideman:n=8 --against-label W"),
              "relative difference in V from W<");
    const char *const agreeing =
        run_output("fadbench eval hui " WINDOW
                   " | cut -d, -f3 > a; fadbench eval weideman:n=8 " WINDOW " > w.csv;"
                   "cut -d, -f3 w.csv > b; cut -d, -f4 m.svg.csv | paste a b - | "
                   "awk 'NR > 1 && ((($1 - $2) / $2 / $3) ^ 2 - 1) ^ 2 < 1e-20' | wc -l");
    cr_expect_str_eq(agreeing, "66\n");
    const char *const built_in = read_file("m.svg.csv");
    svg_of("hui --against file:w.csv");
    cr_expect_str_eq(read_file("m.svg.csv"), built_in);
}

Test(map_options, there_is_no_difference_outside_either_domain) {
    run_output("fadbench map fast --against hui --x lin:0:1:2 --y lin:-1:1:2 --keep -o m.svg");
    cr_expect_str_eq(run_output("cut -d, -f3,5 m.svg.csv | uniq"),
                     "y,finding\n-1,outside the domain\n1,graded\n");
}

Test(map_options, a_contour_is_drawn_only_where_its_level_is_crossed) {
    svg_of("hui --contours 1e-3,1e99");
    cr_expect_str_eq(run_output("grep -c '^# A contour' m.svg.gp"), "1\n");
}

Test(map_options, mistakes_get_one_line) {
    static const char *const cases[][2] = {
        {"--width 8.6", "such as 8.6cm"},
        {"--width 1cm", "from 5cm to 50cm"},
        {"--width nancm", "from 5cm to 50cm"},
        {"--font Nowhere", "cannot find the font Nowhere"},
        {"--font 'a\"b'", "its family alone"},
        {"--font-size 40", "33 at most"},
        {"alg680 fast weideman --columns 4 --width single", "no room for 4 columns"},
        {"--columns 2 --y 1", "a cut has one column"},
        {"--part V,re", "twice"},
        {"--part V,time", "a figure of its own"},
        {"--contours ''", "above 0"},
        {"--contours 1,2,3,4,5,6", "up to 5"},
        {"--contours 1 --view surface", "flat map"},
        {"--against fast --part time", "compares values"},
        {"--against fast --part scaled", "use modulus"},
        {"--against-label A", "give that too"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect_refusal(short_text("fadbench map hui %s -o m.png", cases[i][0]).text, cases[i][1]);
    }
    cr_expect_str_empty(run_output("ls -A"));
}
