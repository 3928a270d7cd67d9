#include "harness/implementations/own_copy.h"

#include "harness/implementations/library_worker.h"
#include "harness/implementations/supervisor.h"
#include "harness/platform/platform.h"

#include <stdlib.h>
#include <string.h>

void own_copy_run_if_asked(int argc, char **argv) {
    platform_start(argc > 0 ? argv[0] : "");
    if (argc == 3 && strcmp(argv[1], LIBRARY_WORKER_WORD) == 0) {
        exit(library_worker_serve(argv[2]));
    }
    if (argc > 3 && strcmp(argv[1], SUPERVISOR_WORD) == 0) {
        exit(supervisor_run(argv + 2));
    }
}
