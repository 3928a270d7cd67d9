// Calls libfaddeyeva from C++ on a vector, and prints V and L of w(1 + 2i).
#include <complex>
#include <cstdio>
#include <faddeyeva.h>
#include <vector>

int main() {
    const std::vector<std::complex<double>> z = {{0, 2}, {1, 2}, {2, 2}};
    std::vector<std::complex<double>> w(z.size());
    faddeyeva_w_array(z.size(), z.data(), w.data());
    const std::complex<double> alone = faddeyeva_w({1, 2});
    std::printf("%.12f %.12f\n", w[1].real(), w[1].imag());
    return alone == w[1] ? 0 : 1; // one point and an array give the same bits
}
