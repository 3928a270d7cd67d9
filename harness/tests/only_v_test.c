/* A method that computes no L is graded on V, and is neither credited nor blamed for the rest. */
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(only_v, .init = run_setup, .fini = run_teardown);

Test(only_v, accuracy_grades_re_alone) {
    json_t *const result =
        json_at(run_json("fadbench accuracy zaghloul2007 --set table2 --json"), "results/0");
    cr_expect_eq(json_number_at(result, "nonfinite"), 0);
    cr_expect_eq(json_number_at(result, "re/points"), 37);
    cr_expect(json_number_at(result, "re/max_rel") > 0 &&
              json_number_at(result, "re/max_rel") < 1e-13);
    static const char *const others[] = {"im", "modulus", "scaled"};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        cr_expect_eq(json_number_at(json_at(result, others[i]), "points"), 0);
        cr_expect(json_is_null(json_at(json_at(result, others[i]), "max_rel")));
    }
}

Test(only_v, a_limit_applies_to_v_and_says_so) {
    const Outcome outcome = run("fadbench check zaghloul2007 --set table2 --max-rel 1e-13 "
                                "--fail-on special,symmetry,negative,batch --json --junit out.xml");
    cr_expect_eq(outcome.status, 0, "%s%s", outcome.out, outcome.err);
    cr_expect_not_null(strstr(outcome.err, "only re is checked"));
    cr_expect_not_null(strstr(outcome.out, "only re is checked"));
    cr_expect_not_null(strstr(read_file("out.xml"), "<skipped message=\"it computes no L"));
    cr_expect_eq(run("fadbench check zaghloul2007 --set table2 --max-rel 1e-17").status, 1);
}

Test(only_v, only_re_can_be_mapped) {
    expect_refusal("fadbench map alg916 zaghloul2007 --part im -o im.png", "computes no L");
    run_output("fadbench map zaghloul2007 --x lin:0:8:9 --y lin:0:8:9 --dpi 72 -o re.png");
}
