/* The claims of Zaghloul and Ali's paper, checked by running them. */
#ifndef CLAIMS_CLAIMS_H
#define CLAIMS_CLAIMS_H

#include "harness/report/shared/measurements.h"

/* Fills the fields `claims`, `claims_count` and `claims_overview`. */
void add_claims(ReportOutput *output, const Measurements *measurements);

#endif
