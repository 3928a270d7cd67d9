/* A copy of this program that stands between it and foreign code. Whatever that code starts falls
 * to the keeper when its parent ends, even from another process group or session. The keeper kills
 * them all when the code ends, on SIGTERM, or when this program ends in any way. */
#ifndef IMPLEMENTATIONS_SUPERVISOR_H
#define IMPLEMENTATIONS_SUPERVISOR_H

/* The first argument of the copy. Our process id follows, then the program and its arguments. */
#define SUPERVISOR_WORD "--keep-child"

/* Takes the words after SUPERVISOR_WORD. Returns the program's status as a shell would. */
int supervisor_run(char *const *words);

#endif
