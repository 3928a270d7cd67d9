/* A list of open implementations. */
#ifndef IMPLEMENTATIONS_ROSTER_H
#define IMPLEMENTATIONS_ROSTER_H

#include "harness/errors/tally.h"
#include "harness/implementations/implementation.h"

/* All zero is an empty roster. */
typedef struct {
    Implementation *members;
    size_t count;
} Roster;

/* Opens the implementation, or fails, unless one of that name is there. Returns its place. */
size_t roster_include(Roster *roster, const char *name);

/* Every setting of every built-in method. */
void roster_include_built_in(Roster *roster);

/* The further parameters of built-in methods that are worth trying. */
void roster_include_alternatives(Roster *roster);

/* The place of a member; it is an error to ask for any other name. */
size_t roster_find(const Roster *roster, const char *name);

void roster_close(Roster *roster);

/* NAME, or NAME:PARAMETERS. The caller frees it. */
char *setting_name(const Method *method, const Setting *setting);

/* What its authors claim, if the implementation is one of its method's settings. */
Claim claim_of(const Implementation *implementation);

bool claim_is_met(Claim claim, const Tally *tally);

#endif
