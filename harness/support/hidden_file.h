/* A file that cannot be seen until it is complete. Where the file system allows, it has no name,
 * and so vanishes however the program ends. Elsewhere, as on NFS, its name begins with a dot. */
#ifndef SUPPORT_HIDDEN_FILE_H
#define SUPPORT_HIDDEN_FILE_H

#include <stdbool.h>

typedef struct {
    int descriptor; /* the caller closes it, and frees the path */
    char *path;     /* its name, or the one that hidden_file_name will give it */
    bool has_name;
} HiddenFile;

/* Creates it in the folder of `destination`. Sets errno if it returns false. */
bool hidden_file_create(HiddenFile *file, const char *destination);

/* Gives it its temporary name, if it has none yet. Sets errno if it returns false. */
bool hidden_file_name(HiddenFile *file);

/* It is safe in a signal handler. */
void hidden_file_remove(const HiddenFile *file);

/* A run that is killed can leave hidden files behind. This removes those in the folder of
 * `destination` that are over a week old. A newer one may belong to a run that is still going. */
void hidden_file_remove_stale(const char *destination);

#endif
