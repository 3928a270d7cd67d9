#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "harness/cli/command.h"

/* `commands` ends with NULL. */
void help_overview(const Command *const *commands);

void help_command(const Command *command);

#endif
