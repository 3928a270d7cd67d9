#include "harness/support/hidden_file.h"

#include "harness/platform/platform.h"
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

static bool create_unnamed(HiddenFile *file, const char *folder) {
    const int descriptor = platform_open_unnamed_file(folder);
    struct stat status;
    if (descriptor < 0 || fstat(descriptor, &status) != 0) {
        return false;
    }
    /* Its future name holds its inode's number, which no other file in the folder has. */
    *file = (HiddenFile){.descriptor = descriptor,
                         .path = text_format("%s" PREFIX "%ju", folder, (uintmax_t)status.st_ino)};
    return true;
}

bool hidden_file_create(HiddenFile *file, const char *destination) {
    char *const folder = folder_of(destination);
    if (!create_unnamed(file, folder)) {
        file->path = text_format("%s" PREFIX "XXXXXX", folder);
        file->descriptor = mkstemp(file->path);
        file->has_name = file->descriptor >= 0;
    }
    free(folder);
    return file->descriptor >= 0 && fcntl(file->descriptor, F_SETFD, FD_CLOEXEC) == 0;
}

bool hidden_file_name(HiddenFile *file) {
    file->has_name = file->has_name || platform_name_file(file->descriptor, file->path);
    return file->has_name;
}

void hidden_file_remove(const HiddenFile *file) {
    if (file->has_name) {
        unlink(file->path);
    }
}

void hidden_file_remove_stale(const char *destination) {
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
