#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

TestSuite(map, .init = run_setup, .fini = run_teardown);

#define SMALL "--x lin:4:9:21 --y log:1e-20:1:11 --dpi 72"

static void expect_in(const char *text, const char *fragment) {
    cr_expect_not_null(strstr(text, fragment), "'%s' is missing", fragment);
}

Test(map, the_same_data_give_the_same_bytes) {
    static const char *const endings[] = {"pdf", "svg", "png"};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        cr_expect_str_empty(
            run_output("e=%s; fadbench map hui alg680 " SMALL " --threads 1 -o a.$e && "
                       "fadbench map hui alg680 " SMALL " --threads 3 -o b.$e && cmp a.$e b.$e",
                       endings[i]));
    }
    cr_expect_eq(run("grep -a CreationDate a.pdf").status, 1);
}

Test(map, files_have_their_width_and_their_fonts) {
    run_output("for e in pdf svg png; do fadbench map hui " SMALL
               " --width single -o m.$e || exit; done");
    expect_in(run_output("grep -a MediaBox m.pdf"), "[ 0 0 245 ");
    expect_in(run_output("grep -a FontFile m.pdf"), "/FontFile2");
    /* 245 pixels wide, and 2835 = 0xb13 pixels a metre. */
    const char *const header = run_output("od -An -v -tx1 -N 54 m.png | tr -d ' \\n'");
    expect_in(header, "49484452000000f5");
    expect_in(header, "7048597300000b1300000b1301009a9c18");
    const char *const svg = read_file("m.svg");
    expect_in(svg, "width=\"245pt\"");
    expect_in(svg, "base64,AAEAAA"); /* how a TrueType file begins */
    const char *const smallest =
        run_output("grep -o 'font-size=\"[0-9.]*' m.svg | cut -c12- | sort -n | head -1");
    cr_expect_geq(strtod(smallest, NULL), 8);
}

Test(map, needs_no_locale) {
    cr_expect_str_empty(run_output("fadbench map hui " SMALL " -o a.png && "
                                   "LC_ALL=C fadbench map hui " SMALL " -o b.png && cmp ?.png"));
}

Test(map, the_kept_script_redraws_the_figure_alone) {
    static const char *const kinds[] = {SMALL, SMALL " --view surface",
                                        "--x lin:4:9:21 --y 1e-20 --dpi 72"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        /* After its header and the 21 bytes of its resolution, the PNG is gnuplot's. */
        cr_expect_str_empty(
            run_output("rm -rf moved; mkdir moved && fadbench map hui %s --keep -o '<a `b`.png' && "
                       "mv ./*.gp ./*.bin moved && gnuplot -d moved/*.gp 2>&1 && cmp -i 54:33 "
                       "./*.png moved/*.png",
                       kinds[i]));
    }
}

Test(map, the_kept_numbers_are_those_of_accuracy) {
    static const char *const parts[] = {"re", "im", "modulus", "scaled"};
    json_t *const accuracy =
        run_json("fadbench accuracy alg680 --x lin:4:9:21 --y log:1e-20:1:11 --json");
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const char *const unit = i % 2 == 0 ? "rel" : "ulp";
        const char *const largest =
            run_output("fadbench map alg680 " SMALL " --part %s --unit %s --keep -o m.png && "
                       "cut -d, -f4 m.png.csv | LC_ALL=C sort -g | tail -1",
                       parts[i], unit);
        char *const path = text_format("results/0/%s/max_%s", parts[i], unit);
        cr_expect_eq(strtod(largest, NULL), json_number_at(accuracy, path), "%s", path);
        free(path);
    }
}

Test(map, a_cut_shows_every_status) {
    run_output("fadbench map hui --x 4 --y lin:-1e-5:1e-5:3 --keep -o m.svg");
    expect_in(read_file("m.svg.csv"), "1,4,-1e-05,,outside the domain\n");
    static const char *const words[] = {">x = 4<", ">negative V<", ">outside the domain<",
                                        ">worst point<"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        expect_in(read_file("m.svg"), words[i]);
    }
}

