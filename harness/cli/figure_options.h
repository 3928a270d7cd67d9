/* The options of every command that draws: the figure's size and font. */
#ifndef CLI_FIGURE_OPTIONS_H
#define CLI_FIGURE_OPTIONS_H

#include "harness/cli/arguments.h"
#include "harness/figures/figure.h"

extern const Option figure_options[];

/* The value of --width, in whole points, since gnuplot's PDF pages are. */
bool figure_width_parse(const char *text, unsigned *width, Problem *problem);

/* The path is that of the command's own -o, or NULL. */
Figure figure_from_arguments(const Arguments *arguments);

#endif
