/* A script that checks every built-in method must keep working when a release adds one. */
#ifndef CHECKS_LATER_METHODS_H
#define CHECKS_LATER_METHODS_H

#include "harness/checks/baseline.h"
#include "harness/implementations/implementation_list.h"

/* Drops, with a note, each member from `first` on that release 1 lacked and that cannot be checked:
 * no limit applies to it at any of the points, or the baseline, if there is one, has no entry for
 * it. */
void later_methods_drop_uncheckable(ImplementationList *list, size_t first, const PointSet *points,
                                    const Baseline *baseline);

#endif
