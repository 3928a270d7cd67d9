/* By default GSL ends the program at any error, even a tolerance that was narrowly missed. Between
 * these two calls it returns a status instead, on the calling thread only. */
#ifndef METHODS_QUIET_GSL_H
#define METHODS_QUIET_GSL_H

void quiet_gsl_begin(void);
void quiet_gsl_end(void);

#endif
