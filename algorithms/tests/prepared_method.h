/* A method made ready to evaluate, for the tests. */
#ifndef TESTS_PREPARED_METHOD_H
#define TESTS_PREPARED_METHOD_H

#include "algorithms/methods/method.h"

typedef struct {
    const Method *method;
    void *state;
    char label[96]; /* NAME:key=value, for messages */
} PreparedMethod;

/* `parameters` is "key=value,..." or "". Fails the test unless all_methods has the method and it
 * declares each key and value. */
PreparedMethod prepared_open(const char *name, const char *parameters);
void prepared_close(PreparedMethod *prepared);

double complex prepared_at(const PreparedMethod *prepared, double x, double y);
bool prepared_covers(const PreparedMethod *prepared, double x, double y);

/* One value, from a method that is opened for it and closed again. */
double complex method_value(const char *name, const char *parameters, double x, double y);

/* Calls `check` on every setting of every method. */
void for_each_setting(void (*check)(const PreparedMethod *prepared));

#endif
