/* What a function of the family declares about itself. The rest of the harness knows the functions
 * only through this struct and the list in list.c.
 *
 * Whatever the function, its input is held as z = x + iy and its result as re + i im. A function
 * of x alone gets y = 0, and the im of a real result means nothing. */
#ifndef FUNCTIONS_FUNCTION_H
#define FUNCTIONS_FUNCTION_H

#include "harness/functions/domain.h"
#include "harness/functions/measures.h"
#include "harness/functions/named_set.h"
#include "harness/functions/parameters.h"
#include "harness/functions/precision.h"
#include "reference/screen.h"

#include <mpc.h>

enum { FUNCTION_MAX_PARAMETERS = 2 };

/* What is asked of a result at one input. A part that passes through zero nearby has no relative
 * error that stays small, so it is not limited there. */
typedef struct {
    MeasureSet summarized; /* the measures that tables show */
    MeasureSet limited;    /* those that a limit, a baseline or a hunt applies to */
    bool is_nonnegative;   /* whether re < 0 counts as a fault of its own */
} PointRules;

/* A rectangle of the plane, cut into the regions whose errors a check compares separately. The
 * edges rise, and the first and last may be infinite. Stored baselines name the regions, so they
 * cannot change once released. For a function of x alone there are no y_edges. */
typedef struct {
    const double *x_edges, *y_edges;
    size_t x_edge_count, y_edge_count;
} RegionGrid;

#define EDGES(axis, ...)                                                                           \
    .axis##_edges = (const double[]){__VA_ARGS__},                                                 \
    .axis##_edge_count = sizeof((double[]){__VA_ARGS__}) / sizeof(double)

/* Changing the signs of these inputs changes the signs of these parts, and nothing else. */
typedef struct {
    const char *rule; /* in words */
    bool flips_x, flips_y, negates_re, negates_im;
} Symmetry;

/* On an axis, a part must equal the true one to this relative tolerance. */
typedef struct {
    const char *rule;     /* in words */
    bool is_on_real_axis; /* y = 0; otherwise x = 0 */
    Measure part;
    double tolerance;
} AxisRule;

/* Points that a set gives to the default points of `check`: every stride-th, from the first. */
typedef struct {
    const char *set;
    uint64_t count, stride;
} CheckShare;

/* How to compute the function from an implementation of w. A step that is NULL changes nothing. */
typedef struct {
    MeasureSet needs; /* of w: MEASURES_RE or MEASURES_PARTS */
    double complex (*argument)(const double *parameters,
                               double complex z); /* at which w is taken */
    double complex (*value)(const double *parameters, double complex z, double complex w);
} FromW;

/* Axes without a number of nodes. */
typedef struct {
    Axis x, y;
} MapWindow;

/* What the method `fast` asks of libfaddeyeva. */
typedef struct {
    const double *parameters; /* the function's */
    const Precision *precision;
    Isa isa;
    double tol; /* 0 unless the function has_tol */
} LibraryRequest;

typedef struct Function {
    const char *name;
    const char *definition;      /* a phrase for `list`, in ASCII */
    const char *symbol;          /* short, for sentences and figures: "w", "erf" */
    const char *part_symbols[2]; /* likewise: "V" and "L"; a real result has one */
    bool takes_y, is_complex;
    Parameter parameters[FUNCTION_MAX_PARAMETERS]; /* unused entries have no name */
    bool passes_first_parameter; /* user code takes it as an argument: f(x, parameter, y) */

    /* The true value, each part correctly rounded to nearest at the precision of `value` and in the
     * present exponent range. Returns MPC's ternary value. With `cuts_growth`, a value far beyond
     * the doubles may be scaled down to one that is still far beyond them, keeping the ratio of
     * its parts, so that it cannot overflow in MPFR. Thread-safe. */
    int (*exact)(const double *parameters, mpc_ptr value, double complex z, bool cuts_growth);

    /* Optional: the same to SCREEN_BITS, and much faster. Thread-safe. */
    void (*screen)(const double *parameters, size_t n, const double complex *z,
                   ScreenValue *values);

    /* `scaled` divides by the largest of |f(z)|, of |f(-z)| if is_reflected says so, given |f(z)|,
     * and of least_divisor. Both are optional. */
    bool (*is_reflected)(double complex z, double modulus);
    double (*least_divisor)(double complex z);

    PointRules (*rules_at)(double complex z);

    /* Optional: about how many times a relative change of z, such as the rounding of z^2, is
     * magnified in the measures that are limited at z. The default is 1. */
    double (*condition)(const double *parameters, double complex z);

    /* libfaddeyeva's array form, which the method `fast` runs. `out` may be z. */
    void (*library)(const LibraryRequest *call, size_t n, const double complex *z,
                    double complex *out);
    bool has_tol; /* whether that form has the dial */

    /* Optional: with it, every method of w offers the function. */
    const FromW *from_w;

    /* Ends with NULL. The first is the default for `accuracy` and `bench`. Every function has
     * `core`, its ordinary arguments, and `wide` and `special`. A hunt also tries `hard`, if any.
     */
    const NamedSet *const *sets;

    /* The default points of `check` are these shares, a grid of round numbers, and points in each
     * region. Stored baselines hold their checksum, so they cannot change once released. */
    const CheckShare *check_shares; /* ends with {0} */
    Axis check_x, check_y;

    /* Optional: what a map shows by default, if not the ranges of check_x and check_y. */
    MapWindow (*map_window)(const double *parameters);

    const RegionGrid *regions; /* they cover all finite inputs; ends with {0} */

    /* Where a hunt searches by default: y >= 0 only, or everywhere. */
    bool is_hunted_above_axis;

    /* The properties. Infinite and NaN inputs must give what `exact` gives, and an overflow the
     * right infinities; that needs no declaring. */
    const char *negative_rule;  /* is_nonnegative in words, if it ever holds */
    const Symmetry *symmetries; /* ends with {0} */
    const AxisRule *axis_rules; /* ends with {0} */
    const double (
        *special_points)[2]; /* x and y of inputs for those rules, beyond the `special` set */
    size_t special_point_count;
    bool (*may_be_nan)(double x, double y); /* optional: no double can hold the phase here */
} Function;

