#include "harness/cli/help.h"

#include <stdio.h>

void help_overview(const Command *const *commands) {
    puts("fadbench measures how accurate and how fast implementations of the Faddeyeva function\n"
         "w(z) = exp(-z^2) erfc(-iz) are.\n\nusage: fadbench COMMAND ...\n");
    for (; *commands != NULL; commands++) {
        printf("  %-10s%s\n", (*commands)->name, (*commands)->summary);
    }
    puts("\n`fadbench COMMAND --help` describes a command; `fadbench --version` names the build.\n"
         "Exit status: 0 success, 1 a check failed, 2 the command could not do its job.\n\n"
         "example: fadbench accuracy alg916 alg680 --set table2");
}

void help_command(const Command *command) {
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
