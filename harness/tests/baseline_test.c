#include "harness/checks/baseline.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/checks/default_points.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define W (default_function.function)

#define HEAD                                                                                       \
    "{\"format\": 1, \"points\": {\"set\": \"s\", \"count\": 2, \"digest\": "                      \
    "\"0123456789abcdef\"},"
#define WITH_REGION(fields)                                                                        \
    HEAD "\"implementations\": {\"a\": {\"4 <= x < 5, 0 <= y < 1e-12\": {" fields "}}}}"

static bool read_text(const char *text, size_t length, Baseline *baseline, Problem *problem) {
    FILE *const in = tmpfile();
    cr_assert_not_null(in);
    fwrite(text, 1, length, in);
    rewind(in);
    const bool good = baseline_read(baseline, in, "old.json", problem);
    fclose(in);
    return good;
}

/* Users keep their baselines, so the next two tests must never be changed to fit the code. */
Test(baseline, the_default_points_are_those_of_format_1) {
    PointSet points = default_check_points(&default_function);
    Baseline baseline = baseline_for(&points);
    cr_expect_eq(baseline.point_count, 75370);
    cr_expect_str_eq(baseline.digest.text, "622eb47e3e519fac");
    baseline_free(&baseline);
    point_set_free(&points);
}

Test(baseline, the_regions_are_those_of_format_1) {
    cr_assert_eq(region_finite_count(W), 132);
    double complex corners[2 * 132];
    for (size_t region = 0; region < region_finite_count(W); region++) {
        const RegionBounds bounds = region_bounds(W, region);
        corners[2 * region] = complex_of(fmax(bounds.x_lo, -DBL_MAX), fmax(bounds.y_lo, -DBL_MAX));
        corners[2 * region + 1] =
            complex_of(nextafter(bounds.x_hi, -HUGE_VAL), nextafter(bounds.y_hi, -HUGE_VAL));
        cr_expect_eq(region_of(W, corners[2 * region]), region);
        cr_expect_eq(region_of(W, corners[2 * region + 1]), region);
    }
    PointSet points;
    point_set_list(&points, corners, COUNT_OF(corners));
    Baseline baseline = baseline_for(&points);
    cr_expect_str_eq(baseline.digest.text, "a2dbfbd7f8529ffa");
    baseline_free(&baseline);
    point_set_free(&points);

    cr_expect_str_eq(region_name(W, region_of(W, complex_of(-0.0, -0.0))).text,
                     "0 <= x < 0.01, 0 <= y < 1e-12");
    cr_expect_str_eq(region_name(W, region_of(W, complex_of(1e300, -30))).text, "x >= 30, y < -26");
    cr_expect_str_eq(region_name(W, region_of(W, complex_of(1, HUGE_VAL))).text,
                     "x or y not finite");
    cr_expect_eq(region_of(W, complex_of((double)NAN, 1)), region_finite_count(W));
}

Test(baseline, reads_format_1_and_passes_over_later_fields) {
    static const char text[] =
        WITH_REGION("\"points\": 2, \"negative\": 1, \"re\": [3, 2.5e-7], \"later\": {}");
    Baseline baseline;
    Problem problem;
    cr_assert(read_text(text, strlen(text), &baseline, &problem), "%s", problem.text);
    const StoredRegion *const region = &baseline_find(&baseline, "a")->regions[region_of(W, 4.5)];
    cr_expect(region->points == 2 && region->negative == 1 && region->nonfinite == 0);
    cr_expect(region->errors[MEASURE_RE].max == 3 && region->errors[MEASURE_RE].typical == 2.5e-7);
    cr_expect_not(region->errors[MEASURE_IM].graded);
    baseline_free(&baseline);
    for (size_t length = 0; length < strlen(text); length++) {
        cr_expect_not(read_text(text, length, &baseline, &problem), "cut at %zu", length);
    }
}

Test(baseline, refuses_damage_and_names_it) {
    static const char *const cases[][2] = {
        {"[]", "no \"format\""},
        {"{\n<<<<<<< HEAD", "line 2"},
        {"{\"format\": 3}", "needs a later fadbench"},
        {"{\"format\": 1, \"results\": []}", "no \"implementations\""},
        {HEAD "\"implementations\": {}}", "no \"implementations\""},
        {"{\"format\": 1, \"implementations\": {\"a\": {}}}", "\"points\" lacks"},
        /* --update would write this digest back as broken JSON. */
        {"{\"format\": 1, \"implementations\": {\"a\": {}}, \"points\": {\"set\": \"s\", "
         "\"count\": 2, \"digest\": \"0123456789abcde\\u0002\"}}",
         "\"points\" lacks"},
        {HEAD "\"implementations\": {\"a\": 3}}", "do not add up"},
        {HEAD "\"implementations\": {\"a\": {\"x < 9\": {\"points\": 2}}}}", "do not add up"},
        {WITH_REGION("\"points\": 1"), "do not add up"},
        {WITH_REGION("\"points\": 2, \"points\": 2"), "duplicate"},
        {WITH_REGION("\"points\": -2"), "4 <= x < 5, 0 <= y < 1e-12: \"points\""},
        {WITH_REGION("\"points\": 2, \"nonfinite\": 3"), "\"nonfinite\""},
        {WITH_REGION("\"points\": 2, \"outside\": \"1\""), "\"outside\""},
        {WITH_REGION("\"points\": 2, \"re\": 1"), "\"re\" is not a pair"},
        {WITH_REGION("\"points\": 2, \"im\": [1, -1]"), "\"im\" is not a pair"},
        {WITH_REGION("\"points\": 2, \"im\": [1e999, 1]"), "overflow"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Baseline baseline;
        Problem problem;
        cr_assert_not(read_text(cases[i][0], strlen(cases[i][0]), &baseline, &problem), "%s",
                      cases[i][0]);
        cr_expect(strstr(problem.text, cases[i][1]) && strstr(problem.text, "old.json"), "%s",
                  problem.text);
        cr_expect(baseline.entries == NULL && baseline.point_set == NULL);
    }
}

Test(baseline, keeps_any_name_and_the_largest_error) {
    const double complex z = 1;
    PointSet points;
    point_set_list(&points, &z, 1);
    Baseline written = baseline_for(&points);
    char *const name = baseline_entry_name("cmd:echo \"a\\\n\xff");
    baseline_open_entry(&written, name)->regions[0] =
        (StoredRegion){.points = 1, .errors[MEASURE_IM] = {true, DBL_MAX, 1}};
    TextBuffer buffer;
    baseline_write(text_open(&buffer), &written);
    char *const text = text_close(&buffer);
    Baseline read;
    Problem problem;
    cr_assert(read_text(text, strlen(text), &read, &problem), "%s", problem.text);
    cr_expect(baseline_has_same_points(&read, &written));
    cr_assert_not_null(baseline_find(&read, name));
    cr_expect_gt(baseline_find(&read, name)->regions[0].errors[MEASURE_IM].max, DBL_MAX / 1.01);
    free(text);
    free(name);
    baseline_free(&read);
    baseline_free(&written);
    point_set_free(&points);
}

Test(baseline, an_entry_does_not_depend_on_the_folder_of_a_library) {
    static const char *const cases[][2] = {
        {"lib:/opt/a/libw.so,symbol=w", "lib:libw.so,symbol=w"},
        {"lib:libw.so", "lib:libw.so"},
        {"file:out/w.csv", "file:w.csv"},
        {"cmd:python3 tools/w.py", "cmd:python3 tools/w.py"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char *const name = baseline_entry_name(cases[i][0]);
        cr_expect_str_eq(name, cases[i][1]);
        free(name);
    }
}
