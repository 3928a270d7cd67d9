#include "harness/support/json.h"

#include "harness/support/number.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>

json_t *json_of_number(double value) {
    return isfinite(value) ? json_real(value) : json_string(number_exact(value).text);
}

json_t *json_of_point(double complex z) {
    return json_pack("[o, o]", json_of_number(creal(z)), json_of_number(cimag(z)));
}

json_t *json_of_text(const char *text) {
    json_t *string = json_string(text);
    if (string == NULL) {
        char *const visible = text_visible(text);
        string = json_string(visible);
        free(visible);
    }
    return string;
}

void json_write(FILE *out, json_t *document) {
    char *const text = json_dumps(document, JSON_INDENT(2));
    if (text == NULL) {
        fail("out of memory");
    }
    fprintf(out, "%s\n", text);
    free(text);
    json_decref(document);
}
