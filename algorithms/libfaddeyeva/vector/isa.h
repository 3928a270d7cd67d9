/* The instruction sets that the vector layer is written for. Not part of the public interface. */
#ifndef FADDEYEVA_ISA_H
#define FADDEYEVA_ISA_H

#include <stdbool.h>

#if defined(__GNUC__) && defined(__x86_64__)
#define ON_X86 1
#elif defined(__GNUC__) && defined(__aarch64__)
#define ON_ARM 1
#endif

/* From the fastest to the slowest, after ISA_BEST, which stands for the first that can run. */
typedef enum { ISA_BEST, ISA_AVX512, ISA_AVX2, ISA_NEON, ISA_SCALAR } Isa;

/* On x86-64 the compiler's run-time library has read the processor's features before main. */
static inline bool isa_can_run(Isa isa) {
    switch (isa) {
#ifdef ON_X86
    case ISA_AVX512:
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
    case ISA_AVX2:
        return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
#elif defined(ON_ARM)
    case ISA_NEON:
#endif
    case ISA_BEST:
    case ISA_SCALAR:
        return true;
    default:
        return false;
    }
}

static inline Isa best_isa(void) {
    Isa isa = ISA_AVX512;
    while (!isa_can_run(isa)) {
        isa++;
    }
    return isa;
}

/* The degrees of series become compile-time constants, and vectors stay in registers, only if a
 * whole kernel is inlined and its loops are unrolled. */
#ifdef __GNUC__
#define INLINED static inline __attribute__((always_inline))
#else
#define INLINED static inline
#endif
#ifdef __clang__
#define UNROLLED _Pragma("clang loop unroll(full)")
#elif defined(__GNUC__)
#define UNROLLED _Pragma("GCC unroll 32")
#else
#define UNROLLED
#endif

/* For fma and fmaf on a processor that has them. Without optimisation, the plain names call libm.
 */
#ifdef __GNUC__
#define FMA_INSTRUCTION(name) __builtin_##name
#else
#define FMA_INSTRUCTION(name) name
#endif

/* Marks a function on vectors. Each layer defines TARGET, which allows its instructions. */
#define KERNEL TARGET INLINED

/* The number of doubles that load_rows reads for each lane. */
enum { ROW_LENGTH = 8 };

#endif
