#ifndef SUPPORT_OUTPUT_H
#define SUPPORT_OUTPUT_H

/* Fails if anything written to standard output was lost, as to a full disk or a closed pipe. */
void output_flush(void);

#endif
