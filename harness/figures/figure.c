#include "harness/figures/figure.h"

#include "harness/figures/font.h"
#include "harness/figures/script.h"
#include "harness/support/memory.h"
#include "harness/support/scratch.h"
#include "harness/support/staging.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

FigureFormat figure_format(const char *path) {
    static const char *const endings[] = {
        [FIGURE_PDF] = ".pdf", [FIGURE_SVG] = ".svg", [FIGURE_PNG] = ".png"};
    const char *const dot = strrchr(path, '.');
    for (size_t i = 0; dot != NULL && i < COUNT_OF(endings); i++) {
        if (strcasecmp(dot, endings[i]) == 0) {
            return (FigureFormat)i;
        }
    }
    fail("cannot tell the format of '%.300s'; end the name with .pdf, .svg or .png", path);
}

void figure_check(const Figure *figure) {
    static const char *const endings[] = {"", ".gp", ".bin", ".csv"};
    figure_format(figure->path);
    for (size_t i = 0; i < (figure->keep_sources ? COUNT_OF(endings) : 1); i++) {
        char *const path = text_format("%s%s", figure->path, endings[i]);
        staging_check(path);
        free(path);
    }
    font_select(figure->font);
    /* Drawing a blank page shows whether gnuplot is installed and can write this format. */
    const Figure blank = {.path = figure->path};
    Script script;
    script_open(&script, &blank);
    FILE *const discarded = scratch_open();
    script_draw(&script, 72, 72, discarded);
    fclose(discarded);
}
