/* Prints algorithms/libfaddeyeva/real/tables.c; `make tables` lays it out and stores it. */
#include "algorithms/generators/real_row.h"

#include <stdio.h>
#include <stdlib.h>

static void print_table(const char *declarator, const FamilyMember *function, unsigned bits,
                        int rows) {
    printf("\n_Alignas(64) const double %s[ROW_LENGTH] = {\n", declarator);
    for (int row = 0; row < rows; row++) {
        double coefficients[ROW_LENGTH];
        real_row(function, bits, row, coefficients);
        for (int n = 0; n < ROW_LENGTH; n++) {
            printf("%s%a", n == 0 ? "{" : ", ", coefficients[n]);
        }
        puts("},");
    }
    puts("};");
}

int main(void) {
    puts("/* Written by algorithms/generators/print_real_tables.c (make tables); do not edit.\n"
         " * The layout is described in tables.h. Each row fills one cache line. */\n"
         "#include \"tables.h\"");
    print_table("faddeyeva_real_erfcx_table[REAL_ERFCX_ROWS]", &family_erfcx, REAL_ERFCX_BITS,
                REAL_ERFCX_ROWS);
    print_table("faddeyeva_real_dawson_table[REAL_DAWSON_ROWS]", &family_dawson, REAL_DAWSON_BITS,
                REAL_DAWSON_ROWS);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("print-real-tables");
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
