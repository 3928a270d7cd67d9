/* User code runs under copies of this program: a supervisor, and for a library a worker. So any
 * program that opens user code must start by asking whether it is such a copy. */
#ifndef IMPLEMENTATIONS_OWN_COPY_H
#define IMPLEMENTATIONS_OWN_COPY_H

/* If the arguments are those of a copy, does its work and exits. */
void own_copy_run_if_asked(int argc, char **argv);

#endif
