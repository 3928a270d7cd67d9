#include "harness/implementations/library_spec.h"

#include "harness/support/suggestion.h"
#include "harness/support/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char DEFAULT_SYMBOL[] = "faddeeva_batch";

enum { KEY_SYMBOL, KEY_ABI, KEY_ORDER, KEY_COUNT };
static const char *const keys[KEY_COUNT] = {"symbol", "abi", "order"};

static bool parse_abi(const char *name, Abi *abi, Problem *problem) {
    NameList choices = {0};
    for (*abi = 0; *abi < ABI_COUNT; (*abi)++) {
        if (strcasecmp(name, abi_facts[*abi].name) == 0) {
            return true;
        }
        name_list_add(&choices, abi_facts[*abi].name);
    }
    return problem_set(problem, "lib: abi cannot be '%.200s'; %s", name,
                       choices_for(name, &choices).text);
}

/* The path may hold commas, so options are taken off the end: ",key=value" with no slash in it. */
static bool take_options(char *path, const char *values[KEY_COUNT], Problem *problem) {
    for (char *comma = NULL; (comma = strrchr(path, ',')) != NULL; *comma = '\0') {
        char *const key = comma + 1;
        char *const equals = strchr(key, '=');
        if (equals == NULL || strchr(key, '/') != NULL) {
            break;
        }
        *equals = '\0';
        size_t k = 0;
        while (k < KEY_COUNT && strcasecmp(key, keys[k]) != 0) {
            k++;
        }
        if (k == KEY_COUNT) {
            return problem_set(
                problem, "lib: has no parameter '%.200s'; choose from symbol, abi, order", key);
        }
        if (values[k] != NULL) {
            return problem_set(problem, "lib: %s is given twice", key);
        }
        values[k] = equals + 1;
    }
    return true;
}

static bool parse_in_place(const Function *function, LibrarySpec *spec, Problem *problem) {
    const char *values[KEY_COUNT] = {0};
    if (!take_options(spec->path, values, problem)) {
        return false;
    }
    spec->symbol = values[KEY_SYMBOL] != NULL ? values[KEY_SYMBOL] : DEFAULT_SYMBOL;
    if (spec->symbol[0] == '\0') {
        return problem_set(problem, "lib: symbol cannot be empty; name a function");
    }
    if (spec->path[0] == '\0') {
        return problem_set(problem, "lib: needs the path of a shared library, as in lib:./libw.so");
    }
    const char *const order = values[KEY_ORDER] != NULL ? values[KEY_ORDER] : "xy";
    spec->is_y_first = strcasecmp(order, "yx") == 0;
    if (!spec->is_y_first && strcasecmp(order, "xy") != 0) {
        return problem_set(problem, "lib: order cannot be '%.200s'; choose from xy, yx", order);
    }
    spec->abi =
        function->is_complex || strcmp(spec->symbol, DEFAULT_SYMBOL) == 0 ? ABI_BATCH : ABI_REAL;
    return values[KEY_ABI] == NULL || parse_abi(values[KEY_ABI], &spec->abi, problem);
}

bool library_spec_parse(const char *text, const Function *function, LibrarySpec *spec,
                        Problem *problem) {
    *spec = (LibrarySpec){.path = text_copy(text)};
    const bool parsed = parse_in_place(function, spec, problem);
    if (!parsed) {
        free(spec->path);
    }
    return parsed;
}
