#include "harness/support/asset.h"

#include "harness/support/problem.h"

#include <errno.h>
#include <string.h>

const char *asset_text(const char *path) {
    for (const Asset *asset = all_assets; asset->path != NULL; asset++) {
        if (strcmp(asset->path, path) == 0) {
            return (const char *)asset->bytes;
        }
    }
    fail("this build lacks harness/%s", path);
}

FILE *asset_open(const char *path) {
    const char *const text = asset_text(path);
    FILE *const stream = fmemopen(NULL, strlen(text) + 1, "w+");
    if (stream == NULL || fputs(text, stream) == EOF || fseek(stream, 0, SEEK_SET) != 0) {
        fail("cannot read harness/%s: %s", path, strerror(errno));
    }
    return stream;
}
