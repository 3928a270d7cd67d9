/* Leaves nothing behind when the program exits or is interrupted. */
#ifndef SUPPORT_SHUTDOWN_H
#define SUPPORT_SHUTDOWN_H

#include <stdbool.h>

/* Call once, from the main thread. It also turns SIGPIPE and SIGXFSZ into write errors. */
void shutdown_arm(void);

/* The next SIGINT is only noted, so that the work can be wound up; a second one ends the program.
 */
void shutdown_defer_interrupt(void);
bool shutdown_was_interrupted(void);

#endif
