#include "harness/implementations/near_symbols.h"

#include "harness/platform/platform.h"
#include "harness/support/memory.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SHOWN = 6, LONGEST_NAME = 200, UNRELATED = 1000 };

typedef struct {
    char *symbol;
    char *source; /* "C++ ns::f(double)" or "Fortran f in module m"; NULL for a plain name */
    size_t distance;
} NearSymbol;

typedef struct {
    const char *wanted; /* as bare_name gives it */
    GArray *symbols;
} SymbolSearch;

/* In lower case, with no namespace, arguments or underscores. */
static char *bare_name(const char *name) {
    const char *const end = name + strcspn(name, "(<[");
    const char *start = end;
    while (start > name && strchr(": ", start[-1]) == NULL) {
        start--;
    }
    GString *const bare = g_string_new("");
    for (; start < end && bare->len < LONGEST_NAME; start++) {
        if (*start != '_') {
            g_string_append_c(bare, g_ascii_tolower(*start));
        }
    }
    return g_string_free(bare, false);
}

/* Levenshtein's: the fewest letters to add, drop or change. */
static size_t edit_distance(const char *one, const char *other) {
    const size_t length = strlen(other);
    size_t row[LONGEST_NAME + 1];
    for (size_t j = 0; j <= LONGEST_NAME; j++) {
        row[j] = j;
    }
    for (; *one != '\0'; one++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const size_t changed = diagonal + (*one != other[j - 1]);
            const size_t added = 1 + MIN(row[j], row[j - 1]);
            diagonal = row[j];
            row[j] = MIN(changed, added);
        }
    }
    return row[length];
}

/* Two names are related if a few letters tell them apart, or one holds the other. */
static size_t distance_between(const char *wanted, const char *name) {
    const size_t distance = edit_distance(wanted, name);
    const bool is_related = distance <= (strlen(wanted) + 2) / 4 || strstr(name, wanted) != NULL ||
                            (strlen(name) >= 3 && strstr(wanted, name) != NULL);
    return is_related ? distance : UNRELATED + distance;
}

/* Sets `source`, and returns the function's own name. */
static char *decode(const ExportedFunction *function, char **source) {
    if (function->signature != NULL) {
        *source = g_strdup_printf("C++ %s", function->signature);
        return bare_name(function->qualified_name);
    }
    const char *const symbol = function->symbol;
    /* What gfortran, Intel's compilers and flang put before a module's name, and after it. */
    static const char *const marks[][2] = {{"__", "_MOD_"}, {"", "_mp_"}, {"_QM", "P"}};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        const char *const module =
            g_str_has_prefix(symbol, marks[i][0]) ? symbol + strlen(marks[i][0]) : "";
        const char *const end = strstr(module, marks[i][1]);
        if (end != NULL) {
            const char *const name = end + strlen(marks[i][1]);
            *source =
                g_strdup_printf("Fortran %s in module %.*s", name, (int)(end - module), module);
            return bare_name(name);
        }
    }
    return bare_name(symbol);
}

static void consider(void *context, const ExportedFunction *function) {
    const SymbolSearch *const search = context;
    NearSymbol near = {.symbol = g_strdup(function->symbol)};
    g_autofree char *name = decode(function, &near.source);
    near.distance = distance_between(search->wanted, name);
    g_array_append_val(search->symbols, near);
}

static int by_distance(const void *left, const void *right) {
    const NearSymbol *const one = left;
    const NearSymbol *const other = right;
    if (one->distance != other->distance) {
        return one->distance < other->distance ? -1 : 1;
    }
    return strcmp(one->symbol, other->symbol);
}

/* A library with only a few functions has them all listed, if none is near. */
static ShortText describe(const NearSymbol *sorted, size_t count) {
    const bool has_near = count > 0 && sorted[0].distance < UNRELATED;
    if (!has_near && (count == 0 || count > MOST_SHOWN)) {
        return short_text("name one with ,symbol= (`nm -D` lists them)");
    }
    ShortText text =
        short_text("name one with ,symbol=. %s", has_near ? "Near matches:" : "It has");
    for (size_t i = 0, shown = 0; i < count && shown < MOST_SHOWN; i++) {
        const NearSymbol *const near = &sorted[i];
        const bool is_another_version = i > 0 && strcmp(near->symbol, near[-1].symbol) == 0;
        if (is_another_version || (has_near && near->distance >= UNRELATED)) {
            continue;
        }
        text = short_text("%s%s %.120s", text.text, shown++ > 0 ? "," : "", near->symbol);
        if (near->source != NULL) {
            text = short_text("%s [%.100s]", text.text, near->source);
        }
    }
    return text;
}

ShortText near_symbols_text(void *library, const char *wanted) {
    g_autofree char *name = bare_name(wanted);
    g_autoptr(GArray) symbols = g_array_new(false, false, sizeof(NearSymbol));
    platform_each_exported_function(library, consider, &(SymbolSearch){name, symbols});
    g_array_sort(symbols, by_distance);
    const NearSymbol *const sorted = (const void *)symbols->data;
    const ShortText text = describe(sorted, symbols->len);
    for (size_t i = 0; i < symbols->len; i++) {
        g_free(sorted[i].symbol);
        g_free(sorted[i].source);
    }
    return text;
}
