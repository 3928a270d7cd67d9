/* An axis that is accepted reads back from its own text, and its nodes lie between its ends. */
#include "harness/support/axis.h"
#include "harness/tests/fuzz/fuzz.h"

static void check_round_trip(const Axis *axis) {
    Axis again;
    Problem problem;
    HOLDS(axis_parse(axis_text(axis).text, &again, &problem));
    HOLDS(again.nodes == axis->nodes && fuzz_is_same(again.lo, axis->lo));
    HOLDS(axis->nodes == 1 || (again.scale == axis->scale && fuzz_is_same(again.hi, axis->hi)));
}

static void check_nodes(const Axis *axis) {
    const uint64_t last = axis->nodes - 1;
    const uint64_t places[] = {0, 1, last / 2, last - 1, last};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        const double node = axis_node(axis, places[i]);
        HOLDS(node >= fmin(axis->lo, axis->hi) && node <= fmax(axis->lo, axis->hi));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *const text = fuzz_text(data, size);
    Axis axis;
    Problem problem = {""};
    if (axis_parse(text, &axis, &problem)) {
        HOLDS(axis.nodes <= (axis.scale == AXIS_LOG ? AXIS_MAX_LOG_NODES : AXIS_MAX_LINEAR_NODES));
        check_round_trip(&axis);
        if (axis.nodes > 1) {
            check_nodes(&axis);
        }
    } else {
        HOLDS(problem.text[0] != '\0');
    }
    free(text);
    return 0;
}
