/* What made a result: the program, its build and the machine. */
#ifndef SUPPORT_ORIGIN_H
#define SUPPORT_ORIGIN_H

typedef struct {
    const char *version;
    const char *compiler;
    const char *flags;
    char cpu[128];
    char libm[64];
    char reference[64];
} Origin;

Origin origin_of_this_run(void);

/* How the user called this program, for commands that they can paste. */
const char *origin_program_name(void);
void origin_set_program_name(const char *name);

#endif
