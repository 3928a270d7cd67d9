#include "harness/implementations/worker_call.h"

#include "harness/support/clock.h"

#include <errno.h>
#include <unistd.h>

/* Whether to try again, after a read or write that returned `moved` <= 0. */
static bool keep_waiting(const WorkerCall *call, ssize_t moved, bool writing) {
    const bool is_open = moved < 0 && (errno == EAGAIN || errno == EINTR);
    if (child_ends_within(call->worker, is_open ? 0 : call->time_limit)) {
        return child_describe_end(call->worker, call->problem);
    }
    if (clock_seconds() - call->start >= call->time_limit) {
        return child_describe_hang(child_time_limit(), call->problem);
    }
    child_wait_for_streams(call->worker, writing);
    return true;
}

bool worker_send(const WorkerCall *call, const void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t moved = write(call->worker->input, (const char *)bytes + done, size - done);
        if (moved > 0) {
            done += (size_t)moved;
        } else if (!keep_waiting(call, moved, true)) {
            return false;
        }
    }
    return true;
}

bool worker_receive(const WorkerCall *call, void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t moved = read(call->worker->output, (char *)bytes + done, size - done);
        if (moved > 0) {
            done += (size_t)moved;
        } else if (!keep_waiting(call, moved, false)) {
            return false;
        }
    }
    return true;
}

void worker_close(Child *worker) {
    child_close_input(worker);
    child_ends_within(worker, 0.5);
    child_stop(worker);
}
