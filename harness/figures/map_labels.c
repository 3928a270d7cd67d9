#include "harness/figures/map_labels.h"

#include "harness/support/text.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Labels that are put together are interned, so that they last like the fixed ones. */
const char *cell_status_name(const Grid *grid, CellStatus status) {
    static const char *const names[STATUS_COUNT] = {[STATUS_EMPTY] = "no point",
                                                    [STATUS_OUTSIDE] = "outside the domain",
                                                    [STATUS_VALUE] = "graded",
                                                    [STATUS_NONFINITE] = "NaN or infinite"};
    const char *const part = measure_symbol(grid_function(grid)->function, MEASURE_RE);
    return status == STATUS_NEGATIVE ? g_intern_string(short_text("negative %s", part).text)
                                     : names[status];
}

const char *measure_symbol(const Function *function, Measure measure) {
    return measure <= MEASURE_IM ? function->part_symbols[measure] : function->symbol;
}

/* `measure` is MEASURE_COUNT if the panels differ in it. */
static ShortText error_label(const Function *function, Measure measure, Unit unit,
                             const char *against) {
    const char *const plain = unit == UNIT_ULP ? "" : "relative ";
    return short_text("%s%s%s%s%s%.1500s%s", measure == MEASURE_SCALED ? "scaled " : plain,
                      against != NULL ? "difference" : "error",
                      measure == MEASURE_COUNT ? "" : " in ",
                      measure == MEASURE_COUNT ? "" : measure_symbol(function, measure),
                      against != NULL ? " from " : "", against != NULL ? against : "",
                      unit == UNIT_ULP ? " (ulp)" : "");
}

const char *map_scale_label(const Map *map) {
    if (map->scale_label != NULL) {
        return map->scale_label;
    }
    const FunctionSpec *const spec = grid_function(map->panels[0].grid);
    Quantity shared = map->panels[0].grid->quantity;
    for (size_t k = 1; k < map->count; k++) {
        if (map->panels[k].grid->quantity.measure != shared.measure) {
            shared.measure = MEASURE_COUNT;
        }
    }
    ShortText label = short_text("time per point (ns)");
    if (shared.unit != UNIT_NANOSECONDS) {
        label = error_label(spec->function, shared.measure, shared.unit, map->against);
    } else if (spec->function != default_function.function) {
        label = short_text("time per point of %s (ns)", spec->function->symbol);
    }
    if (spec->precision != default_function.precision) {
        label = short_text("%s, %s precision", label.text, spec->precision->name);
    }
    return g_intern_string(label.text);
}

const char *map_x_label(const Grid *grid) {
    return grid->folded ? "|x|" : "x";
}

NumberText number_trimmed(double value, int digits) {
    NumberText number = number_rounded(value, digits);
    if (strchr(number.text, '.') != NULL) {
        const char *const exponent = number.text + strcspn(number.text, "e");
        size_t length = (size_t)(exponent - number.text);
        while (number.text[length - 1] == '0') {
            length--;
        }
        length -= number.text[length - 1] == '.';
        memmove(number.text + length, exponent, strlen(exponent) + 1);
    }
    return number;
}

NumberText number_shortest(double value) {
    int digits = 1;
    while (digits < 17 && strtod(number_rounded(value, digits).text, NULL) != value) {
        digits++;
    }
    return number_trimmed(value, digits);
}

/* The significant digits that locate the value on its axis: 3, and more if the axis is short
 * compared with the value. */
static int digits_on(const Axis *axis, double value) {
    const double zoom = axis->lo == axis->hi ? 1e3 : fabs(value / (axis->hi - axis->lo));
    return (int)fmin(3 + fmax(ceil(log10(zoom)), 0), 17);
}

char *map_worst_label(const Map *map, const Grid *grid) {
    if (map->hides_worst) {
        return NULL;
    }
    if (!grid->worst.found) {
        return text_copy("no point has a value");
    }
    const double x = creal(grid->worst.z);
    const double y = cimag(grid->worst.z);
    return text_format("%s %s%s at (%s, %s)", map->against != NULL ? "largest" : "worst",
                       number_rounded(grid->worst.value, 2).text,
                       grid->quantity.unit == UNIT_NANOSECONDS ? " ns" : "",
                       number_trimmed(x, digits_on(&grid->x, x)).text,
                       number_trimmed(y, digits_on(&grid->y, y)).text);
}

const char *map_worst_name(const Map *map) {
    return map->against != NULL ? "largest difference" : "worst point";
}

ShortText map_panel_letter(const Map *map, size_t panel) {
    char letters[16] = "";
    size_t start = sizeof letters - 1;
    for (size_t rest = panel + 1; rest > 0; rest = (rest - 1) / 26) {
        letters[--start] = (char)('a' + (rest - 1) % 26);
    }
    return map->has_letters ? short_text("(%s) ", letters + start) : (ShortText){""};
}

char *map_panel_title(const Map *map, size_t panel) {
    const Grid *const grid = map->panels[panel].grid;
    const char *const title = map->panels[panel].title;
    const Measure measure = grid->quantity.measure;
    ShortText part = {""};
    if (map->parts > 1) {
        part = short_text(": %s", measure <= MEASURE_IM
                                      ? measure_symbol(grid_function(grid)->function, measure)
                                      : measure_names[measure]);
    }
    return text_format("%s%s%s", map_panel_letter(map, panel).text, title != NULL ? title : "",
                       part.text);
}
