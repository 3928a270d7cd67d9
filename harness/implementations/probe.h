/* A few results of user code, to be compared with guesses at what it really computes. */
#ifndef IMPLEMENTATIONS_PROBE_H
#define IMPLEMENTATIONS_PROBE_H

#include "harness/functions/function.h"

/* With fewer points than the least, a match could be chance. */
enum { PROBE_LEAST = 4, PROBE_MOST = 24 };

typedef struct {
    size_t count;
    double complex z[PROBE_MOST], got[PROBE_MOST];
    double error[PROBE_MOST]; /* relative, as the code was graded; infinite if it gave no number */
} Probe;

/* The true values at the probe's points. */
typedef struct {
    double complex at[PROBE_MOST];
} ProbeValues;

/* An input that any working code can take: (0.75, 1.25), or the nearest within --domain. */
double complex probe_ordinary_input(const FunctionSpec *spec);

/* Ordinary points with no results yet, which take no account of --domain. */
Probe probe_without_results(void);

ProbeValues probe_truth(const FunctionSpec *spec, const Probe *probe);

/* Over the parts that `spec` grades. */
double probe_error(const FunctionSpec *spec, double complex got, double complex expected);

/* Whether three in four errors exceed this. */
bool probe_is_mostly_above(const Probe *probe, double error);

/* Whether nine in ten results agree with these values to three digits, and three in four are a
 * hundred times nearer to them than to what they were graded against. */
bool probe_matches(const FunctionSpec *spec, const Probe *probe, const ProbeValues *values);

/* Whether the results match spec's function with some setting of those of its parameters that are
 * choices. If so, `spec` has that setting. */
bool probe_matches_some_setting(FunctionSpec *spec, const Probe *probe);

/* `spec` for another function, with that function's default parameters. */
FunctionSpec probe_spec_for(const FunctionSpec *spec, const Function *function);

#endif
