/* Tables 2 to 4 of Zaghloul and Ali's paper as printed, in the files that the report also reads. */
#ifndef TESTS_PAPER_TABLES_H
#define TESTS_PAPER_TABLES_H

#define PAPER_TABLE_2 "harness/report/paper/table2.csv"
#define PAPER_TABLE_3 "harness/report/paper/table3.csv"
#define PAPER_TABLE_4 "harness/report/paper/table4.csv"

/* Columns, counted from 0. Tables 2 and 3 start with x and y; Table 4 starts with tiny and the
 * largest errors in V and L. */
enum { TABLE_2_ALG916_V = 7, TABLE_2_ALG916_L = 8, TABLE_3_MAX_TERMS = 7 };

#endif
