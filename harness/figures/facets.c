#include "harness/figures/facets.h"

#include "harness/support/memory.h"

#include <math.h>

/* A facet is sliced if its height spans more colour bands than this. Slicing flatter ones would
 * only make the file larger. */
static const double STEEP = 1.5;

/* Clipping can add half as many corners again, and a facet is clipped twice: 4, 6, then 9. */
typedef struct {
    FacetCorner at[12];
    size_t count;
} Polygon;

static void add_quad(Facets *facets, const FacetCorner corners[4], float colour) {
    if (facets->count == facets->room) {
        facets->room = 2 * facets->room + 64;
        facets->quads = reallocate(facets->quads, facets->room, sizeof(Quad));
    }
    const FacetCorner gap = {0, 0, nan("")};
    const FacetCorner rows[] = {corners[0], corners[1], corners[3], corners[2], gap, gap};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        float *const fields = facets->quads[facets->count][i];
        fields[0] = (float)rows[i].x;
        fields[1] = (float)rows[i].y;
        fields[2] = (float)rows[i].height;
        fields[3] = colour;
    }
    facets->count++;
}

void facets_add_plain(Facets *facets, const FacetCorner corners[4], uint32_t rgb) {
    add_quad(facets, corners, -1 - (float)rgb);
}

/* The part above the level, or with a `side` of -1 below it, by Sutherland and Hodgman's rule. */
static Polygon clip(const Polygon *whole, double level, double side) {
    Polygon part = {0};
    for (size_t i = 0; i < whole->count; i++) {
        const FacetCorner from = whole->at[i];
        const FacetCorner to = whole->at[(i + 1) % whole->count];
        if (side * (from.height - level) >= 0) {
            part.at[part.count++] = from;
        }
        if ((from.height - level) * (to.height - level) < 0) {
            const double along = (level - from.height) / (to.height - from.height);
            part.at[part.count++] = (FacetCorner){from.x + along * (to.x - from.x),
                                                  from.y + along * (to.y - from.y), level};
        }
    }
    return part;
}

static void add_polygon(Facets *facets, const Polygon *polygon, float colour) {
    const FacetCorner *const at = polygon->at;
    for (size_t i = 1; i + 1 < polygon->count; i += 2) {
        const size_t last = i + 2 < polygon->count ? i + 2 : i + 1;
        add_quad(facets, (const FacetCorner[]){at[0], at[i], at[i + 1], at[last]}, colour);
    }
}

void facets_add_shaded(Facets *facets, const FacetCorner corners[4], const ColourScale *scale) {
    Polygon whole = {.count = 4};
    double lowest = 1;
    double highest = 0;
    for (size_t i = 0; i < whole.count; i++) {
        whole.at[i] = corners[i];
        lowest = fmin(lowest, corners[i].height);
        highest = fmax(highest, corners[i].height);
    }
    const double bands = scale->bands;
    if ((highest - lowest) * bands <= STEEP) {
        add_quad(facets, corners, scale_shade_at(scale, highest));
        return;
    }
    for (unsigned band = (unsigned)(lowest * bands); band < highest * bands; band++) {
        const Polygon above = clip(&whole, band / bands, 1);
        const Polygon slice = clip(&above, (band + 1) / bands, -1);
        add_polygon(facets, &slice, scale_shade_at(scale, (band + 0.5) / bands));
    }
}
