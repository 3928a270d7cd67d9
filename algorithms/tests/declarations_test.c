/* The commands and the report rely on every field of a Method. */
#include "algorithms/tests/prepared_method.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

static bool has_text(const char *text) {
    return text != NULL && *text != '\0';
}

/* Such a word can stand in NAME:key=value,... and in a file name. */
static bool is_word(const char *text) {
    return has_text(text) && text[strspn(text, "abcdefghijklmnopqrstuvwxyz0123456789-")] == '\0';
}

static bool is_complete(const Parameter *parameter) {
    if (parameter->kind != PARAMETER_CHOICE) {
        return parameter->lowest <= parameter->preset && parameter->preset <= parameter->highest &&
               parameter->lowest < parameter->highest &&
               (parameter->kind == PARAMETER_REAL || parameter->preset == floor(parameter->preset));
    }
    size_t count = 0;
    while (parameter->choices != NULL && is_word(parameter->choices[count])) {
        count++;
    }
    return count >= 2 && parameter->choices[count] == NULL;
}

Test(declarations, every_method_describes_itself) {
    cr_assert_not_null(all_methods[0]);
    for (const Method *const *each = all_methods; *each != NULL; each++) {
        const Method *const method = *each;
        cr_assert(is_word(method->name));
        cr_expect(has_text(method->title) && has_text(method->citation) &&
                      has_text(method->outline) && has_text(method->domain),
                  "%s lacks a description", method->name);
        cr_expect(method->covers != NULL && method->evaluate != NULL &&
                      (method->prepare != NULL || method->state_size == 0),
                  "%s lacks a function", method->name);
        for (const Method *const *earlier = all_methods; earlier != each; earlier++) {
            cr_expect_str_neq((*earlier)->name, method->name);
        }
    }
}

Test(declarations, every_parameter_has_a_default_among_its_values) {
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        for (int i = 0; i < METHOD_MAX_PARAMETERS; i++) {
            const Parameter *const parameter = &(*method)->parameters[i];
            cr_expect(parameter->name == NULL ||
                          (is_word(parameter->name) && has_text(parameter->meaning) &&
                           is_complete(parameter)),
                      "parameter %d of %s", i, (*method)->name);
        }
    }
}

Test(declarations, settings_start_with_the_defaults_and_have_a_valid_stated_accuracy) {
    for (const Method *const *method = all_methods; *method != NULL; method++) {
        const Setting *const settings = (*method)->settings;
        cr_assert(settings != NULL && settings->parameters != NULL && *settings->parameters == '\0',
                  "%s does not start with its defaults", (*method)->name);
        for (const Setting *setting = settings; setting->parameters != NULL; setting++) {
            const StatedAccuracy stated = setting->stated;
            cr_expect(stated.kind == STATES_NOTHING ? stated.max_rel == 0
                                                    : stated.max_rel > 0 && stated.max_rel < 1,
                      "the stated accuracy of %s:%s", (*method)->name, setting->parameters);
            cr_expect(stated.kind == STATES_NOTHING || stated.kind == STATES_V_ALONE ||
                          !(*method)->gives_only_v,
                      "%s states an accuracy for the L that it lacks", (*method)->name);
            for (const Setting *earlier = settings; earlier != setting; earlier++) {
                cr_expect_str_neq(earlier->parameters, setting->parameters);
            }
        }
    }
}

/* w(i) = e erfc(1), or for a method whose domain lacks i, w(1) = 1/e + 0.607i. The limit only has
 * to tell w from some other function. */
static void check_computes_w(const PreparedMethod *prepared) {
    const double y = prepared_covers(prepared, 0, 1) ? 1 : 0;
    const double complex w = prepared_at(prepared, 1 - y, y);
    const double v = y == 1 ? M_E * erfc(1) : 1 / M_E;
    const double l = y == 1 ? 0 : 0.607;
    cr_expect(prepared_covers(prepared, 1 - y, y) && fabs(creal(w) - v) < 1e-2 &&
                  (prepared->method->gives_only_v ? isnan(cimag(w)) : fabs(cimag(w) - l) < 1e-2),
              "%s", prepared->label);
}

Test(declarations, every_setting_is_valid_and_computes_w) {
    for_each_setting(check_computes_w);
}
