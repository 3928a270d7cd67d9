/* w and the Voigt profile in float, for every instruction set. Most points are computed in float
 * (series.h). The rest are collected, computed in double and rounded. Which of the two happens
 * depends only on the point, so a result is the same in any array. Without FMA the doubles are
 * faster, and do every point. */
#ifndef FADDEYEVA_SINGLE_KERNEL_H
#define FADDEYEVA_SINGLE_KERNEL_H

#include "paths.h"
#include "profile.h"
#include "w.h"

const SingleKernels ON_PATH(single) = {FOR_ARRAYS(wf_of_array), FOR_ARRAYS(voigtf_of_array),
                                       FOR_POINTS(wf_of_point), FOR_POINTS(voigtf_of_point)};

#endif
