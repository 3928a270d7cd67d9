/* data/cairo-1.18.pdf is a line that gnuplot 6.0 drew with cairo 1.18.4, which compresses the date.
 */
#include "harness/figures/pdf_date.h"
#include "harness/support/problem.h"
#include "harness/support/text.h"

#include <criterion/criterion.h>
#include <glib.h>
#include <stdlib.h>
#include <string.h>

static Bytes fixture(void) {
    Bytes pdf;
    cr_assert(
        g_file_get_contents("harness/tests/data/cairo-1.18.pdf", &pdf.bytes, &pdf.size, NULL));
    return pdf;
}

static Bytes without_date(Bytes pdf) {
    TextBuffer buffer;
    pdf_write_without_date(text_open(&buffer), pdf);
    char *const bytes = text_close(&buffer);
    return (Bytes){bytes, buffer.size};
}

static const char *find(Bytes pdf, const char *text) {
    for (size_t i = 0; i < pdf.size; i++) {
        if (g_str_has_prefix(pdf.bytes + i, text)) {
            return pdf.bytes + i + strlen(text);
        }
    }
    return NULL;
}

Test(pdf_date, a_compressed_date_goes_and_every_offset_stays_right) {
    const Bytes drawn = fixture();
    const Bytes pdf = without_date(drawn);
    cr_expect(find(pdf, "/Producer (cairo") != NULL && find(pdf, "/CreationDate") == NULL);

    const char *const references = pdf.bytes + strtoul(find(pdf, "startxref\n"), NULL, 10);
    cr_assert_not_null(strstr(references, "/W [1 4 2]"));
    const size_t count = strtoul(strstr(references, "/Size ") + strlen("/Size "), NULL, 10);
    cr_expect(g_str_has_prefix(references, short_text("%zu 0 obj", count - 1).text));
    const unsigned char *entry =
        (const unsigned char *)strstr(references, "stream\n") + strlen("stream\n");
    size_t placed = 0;
    for (size_t i = 0; i < count; i++, entry += 7) {
        if (entry[0] == 1) { /* the others are unused, or inside a stream of objects */
            const size_t offset =
                (size_t)(entry[1] << 24 | entry[2] << 16 | entry[3] << 8 | entry[4]);
            cr_assert_lt(offset, pdf.size);
            cr_expect(g_str_has_prefix(pdf.bytes + offset, short_text("%zu 0 obj", i).text));
            placed++;
        }
    }
    cr_expect_geq(placed, 3);
    cr_expect(g_str_has_prefix((const char *)entry, "\nendstream"));

    /* The stream that held the date is the last before the object that has its length. */
    const char *const length = find(pdf, short_text("endobj\n%zu 0 obj\n", count - 2).text);
    const char *const end =
        length - strlen(short_text("\nendstream\nendobj\n%zu 0 obj\n", count - 2).text);
    cr_expect(g_str_has_prefix(end - strtoul(length, NULL, 10) - strlen("stream\n"), "stream\n"));
    g_free(drawn.bytes);
    free(pdf.bytes);
}

Test(pdf_date, a_file_that_is_cut_short_is_copied) {
    const Bytes drawn = fixture();
    const size_t least = (size_t)(find(drawn, "/Type /XRef") - drawn.bytes) + 100;
    for (size_t size = least; size-- > 0;) {
        drawn.bytes[size] = '\0';
        const Bytes copy = without_date((Bytes){drawn.bytes, size});
        cr_assert(copy.size == size && memcmp(copy.bytes, drawn.bytes, size) == 0, "at %zu", size);
        free(copy.bytes);
    }
    g_free(drawn.bytes);
}
