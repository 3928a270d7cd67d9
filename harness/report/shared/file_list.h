/* A report lists its files in .fadbench-files, so that the next one in that folder can remove those
 * that it lacks, and no others. */
#ifndef SHARED_FILE_LIST_H
#define SHARED_FILE_LIST_H

#include "harness/report/shared/output.h"

/* Stages the list, commits all that is staged, and removes what is left of the earlier report. */
void file_list_commit(const ReportOutput *output);

#endif
