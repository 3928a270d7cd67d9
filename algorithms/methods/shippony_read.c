/* Source:  Z. Shippony and W. G. Read, J. Quant. Spectrosc. Radiat. Transfer 50 (1993) 635-646, as
 *          transcribed in MoogStokes, which may lack the authors' correction of 2003.
 * Formula: for x >= 0, and by symmetry for x < 0,
 *            I    x <= 5.8, y <= 1           two Taylor series of Dawson's integral F
 *            II   x < 1, 1 < y <= 5          Hui's rational function for p = 6
 *            III  1 <= x <= 5.8, 1 < y <= 5  a Taylor series of w about the nearest j + ik
 *            IV   x > 5.8 or y > 5           the Gauss-Hermite rule of 8 points
 * Domain:  y >= 0.
 * Failure: region IV lacks the term exp(-x^2). At (6.3, 1e-20), where V = 5.7925e-18, it gives
 *          1.4789e-22. For y <= 1e-12 region I drops the term linear in y: at (5.8, 1e-12), where
 *          V = 2.0038e-14, it gives 2.4566e-15. The negative values that Zaghloul and Ali report at
 *          x = 1.5 do not occur in this version. */
#include "algorithms/methods/arithmetic.h"
#include "algorithms/methods/gauss_hermite.h"
#include "algorithms/methods/hui.h"
#include "algorithms/methods/method.h"
#include "algorithms/methods/upper_half_plane.h"

#define ACCURACY 1e-8
#define NEGLIGIBLE 1e-12

enum { REAL_CENTRES = 11, LATTICE = 5, MAX_DEGREE = 13, MAX_DEGREE_IN_Y = 25 };

/* F(k/2) */
static const double dawson[REAL_CENTRES] = {0,
                                            0.4244363835020223,
                                            0.5380795069127685,
                                            0.4282490710853986,
                                            0.3013403889237919,
                                            0.2230837221674355,
                                            0.1782710306105583,
                                            0.1496215930807565,
                                            0.1293480012360052,
                                            0.1140886102268250,
                                            0.1021340744242768};

/* V and L at j + ik, for j and k from 1 to 5 */
static const double lattice[LATTICE][LATTICE][2] = {
    {{0.3047442052569126, 0.2082189382028316},
     {0.2184926152748907, 0.09299780939260188},
     {0.1642611363929863, 0.05019713513524858},
     {0.1298881599308405, 0.03077886081705883},
     {0.1067977383980653, 0.02060408871468425}},
    {{0.1402395813662779, 0.2222134401798991},
     {0.1479527595120158, 0.1311797170842179},
     {0.1307574696698486, 0.08111265047745665},
     {0.1121394779021160, 0.05348899385296694},
     {0.09649811260664139, 0.03735165315636876}},
    {{0.06531777728904696, 0.1739183154163490},
     {0.09271076642644334, 0.1283169622282616},
     {0.09640250558304454, 0.09123632600421876},
     {0.09093390419476534, 0.06559233052791429},
     {0.08298773797690175, 0.04838936520291309}},
    {{0.03628145648998864, 0.1358389510006551},
     {0.05968692961044590, 0.1132100561244882},
     {0.06979096164964831, 0.08934000024036491},
     {0.07157043342636532, 0.06937451861377146},
     {0.06923620958049143, 0.05407022703592907}},
    {{0.02300313259405996, 0.1103328325535800},
     {0.04064367633349437, 0.09798731115657190},
     {0.05122599656738663, 0.08283691317190719},
     {0.05599737714252388, 0.06829488564492278},
     {0.05696543988817697, 0.05583874277539103}},
};

static const NodePair nodes[] = {
    {2.9306374202572440192, 0.00019960407221136761921},
    {1.9816567566958429259, 0.017077983007413475456},
    {1.1571937124467801947, 0.20780232581489187954},
    {0.38118699020732211685, 0.66114701255824129103},
};

typedef struct {
    double complex g[MAX_DEGREE + 1];
    double log_ratio; /* ln(ACCURACY/|g_1|) */
} TaylorCentre;

/* The Taylor coefficients about each tabulated point, which the original finds anew at each call.
 */
typedef struct {
    double minus_two_over[MAX_DEGREE_IN_Y + 1];
    double c[REAL_CENTRES][MAX_DEGREE + 1];
    TaylorCentre centres[LATTICE][LATTICE];
} TaylorTables;

/* The coefficients of F about a, from F(a) and F' = 1 - 2aF. */
static inline void expand_dawson(const TaylorTables *tables, double a, double value, int degree,
                                 double *c) {
    c[0] = value;
    c[1] = 1 - 2 * a * value;
    for (int n = 2; n <= degree; n++) {
        c[n] = tables->minus_two_over[n] * (a * c[n - 1] + c[n - 2]);
    }
}

/* The coefficients of w about j + ik, from w' = 2i/sqrt(pi) - 2zw. */
static void expand_w(TaylorTables *tables, int j, int k) {
    TaylorCentre *const centre = &tables->centres[j - 1][k - 1];
    double complex *const g = centre->g;
    const double complex z0 = complex_of(j, k);
    g[0] = complex_of(lattice[j - 1][k - 1][0], lattice[j - 1][k - 1][1]);
    g[1] = 2.0 * (complex_of(0, ONE_OVER_SQRT_PI) - product(z0, g[0]));
    for (int n = 2; n <= MAX_DEGREE; n++) {
        g[n] = tables->minus_two_over[n] * (product(z0, g[n - 1]) + g[n - 2]);
    }
    centre->log_ratio = log(ACCURACY / cabs(g[1]));
}

