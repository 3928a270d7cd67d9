/* The claims of Zaghloul and Ali's paper, checked by running them. */
#ifndef CLAIMS_CLAIMS_H
#define CLAIMS_CLAIMS_H

#include "harness/report/study.h"

/* Fills the fields `claims`, `claims_count` and `claims_tally`. */
void add_claims(Draft *draft, const Study *study);

#endif
