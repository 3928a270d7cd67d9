/* Repeats passes over an array until they have stopped getting faster. The clock is the caller's,
 * so that the rule can be tested on made-up times. */
#ifndef IMPLEMENTATIONS_WARM_UP_H
#define IMPLEMENTATIONS_WARM_UP_H

/* In seconds. Quick passes are timed several at a time, in samples of at least `shortest_sample`,
 * which hides the cost of reading the clock. The passes go on for `least` even if they seem steady,
 * and stop after `most` even if they do not. */
typedef struct {
    double shortest_sample, least, most;
} WarmUpLimits;

typedef struct {
    double seconds;  /* of one pass, in the fastest of the last three samples */
    unsigned passes; /* how many were made; 1 if the first took `most` by itself */
} WarmUpResult;

/* Makes that many passes, and returns the seconds that they took together. */
typedef double PassTimer(void *context, unsigned passes);

/* The passes have settled when three samples in a row have together gained less than 1%. */
WarmUpResult warm_up(const WarmUpLimits *limits, PassTimer *seconds_of, void *context);

#endif
