#include "harness/cli/arguments.h"

#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/suggestion.h"
#include "harness/support/text.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MAX_SECONDS = 1000000 };

static bool is_option(const char *word) {
    double number = 0;
    return word[0] == '-' && word[1] != '\0' && word[1] != '.' &&
           !isdigit((unsigned char)word[1]) && !number_parse(word, &number) &&
           !number_parse_complex(word, &(double complex){0});
}

/* -o and --out stand for each other. */
static bool names_option(const char *word, const Option *option) {
    const bool is_output = strcmp(option->name, "-o") == 0 || strcmp(option->name, "--out") == 0;
    return strcasecmp(word, option->name) == 0 ||
           (is_output && (strcasecmp(word, "-o") == 0 || strcasecmp(word, "--out") == 0));
}

static const Option *find_option(const Command *command, const char *word, size_t length) {
    const ShortText typed = short_text("%.*s", length < 200 ? (int)length : 200, word);
    NameList choices = {0};
    for (size_t i = 0; i < COMMAND_MAX_OPTION_LISTS && command->options[i] != NULL; i++) {
        for (const Option *option = command->options[i]; option->name != NULL; option++) {
            if (names_option(typed.text, option)) {
                return option;
            }
            name_list_add(&choices, option->name);
        }
    }
    name_list_add(&choices, "--help");
    fail("%s has no option '%s'; %s", command->name, typed.text,
         choices_for(typed.text, &choices).text);
}

/* Returns the number of words used. `next` is NULL after the last word. */
static size_t take_option(Arguments *arguments, const char *word, const char *next) {
    const size_t length = strcspn(word, "=");
    const Option *const option = find_option(arguments->command, word, length);
    if (argument_given(arguments, option->name) && strcmp(option->name, "--label") != 0) {
        fail("%s is given twice", option->name);
    }
    GivenOption *const given = &arguments->given[arguments->given_count++];
    *given = (GivenOption){option, ""};
    if (word[length] == '=') {
        if (option->value == NULL) {
            fail("%s takes no value", option->name);
        }
        given->value = word + length + 1;
    } else if (option->value != NULL) {
        if (next == NULL || strncmp(next, "--", 2) == 0) {
            fail("%s needs a value: %s %s", option->name, option->name, option->value);
        }
        given->value = next;
        return 2;
    }
    return 1;
}

Arguments arguments_parse(const Command *command, size_t count, char *const *words) {
    Arguments arguments = {.command = command,
                           .operands = allocate(count, sizeof(const char *)),
                           .given = allocate(count, sizeof(GivenOption))};
    bool options_ended = false;
    for (size_t i = 0; i < count;) {
        if (options_ended || !is_option(words[i])) {
            arguments.operands[arguments.operand_count++] = words[i++];
        } else if (strcmp(words[i], "--") == 0) {
            options_ended = true;
            i++;
        } else {
            i += take_option(&arguments, words[i], i + 1 < count ? words[i + 1] : NULL);
        }
    }
    if (arguments.operand_count > ARGUMENTS_MAX_OPERANDS) {
        fail("too many implementations or other words: %s is over the limit of %d",
             number_grouped(arguments.operand_count).text, ARGUMENTS_MAX_OPERANDS);
    }
    return arguments;
}

void arguments_free(Arguments *arguments) {
    free(arguments->operands);
    free(arguments->given);
}

const char *argument_text(const Arguments *arguments, const char *name) {
    for (size_t i = 0; i < arguments->given_count; i++) {
        if (strcmp(arguments->given[i].option->name, name) == 0) {
            return arguments->given[i].value;
        }
    }
    return NULL;
}

size_t argument_texts(const Arguments *arguments, const char *name, size_t most,
                      const char **texts) {
    size_t count = 0;
    for (size_t i = 0; i < arguments->given_count; i++) {
        if (strcmp(arguments->given[i].option->name, name) == 0 && count++ < most) {
            texts[count - 1] = arguments->given[i].value;
        }
    }
    return count;
}

uint64_t argument_count(const Arguments *arguments, const char *name, uint64_t preset,
                        uint64_t lowest, uint64_t highest) {
    const char *const text = argument_text(arguments, name);
    uint64_t count = preset;
    if (text != NULL && (!number_parse_count(text, &count) || count < lowest || count > highest)) {
        fail("%s cannot be '%.200s'; choose a whole number from %s to %s", name, text,
             number_grouped(lowest).text, number_grouped(highest).text);
    }
    return count;
}

double argument_real(const Arguments *arguments, const char *name, double preset, double lowest) {
    const char *const text = argument_text(arguments, name);
    double value = preset;
    if (text != NULL && !(number_parse(text, &value) && isfinite(value) && value >= lowest)) {
        fail("%s cannot be '%.200s'; choose a finite number of at least %s", name, text,
             number_exact(lowest).text);
    }
    return value;
}

double argument_seconds(const Arguments *arguments, const char *name, double preset,
                        double lowest) {
    const double seconds = argument_real(arguments, name, preset, lowest);
    if (seconds > MAX_SECONDS) {
        fail("%s cannot be '%.200s', which is over the limit of %s seconds", name,
             argument_text(arguments, name), number_grouped(MAX_SECONDS).text);
    }
    return seconds;
}

size_t argument_choice(const Arguments *arguments, const char *name, const char *const *choices) {
    const char *const text = argument_text(arguments, name);
    NameList list = {0};
    for (size_t i = 0; choices[i] != NULL; i++) {
        if (text == NULL || strcasecmp(text, choices[i]) == 0) {
            return i;
        }
        name_list_add(&list, choices[i]);
    }
    fail("%s cannot be '%.200s'; %s", name, text, choices_for(text, &list).text);
}

void arguments_refuse(const Arguments *arguments, const char *problem) {
    fail("%s; usage: fadbench %s %s", problem, arguments->command->name, arguments->command->usage);
}

void arguments_limit_operands(const Arguments *arguments, size_t most) {
    if (arguments->operand_count > most) {
        arguments_refuse(arguments,
                         short_text("unexpected word '%.200s'", arguments->operands[most]).text);
    }
}
