#ifndef SUPPORT_OUTPUT_H
#define SUPPORT_OUTPUT_H

/* Call before opening any file. One that took the descriptor of a closed standard stream would be
 * overwritten by results or messages. */
void output_reserve_closed_streams(void);

/* Fails if anything written to standard output was lost, as to a full disk or a closed pipe. */
void output_flush(void);

#endif
