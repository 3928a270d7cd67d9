/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): glibc asks for it */
#define _GNU_SOURCE /* for O_TMPFILE and mkostemp */
#include "harness/support/hidden_file.h"

#include "harness/support/text.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define PREFIX ".fadbench-unfinished-"

enum { STALE_SECONDS = 7 * 24 * 60 * 60 };

static char *folder_of(const char *path) {
    const char *const slash = strrchr(path, '/');
    return slash == NULL ? text_copy("./") : text_format("%.*s", (int)(slash + 1 - path), path);
}

typedef struct {
    char text[32];
} ProcPath;

static ProcPath proc_path_of(int descriptor) {
    ProcPath path;
    snprintf(path.text, sizeof path.text, "/proc/self/fd/%d", descriptor);
    return path;
}

static bool create_nameless(HiddenFile *file, const char *folder) {
    const int descriptor = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0600);
    if (descriptor < 0) {
        return false;
    }
    /* Only through /proc can it be given a name. No other file there has its inode's number. */
    struct stat status;
    if (stat(proc_path_of(descriptor).text, &status) != 0) {
        close(descriptor);
        return false;
    }
    *file = (HiddenFile){.descriptor = descriptor,
                         .path = text_format("%s" PREFIX "%ju", folder, (uintmax_t)status.st_ino)};
    return true;
}

bool hidden_file_create(HiddenFile *file, const char *destination) {
    char *const folder = folder_of(destination);
    if (!create_nameless(file, folder)) {
        file->path = text_format("%s" PREFIX "XXXXXX", folder);
        file->descriptor = mkostemp(file->path, O_CLOEXEC);
        file->has_name = file->descriptor >= 0;
    }
    free(folder);
    return file->descriptor >= 0;
}

bool hidden_file_name(HiddenFile *file) {
    file->has_name = file->has_name || linkat(AT_FDCWD, proc_path_of(file->descriptor).text,
                                              AT_FDCWD, file->path, AT_SYMLINK_FOLLOW) == 0;
    return file->has_name;
}

void hidden_file_remove(const HiddenFile *file) {
    if (file->has_name) {
        unlink(file->path);
    }
}

void hidden_file_sweep(const char *destination) {
    char *const folder = folder_of(destination);
    DIR *const files = opendir(folder);
    free(folder);
    if (files == NULL) {
        return;
    }
    for (const struct dirent *file = NULL; (file = readdir(files)) != NULL;) {
        struct stat status;
        if (strncmp(file->d_name, PREFIX, strlen(PREFIX)) == 0 &&
            fstatat(dirfd(files), file->d_name, &status, AT_SYMLINK_NOFOLLOW) == 0 &&
            difftime(time(NULL), status.st_mtime) > STALE_SECONDS) {
            unlinkat(dirfd(files), file->d_name, 0);
        }
    }
    closedir(files);
}
