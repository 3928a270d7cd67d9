#include "harness/timing/bench.h"

#include "harness/support/memory.h"

#include <stdlib.h>

void bench_run(Bench *bench) {
    Contender *const contenders = allocate(bench->count + 1, sizeof *contenders);
    for (size_t i = 0; i < bench->count; i++) {
        contenders[i] = implementation_contender(&bench->implementations[i]);
    }
    contenders[bench->count] = plain_copy;
    bench->timings = allocate(bench->count + 1, sizeof *bench->timings);
    timing_run(bench->points, contenders, bench->count + 1, bench->rounds, bench->timings);
    free(contenders);
}