#define SPECIAL_POINTS(...)                                                                        \
    .special_points = (const double[][2]){__VA_ARGS__},                                            \
    .special_point_count = sizeof((double[][2]){__VA_ARGS__}) / sizeof(double[2])

/* Defines `screen` from one of the functions in reference/screen.h. */
#define DEFINE_SCREEN(function)                                                                    \
    static void screen(const double *parameters, size_t n, const double complex *z,                \
                       ScreenValue *values) {                                                      \
        (void)parameters;                                                                          \
        function(screen_kernels(0), n, z, values);                                                 \
    }

/* Ends with NULL. The first is the default. */
extern const Function *const all_functions[];

/* What a command grades: a function in a precision, and what the code promises of it. */
typedef struct FunctionSpec {
    const Function *function;
    double parameters[FUNCTION_MAX_PARAMETERS];
    const Precision *precision;
    Domain domain;
    MeasureSet part; /* the one measure that --part names, or 0 */
} FunctionSpec;

/* w in double, with no further promise. */
extern const FunctionSpec default_function;

/* Reads NAME[:key=value,...], and leaves the other fields as in default_function. */
bool function_spec_parse(const char *text, FunctionSpec *spec, Problem *problem);

/* The code gets its parameters in its own precision too, so this rounds them. It refuses one that
 * would then be out of its range. */
bool function_spec_set_precision(FunctionSpec *spec, const Precision *precision, Problem *problem);

/* Text that function_spec_parse reads back, with every parameter. */
ShortText function_spec_name(const FunctionSpec *spec);

/* The options that select it, each after a space and quoted for a shell; empty for the default.
 * --domain and --part are included only `with_promise`. */
ShortText function_spec_options(const FunctionSpec *spec, bool with_promise);

ParameterList function_parameters(const Function *function);

/* The function's set of that name, or NULL. */
const NamedSet *function_set(const Function *function, const char *name);

/* Whether it is the real part of w itself, so that code for w may stand for it. */
static inline bool function_is_part_of_w(const Function *function) {
    const FromW *const from_w = function->from_w;
    return !function->is_complex && from_w != NULL && from_w->argument == NULL &&
           from_w->value == NULL;
}

/* The measures that the function has, narrowed by --part. */
static inline MeasureSet function_spec_measures(const FunctionSpec *spec) {
    if (spec->part != 0) {
        return spec->part;
    }
    return spec->function->is_complex ? MEASURES_ALL : MEASURES_RE;
}

/* With --part, that measure is summarized and limited everywhere. */
static inline PointRules function_spec_rules_at(const FunctionSpec *spec, double complex z) {
    PointRules rules = spec->function->rules_at(z);
    if (spec->part != 0) {
        rules.summarized = rules.limited = spec->part;
    }
    return rules;
}

/* "(x, y)" or "x", as the function has; likewise for a result. */
ShortText function_input_text(const Function *function, double complex z);
ShortText function_result_text(const Function *function, double complex result);

#endif
