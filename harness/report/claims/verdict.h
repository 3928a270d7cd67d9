/* The rules by which a verdict follows from the paper's figure and ours. templates/report.md states
 * them for the reader. A NaN meets no rule. A numeral is a number as the paper prints it, kept as
 * text so that its last digit is known. */
#ifndef CLAIMS_VERDICT_H
#define CLAIMS_VERDICT_H

#include <float.h>
#include <mpfr.h>
#include <stdbool.h>
#include <stddef.h>

/* What a claim was tested on. This chooses the words of the verdict: a failure on another version
 * of a code is only "not reproduced", and one of a printed figure is "a misprint". */
typedef enum {
    EVIDENCE_DIRECT,        /* the paper's own formulas, numbers or code */
    EVIDENCE_PRINTED,       /* a printed figure, against the true value or another table */
    EVIDENCE_OTHER_VERSION, /* another version of the code than the paper ran */
    EVIDENCE_TIME_IN_C      /* a time in C, where the paper timed MATLAB */
} EvidenceKind;

typedef enum {
    CLAIM_HOLDS,
    CLAIM_HOLDS_IN_PART,
    CLAIM_DOES_NOT_HOLD,
    CLAIM_MISPRINTED,
    CLAIM_REPRODUCED,
    CLAIM_REPRODUCED_IN_PART,
    CLAIM_NOT_REPRODUCED,
    CLAIM_CARRIES_OVER,
    CLAIM_CARRIES_OVER_IN_PART,
    CLAIM_DOES_NOT_CARRY_OVER,
    CLAIM_TOO_CLOSE,
    CLAIM_NOT_RUN,
    CLAIM_VERDICT_COUNT
} ClaimVerdict;

/* How many parts of a claim were tried, and how many met their rule. */
typedef struct {
    size_t tried, met;
} PassCount;

void pass_count_add(PassCount *passes, bool met);

/* The verdict depends on whether all, some or none of the parts met their rule. */
ClaimVerdict verdict_of_count(EvidenceKind evidence, PassCount passes);
ClaimVerdict verdict_of_one(EvidenceKind evidence, bool met);
ClaimVerdict verdict_of_two(EvidenceKind evidence, bool first, bool second);

/* Such as "holds". The second function gives the plural, "hold", unless `count` is 1. */
const char *verdict_words(ClaimVerdict verdict);
const char *verdict_words_for(ClaimVerdict verdict, size_t count);

/* Enough for the 16 digits of a numeral to be told from their neighbours. */
enum { NUMERAL_BITS = 128 };

/* The place value of a numeral's last digit: 1e-14 for "4.6e-013". */
double last_digit_unit(const char *numeral);

/* Whether ours is within one unit of the numeral's last digit, which allows for the paper having
 * either rounded or truncated. */
bool matches_numeral(double ours, const char *numeral);
bool matches_numeral_mpfr(mpfr_srcptr ours, const char *numeral);

/* Whether ours has the numeral's digits, at a power of ten one higher or lower. */
bool differs_only_in_exponent(double ours, const char *numeral);

/* |ours - numeral| / |numeral|; infinite for a NaN. */
double distance_from_numeral(double ours, const char *numeral);

/* Whether a relative difference between two runs of one program is small enough to be rounding. */
static inline bool is_same_output(double distance) {
    return distance < 1e-15;
}

/* Our reading of the paper's "around 13 significant digits". */
static inline bool is_accurate(double error) {
    return error < 1e-12;
}

/* Within 10 times the machine epsilon. */
static inline bool is_machine_accurate(double error) {
    return error < 10 * DBL_EPSILON;
}

/* More than 10% wrong. */
static inline bool is_failure(double error) {
    return error > 0.1;
}

/* For a ratio of times: within a factor of 1.5. */
static inline bool is_about(double ours, double printed) {
    return ours > printed / 1.5 && ours < printed * 1.5;
}

#endif
