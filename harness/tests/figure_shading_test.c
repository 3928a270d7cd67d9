#include "harness/figures/facets.h"
#include "harness/figures/map_labels.h"

#include <criterion/criterion.h>
#include <stdlib.h>

Test(figure_shading, a_steep_facet_is_coloured_by_height) {
    const FacetCorner wall[] = {{0, 0, 0}, {1, 0, 0}, {1, 1, 1}, {0, 1, 1}};
    Facets facets = {0};
    facets_add_shaded(&facets, wall, &(ColourScale){.bands = 8});
    cr_assert_eq(facets.count, 8);
    for (size_t band = 0; band < facets.count; band++) {
        double sum = 0;
        for (size_t i = 0; i < 4; i++) {
            const float *const corner = facets.quads[band][i];
            cr_expect_float_eq((double)corner[1], (double)corner[2], 1e-6);
            cr_expect_float_eq((double)corner[3], (double)band / 7, 1e-6);
            sum += (double)corner[2];
        }
        cr_expect_float_eq(sum / 4, ((double)band + 0.5) / 8, 1e-6);
    }
    free(facets.quads);
}

static Axis flat_scale_for(double least, double greatest) {
    double values[] = {least, least, least, greatest};
    unsigned char statuses[] = {STATUS_VALUE, STATUS_VALUE, STATUS_VALUE, STATUS_VALUE};
    const Grid grid = {.x.nodes = 2, .y.nodes = 2, .values = values, .statuses = statuses};
    return scale_of_map(&(Map){.panels = &(MapPanel){"", &grid}, .count = 1}).plot_axis.axis;
}

Test(figure_shading, a_flat_scale_stops_at_1_only_if_some_digits_are_right) {
    cr_expect_float_eq(flat_scale_for(1e-5, 3e9).hi, 1, 1e-9);
    const Axis high = flat_scale_for(200, 3e9);
    cr_expect_float_eq(high.lo, 100, 1e-9);
    cr_expect_float_eq(high.hi, 1e10, 1);
    const Axis narrow = flat_scale_for(1.1e10, 1.2e10);
    cr_expect(narrow.lo == 1.1e10 && narrow.hi == 1.2e10);
}

Test(figure_shading, a_flat_scale_goes_above_1_for_the_errors_of_a_negative_v) {
    double values[] = {1e-5, 1e-5, 1e-5, 3e9};
    unsigned char statuses[] = {STATUS_VALUE, STATUS_VALUE, STATUS_VALUE, STATUS_NEGATIVE};
    const Grid grid = {.x.nodes = 2, .y.nodes = 2, .values = values, .statuses = statuses};
    const ColourScale scale = scale_of_map(&(Map){.panels = &(MapPanel){"", &grid}, .count = 1});
    cr_expect_float_eq(scale.plot_axis.axis.hi, 1e10, 1);
}

Test(figure_shading, errors_of_rounding_alone_are_not_all_at_the_end_of_the_scale) {
    cr_expect_float_eq(flat_scale_for(0, 2e-16).lo, 1e-17, 1e-26);
    cr_expect_float_eq(flat_scale_for(0, 1e-9).lo, 1e-16, 1e-25);
}

Test(figure_shading, coordinates_are_written_like_errors) {
    cr_expect_str_eq(number_trimmed(4541.2, 3).text, "4540");
    cr_expect_str_eq(number_trimmed(27826, 3).text, "2.78e4");
    cr_expect_str_eq(number_trimmed(-6.3, 4).text, "-6.3");
    cr_expect_str_eq(number_trimmed(100, 5).text, "100");
    cr_expect_str_eq(number_trimmed(1e-20, 3).text, "1e-20");
    cr_expect_str_eq(number_shortest(1e-5).text, "1e-5");
    cr_expect_str_eq(number_shortest(6.300001).text, "6.300001");
}
