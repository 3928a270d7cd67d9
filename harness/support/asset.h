/* Templates and data files that the build compiles into the program. */
#ifndef SUPPORT_ASSET_H
#define SUPPORT_ASSET_H

#include <stdio.h>

typedef struct {
    const char *path; /* below harness/ */
    const unsigned char *bytes;
} Asset;

/* Written by .make/embed.sh; ends with {0}. */
extern const Asset all_assets[];

const char *asset_text(const char *path);

/* The same as a stream, which the caller closes. */
FILE *asset_open(const char *path);

#endif
