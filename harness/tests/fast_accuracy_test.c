/* The fast kernel's promises, on every path that this processor has. */
#include "algorithms/methods/method.h"
#include "harness/support/memory.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>

TestSuite(fast_accuracy, .init = run_setup, .fini = run_teardown);

static void expect_hunt_within(json_t *hunt, const char *field, double limit) {
    json_t *const result = json_at(hunt, "results/0");
    cr_expect_leq(json_number_at(json_at(result, "re"), field), limit);
    cr_expect_leq(json_number_at(json_at(result, "im"), field), limit);
    cr_expect_eq(json_number_at(result, "nonfinite") + json_number_at(result, "negative"), 0);
}

Test(fast_accuracy, each_path_is_within_2_ulp_above_the_axis_or_4_without_fma_and_8_below) {
    for (Isa path = ISA_AVX512; path <= ISA_SCALAR; path++) {
        const char *const isa = isa_parameter.choices[path];
        if (!isa_can_run(path)) {
            cr_expect_eq(run("fadbench eval fast:isa=%s 1 1", isa).status, EXIT_TROUBLE);
            continue;
        }
        expect_hunt_within(
            run_json("fadbench hunt fast:isa=%s --budget 3e6 --unit ulp --json", isa), "max_ulp",
            path == ISA_SCALAR ? 4 : 2);
        run_output("fadbench check fast:isa=%s --set lower --samples 20000 --max-ulp 8 "
                   "--fail-on special,symmetry,errno,batch",
                   isa);
    }
}

Test(fast_accuracy, the_dial_keeps_each_tolerance) {
    static const double tols[] = {9e-13, 1e-12, 1e-9, 1e-6, 1e-4};
    for (size_t i = 0; i < COUNT_OF(tols); i++) {
        expect_hunt_within(run_json("fadbench hunt fast:tol=%g --budget 3e6 --json", tols[i]),
                           "max_rel", tols[i]);
        run_output("fadbench check fast:tol=%g,isa=scalar --set axis --max-rel %g "
                   "--fail-on symmetry,negative",
                   tols[i], tols[i]);
    }
}
