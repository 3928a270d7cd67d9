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
#include "algorithms/methods/shared/gauss_hermite.h"
#include "algorithms/methods/shared/hui.h"
#include "algorithms/methods/shared/regions.h"
#include "algorithms/methods/shared/upper_half_plane.h"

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

/* look_up reads a whole number of its rows. */
enum { PADDED_TERMS = 2 * ROW_LENGTH };

typedef struct {
    double re[PADDED_TERMS], im[PADDED_TERMS]; /* of g_n; the last of `re` is ln(ACCURACY/|g_1|) */
} TaylorCentre;

/* The Taylor coefficients about each tabulated point, which the original finds anew at each call.
 */
typedef struct {
    double minus_two_over[MAX_DEGREE_IN_Y + 1];
    double c[REAL_CENTRES][PADDED_TERMS];
    TaylorCentre centres[LATTICE][LATTICE];
} TaylorTables;

/* The coefficients of F about a, from F(a) and F' = 1 - 2aF. */
static void expand_dawson(const TaylorTables *tables, double a, double value, double *c) {
    c[0] = value;
    c[1] = 1 - 2 * a * value;
    for (int n = 2; n <= MAX_DEGREE; n++) {
        c[n] = tables->minus_two_over[n] * (a * c[n - 1] + c[n - 2]);
    }
}

/* The coefficients of w about j + ik, from w' = 2i/sqrt(pi) - 2zw. */
static void expand_w(TaylorTables *tables, int j, int k) {
    double *const re = tables->centres[j - 1][k - 1].re;
    double *const im = tables->centres[j - 1][k - 1].im;
    re[0] = lattice[j - 1][k - 1][0];
    im[0] = lattice[j - 1][k - 1][1];
    for (int n = 1; n <= MAX_DEGREE; n++) {
        re[n] = tables->minus_two_over[n] *
                ((j * re[n - 1] - k * im[n - 1]) + (n == 1 ? 0 : re[n - 2]));
        im[n] = tables->minus_two_over[n] *
                ((j * im[n - 1] + k * re[n - 1]) + (n == 1 ? -ONE_OVER_SQRT_PI : im[n - 2]));
    }
    re[PADDED_TERMS - 1] = log(ACCURACY / hypot(re[1], im[1]));
}

static const char *prepare(void *state, const double *parameters) {
    (void)parameters;
    TaylorTables *const tables = state;
    for (int n = 1; n <= MAX_DEGREE_IN_Y; n++) {
        tables->minus_two_over[n] = -2.0 / n;
    }
    for (int k = 0; k < REAL_CENTRES; k++) {
        expand_dawson(tables, k / 2.0, dawson[k], tables->c[k]);
    }
    for (int j = 1; j <= LATTICE; j++) {
        for (int k = 1; k <= LATTICE; k++) {
            expand_w(tables, j, k);
        }
    }
    return NULL;
}

/* min(most, trunc(value)), for a value above -1. */
KERNEL Vector truncated(Vector value, Vector most) {
    return pick(less(value, most), round_down(larger(value, splat(0))), most);
}

KERNEL void look_up_terms(const double *table, size_t stride, Vector row, Vector c[PADDED_TERMS]) {
    const RowNumbers rows = row_numbers(row + ROUNDING_SHIFT);
    look_up(table, stride, &rows, c);
    look_up(table + ROW_LENGTH, stride, &rows, c + ROW_LENGTH);
}

KERNEL Vector dawson_on_axis(const TaylorTables *tables, Vector x) {
    const Vector k = truncated(2.0 * x + 0.5, splat(REAL_CENTRES - 1));
    Vector c[PADDED_TERMS];
    look_up_terms(tables->c[0], sizeof tables->c[0], k, c);
    const Vector d = x - k / 2.0;
    const Vector degree =
        keep(is_above(magnitude(d), NEGLIGIBLE),
             truncated(log(ACCURACY) / in_each_lane(log, magnitude(d)) + 0.5, splat(MAX_DEGREE)));
    Vector sum = splat(0);
    UNROLLED
    for (int n = MAX_DEGREE; n >= 0; n--) {
        if (any(is_at_least(degree, n))) {
            sum = keep(is_at_least(degree, n), sum * d + c[n]);
        }
    }
    return sum;
}

/* The original has 0.1 and 0.9 in single precision. */
KERNEL Vector degree_in_y(Vector x, Vector y) {
    const Vector least = pick(is_below(x, 3), splat(9), pick(is_below(x, 4), splat(8), splat(7)));
    const Vector growth =
        pick(is_below(x, 3), splat(16), pick(is_below(x, 4), splat(17), splat(14)));
    const Vector more = growth * (y - (double)0.1F) / (double)0.9F + 0.5;
    return least + pick(is_at_most(more, -1), -round_down(-more),
                        truncated(more, (double)MAX_DEGREE_IN_Y - least));
}

