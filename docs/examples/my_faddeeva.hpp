// Stands for your C++ code: Laplace's continued fraction for w, which is accurate for y >= 8.
#include <cmath>
#include <complex>

namespace my {

template <typename Real> std::complex<Real> w(std::complex<Real> z) {
    std::complex<Real> tail = 0;
    for (int k = 20; k > 0; k--) {
        tail = Real(k) / 2 / (z - tail);
    }
    return std::complex<Real>(0, 1 / std::sqrt(Real(M_PI))) / (z - tail);
}

} // namespace my
