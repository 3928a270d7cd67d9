#include "harness/implementations/implementation_list.h"

#include "harness/implementations/built_in.h"
#include "harness/implementations/rivals.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <glib.h>
#include <stdlib.h>
#include <string.h>

static size_t place_of(const ImplementationList *list, const char *name) {
    size_t place = 0;
    while (place < list->count && strcmp(list->members[place].name, name) != 0) {
        place++;
    }
    return place;
}

size_t implementation_list_include(ImplementationList *list, const char *typed) {
    /* A built-in method has one name in baselines and tables, whatever case it is typed in. */
    g_autofree char *name =
        user_code_kind_of(typed) == NULL ? g_ascii_strdown(typed, -1) : g_strdup(typed);
    const size_t place = place_of(list, name);
    if (place == list->count) {
        list->members = reallocate(list->members, place + 1, sizeof *list->members);
        Problem problem;
        const bool is_rival = rival_is_named(name);
        const ShortText routine =
            is_rival
                ? rival_named(name, list->function != NULL ? list->function : &default_function)
                : (ShortText){""};
        require(implementation_open(&list->members[place], is_rival ? routine.text : name,
                                    list->function, &problem),
                &problem);
        implementation_rename(&list->members[place], name);
        list->count++;
    }
    return place;
}

/* The library's other settings are values of tol. */
static void include_setting(ImplementationList *list, const Method *method,
                            const Setting *setting) {
    const FunctionSpec *const spec = list->function != NULL ? list->function : &default_function;
    const Function *const function = spec->function;
    if (built_in_offers(method, function) && built_in_has_part(method, spec) &&
        (!method->is_library || function->has_tol || setting->parameters[0] == '\0')) {
        char *const name = setting_name(method, setting);
        implementation_list_include(list, name);
        free(name);
    }
}

void implementation_list_include_methods(ImplementationList *list) {
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        include_setting(list, *method, (*method)->settings);
    }
}

void implementation_list_include_built_in(ImplementationList *list) {
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        for (const Setting *setting = (*method)->settings; setting->parameters != NULL; setting++) {
            include_setting(list, *method, setting);
        }
    }
}

void implementation_list_include_alternatives(ImplementationList *list) {
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        for (const char *const *other = (*method)->alternatives; other && *other; other++) {
            include_setting(list, *method, &(Setting){.parameters = *other});
        }
    }
}

size_t implementation_list_find(const ImplementationList *list, const char *name) {
    const size_t place = place_of(list, name);
    if (place == list->count) {
        fail("internal error: %s was not opened", name);
    }
    return place;
}

const StoredValues *implementation_list_file(const ImplementationList *list) {
    const StoredValues *file = NULL;
    for (size_t i = 0; i < list->count && file == NULL; i++) {
        file = implementation_file(&list->members[i]);
    }
    return file;
}

void implementation_list_close(ImplementationList *list) {
    for (size_t i = 0; i < list->count; i++) {
        implementation_close(&list->members[i]);
    }
    free(list->members);
    *list = (ImplementationList){0};
}

char *setting_name(const Method *method, const Setting *setting) {
    return text_format("%s%s%s", method->name, setting->parameters[0] == '\0' ? "" : ":",
                       setting->parameters);
}

StatedAccuracy stated_accuracy_of(const Implementation *implementation) {
    const Method *const method = implementation->method;
    const char *const colon = strchr(implementation->name, ':');
    for (size_t i = 0; method != NULL && method->settings[i].parameters != NULL; i++) {
        if (strcmp(method->settings[i].parameters, colon == NULL ? "" : colon + 1) == 0) {
            return method->settings[i].stated;
        }
    }
    return (StatedAccuracy){STATES_NOTHING, 0};
}
