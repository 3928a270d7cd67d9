/* Hui, Armstrong and Wray's approximation for p = 6, w = A6(t)/B6(t), which other methods use in
 * part of the plane. Coefficients run from degree 0 upwards. */
#ifndef METHODS_HUI_H
#define METHODS_HUI_H

static const double hui_a6[] = {
    122.607931777104326, 214.382388694706425, 181.928533092181549, 93.155580458138441,
    30.180142196210589,  5.912626209773153,   0.564189583562615,
};
static const double hui_b6[] = {
    122.607931773875350, 352.730625110963558, 457.334478783897737, 348.703917719495792,
    170.354001821091472, 53.992906912940207,  10.479857114260399,  1,
};

#endif
