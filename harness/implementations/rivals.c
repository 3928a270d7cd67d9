#include "harness/implementations/rivals.h"

#include "harness/implementations/implementation.h"
#include "harness/platform/platform.h"
#include "harness/support/asset.h"
#include "harness/support/process.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

/* The number in a soname rises with each incompatible release. GSL's is near 30. */
enum { HIGHEST_SONAME = 60 };

/* Whether the loader can open the file. If so, `found` is its own name, which has the version. */
static bool find_file(const char *file, const char *symbol, ShortText *found) {
    void *const library = dlopen(file, RTLD_LAZY | RTLD_LOCAL);
    if (library == NULL) {
        return false;
    }
    const char *const loaded = platform_library_holding(dlsym(library, symbol));
    char *const path = loaded != NULL ? realpath(loaded, NULL) : NULL;
    *found = short_text("%s", path != NULL ? strrchr(path, '/') + 1 : file);
    free(path);
    dlclose(library);
    return true;
}

/* The highest soname that is installed, or else the name without a number, or macOS's. */
static Rival find_library(const char *name, const char *stem, const char *symbol) {
    Rival rival = {.name = name};
    for (int number = HIGHEST_SONAME; number >= -2 && !rival.is_installed; number--) {
        const ShortText file = number >= 0
                                   ? short_text("%s.so.%d", stem, number)
                                   : short_text("%s.%s", stem, number == -1 ? "so" : "dylib");
        rival.is_installed = find_file(file.text, symbol, &rival.version);
        rival.place = short_text("lib:%s", file.text);
    }
    return rival;
}

static Rival find_glibc(void) {
    const char *const version = platform_libm_version();
    const bool is_installed = version != NULL && strstr(version, "glibc") == version;
    return (Rival){"glibc", is_installed, short_text("lib:libm.so.6"),
                   short_text("%s", is_installed ? version : "")};
}

static Rival find_scipy(void) {
    const char *const words[] = {"python3", "-c", "import scipy; print(scipy.__version__)", NULL};
    const ProcessResult result = process_run(words[0], words, NULL);
    const Rival rival = {"SciPy", result.status == 0, short_text("py:scipy.special"),
                         short_text("SciPy %.*s", (int)strcspn(result.out, "\n"), result.out)};
    process_result_free(&result);
    return rival;
}

static Rival find_libcerf(void) {
    return find_library("libcerf", "libcerf", "cerf");
}

void rivals_find(Rival *rivals) {
    rivals[0] = find_glibc();
    rivals[1] = find_library("GSL", "libgsl", "gsl_sf_erf");
    rivals[2] = find_libcerf();
    rivals[3] = find_scipy();
}

ShortText rival_routine(const Rival *rival, const Function *function) {
    const ShortText start = short_text("\n%s %s ", function->name, rival->name);
    const char *const line = strstr(asset_text("implementations/data/rivals.txt"), start.text);
    if (line == NULL || !rival->is_installed) {
        return (ShortText){0};
    }
    const char *const symbol = line + strlen(start.text);
    const int length = (int)strcspn(symbol, "\n");
    if (user_code_kind_of(rival->place.text) != &library_kind) {
        return short_text("%s:%.*s", rival->place.text, length, symbol);
    }
    return short_text("%s,symbol=%.*s,abi=%s", rival->place.text, length, symbol,
                      function->is_complex ? "c99" : "real");
}

bool rival_is_named(const char *name) {
    return strcmp(name, "libcerf") == 0;
}

ShortText rival_named(const char *name, const FunctionSpec *spec) {
    const Rival rival = find_libcerf();
    if (!rival.is_installed) {
        fail("%s is not installed; on Debian its package is libcerf-dev", name);
    }
    const ShortText routine = rival_routine(&rival, spec->function);
    if (routine.text[0] == '\0' || spec->precision != &double_precision) {
        fail("%s has no %s in %s precision", name, spec->function->name, spec->precision->name);
    }
    return routine;
}
