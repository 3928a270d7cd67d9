/* Prints algorithms/libfaddeyeva/erfcx_table.c; `make tables` lays it out and stores it. */
#include "algorithms/generators/erfcx_taylor.h"

#include <stdio.h>
#include <stdlib.h>

int main(void) {
    puts("/* Written by algorithms/generators/print_erfcx_table.c (make tables); do not edit.\n"
         " * The layout is described in erfcx.h. */\n"
         "#include \"erfcx.h\"\n\n"
         "const double faddeyeva_alg916_erfcx_table[ERFCX_ROWS][ERFCX_TERMS] = {");
    for (int row = 0; row < ERFCX_ROWS; row++) {
        double coefficients[ERFCX_TERMS];
        erfcx_taylor_row(row, coefficients);
        for (int n = 0; n < ERFCX_TERMS; n++) {
            printf("%s%a", n == 0 ? "{" : ", ", coefficients[n]);
        }
        puts("},");
    }
    puts("};");
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("print-erfcx-table");
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
