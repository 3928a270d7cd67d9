/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): glibc asks for it */
#define _GNU_SOURCE /* for O_TMPFILE, dladdr, dlinfo and the choice of cores */

#include "harness/platform/platform.h"

#include <dirent.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <gelf.h>
#include <libiberty/demangle.h>
#include <link.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

void platform_start(const char *program_name) {
    (void)program_name;
}

const char *platform_own_executable(void) {
    return "/proc/self/exe";
}

int platform_present_core(void) {
    return sched_getcpu();
}

void platform_stay_on_core(int core) {
    static cpu_set_t before;
    static bool is_held;
    if (is_held) {
        sched_setaffinity(0, sizeof before, &before);
    }
    is_held = core >= 0 && core < CPU_SETSIZE && sched_getaffinity(0, sizeof before, &before) == 0;
    if (is_held) {
        cpu_set_t one;
        CPU_ZERO(&one);
        CPU_SET((size_t)core, &one);
        sched_setaffinity(0, sizeof one, &one);
    }
}

const char *platform_cpu_model(void) {
    FILE *const file = fopen("/proc/cpuinfo", "r");
    if (file == NULL) {
        return NULL;
    }
    char line[256];
    static char model[60];
    bool found = false;
    while (!found && fgets(line, sizeof line, file) != NULL) {
        found = sscanf(line, "model name : %59[^\n]", model) == 1;
    }
    fclose(file);
    return found ? model : NULL;
}

const char *platform_libm_version(void) {
#ifdef _CS_GNU_LIBC_VERSION
    static char version[32];
    return confstr(_CS_GNU_LIBC_VERSION, version, sizeof version) > 0 ? version : NULL;
#else
    return NULL;
#endif
}

const char *platform_library_holding(const void *address) {
    Dl_info library;
    return dladdr(address, &library) != 0 ? library.dli_fname : NULL;
}

typedef struct {
    char text[32];
} ProcPath;

static ProcPath proc_path_of(int descriptor) {
    ProcPath path;
    snprintf(path.text, sizeof path.text, "/proc/self/fd/%d", descriptor);
    return path;
}

static void visit_function(const char *symbol, SymbolVisitor *visit, void *context) {
    char *const signature = cplus_demangle_v3(symbol, DMGL_PARAMS | DMGL_ANSI);
    char *const name = signature != NULL ? cplus_demangle_v3(symbol, DMGL_NO_OPTS) : NULL;
    visit(context, &(ExportedFunction){symbol, signature, name != NULL ? name : signature});
    free(signature);
    free(name);
}

static void visit_functions(Elf *elf, Elf_Scn *section, SymbolVisitor *visit, void *context) {
    GElf_Shdr header;
    if (gelf_getshdr(section, &header) == NULL || header.sh_type != SHT_DYNSYM) {
        return;
    }
    Elf_Data *const data = elf_getdata(section, NULL);
    GElf_Sym symbol;
    for (int i = 0; gelf_getsym(data, i, &symbol) != NULL; i++) {
        const unsigned type = GELF_ST_TYPE(symbol.st_info);
        const char *const name = elf_strptr(elf, header.sh_link, symbol.st_name);
        if ((type == STT_FUNC || type == STT_GNU_IFUNC) && symbol.st_shndx != SHN_UNDEF &&
            name != NULL) {
            visit_function(name, visit, context);
        }
    }
}

void platform_each_exported_function(void *library, SymbolVisitor *visit, void *context) {
    struct link_map *loaded = NULL;
    if (dlinfo(library, RTLD_DI_LINKMAP, &loaded) != 0 || elf_version(EV_CURRENT) == EV_NONE) {
        return;
    }
    const int descriptor = open(loaded->l_name, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return;
    }
    Elf *const elf = elf_begin(descriptor, ELF_C_READ_MMAP, NULL);
    for (Elf_Scn *section = NULL; (section = elf_nextscn(elf, section)) != NULL;) {
        visit_functions(elf, section, visit, context);
    }
    elf_end(elf);
    close(descriptor);
}

int platform_open_unnamed_file(const char *folder) {
    const int descriptor = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0600);
    /* The file can be given a name only through /proc, which may not be mounted. */
    if (descriptor >= 0 && access(proc_path_of(descriptor).text, F_OK) != 0) {
        close(descriptor);
        return -1;
    }
    return descriptor;
}

bool platform_name_file(int descriptor, const char *path) {
    return linkat(AT_FDCWD, proc_path_of(descriptor).text, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
}

void platform_adopt_orphans(void) {
    prctl(PR_SET_CHILD_SUBREAPER, 1);
}

void platform_alarm_when_parent_ends(void) {
    prctl(PR_SET_PDEATHSIG, SIGALRM);
}

/* The file reads "pid (name) state parent ...", and the name may hold any characters. */
static long parent_of(long pid) {
    char text[256];
    snprintf(text, sizeof text, "/proc/%ld/stat", pid);
    FILE *const in = fopen(text, "r");
    if (in == NULL) {
        return 0;
    }
    text[fread(text, 1, sizeof text - 1, in)] = '\0';
    fclose(in);
    const char *const name_end = strrchr(text, ')');
    return name_end != NULL && strlen(name_end) > 4 ? strtol(name_end + 4, NULL, 10) : 0;
}

bool platform_kill_adopted(void) {
    DIR *const processes = opendir("/proc");
    if (processes == NULL) {
        return false;
    }
    for (const struct dirent *entry = NULL; (entry = readdir(processes)) != NULL;) {
        const long pid = strtol(entry->d_name, NULL, 10);
        if (pid > 0 && parent_of(pid) == getpid()) {
            kill((pid_t)pid, SIGKILL);
        }
    }
    closedir(processes);
    return true;
}
