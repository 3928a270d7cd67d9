#include "harness/figures/font.h"

#include "harness/support/text.h"

#include <fontconfig/fontconfig.h>
#include <glib.h>
#include <hb-subset.h>
#include <string.h>

static const char DEFAULT_FAMILY[] = "DejaVu Sans";

static hb_font_t *font;
static const char *selected; /* interned */

/* The name, as the font spells it, if it is one of the font's families; else NULL. */
static const char *family_named(const FcPattern *pattern, const char *name) {
    FcChar8 *family = NULL;
    for (int i = 0; FcPatternGetString(pattern, FC_FAMILY, i, &family) == FcResultMatch; i++) {
        if (g_ascii_strcasecmp((const char *)family, name) == 0) {
            return g_intern_string((const char *)family);
        }
    }
    return NULL;
}

/* The regular style of the family, or whatever fontconfig offers instead, or NULL. */
static FcPattern *best_match(const char *family) {
    FcPattern *const wanted = FcPatternBuild(NULL, FC_FAMILY, FcTypeString, family, NULL);
    FcConfigSubstitute(NULL, wanted, FcMatchPattern);
    FcDefaultSubstitute(wanted);
    FcResult result = FcResultNoMatch;
    FcPattern *const match = FcFontMatch(NULL, wanted, &result);
    FcPatternDestroy(wanted);
    return match;
}

static _Noreturn void fail_to_find(const char *family, const FcPattern *match) {
    FcChar8 *nearest = NULL;
    if (family == DEFAULT_FAMILY || match == NULL ||
        FcPatternGetString(match, FC_FAMILY, 0, &nearest) != FcResultMatch) {
        fail("cannot find the font %.100s; `make deps` installs what figures need", family);
    }
    fail("cannot find the font %.100s; the nearest is %.100s, and `fc-list : family` lists all",
         family, (const char *)nearest);
}

void font_select(const char *family) {
    family = family != NULL ? family : DEFAULT_FAMILY;
    if (selected != NULL && g_ascii_strcasecmp(selected, family) == 0) {
        return;
    }
    /* gnuplot copies the name into an SVG unescaped, and reads ',' and ':' as separators. */
    if (*family == '\0' ||
        family[strspn(family, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS " -.")] != '\0') {
        fail("a font cannot be named '%.100s'; give its family alone, such as 'DejaVu Serif'",
             family);
    }
    FcPattern *const match = best_match(family);
    FcChar8 *path = NULL;
    int index = 0;
    selected = match != NULL ? family_named(match, family) : NULL;
    if (selected == NULL || FcPatternGetString(match, FC_FILE, 0, &path) != FcResultMatch) {
        fail_to_find(family, match);
    }
    FcPatternGetInteger(match, FC_INDEX, 0, &index);
    hb_blob_t *const file = hb_blob_create_from_file((const char *)path);
    hb_face_t *const face = hb_face_create(file, (unsigned)index);
    if (hb_face_get_glyph_count(face) == 0) {
        fail("cannot read the font %s from '%.300s'; it must be TrueType or OpenType", selected,
             (const char *)path);
    }
    hb_font_destroy(font);
    font = hb_font_create(face);
    hb_face_destroy(face);
    hb_blob_destroy(file);
    FcPatternDestroy(match);
    FcFini();
}

const char *font_family(void) {
    font_select(selected);
    return selected;
}

double font_advance(unsigned code) {
    font_select(selected);
    hb_codepoint_t glyph = 0;
    if (!hb_font_get_nominal_glyph(font, code, &glyph)) {
        return 0.9; /* another font will supply it, and few characters are wider */
    }
    return (double)hb_font_get_glyph_h_advance(font, glyph) /
           hb_face_get_upem(hb_font_get_face(font));
}

void font_write_subset(FILE *out, const char *text) {
    font_select(selected);
    hb_subset_input_t *const input = hb_subset_input_create_or_fail();
    if (input == NULL) {
        fail("out of memory");
    }
    hb_subset_input_set_flags(input, HB_SUBSET_FLAGS_NO_HINTING);
    unsigned code = 0;
    for (size_t n = 0; *text != '\0' && (n = text_decode(text, &code)) > 0; text += n) {
        hb_set_add(hb_subset_input_unicode_set(input), code);
    }
    hb_face_t *const subset = hb_subset_or_fail(hb_font_get_face(font), input);
    if (subset == NULL) {
        fail("cannot embed the font %s in the SVG", selected);
    }
    hb_blob_t *const file = hb_face_reference_blob(subset);
    char *const base64 =
        g_base64_encode((const guchar *)hb_blob_get_data(file, NULL), hb_blob_get_length(file));
    fputs(base64, out);
    g_free(base64);
    hb_blob_destroy(file);
    hb_face_destroy(subset);
    hb_subset_input_destroy(input);
}
