#include "harness/figures/drawing.h"

#include "harness/support/memory.h"

#include <glib.h>
#include <stdlib.h>

typedef struct {
    ToolRun *run;
    DrawingSettings settings;
    FILE *out;
} Drawing;

static GQueue unfinished = G_QUEUE_INIT; /* the oldest first */
static size_t most_unfinished;

static void finish_oldest(void) {
    while (unfinished.length > most_unfinished) {
        Drawing *const drawing = g_queue_pop_head(&unfinished);
        Bytes drawn;
        Problem problem;
        require(tool_finish(drawing->run, &drawn, &problem), &problem);
        postprocess_drawing(drawing->out, drawing->settings, drawn);
        free(drawn.bytes);
        free(drawing);
    }
}

void drawing_start(Bytes script, Bytes data, DrawingSettings settings, FILE *out) {
    static const char *const words[] = {"gnuplot", "--default-settings", TOOL_INPUT, NULL};
    Drawing *const drawing = allocate(1, sizeof *drawing);
    *drawing = (Drawing){tool_start(words, script, data), settings, out};
    g_queue_push_tail(&unfinished, drawing);
    finish_oldest();
}

void drawing_allow_in_background(size_t most) {
    most_unfinished = most;
    finish_oldest();
}
