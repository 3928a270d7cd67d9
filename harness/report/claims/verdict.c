#include "harness/report/claims/verdict.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *one, *many;
} words[CLAIM_VERDICT_COUNT] = {
    [CLAIM_HOLDS] = {"holds", "hold"},
    [CLAIM_HOLDS_IN_PART] = {"holds in part", "hold in part"},
    [CLAIM_DOES_NOT_HOLD] = {"does not hold", "do not hold"},
    [CLAIM_MISPRINTED] = {"is a misprint", "are misprints"},
    [CLAIM_REPRODUCED] = {"is reproduced", "are reproduced"},
    [CLAIM_REPRODUCED_IN_PART] = {"is reproduced in part", "are reproduced in part"},
    [CLAIM_NOT_REPRODUCED] = {"is not reproduced", "are not reproduced"},
    [CLAIM_CARRIES_OVER] = {"carries over", "carry over"},
    [CLAIM_CARRIES_OVER_IN_PART] = {"carries over in part", "carry over in part"},
    [CLAIM_DOES_NOT_CARRY_OVER] = {"does not carry over", "do not carry over"},
    [CLAIM_TOO_CLOSE] = {"is too close to call", "are too close to call"},
    [CLAIM_NOT_RUN] = {"was not run", "were not run"}};

const char *verdict_words(ClaimVerdict verdict) {
    return words[verdict].one;
}

const char *verdict_words_for(ClaimVerdict verdict, size_t count) {
    return count == 1 ? words[verdict].one : words[verdict].many;
}

void pass_count_add(PassCount *passes, bool met) {
    passes->tried++;
    passes->met += met;
}

ClaimVerdict verdict_of_count(EvidenceKind evidence, PassCount passes) {
    static const struct {
        ClaimVerdict all, some, none;
    } verdicts[] = {[EVIDENCE_DIRECT] = {CLAIM_HOLDS, CLAIM_HOLDS_IN_PART, CLAIM_DOES_NOT_HOLD},
                    [EVIDENCE_PRINTED] = {CLAIM_HOLDS, CLAIM_HOLDS_IN_PART, CLAIM_MISPRINTED},
                    [EVIDENCE_OTHER_VERSION] = {CLAIM_REPRODUCED, CLAIM_REPRODUCED_IN_PART,
                                                CLAIM_NOT_REPRODUCED},
                    [EVIDENCE_TIME_IN_C] = {CLAIM_CARRIES_OVER, CLAIM_CARRIES_OVER_IN_PART,
                                            CLAIM_DOES_NOT_CARRY_OVER}};
    if (passes.tried == 0) {
        return CLAIM_NOT_RUN;
    }
    if (passes.met == passes.tried) {
        return verdicts[evidence].all;
    }
    return passes.met > 0 ? verdicts[evidence].some : verdicts[evidence].none;
}

ClaimVerdict verdict_of_one(EvidenceKind evidence, bool met) {
    return verdict_of_count(evidence, (PassCount){1, met});
}

ClaimVerdict verdict_of_two(EvidenceKind evidence, bool first, bool second) {
    return verdict_of_count(evidence, (PassCount){2, (size_t)first + (size_t)second});
}

double last_digit_unit(const char *numeral) {
    const size_t length = strcspn(numeral, "e");
    const size_t whole = strcspn(numeral, ".e");
    const long decimals = whole < length ? (long)(length - whole - 1) : 0;
    const long exponent = numeral[length] == 'e' ? strtol(numeral + length + 1, NULL, 10) : 0;
    return pow(10, (double)(exponent - decimals));
}

static double difference_from(mpfr_srcptr ours, const char *numeral) {
    MPFR_DECL_INIT(difference, NUMERAL_BITS);
    mpfr_set_str(difference, numeral, 10, MPFR_RNDN);
    mpfr_sub(difference, difference, ours, MPFR_RNDN);
    return mpfr_nan_p(difference) ? HUGE_VAL : fabs(mpfr_get_d(difference, MPFR_RNDN));
}

bool matches_numeral_mpfr(mpfr_srcptr ours, const char *numeral) {
    return difference_from(ours, numeral) < last_digit_unit(numeral);
}

bool matches_numeral(double ours, const char *numeral) {
    MPFR_DECL_INIT(value, DBL_MANT_DIG);
    mpfr_set_d(value, ours, MPFR_RNDN);
    return matches_numeral_mpfr(value, numeral);
}

bool differs_only_in_exponent(double ours, const char *numeral) {
    return matches_numeral(ours / 10, numeral) || matches_numeral(ours * 10, numeral);
}

double distance_from_numeral(double ours, const char *numeral) {
    MPFR_DECL_INIT(value, DBL_MANT_DIG);
    mpfr_set_d(value, ours, MPFR_RNDN);
    return difference_from(value, numeral) / fabs(strtod(numeral, NULL));
}
