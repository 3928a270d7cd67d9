/* Finds the signature of a function in a shared library, by calling it in every way. */
#ifndef IMPLEMENTATIONS_LIBRARY_SEARCH_H
#define IMPLEMENTATIONS_LIBRARY_SEARCH_H

#include "harness/implementations/library_signature.h"
#include "harness/implementations/probe.h"

/* Calls it in a new process, and returns whether that survived. */
typedef bool LibraryTrial(const char *name, const Signature *signature, size_t n,
                          const double complex *z, double complex *w, double time_limit);

/* As UserCodeKind's find_other_call. */
bool library_search(const char *name, const FunctionSpec *spec, const Probe *probe,
                    LibraryTrial *trial, ShortText *hint);

#endif
