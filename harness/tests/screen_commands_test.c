/* Commands report the same maxima with true values from the screen (reference/screen.h) as with
 * true values from MPFR. */
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>

TestSuite(screen_commands, .init = run_setup, .fini = run_teardown);

/* The screen's own figures would differ from MPFR's in the last digits of these. */
static void expect_the_same(const char *command, const char *path) {
    json_t *const screened = json_at(run_json("fadbench %s --json || true", command), path);
    json_t *const alone =
        json_at(run_json("fadbench %s --json --reference mpfr || true", command), path);
    cr_expect(json_equal(screened, alone), "%s: %s", command, path);
}

#define POINTS "--x lin:32:33 --y log:1e-6:1e-3 --samples 500"

Test(screen_commands, worst_points_are_recomputed_with_mpfr) {
    expect_the_same("accuracy alg916 " POINTS, "results/0/re/max_rel");
    expect_the_same("accuracy alg916 " POINTS, "results/0/re/max_ulp");
    expect_the_same("accuracy alg916 " POINTS, "results/0/re/worst");
    expect_the_same("check alg916 --max-ulp 0.1 " POINTS, "results");
    expect_the_same("choose --max-rel 1e-30 " POINTS, "results");
}

Test(screen_commands, the_numbers_are_the_same_on_any_number_of_threads) {
    static const char command[] = "fadbench accuracy alg916 hui --set axis --samples 20000 --json";
    cr_expect(json_equal(json_at(run_json("%s --threads 1", command), "results"),
                         json_at(run_json("%s --threads 5", command), "results")));
}

Test(screen_commands, an_unknown_reference_is_refused) {
    expect_refusal("fadbench accuracy hui --set table2 --reference arb", "mpfr");
    expect_refusal("fadbench map hui --reference arb -o map.png", "mpfr");
}
