/* The parts of the plane that the report gives advice for, and each method's error and time there.
 */
#ifndef REPORT_ADVICE_DOMAINS_H
#define REPORT_ADVICE_DOMAINS_H

#include "harness/choice/choice.h"
#include "harness/report/shared/measurements.h"

/* Each array has a rating for every compared implementation, sorted by choice_sort. */
typedef struct {
    const char *key, *title;
    Rating *both;    /* by the larger of the errors in V and L */
    Rating *v_alone; /* NULL for a domain that reaches y = 0 or nearly */
} AdviceDomain;

enum { ADVICE_DOMAIN_COUNT = 6 };

void advice_domains_measure(const Measurements *measurements, AdviceDomain *domains);
void advice_domains_free(AdviceDomain *domains);

/* The points that a search for large errors may try in one window. */
HuntBudget advice_hunt_budget(const Measurements *measurements);

#endif
