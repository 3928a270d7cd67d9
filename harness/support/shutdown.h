/* Leaves nothing behind when the program exits or is interrupted. */
#ifndef SUPPORT_SHUTDOWN_H
#define SUPPORT_SHUTDOWN_H

/* Call once, from the main thread. It also turns SIGPIPE and SIGXFSZ into write errors. */
void shutdown_arm(void);

#endif
