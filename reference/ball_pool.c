#include "reference/ball_pool.h"

struct BallPoolBlock {
    BallPoolBlock *next;
    size_t bytes;
    mp_limb_t limbs[];
};

void ball_pool_init(BallPool *pool) {
    pool->precision = GMP_NUMB_BITS - 1;
    pool->used = 0;
    pool->blocks = NULL;
}

void ball_pool_clear(BallPool *pool) {
    while (pool->blocks != NULL) {
        BallPoolBlock *const block = pool->blocks;
        void (*release)(void *, size_t) = NULL;
        mp_get_memory_functions(NULL, NULL, &release);
        pool->blocks = block->next;
        release(block, block->bytes);
    }
    pool->used = 0;
}

void ball_pool_set_precision(BallPool *pool, mpfr_prec_t bits) {
    /* Round up to whole limbs, which costs no time, less one bit, with which MPFR is fastest. */
    pool->precision = (bits / GMP_NUMB_BITS + 1) * GMP_NUMB_BITS - 1;
}

/* GMP's allocator, so that running out of memory is handled as the caller has arranged. */
static mp_limb_t *limbs_from_heap(BallPool *pool, size_t count) {
    void *(*allocate)(size_t) = NULL;
    mp_get_memory_functions(&allocate, NULL, NULL);
    const size_t bytes = sizeof(BallPoolBlock) + count * sizeof(mp_limb_t);
    BallPoolBlock *const block = allocate(bytes);
    block->next = pool->blocks;
    block->bytes = bytes;
    pool->blocks = block;
    return block->limbs;
}

void ball_pool_number(BallPool *pool, mpfr_ptr number, mpfr_prec_t precision) {
    const size_t count = ((size_t)precision + GMP_NUMB_BITS - 1) / GMP_NUMB_BITS;
    mp_limb_t *limbs = pool->local + pool->used;
    if (count <= BALL_POOL_LOCAL_LIMBS - pool->used) {
        pool->used += count;
    } else {
        limbs = limbs_from_heap(pool, count);
    }
    mpfr_custom_init(limbs, precision);
    mpfr_custom_init_set(number, MPFR_ZERO_KIND, 0, precision, limbs);
}
