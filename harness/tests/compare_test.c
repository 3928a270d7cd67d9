#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(compare, .init = run_setup, .fini = run_teardown);

#define FEW "--set core --samples 3000 --rounds 1"

Test(compare, exchanging_the_two_exchanges_better_and_worse) {
    json_t *const up = run_json("fadbench compare humlicek-w4 fast " FEW " --json");
    json_t *const down = run_json("fadbench compare fast humlicek-w4 " FEW " --json");
    cr_expect_gt(json_number_at(up, "regions/better"), 20);
    cr_expect_eq(json_number_at(up, "regions/worse"), 0);
    cr_expect_eq(json_number_at(up, "regions/better"), json_number_at(down, "regions/worse"));
    cr_expect_gt(json_number_at(up, "changes/0/old"), json_number_at(up, "changes/0/new"));
    cr_expect_eq(json_number_at(up, "changes/0/old"), json_number_at(down, "changes/0/new"));
    /* With one round there is no spread to go by, so only a factor above 2 ranks them. */
    const double ratio = json_number_at(up, "time/ratio");
    cr_expect_eq(json_is_null(json_at(up, "time/change")), ratio >= 0.5 && ratio <= 2);
}

Test(compare, last_bits_are_neither_better_nor_worse) {
    json_t *const result =
        run_json("fadbench compare reference fast --function real-erf " FEW " --json");
    cr_expect_eq(json_array_size(json_at(result, "changes")), 0);
    cr_expect_gt(json_number_at(result, "regions/same"), 5);
}

Test(compare, a_part_that_one_lacks_is_not_compared) {
    json_t *const changes = json_at(
        run_json("fadbench compare zaghloul2007 hui --set table2 --rounds 1 --json"), "changes");
    cr_assert_gt(json_array_size(changes), 0);
    for (size_t i = 0; i < json_array_size(changes); i++) {
        const char *const measure =
            json_string_value(json_at(json_array_get(changes, i), "measure"));
        cr_expect(measure == NULL || strcmp(measure, "re") == 0);
    }
}

Test(compare, a_file_is_not_timed) {
    run_output("fadbench eval hui --set table2 >old.txt");
    const char *const text = run_output("fadbench compare file:old.txt fast");
    cr_expect_not_null(strstr(text, "better"));
    cr_expect_not_null(strstr(text, "Time: not measured"));
}

Test(compare, needs_two_implementations) {
    expect_refusal("fadbench compare fast", "name two");
    expect_refusal("fadbench compare fast fast", "the same");
}
