#include "harness/support/shutdown.h"

#include "harness/support/memory.h"
#include "harness/support/staging.h"

#include <pthread.h>
#include <signal.h>
#include <stdlib.h>

static pthread_t main_thread;

static void clean_up(void) {
    staging_discard();
}

static void on_signal(int number) {
    /* The main thread blocks signals while it commits files, which a worker must not undercut. */
    if (!pthread_equal(pthread_self(), main_thread)) {
        pthread_kill(main_thread, number);
        return;
    }
    clean_up();
    signal(number, SIG_DFL);
    raise(number);
}

void shutdown_arm(void) {
    main_thread = pthread_self();
    atexit(clean_up);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        struct sigaction action;
        sigaction(endings[i], NULL, &action);
        if (action.sa_handler != SIG_IGN) { /* as under nohup */
            action = (struct sigaction){.sa_handler = on_signal, .sa_flags = SA_RESTART};
            sigaction(endings[i], &action, NULL);
        }
    }
}
