#include "harness/support/staging.h"

#include "harness/support/hidden_file.h"
#include "harness/support/memory.h"
#include "harness/support/problem.h"
#include "harness/support/text.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct StagedFile {
    char *given; /* the path as the caller wrote it */
    char *path;
    HiddenFile hidden;
    FILE *stream;
    struct StagedFile *next;
} StagedFile;

static StagedFile *_Atomic staged_files;

typedef struct NewFolder {
    char *path;
    struct NewFolder *next;
} NewFolder;

/* The latest first, so that a folder comes before its parent. */
static NewFolder *_Atomic new_folders;

static _Noreturn void fail_to_write(const char *path) {
    fail("cannot write '%s': %s", path, strerror(errno));
}

void staging_make_folder(const char *path) {
    char *const partial = text_format("%s/", path);
    for (char *slash = strchr(partial + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(partial, 0777) == 0) {
            NewFolder *const folder = allocate(1, sizeof *folder);
            *folder = (NewFolder){text_copy(partial), new_folders};
            new_folders = folder;
        } else if (errno != EEXIST) {
            fail("cannot create the folder '%s': %s", partial, strerror(errno));
        }
        *slash = '/';
    }
    free(partial);
}

/* Follows a symbolic link, so that the rename replaces its target and not the link. */
static char *destination_of(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0) {
        if (errno != ENOENT || path[0] == '\0') {
            fail_to_write(path);
        }
        return text_copy(path);
    }
    if (!S_ISREG(status.st_mode)) {
        fail("cannot write '%s': it is not an ordinary file", path);
    }
    char *const resolved = realpath(path, NULL);
    return resolved != NULL ? resolved : text_copy(path);
}

/* A new file gets the usual permissions; one that is replaced keeps its own. */
static mode_t permissions_for(const char *path) {
    struct stat status;
    if (stat(path, &status) == 0) {
        return status.st_mode & 0777U;
    }
    const mode_t mask = umask(0);
    umask(mask);
    return 0666U & ~mask;
}

static StagedFile *create(const char *path) {
    StagedFile *const file = allocate(1, sizeof *file);
    file->given = text_copy(path);
    file->path = destination_of(path);
    const bool created = hidden_file_create(&file->hidden, file->path);
    file->stream = created ? fdopen(file->hidden.descriptor, "w") : NULL;
    if (file->stream == NULL) {
        fail_to_write(path);
    }
    fchmod(file->hidden.descriptor, permissions_for(file->path));
    return file;
}

static void release(StagedFile *file) {
    fclose(file->stream);
    free(file->given);
    free(file->path);
    free(file->hidden.path);
    free(file);
}

void staging_check(const char *path) {
    StagedFile *const file = create(path);
    hidden_file_remove(&file->hidden);
    hidden_file_remove_stale(file->path);
    /* A full disk may still take an empty file. */
    if (write(file->hidden.descriptor, "", 1) != 1) {
        fail_to_write(path);
    }
    release(file);
}

void staging_check_kind(const char *path, const char *opening, const char *kind) {
    staging_check(path);
    FILE *const in = fopen(path, "r");
    if (in == NULL) {
        return;
    }
    char *const start = allocate(strlen(opening), 1);
    const bool matches = memcmp(start, opening, fread(start, 1, strlen(opening), in)) == 0;
    free(start);
    fclose(in);
    if (!matches) {
        fail("'%s' is not %s and would be overwritten; move it, or write elsewhere", path, kind);
    }
}

FILE *staging_open(const char *path) {
    StagedFile *const file = create(path);
    file->next = staged_files;
    staged_files = file;
    return file->stream;
}

bool staging_replaces(const char *path) {
    char *const resolved = realpath(path, NULL);
    const StagedFile *file = resolved != NULL ? staged_files : NULL;
    while (file != NULL && strcmp(file->path, resolved) != 0) {
        file = file->next;
    }
    free(resolved);
    return file != NULL;
}

const char **staging_paths(void) {
    size_t count = 0;
    for (const StagedFile *file = staged_files; file != NULL; file = file->next) {
        count++;
    }
    const char **const paths = (const char **)allocate(count + 1, sizeof *paths);
    for (const StagedFile *file = staged_files; file != NULL; file = file->next) {
        paths[--count] = file->given;
    }
    return paths;
}

static void finish_writing(StagedFile *file) {
    /* The errno of an earlier failed write is gone. One more write will probably set it again. */
    if (ferror(file->stream)) {
        fputc('\n', file->stream);
    }
    errno = EIO;
    if (fflush(file->stream) != 0 || ferror(file->stream) || fsync(fileno(file->stream)) != 0) {
        fail_to_write(file->path);
    }
}

void staging_commit(void) {
    for (StagedFile *file = staged_files; file != NULL; file = file->next) {
        finish_writing(file);
    }
    /* An interruption waits, so that it cannot leave a mixture of old and new files. */
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    /* Naming a file can fail on a full disk, so all are named before any old file is replaced. */
    for (StagedFile *file = staged_files; file != NULL; file = file->next) {
        if (!hidden_file_name(&file->hidden)) {
            fail_to_write(file->path);
        }
    }
    while (staged_files != NULL) {
        StagedFile *const file = staged_files;
        if (rename(file->hidden.path, file->path) != 0) {
            fail_to_write(file->path);
        }
        staged_files = file->next;
        release(file);
    }
    while (new_folders != NULL) {
        NewFolder *const folder = new_folders;
        new_folders = folder->next;
        free(folder->path);
        free(folder);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

void staging_discard(void) {
    for (const StagedFile *file = staged_files; file != NULL; file = file->next) {
        hidden_file_remove(&file->hidden);
    }
    for (const NewFolder *folder = new_folders; folder != NULL; folder = folder->next) {
        rmdir(folder->path);
    }
}