/* w = exp(-z^2) + (2i/sqrt(pi)) F(z), reaching z first along the real axis and then upwards, with
 * the coefficients c of F about x. */
KERNEL ComplexVector region_1(const TaylorTables *tables, Vector x, Vector y) {
    const Vector f = dawson_on_axis(tables, x);
    const Vector degree = degree_in_y(x, y);
    Vector earlier_c = f;
    Vector c = 1.0 - 2.0 * x * f;
    Vector power = y; /* (iy)^n, without the factor i of an odd n */
    Vector re = f;
    Vector im = c * power;
    for (int n = 2; any(is_at_least(degree, n)); n++) {
        const Vector next_c = tables->minus_two_over[n] * (x * c + earlier_c);
        earlier_c = c;
        c = next_c;
        if (n % 2 == 1) {
            power *= y;
            im += keep(is_at_least(degree, n), c * power);
        } else {
            power *= -y;
            re += keep(is_at_least(degree, n), c * power);
        }
    }
    const ComplexVector gaussian = libm_cexp((ComplexVector){y * y - x * x, 2.0 * x * y});
    return (ComplexVector){gaussian.re - M_2_SQRTPI * im, M_2_SQRTPI * re - gaussian.im};
}

/* The nearest of 1 ... 5 to a value of at least 1. An exact half goes down. */
KERNEL Vector nearest_lattice_coordinate(Vector value) {
    return truncated(-round_down(0.5 - value), splat(LATTICE));
}

KERNEL ComplexVector region_3(const TaylorTables *tables, Vector x, Vector y) {
    const Vector j = nearest_lattice_coordinate(x);
    const Vector k = nearest_lattice_coordinate(y);
    const Vector row = (j - 1.0) * (double)LATTICE + (k - 1.0);
    Vector re[PADDED_TERMS];
    Vector im[PADDED_TERMS];
    look_up_terms(tables->centres[0][0].re, sizeof(TaylorCentre), row, re);
    look_up_terms(tables->centres[0][0].im, sizeof(TaylorCentre), row, im);
    const ComplexVector d = {x - j, y - k};
    const Vector log_distance = 0.5 * in_each_lane(log, d.re * d.re + d.im * d.im);
    const Vector degree =
        keep(is_at_least(larger(magnitude(d.re), magnitude(d.im)), NEGLIGIBLE),
             1.0 + truncated(re[PADDED_TERMS - 1] / log_distance, splat(MAX_DEGREE - 1)));
    ComplexVector sum = splat_complex(0, 0);
    UNROLLED
    for (int n = MAX_DEGREE; n >= 0; n--) {
        if (any(is_at_least(degree, n))) {
            sum = pick_complex(is_at_least(degree, n),
                               plus(times(sum, d), (ComplexVector){re[n], im[n]}), sum);
        }
    }
    return sum;
}

enum { REGION_4, REGION_1_ON_AXIS, REGION_1, REGION_2, REGION_3, REGIONS };

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    switch (region) {
    case REGION_4: /* takes NaN too, which so never becomes an index */
        return opposite(both(is_at_most(magnitude(z.re), 5.8), is_at_most(z.im, 5)));
    case REGION_1_ON_AXIS:
        return is_at_most(z.im, NEGLIGIBLE);
    case REGION_1:
        return is_at_most(z.im, 1);
    default:
        return is_below(magnitude(z.re), 1);
    }
}

KERNEL ComplexVector for_positive_x(const TaylorTables *tables, int region, Vector x, Vector y) {
    const ComplexVector t = {y, -x};
    switch (region) {
    case REGION_1_ON_AXIS:
        return (ComplexVector){in_each_lane(exp, -x * x), M_2_SQRTPI * dawson_on_axis(tables, x)};
    case REGION_1:
        return region_1(tables, x, y);
    case REGION_2:
        return quotient(POLYNOMIAL(hui_a6, t), POLYNOMIAL(hui_b6, t));
    case REGION_3:
        return region_3(tables, x, y);
    default:
        return gauss_hermite_sum(nodes, sizeof nodes / sizeof *nodes, (ComplexVector){x, y});
    }
}

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    return conjugate_where(has_sign_bit(z.re),
                           for_positive_x(state, region, magnitude(z.re), z.im));
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_regions(state, REGIONS, n, z, w);
}

DEFINE_METHOD(shippony_read) = {
    .name = "shippony-read",
    .title = "Shippony and Read",
    .authors = "Shippony and Read",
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
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
