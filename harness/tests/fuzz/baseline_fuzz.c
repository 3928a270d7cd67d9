/* A baseline that is accepted can be written and read again, as --update does to the entries that
 * it keeps, and a second pass changes nothing. */
#include "harness/checks/baseline.h"
#include "harness/support/text.h"
#include "harness/tests/fuzz/fuzz.h"

/* NULL if it is refused. `graded` is set to its function, precision, domain and part. */
static char *rewritten(const void *data, size_t size, ShortText *graded) {
    FILE *const in = fuzz_stream(data, size);
    Baseline baseline;
    Problem problem = {""};
    const bool accepted = baseline_read(&baseline, in, "the input", &problem);
    fclose(in);
    if (!accepted) {
        HOLDS(strstr(problem.text, "the input") != NULL);
        return NULL;
    }
    *graded = function_spec_options(&baseline.spec, true);
    TextBuffer buffer;
    baseline_write(text_open(&buffer), &baseline);
    baseline_free(&baseline);
    return text_close(&buffer);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    ShortText graded[2];
    char *const first = rewritten(data, size, &graded[0]);
    if (first != NULL) {
        char *const second = rewritten(first, strlen(first), &graded[1]);
        HOLDS(second != NULL && strcmp(first, second) == 0);
        HOLDS(strcmp(graded[0].text, graded[1].text) == 0);
        free(second);
    }
    free(first);
    return 0;
}
