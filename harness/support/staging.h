/* Output files that appear whole or not at all. Each is written as a hidden file beside its
 * destination, and all are renamed together by staging_commit. If the program fails or is
 * interrupted first, the hidden files are removed and the earlier files stay as they were. */
#ifndef SUPPORT_STAGING_H
#define SUPPORT_STAGING_H

#include <stdbool.h>
#include <stdio.h>

/* Creates the folder and its parents. Those that are new are removed again unless a commit follows.
 */
void staging_make_folder(const char *path);

/* Fails now if `path` could not be written later, so that no long computation is wasted. It also
 * clears away stale hidden files. */
void staging_check(const char *path);

/* The same, and it also fails if a file there does not begin with `opening`, and so is not an
 * earlier one of this `kind`. */
void staging_check_kind(const char *path, const char *opening, const char *kind);

/* The stream belongs to the staging area: write to it, and do not close it. */
FILE *staging_open(const char *path);

/* Whether the file that is now at this path will be replaced. */
bool staging_replaces(const char *path);

/* The paths that were given to staging_open since the last commit. It ends with NULL. The caller
 * frees the array, whose texts last until the commit. */
const char **staging_paths(void);

void staging_commit(void);

/* Removes the hidden files and the new folders. It is safe in a signal handler. */
void staging_discard(void);

#endif
