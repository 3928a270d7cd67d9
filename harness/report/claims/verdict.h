/* The rules by which a verdict follows from the paper's figure and ours. The report states them.
 * No rule is met by a NaN. */
#ifndef CLAIMS_VERDICT_H
#define CLAIMS_VERDICT_H

#include <mpfr.h>
#include <stdbool.h>
#include <stddef.h>

typedef enum {
    ON_THE_SAME,     /* the paper's own formulas, numbers or code */
    ON_THE_PAGE,     /* a printed figure, against the truth or the paper's other figures */
    ON_A_STAND_IN,   /* another version of the code than the paper ran */
    ON_COMPILED_CODE /* a time, where the paper's is for MATLAB */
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
    CLAIM_NOT_RUN,
    CLAIM_VERDICT_COUNT
} ClaimVerdict;

/* How many parts of a claim were tried, and how many met their rule. */
typedef struct {
    size_t tried, met;
} Score;

void score_add(Score *score, bool met);

/* By whether all, some or none were met. */
ClaimVerdict verdict_of_score(EvidenceKind evidence, Score score);
ClaimVerdict verdict_of_one(EvidenceKind evidence, bool met);
ClaimVerdict verdict_of_two(EvidenceKind evidence, bool first, bool second);

/* Such as "holds", or after a count other than 1, "hold". */
const char *verdict_words(ClaimVerdict verdict);
const char *verdict_words_for(ClaimVerdict verdict, size_t count);

/* Enough for the 16 digits of a numeral to be told from their neighbours. */
enum { NUMERAL_BITS = 128 };

/* The worth of a numeral's last digit: 1e-14 for "4.6e-013". */
double last_digit_unit(const char *numeral);

/* Less than one unit of its last digit apart, so that the paper may have rounded or cut. */
bool matches_numeral(double ours, const char *numeral);
bool matches_numeral_finely(mpfr_srcptr ours, const char *numeral);

/* |ours - numeral| / |numeral|; infinite for a NaN. */
double distance_from_numeral(double ours, const char *numeral);

/* Whether two runs of one program that lie this far apart differ only by rounding. */
bool is_same_output(double distance);

/* About 13 digits, the accuracy that the paper states. */
bool is_accurate(double error);

bool is_machine_accurate(double error);

/* More than 10% wrong. */
bool is_failure(double error);

/* For a ratio of times: within a factor of 1.5. */
bool is_about(double ours, double printed);

#endif
