/* The limits in docs/commands.md. Most requests here would run for days if they were not refused.
 */
#include "harness/support/memory.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>

TestSuite(limits, .init = run_setup, .fini = run_teardown);

#define ENDLESS " --x lin:0:1:1e6 --y lin:0:1:1e6"
#define WEIDEMANS(count) " $(seq -f weideman:n=%g " #count ")"

/* Criterion 2.4 leaks, and fails `make sanitize`, if the timeouts in one program differ. */
Test(limits, refusal_comes_before_the_work, .timeout = 60) {
    static const char *const cases[][2] = {
        {"fadbench accuracy hui --x lin:0:1:1000001 --y lin:0:1:1e6", "of 1,000,000,000,000"},
        {"fadbench accuracy hui --set core --samples 1000000000001", "to 1,000,000,000,000"},
        {"fadbench accuracy hui --x lin:0:1:1000000001 --y 1", "limit of 1,000,000,000"},
        {"fadbench accuracy hui --x log:1:2:1000001 --y 1", "limit of 1,000,000"},
        {"fadbench eval reference --digits 10001" ENDLESS, "to 10,000"},
        {"fadbench accuracy weideman:n=4097" ENDLESS, "to 4096"},
        {"fadbench accuracy gauss-hermite:n=4097" ENDLESS, "to 4096"},
        {"fadbench accuracy trapezoid:n=101" ENDLESS, "to 100"},
        {"fadbench accuracy" WEIDEMANS(101) ENDLESS, "101 is over the limit of 100"},
        {"fadbench accuracy hui --threads 1025" ENDLESS, "to 1,024"},
        {"fadbench accuracy cmd:cat --timeout 1000001" ENDLESS, "limit of 1,000,000 seconds"},
        {"fadbench bench hui --rounds 10001" ENDLESS, "to 10,000"},
        {"fadbench hunt hui --seconds 1000001", "limit of 1,000,000 seconds"},
        {"fadbench hunt hui --budget 1000000000001", "to 1,000,000,000,000"},
        {"fadbench hunt hui --findings 1001 --seconds 1e6", "to 1,000"},
        {"fadbench map hui --dpi 1201 -o m.png" ENDLESS, "to 1,200"},
        {"fadbench map --dpi 1200 --width single -o m.png" WEIDEMANS(40) ENDLESS, "32767 pixels"},
        {"fadbench map --dpi 1200 --view surface -o m.png" WEIDEMANS(40) ENDLESS, "32767 pixels"},
        {"yes 1 | tr -d '\\n' | fadbench points --points -", "limit of 65536 bytes"},
        {"fadbench eval \"cmd:yes 1 | tr -d '\\n'\" 1 1", "over 4096 bytes"},
        {"(echo {; yes '') | fadbench check --baseline /dev/stdin", "limit of 16 MiB"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect_refusal(cases[i][0], cases[i][1]);
    }
}

Test(limits, the_most_implementations_are_graded) {
    json_t *const document = run_json("fadbench accuracy --x 1 --y 1 --json%s", WEIDEMANS(100));
    cr_expect_eq(json_array_size(json_at(document, "results")), 100);
}

Test(limits, a_baseline_never_grows_too_large_to_read) {
    run_output("for i in 1 2 3 4 5; do fadbench check --x 1 --y 1 --baseline b.json --update "
               "$(seq -f alg916:tiny=$i.%%03ge-9 100) || exit; done");
    run_output("fadbench check alg916:tiny=5.100e-9 --x 1 --y 1 --baseline b.json --update");
    expect_refusal("fadbench check hui --x 1 --y 1 --baseline b.json --update",
                   "would have 501 entries");
    expect_refusal("sed 's/\"implementations\": {/&\"one more\": {},/' b.json > more.json; "
                   "fadbench check --baseline more.json",
                   "over the limit of 500");
}
