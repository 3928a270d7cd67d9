#include "harness/cli/shared_options.h"
#include "harness/cluster/cluster.h"
#include "harness/implementations/own_copy.h"
#include "harness/support/origin.h"
#include "harness/support/output.h"
#include "harness/support/shutdown.h"
#include "harness/support/suggestion.h"
#include "harness/support/text.h"

#include <fenv.h>
#include <float.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* One line for each command, in the order of the overview. */
#define FOR_EACH_COMMAND(X)                                                                        \
    X(list)                                                                                        \
    X(points)                                                                                      \
    X(eval)                                                                                        \
    X(accuracy)                                                                                    \
    X(map)                                                                                         \
    X(bench)                                                                                       \
    X(check)                                                                                       \
    X(compare)                                                                                     \
    X(hunt)                                                                                        \
    X(choose)                                                                                      \
    X(report)

#define DECLARE(name) extern const Command name##_command;
#define ADDRESS(name) &name##_command,

FOR_EACH_COMMAND(DECLARE)

static const Command *const commands[] = {FOR_EACH_COMMAND(ADDRESS) NULL};

/* `name` is NULL if there was none. */
static const Command *find_command(const char *name) {
    NameList choices = {0};
    for (const Command *const *command = commands; *command != NULL; command++) {
        if (name != NULL && strcasecmp(name, (*command)->name) == 0) {
            return *command;
        }
        name_list_add(&choices, (*command)->name);
    }
    if (name == NULL) {
        fail("name a command; choose from %s, or try --help", choices.text);
    }
    fail("unknown command '%.200s'; %s", name, choices_for(name, &choices).text);
}

static void help_overview(void) {
    puts("fadbench measures how accurate and how fast implementations of the Faddeyeva function\n"
         "w(z) = exp(-z^2) erfc(-iz) are.\n\nusage: fadbench COMMAND ...\n");
    for (const Command *const *command = commands; *command != NULL; command++) {
        printf("  %-10s%s\n", (*command)->name, (*command)->summary);
    }
    puts("\n`fadbench COMMAND --help` describes a command; `fadbench --version` names the build.\n"
         "Exit status: 0 success, 1 a check failed, 2 the command could not do its job.\n\n"
         "example: fadbench accuracy alg916 alg680 --set table2");
}

static void help_command(const Command *command) {
    printf("usage: fadbench %s %s\n\n%s\n", command->name, command->usage, command->details);
    for (int i = 0; i < COMMAND_MAX_OPTION_LISTS && command->options[i] != NULL; i++) {
        for (const Option *option = command->options[i]; option->name != NULL; option++) {
            char form[40];
            snprintf(form, sizeof form, "%s %s", option->name, option->value ? option->value : "");
            printf("  %-19s %s\n", form, option->help);
        }
    }
    printf("\nexample: %s\n", command->example);
}

static bool asks_for_help(const char *word) {
    return strcasecmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static int run_command(const Command *command, size_t count, char *const *words) {
    for (size_t i = 0; i < count && strcmp(words[i], "--") != 0; i++) {
        if (asks_for_help(words[i])) {
            help_command(command);
            return EXIT_SUCCESS;
        }
    }
    Arguments arguments = arguments_parse(command, count, words);
    const FunctionSpec function = function_from_arguments(&arguments);
    arguments.function = &function;
    apply_thread_option(&arguments);
    apply_format_option(&arguments);
    if (command->spreads_over_ranks) {
        cluster_join();
    }
    const int status = command->run(&arguments);
    cluster_leave();
    arguments_free(&arguments);
    return status;
}

/* Linking with -Ofast, or loading a library that was, turns on flush-to-zero before main begins.
 * That would falsify true values and errors alike. Threads inherit the modes that are set here. */
static void reset_floating_point_modes(void) {
    fesetenv(FE_DFL_ENV);
    const volatile double subnormal = DBL_TRUE_MIN;
    if (subnormal + subnormal == 0) {
        fail("subnormal numbers are flushed to zero; build fadbench without -Ofast or -ffast-math");
    }
}

int main(int argc, char **argv) {
    reset_floating_point_modes();
    own_copy_run_if_asked(argc, argv);
    origin_set_program_name(argc > 0 ? argv[0] : "fadbench");
    output_reserve_closed_streams();
    shutdown_install_handlers();
    int status = EXIT_SUCCESS;
    if (argc > 1 && (asks_for_help(argv[1]) || strcasecmp(argv[1], "help") == 0)) {
        if (argc > 2) {
            help_command(find_command(argv[2]));
        } else {
            help_overview();
        }
    } else if (argc > 1 && strcasecmp(argv[1], "--version") == 0) {
        const Origin origin = origin_of_this_run();
        printf("fadbench %s (%s; %s)\n", origin.version, origin.compiler, origin.reference);
    } else {
        const Command *const command = find_command(argc > 1 ? argv[1] : NULL);
        status = run_command(command, (size_t)argc - 2, argv + 2);
    }
    output_flush();
    return status;
}
