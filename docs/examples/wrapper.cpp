#include "my_faddeeva.hpp"
using Complex = std::complex<double>;
extern "C" void faddeeva_batch(size_t n, const Complex *z, Complex *w) { while (n--) *w++ = my::w(*z++); }
