/* The supervisor is a second copy of fadbench, which starts user code as its child. It adopts every
 * process that the code leaves behind, even one in another process group or session. It kills them
 * all when the code ends, on SIGTERM, or when the first fadbench ends in any way. */
#ifndef IMPLEMENTATIONS_SUPERVISOR_H
#define IMPLEMENTATIONS_SUPERVISOR_H

/* The first argument of the copy. Our process id follows, then the program and its arguments. */
#define SUPERVISOR_WORD "--keep-child"

/* Takes the words after SUPERVISOR_WORD. Returns the program's status as a shell would. */
int supervisor_run(char *const *words);

#endif
