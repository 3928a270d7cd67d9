#include "harness/implementations/library_spec.h"

#include "harness/support/text.h"

#include <stdlib.h>
#include <string.h>

static const char *const abi_names[ABI_COUNT] = {"batch", "c99", "split", "fortran"};

static bool parse_abi(const char *name, Abi *abi, Problem *problem) {
    NameList choices = {0};
    for (*abi = 0; *abi < ABI_COUNT; (*abi)++) {
        if (name == NULL || strcmp(name, abi_names[*abi]) == 0) {
            return true;
        }
        name_list_add(&choices, abi_names[*abi]);
    }
    return problem_set(problem, "lib: abi cannot be '%.200s'; choose from %s", name, choices.text);
}

/* The path may hold commas, so options are taken off the end: ",key=value" with no slash in it. */
static bool parse_in_place(LibrarySpec *spec, Problem *problem) {
    const char *abi = NULL;
    for (char *comma = NULL; (comma = strrchr(spec->path, ',')) != NULL; *comma = '\0') {
        char *const key = comma + 1;
        char *const equals = strchr(key, '=');
        if (equals == NULL || strchr(key, '/') != NULL) {
            break;
        }
        *equals = '\0';
        const bool is_abi = strcmp(key, "abi") == 0;
        if (!is_abi && strcmp(key, "symbol") != 0) {
            return problem_set(problem, "lib: has no parameter '%.200s'; choose from symbol, abi",
                               key);
        }
        const char **const value = is_abi ? &abi : &spec->symbol;
        if (*value != NULL) {
            return problem_set(problem, "lib: %s is given twice", key);
        }
        *value = equals + 1;
    }
    if (spec->symbol == NULL) {
        spec->symbol = "faddeeva_batch";
    }
    if (spec->symbol[0] == '\0') {
        return problem_set(problem, "lib: symbol cannot be empty; name a function");
    }
    if (spec->path[0] == '\0') {
        return problem_set(problem, "lib: needs the path of a shared library, as in lib:./libw.so");
    }
    return parse_abi(abi, &spec->abi, problem);
}

bool library_spec_parse(const char *text, LibrarySpec *spec, Problem *problem) {
    *spec = (LibrarySpec){.path = text_copy(text)};
    const bool parsed = parse_in_place(spec, problem);
    if (!parsed) {
        free(spec->path);
    }
    return parsed;
}