Test(map, a_time_map_has_a_time_wherever_the_method_is_defined) {
    run_output("fadbench map hui --part time --x lin:0:9:4 --y lin:-1:1:3 --keep -o m.svg");
    expect_in(read_file("m.svg"), "time per point (ns)");
    cr_expect_str_eq(run_output("awk -F, 'NR > 1 && $4 > 0 && $3 >= 0 { t++ } /outside/ { o++ } "
                                "END { print t, o }' m.svg.csv"),
                     "8 4\n");
}

Test(map, any_points_can_be_mapped) {
    expect_in(run_output("fadbench map alg680 --set table2 -o m.svg && cat m.svg"),
              "at (6.3, 1e-20)");
    expect_in(run_output("fadbench map alg916 --set wide --samples 50 -o m.svg && cat m.svg"),
              ">|x|<");
    const Outcome special = run("fadbench map alg916 --set special -o m.svg");
    cr_expect_eq(special.status, 0);
    expect_in(special.err, "175 of the 225 points lie outside the window");
    expect_in(read_file("m.svg"), "points outside the window: 175");
}

Test(map, user_code_can_be_given_a_name) {
    const char *const svg =
        run_output("fadbench map hui cmd:cat --as Ours " SMALL " -o m.svg 2> notes && cat m.svg");
    expect_in(svg, ">Ours<");
    cr_expect_null(strstr(svg, "cmd:cat"));
    expect_refusal("fadbench map hui --as Ours -o m.svg", "exactly one lib:");
}

Test(map, users_text_stays_text) {
    write_file("title", "`touch ran` \"a\" 'b' x_1^2 {/:Bold c} @rule $1 \\n\"1 &#x <i>; # \xff");
    run_output("fadbench map hui " SMALL " --title \"$(cat title)\" --keep -o m.svg");
    expect_in(
        read_file("m.svg"),
        ">`touch ran` \"a\" 'b' x_1^2 {/:Bold c} @rule $1 \\n\"1 &amp;\u2060#x &lt;i>; # \\xff<");
    cr_expect_eq(run("gnuplot -d m.svg.gp && test ! -e ran").status, 0);
}

Test(map, characters_that_the_font_lacks_are_spelt_out) {
    expect_in(
        run_output("fadbench map hui " SMALL " --title 'Humlíček δ ∂ 漢' -o m.svg && cat m.svg"),
        ">Humlíček δ ∂ &lt;U+6F22><");
}

