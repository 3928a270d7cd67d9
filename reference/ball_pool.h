/* Storage for the digits of the temporary numbers of one evaluation, all released together. GMP
 * calls each machine word of digits a limb. */
#ifndef REFERENCE_BALL_POOL_H
#define REFERENCE_BALL_POOL_H

#include <mpfr.h>

/* Enough to keep results of up to about 200 bits off the heap. */
enum { BALL_POOL_LOCAL_LIMBS = 512 };

typedef struct BallPoolBlock BallPoolBlock;

typedef struct {
    mpfr_prec_t precision; /* of the results that follow */
    size_t used;
    BallPoolBlock *blocks;
    mp_limb_t local[BALL_POOL_LOCAL_LIMBS];
} BallPool;

void ball_pool_init(BallPool *pool);
void ball_pool_clear(BallPool *pool);

/* Later results get at least this many bits. */
void ball_pool_set_precision(BallPool *pool, mpfr_prec_t bits);

/* Makes a number that lives until the pool is cleared, and must not be passed to mpfr_clear. */
void ball_pool_number(BallPool *pool, mpfr_ptr number, mpfr_prec_t precision);

#endif
