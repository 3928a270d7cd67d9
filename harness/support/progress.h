/* One line of progress on standard error, shown only on a terminal. */
#ifndef SUPPORT_PROGRESS_H
#define SUPPORT_PROGRESS_H

void progress_show(const char *activity, double fraction_done);
void progress_clear(void);

#endif
