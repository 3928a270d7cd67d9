#ifndef SUPPORT_OUTPUT_H
#define SUPPORT_OUTPUT_H

/* Opens /dev/null in place of any standard stream that is closed. Call it before opening a file,
 * which could otherwise get descriptor 1 or 2 and be overwritten by results or messages. */
void output_reserve_closed_streams(void);

/* Fails if anything written to standard output was lost, as to a full disk or a closed pipe. */
void output_flush(void);

#endif
