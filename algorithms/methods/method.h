/* What a method declares about itself. The commands, the report and the tests know the methods
 * only through this struct and the list in shared/list.c. */
#ifndef METHODS_METHOD_H
#define METHODS_METHOD_H

#include "algorithms/libfaddeyeva/vector/isa.h"

#include <complex.h>
#include <stdbool.h>
#include <stddef.h>

enum { METHOD_MAX_PARAMETERS = 4 };

typedef enum { PARAMETER_CHOICE, PARAMETER_INTEGER, PARAMETER_REAL } ParameterKind;

/* A parameter reaches the method as a double: the number, or the index of the choice. */
typedef struct {
    const char *name;
    const char *meaning; /* for the report: a phrase with no final stop */
    ParameterKind kind;
    const char *const *choices; /* ends with NULL; the first is the default */
    double preset;              /* the default of a number */
    double lowest, highest;     /* a number outside this range is refused */
} Parameter;

typedef enum {
    STATES_NOTHING,
    STATES_EACH_PART,
    STATES_V_ALONE,
    STATES_MODULUS
} StatedAccuracyKind;

/* The accuracy that the method's authors state for y >= 0: a limit on the relative error of each of
 * V and L, of V alone, or relative to |w|. It is STATES_NOTHING where they only report an error
 * that they measured, and for someone else's version of their code. */
typedef struct {
    StatedAccuracyKind kind;
    double max_rel;
} StatedAccuracy;

/* A choice of parameters, such as n=64, that the report grades and the regression tests check. */
typedef struct {
    const char *parameters; /* as after the colon in NAME:key=value; "" for the defaults */
    StatedAccuracy stated;
} Setting;

typedef struct {
    const char *name;
    const char *title;
    const char *authors; /* its short name for readers, such as "Poppe and Wijers" */
    /* Optional: the name for readers if this state is our own code, and otherwise NULL. */
    const char *(*our_name)(const void *state);
    const char *citation; /* docs/methods.bib has it too, with `name` as its key */
    const char *outline;  /* the method, in one or two sentences */
    const char *domain;   /* `covers`, in words */
    Parameter parameters[METHOD_MAX_PARAMETERS]; /* unused entries have no name */
    const Setting *settings;                     /* the defaults first; ends with {0} */
    /* More settings, as text, that only `fadbench choose` tries. NULL, or a list that ends with
     * NULL. */
    const char *const *alternatives;
    bool gives_only_v; /* it returns NaN for L, which is not graded */
    bool is_library;   /* it stands for libfaddeyeva, and so offers every related function */
    bool is_slow;      /* it takes microseconds a point */

    /* The instruction set of `evaluate`. A method's file is compiled once for each, and defines
     * the Method that DEFINE_METHOD names. ISA_BEST, which is 0, stands for none: the reference. */
    Isa isa;

    /* `prepare` fills `state_size` zeroed bytes with all that depends only on the parameters.
     * It returns NULL, or a warning for the user. The state is then shared between threads. */
    size_t state_size;
    const char *(*prepare)(void *state, const double *parameters);
    bool (*covers)(const void *state, double x, double y); /* whether x + iy is in the domain */
    /* w may be z. */
    void (*evaluate)(const void *state, size_t n, const double complex *z, double complex *w);
} Method;

/* Ends with NULL. These work a point at a time. */
extern const Method *const all_methods[];

/* One of all_methods as compiled for that instruction set. NULL if this processor lacks the set. */
const Method *method_on_isa(const Method *method, Isa isa);

/* The parameter `isa`, which each of all_methods takes after its own. Its choices are the names of
 * the values of Isa. */
extern const Parameter isa_parameter;

#endif
