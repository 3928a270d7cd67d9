/* Leaves nothing behind when the program exits or is interrupted. */
#ifndef SUPPORT_SHUTDOWN_H
#define SUPPORT_SHUTDOWN_H

#include <stdbool.h>

/* Call once, from the main thread. It also turns SIGPIPE and SIGXFSZ into write errors. */
void shutdown_install_handlers(void);

/* After this, the first Ctrl-C only makes shutdown_was_interrupted true, so that the command can
 * stop early and print what it has. A second one ends the program. */
void shutdown_defer_interrupt(void);
bool shutdown_was_interrupted(void);

#endif