static const char *prepare(void *state, const double *parameters) {
    (void)parameters;
    TaylorTables *const tables = state;
    for (int n = 1; n <= MAX_DEGREE_IN_Y; n++) {
        tables->minus_two_over[n] = -2.0 / n;
    }
    for (int k = 0; k < REAL_CENTRES; k++) {
        expand_dawson(tables, k / 2.0, dawson[k], MAX_DEGREE, tables->c[k]);
    }
    for (int j = 1; j <= LATTICE; j++) {
        for (int k = 1; k <= LATTICE; k++) {
            expand_w(tables, j, k);
        }
    }
    return NULL;
}

/* min(most, trunc(value)) */
static inline int truncated(double value, int most) {
    return value < most ? (int)value : most;
}

static double dawson_on_axis(const TaylorTables *tables, double x) {
    const int k = truncated(2 * x + 0.5, REAL_CENTRES - 1);
    const double *const c = tables->c[k];
    const double d = x - k / 2.0;
    if (fabs(d) <= NEGLIGIBLE) {
        return c[0];
    }
    int n = truncated(log(ACCURACY) / log(fabs(d)) + 0.5, MAX_DEGREE);
    double sum = c[n];
    while (n-- > 0) {
        sum = sum * d + c[n];
    }
    return sum;
}

/* The original has 0.1 and 0.9 in single precision. */
static int degree_in_y(double x, double y) {
    static const struct {
        int least;
        double growth;
    } bands[] = {{9, 16}, {8, 17}, {7, 14}};
    const int band = (x >= 3) + (x >= 4);
    const double more = bands[band].growth * (y - (double)0.1F) / (double)0.9F + 0.5;
    return bands[band].least + truncated(more, MAX_DEGREE_IN_Y - bands[band].least);
}

/* w = exp(-z^2) + (2i/sqrt(pi)) F(z), reaching z first along the real axis and then upwards. */
static double complex region_1(const TaylorTables *tables, double x, double y) {
    const double f = dawson_on_axis(tables, x);
    if (y <= NEGLIGIBLE) {
        return complex_of(exp(-x * x), M_2_SQRTPI * f);
    }
    const int degree = degree_in_y(x, y);
    double c[MAX_DEGREE_IN_Y + 1];
    expand_dawson(tables, x, f, degree, c);
    double re = f;
    double im = 0;
    double power = 1; /* (iy)^n, without the factor i of an odd n */
    for (int n = 1; n <= degree; n++) {
        if (n % 2 == 1) {
            power *= y;
            im += c[n] * power;
        } else {
            power *= -y;
            re += c[n] * power;
        }
    }
    const double size = exp(y * y - x * x);
    return complex_of(size * cos(2 * x * y) - M_2_SQRTPI * im,
                      M_2_SQRTPI * re - size * sin(2 * x * y));
}

/* The nearest of 1 ... 5 to a value of at least 1. An exact half goes down. */
static int nearest_lattice_coordinate(double value) {
    return truncated(ceil(value - 0.5), LATTICE);
}

static double complex region_3(const TaylorTables *tables, double x, double y) {
    const int j = nearest_lattice_coordinate(x);
    const int k = nearest_lattice_coordinate(y);
    const TaylorCentre *const centre = &tables->centres[j - 1][k - 1];
    const double dx = x - j;
    const double dy = y - k;
    if (fabs(dx) < NEGLIGIBLE && fabs(dy) < NEGLIGIBLE) {
        return centre->g[0];
    }
    int n = 1 + truncated(centre->log_ratio / (0.5 * log(dx * dx + dy * dy)), MAX_DEGREE - 1);
    double complex sum = centre->g[n];
    while (n-- > 0) {
        sum = product(sum, complex_of(dx, dy)) + centre->g[n];
    }
    return sum;
}

/* A NaN fails the first test, and so never becomes an index. */
static double complex for_positive_x(const TaylorTables *tables, double x, double y) {
    if (!(x <= 5.8 && y <= 5)) {
        return gauss_hermite_sum(nodes, sizeof nodes / sizeof *nodes, complex_of(x, y));
    }
    if (y <= 1) {
        return region_1(tables, x, y);
    }
    if (x < 1) {
        const double complex t = complex_of(y, -x);
        return quotient(POLYNOMIAL(hui_a6, t), POLYNOMIAL(hui_b6, t));
    }
    return region_3(tables, x, y);
}

static double complex at_point(const void *state, double complex z) {
    const double complex w = for_positive_x(state, fabs(creal(z)), cimag(z));
    return signbit(creal(z)) ? conj(w) : w;
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    method_loop(at_point, state, n, z, w);
}

const Method shippony_read_method = {
    .name = "shippony-read",
    .title = "Shippony and Read",
    .citation = "Z. Shippony and W. G. Read, A highly accurate Voigt function algorithm, J. Quant. "
                "Spectrosc. Radiat. Transfer 50 (1993) 635-646",
    .outline = "Taylor series about tabulated points, Hui's rational function near the imaginary "
               "axis, and Gauss-Hermite quadrature further out. This is a third party's version, "
               "from MoogStokes, and may lack the authors' correction of 2003. So it is not held "
               "to the 1e-8 that they state, and its faults need not be theirs.",
    .domain = UPPER_HALF_PLANE,
    .settings = (const Setting[]){{"", {STATES_NOTHING, 0}}, {0}},
    .state_size = sizeof(TaylorTables),
    .prepare = prepare,
    .covers = covers_upper_half_plane,
    .evaluate = evaluate,
};
