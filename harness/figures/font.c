#include "harness/figures/font.h"

#include "harness/support/text.h"

#include <fontconfig/fontconfig.h>
#include <glib.h>
#include <hb-subset.h>

static hb_font_t *font;

void font_load(void) {
    if (font != NULL) {
        return;
    }
    /* A list, unlike fontconfig's best match, never offers another font instead. */
    FcPattern *const wanted = FcNameParse((const FcChar8 *)"DejaVu Sans:style=Book");
    FcObjectSet *const fields = FcObjectSetBuild(FC_FILE, NULL);
    FcFontSet *const found = FcFontList(NULL, wanted, fields);
    FcChar8 *path = NULL;
    if (found == NULL || found->nfont == 0 ||
        FcPatternGetString(found->fonts[0], FC_FILE, 0, &path) != FcResultMatch) {
        fail("cannot find the font DejaVu Sans; `make deps` installs what figures need");
    }
    hb_blob_t *const file = hb_blob_create_from_file((const char *)path);
    hb_face_t *const face = hb_face_create(file, 0);
    if (hb_face_get_glyph_count(face) == 0) {
        fail("cannot read the font DejaVu Sans from '%.300s'", (const char *)path);
    }
    font = hb_font_create(face);
    hb_face_destroy(face);
    hb_blob_destroy(file);
    FcFontSetDestroy(found);
    FcObjectSetDestroy(fields);
    FcPatternDestroy(wanted);
    FcFini();
}

double font_advance(unsigned code) {
    font_load();
    hb_codepoint_t glyph = 0;
    hb_font_get_nominal_glyph(font, code, &glyph);
    return (double)hb_font_get_glyph_h_advance(font, glyph) /
           hb_face_get_upem(hb_font_get_face(font));
}

void font_write_subset(FILE *out, const char *text) {
    font_load();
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
        fail("cannot embed the font DejaVu Sans in the SVG");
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
