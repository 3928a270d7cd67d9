/* The conventions of every JSON document that the program writes. */
#ifndef SUPPORT_JSON_H
#define SUPPORT_JSON_H

#include <complex.h>
#include <jansson.h>
#include <stdio.h>

/* JSON has no infinity or NaN, so they become the strings "inf", "-inf" and "nan". */
json_t *json_of_number(double value);

/* [x, y] */
json_t *json_of_point(double complex z);

/* Accepts any bytes, as a file name may hold. */
json_t *json_of_text(const char *text);

/* Writes the document and releases it. */
void json_write(FILE *out, json_t *document);

#endif
