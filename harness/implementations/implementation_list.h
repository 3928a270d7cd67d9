/* A list of open implementations. */
#ifndef IMPLEMENTATIONS_IMPLEMENTATION_LIST_H
#define IMPLEMENTATIONS_IMPLEMENTATION_LIST_H

#include "harness/implementations/implementation.h"

/* All zero is an empty list. */
typedef struct {
    Implementation *members;
    size_t count;
    const FunctionSpec *function; /* that they compute; NULL for default_function */
} ImplementationList;

/* Opens the implementation, or fails, unless one of that name is there. Returns its place. */
size_t implementation_list_include(ImplementationList *list, const char *typed);

/* Every built-in method that offers the function, with its defaults. */
void implementation_list_include_methods(ImplementationList *list);

/* Every setting of every built-in method that offers the function. */
void implementation_list_include_built_in(ImplementationList *list);

/* The further parameters of built-in methods that are worth trying. */
void implementation_list_include_alternatives(ImplementationList *list);

/* The place of a member; it is an error to ask for any other name. */
size_t implementation_list_find(const ImplementationList *list, const char *name);

/* The first member that is a file, or NULL. */
const StoredValues *implementation_list_file(const ImplementationList *list);

void implementation_list_close(ImplementationList *list);

/* NAME, or NAME:PARAMETERS. The caller frees it. */
char *setting_name(const Method *method, const Setting *setting);

/* What its authors claim, if the implementation is one of its method's settings. */
StatedAccuracy stated_accuracy_of(const Implementation *implementation);

#endif
