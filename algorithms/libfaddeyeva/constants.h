/* Strict C11 has no M_PI. */
#ifndef FADDEYEVA_CONSTANTS_H
#define FADDEYEVA_CONSTANTS_H

#define PI 3.14159265358979323846
#define ONE_OVER_PI 0.31830988618379067154
#define ONE_OVER_SQRT_PI 0.56418958354775628695
#define ONE_OVER_SQRT_PI_LOW (0x1.1ae3a914fed80p-57) /* true value minus the double above */
#define LOG2_E 1.44269504088896340736

/* ln 2 in two parts. The first has 32 bits, so its product with a small whole number is exact. */
#define LN2_HIGH 0x1.62e42feep-1
#define LN2_LOW 0x1.a39ef35793c76p-33

#endif