Test(map, mistakes_get_one_line) {
    static const char *const cases[][2] = {
        {"hui", "-o"},
        {"-o m.png", "name an implementation"},
        {"hui -o m.jpg", ".pdf, .svg or .png"},
        {"hui -o nowhere/m.png", "cannot write 'nowhere/m.png'"},
        {"hui --part Q -o m.png", "re, im, modulus, scaled, V, L, time"},
        {"hui --part time --unit ulp -o m.png", "--unit is for errors"},
        {"hui --range 1:1e-3 -o m.png", "0 < LO < HI"},
        {"hui --range 1 -o m.png", "LO:HI"},
        {"hui --x 1 --y 1 -o m.png", "span no window"},
        {"hui --y 1 --view surface -o m.png", "a surface needs"},
        {"hui --seed 3 -o m.png", "--samples"},
        {"hui --set core --x 1 -o m.png", "exactly one of"},
        {"cmd:cat --part time -o m.png", "point by point"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *const command = text_format("fadbench map %s", cases[i][0]);
        expect_refusal(command, cases[i][1]);
        free(command);
    }
    cr_expect_str_empty(run_output("ls -A"));
}

/* A mock gnuplot. It passes figure_check's blank page to the real one, and runs these shell
 * commands in place of drawing the figure. */
static void make_mock_gnuplot(const char *commands) {
    char *const script = text_format(
        "#!/bin/sh\ngrep -q 'set label' /dev/stdin || PATH=${PATH#*:} exec gnuplot \"$@\"\n%s\n",
        commands);
    run_output("mkdir -p bin out && echo earlier > out/m.pdf");
    write_file("bin/gnuplot", script);
    run_output("chmod +x bin/gnuplot");
    free(script);
}

#define WITH_MOCK_GNUPLOT                                                                          \
    "TMPDIR=out PATH=$PWD/bin:$PATH fadbench map hui " SMALL " --keep -o out/m.pdf"

static void expect_nothing_left(void) {
    cr_expect_str_eq(run_output("ls -A out; cat out/m.pdf"), "m.pdf\nearlier\n");
}

Test(map, a_missing_gnuplot_is_found_before_the_work, .timeout = 60) {
    expect_refusal(
        "f=$(command -v fadbench); PATH=/nowhere \"$f\" map hui --x lin:0:1:1e9 -o m.png",
        "cannot run gnuplot");
    cr_expect_str_empty(run_output("ls -A"));
}

Test(map, a_missing_font_is_found_before_the_work, .timeout = 60) {
    write_file("fonts.conf", "<fontconfig><cachedir>cache</cachedir></fontconfig>");
    expect_refusal(
        "FONTCONFIG_FILE=$PWD/fonts.conf fadbench map hui --x lin:0:1:1e9 --y 1 -o m.png",
        "cannot find the font DejaVu Sans");
}

Test(map, a_failing_gnuplot_leaves_the_earlier_figure) {
    static const char *const cases[][2] = {
        {"echo part; echo 'line 3: no good' >&2; exit 1",
         "gnuplot failed with status 1: line 3: no good"},
        {"echo part; echo 'line 9: warning: short file' >&2", "warning: short file"},
        {"echo '%PDF-1.5 and then nothing more, as on a full disk'", "unfinished"},
        {"true", "wrote nothing"},
        {"kill -KILL $$", "gnuplot was stopped"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        make_mock_gnuplot(cases[i][0]);
        expect_refusal(WITH_MOCK_GNUPLOT, cases[i][1]);
        expect_nothing_left();
    }
}

Test(map, an_interruption_leaves_the_earlier_figure) {
    make_mock_gnuplot("kill -TERM $PPID");
    cr_expect_eq(run(WITH_MOCK_GNUPLOT).status, 128 + 15);
    expect_nothing_left();
}

/* The texts of a figure, which an SVG holds as they are. */
static const char *svg_of(const char *options) {
    run_output("fadbench map %s --dpi 72 --keep -o m.svg", options);
    return read_file("m.svg");
}

Test(map, each_function_has_its_own_symbols_window_and_part) {
    expect_in(svg_of("fast --function erf --samples 300"), "scaled error in erf");
    expect_in(svg_of("fast --function plasma-z --part im --samples 300"), "relative error in Im Z");
    expect_in(svg_of("hui --part L --samples 300"), "relative error in L");
    expect_in(svg_of("hui --function voigt-profile:gauss=100 --y log:1e-18:1:5"),
              "negative profile");
    cr_expect_str_eq(run_output("tail -1 m.svg.csv | cut -d, -f2"), "2000\n");
}

Test(map, a_function_of_x_alone_is_a_curve_within_the_domain) {
    const char *const svg =
        svg_of("reference --function real-erfc --precision single --unit ulp --domain x=1:2");
    expect_in(svg, "error in erfc (ulp), single precision");
    cr_expect_null(strstr(svg, "y = 0"));
    cr_expect_str_eq(run_output("sed -n '2p;$p' m.svg.csv | cut -d, -f2"), "1\n2\n");
    /* Correct rounding is within half an ulp, and among 1501 points comes close to that. */
    const double worst = strtod(run_output("cut -d, -f4 m.svg.csv | sort -g | tail -1"), NULL);
    cr_expect(worst > 0.49 && worst <= 0.5, "%g", worst);
}

Test(map, refuses_options_that_do_not_fit_the_function) {
    expect_refusal("fadbench map fast --function real-erf --view surface -o m.png", "x alone");
    expect_refusal("fadbench map fast --function real-erf --y 1 -o m.png", "x alone");
    expect_refusal("fadbench map fast --function voigt-h --part L -o m.png", "result is real");
    expect_refusal("fadbench map fast --domain x=0:1 --x lin:2:3 -o m.png", "outside --domain");
    expect_refusal("fadbench map fast --precision single --y log:1e-300:1 -o m.png",
                   "beyond single precision");
}
