/* The ways in which a result can be compared with the true value. errors/measure.h defines them. */
#ifndef FUNCTIONS_MEASURES_H
#define FUNCTIONS_MEASURES_H

#include <stdbool.h>
#include <stdint.h>

/* A real result has only MEASURE_RE. */
typedef enum { MEASURE_RE, MEASURE_IM, MEASURE_MODULUS, MEASURE_SCALED, MEASURE_COUNT } Measure;

/* "re", "im", "modulus", "scaled", NULL */
extern const char *const measure_names[MEASURE_COUNT + 1];

typedef uint8_t MeasureSet;
enum {
    MEASURES_RE = 1U << MEASURE_RE,
    MEASURES_IM = 1U << MEASURE_IM,
    MEASURES_MODULUS = 1U << MEASURE_MODULUS,
    MEASURES_SCALED = 1U << MEASURE_SCALED,
    MEASURES_PARTS = MEASURES_RE | MEASURES_IM,
    MEASURES_WHOLE = MEASURES_MODULUS | MEASURES_SCALED,
    MEASURES_ALL = MEASURES_PARTS | MEASURES_WHOLE
};

static inline bool measures_have(MeasureSet set, Measure measure) {
    return ((unsigned)set >> (unsigned)measure & 1U) != 0;
}

#endif
