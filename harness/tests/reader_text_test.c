#include "harness/points/reader/value_file.h"
#include "harness/points/reader/value_line.h"
#include "harness/support/memory.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <string.h>
#include <sys/resource.h>

enum { KEPT_ROWS = 10 };

typedef struct {
    bool good;
    size_t count;
    double rows[KEPT_ROWS][4];
    ValueFileFacts facts;
    Problem problem;
} ReadResult;

static void keep(void *context, const ValueRow *row) {
    ReadResult *const result = context;
    const double parts[4] = {creal(row->z), cimag(row->z), creal(row->w), cimag(row->w)};
    memcpy(result->rows[result->count++ % KEPT_ROWS], parts, sizeof parts);
}

static ReadResult read_stream(FILE *in, ValueColumns columns) {
    cr_assert_not_null(in);
    ReadResult result = {0};
    result.good = value_file_read(in, "f", columns, keep, &result, &result.facts, &result.problem);
    fclose(in);
    return result;
}

static ReadResult read_bytes(const char *bytes, size_t size, ValueColumns columns) {
    FILE *const file = tmpfile();
    cr_assert_not_null(file);
    fwrite(bytes, 1, size, file);
    rewind(file);
    return read_stream(file, columns);
}

static ReadResult read_text(const char *text, ValueColumns columns) {
    return read_bytes(text, strlen(text), columns);
}

static bool same(double a, double b) {
    return isnan(a) ? isnan(b) != 0 : a == b && !signbit(a) == !signbit(b);
}

static void expect_two_rows(const ReadResult *result, size_t parts, const char *text) {
    static const double expected[2][4] = {{1.5, -2, 0.25, -4}, {5, 6.5, 7, 8}};
    cr_assert(result->good, "%s\n%s", text, result->problem.text);
    cr_assert(result->count == 2 && result->facts.rows == 2, "%s", text);
    for (size_t i = 0; i < 8; i++) {
        cr_expect_eq(result->rows[i / 4][i % 4], i % 4 < parts ? expected[i / 4][i % 4] : 0, "%s",
                     text);
    }
}

static void expect_refusal(const ReadResult *result, const char *cause) {
    cr_assert_not(result->good, "accepted instead of: %s", cause);
    cr_expect_not_null(strstr(result->problem.text, cause), "'%s' lacks '%s'", result->problem.text,
                       cause);
}

Test(reader, reads_every_layout) {
    static const char *const texts[] = {
        "1.5 -2 0.25 -4\n5 6.5 7 8",
        "1.5,-2,0.25,-4\r5,6.5,7,8\r",
        "1.5, -2, 0.25, -4,\r\n\r\n5, 6.5, 7, 8,\r\n\x1a",
        "1.5\t-2\t0.25\t-4\n5\t\t6.5 7\t8\n",
        "1,5 -2 0,25 -4\n5 6,5 7 8\n",
        "sep=;\nX;Y;V;L\n1,5;-2;0,25;-4\n5;6,5;7;8\n;;;\n",
        "\"x\",\"y\",\"re\",\"im\"\n\"1,5\",\"-2\",\"0,25\",\"-4\"\n5,\"6,5\",7,8\n",
        "\xef\xbb\xbfVoigt check,,,\n,,,\nL,V,y,x\n-4,0.25,-2,1.5\n8,7,6.5,5\n",
        "2024 run 7\nx y Re(w) Im(w)\n--- ---\n1.5 -2 0.25 -4\n5 6.5 7 8\n",
        "Re z  Im z  Re w  Im w\n1.5 -2 0.25 -4\n5 6.5 7 8\n",
        "x [1],y (cm-1),\"V(x, y)\",L(x,y)\n1.5,-2,0.25,-4\n5,6.5,7,8\n",
        "Values of w at z\n1.5 -2 0.25 -4\n5 6.5 7 8\n",
        "Voigt\nmade today\nx,y,re,im\n1.5,-2,0.25,-4\n5,6.5,7,8\n",
        "# Faddeeva w(z)\n####\n#NOTE\n1.5 -2 0.25 -4\n#1 2 3 4\n# x y re im\n5 6.5 7 8\n",
        "id,x,y,re,im\n# a,1,2,3,4\n\"#1\",1.5,-2,0.25,-4\n#note\nb,5,6.5,7,8\n",
        "```csv\ny,x,re,im\n-2,1.5,0.25,-4\n6.5,5,7,8\n```\n",
        "V1,V2,V3,V4\n1.5,-2,0.25,-4\n5,6.5,7,8\n",
        "# columns: y x im re\n# made today\n-2,1.5,-4,0.25 # one\n% two\n6.5,5,8,7\n",
        ",x,y,real,imag\n0,1.5,-2,0.25,-4\n1,5,6.5,7,8\n",
        "x,y,real,imag,\n1.5,-2,0.25,-4,1\n5,6.5,7,8,\n",
        "\"x\" \"y\" \"re\" \"im\"\n\"1\" 1.5 -2 0.25 -4\n\"2\" 5 6.5 7 8\n",
        "   x y re im\n0 1.5 -2 0.25 -4\n1 5 6.5 7 8\n",
        "note,x,y,re,im\nrun #3 caf\xe9,1.5,-2,0.25,-4\n\"a, \"\"b\"\"\",5,6.5,7,8\n",
        "k,x,y,re,im\n9,1.5,-2,0.25,-4\nk,x,y,re,im\n9,5,6.5,7,8\n",
        "w,z\n0.25-4i,1.5-2i\n7+8i,5+6.5i\n",
        "x;y;w\n1,5;-2;0,25-4i\n5;6,5;7+8i\n",
        "1.5 - 2.0im 0.25 - 4.0im\n5 + 6.5im 7 + 8im\n",
        "{1.5, -2, 0.25 - 4*I}\n{5, 6.5, 7 + 8 I}\n",
        ",1.5,\u22122,0.25,-4\n,5\u00a0,6.5,7,8\n",
        "1.50-2.00 0.25-4.00\n5.00 6.50 7.00 8.00\n",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const ReadResult values = read_text(texts[i], COLUMNS_POINTS_AND_VALUES);
        expect_two_rows(&values, 4, texts[i]);
        const ReadResult points = read_text(texts[i], COLUMNS_POINTS);
        expect_two_rows(&points, 2, texts[i]);
    }
}

/* The columns are out of order, so a header that is passed over gives wrong values. */
Test(reader, a_remark_may_follow_the_names) {
    static const char *const layouts[][2] = {
        {"# zr,zi,re_w,im_w,re_dw,im_dw", "1.5,-2,0.25,-4,9,9\n5,6.5,7,8,9,9"},
        {"# zi zr re_w im_w re_dw im_dw", "-2 1.5 0.25 -4 9 9\n6.5 5 7 8 9 9"},
        {"% columns: y, x, re, im", "-2 1.5 0.25 -4\n6.5 5 7 8"},
        {"y (cm),x (cm),Re (w),Im (w)", "-2,1.5,0.25,-4\n6.5,5,7,8"},
        {"y\tx\tre\tim", "-2\t1.5\t0.25\t-4\n6.5\t5\t7\t8"},
        {"w z", "0.25-4i 1.5-2i\n7+8i 5+6.5i"}};
    static const char *const remarks[] = {
        " (50 digits)",          " (50 digits, from mpmath 1.3; x, y exact)",
        " [50 digits] (mpmath)", " (digits: 50)",
        " - 50 digits, mpmath",  " -- 50 digits",
        " \u2014 50 digits",     ": 50 digits",
        "; 50 digits",           " # 50 digits"};
    for (size_t i = 0; i < COUNT_OF(layouts) * COUNT_OF(remarks); i++) {
        const char *const *const layout = layouts[i / COUNT_OF(remarks)];
        char text[200];
        snprintf(text, sizeof text, "%s%s\n%s\n", layout[0], remarks[i % COUNT_OF(remarks)],
                 layout[1]);
        const ReadResult values = read_text(text, COLUMNS_POINTS_AND_VALUES);
        expect_two_rows(&values, 4, text);
        const ReadResult points = read_text(text, COLUMNS_POINTS);
        expect_two_rows(&points, 2, text);
    }
}

Test(reader, a_remark_is_told_from_columns_and_from_prose) {
    static const char *const texts[] = {
        "# y x re im to 50 digits\n# made today\n-2 1.5 0.25 -4\n6.5 5 7 8\n",
        "y,x,re,im: a, b\n-2,1.5,0.25,-4\ny,x,re,im: c, d\n6.5,5,7,8\n",
        "y,x,a - b,re,im\n-2,1.5,9,0.25,-4\n6.5,5,9,7,8\n",
        "# y, x: the point; V, L: its value\n# x y V L\n1.5 -2 0.25 -4\n5 6.5 7 8\n",
        "# x y: the point\n1.5 -2 0.25 -4\n5 6.5 7 8\n",
        "# Values at y x (50 digits, from mpmath 1.3)\n1.5 -2 0.25 -4\n5 6.5 7 8\n"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const ReadResult values = read_text(texts[i], COLUMNS_POINTS_AND_VALUES);
        expect_two_rows(&values, 4, texts[i]);
    }
    const ReadResult moved =
        read_text("1 2 3 4\n# y x re im (50 digits, mpmath)\n5 6 7 8\n", COLUMNS_POINTS_AND_VALUES);
    expect_refusal(&moved, "changes the order");
    const ReadResult narrow = read_text("x; y; re; im\n1; 2\n", COLUMNS_POINTS);
    expect_refusal(&narrow, "2 fields, but the header on line 1 has 4");
}

Test(reader, ignores_other_columns_of_points) {
    static const char *const texts[] = {
        "x,y,a,b\n1.5,-2,,3\n5,6.5,4,\n",
        "# Each line is x y, then why.\n0x1.8p0 -2 # x, y\n5 6.5\n",
        "1.5,-2,first point\n5,6.5,second\n",
        "# id y x\n7 -2 1.5\n9 6.5 5\n",
        "re,im\n1.5,-2\n5,6.5\n",
        "(1.5-2j)\n(5+6.5j)\n",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const ReadResult result = read_text(texts[i], COLUMNS_POINTS);
        expect_two_rows(&result, 2, texts[i]);
    }
}

Test(reader, reads_utf16_with_or_without_its_mark) {
    static const char text[] = "\xb5 table\r\nx\ty\r\n1.5\t-2\r\n5\t6.5\r\n";
    for (size_t form = 0; form < 4; form++) {
        const size_t low = form % 2;
        char bytes[2 * sizeof text] = {0};
        bytes[low] = '\xff';
        bytes[1 - low] = '\xfe';
        for (size_t i = 1; i < sizeof text; i++) {
            bytes[2 * i + low] = text[i - 1];
        }
        const size_t skipped = form / 2 * 2;
        const ReadResult result =
            read_bytes(bytes + skipped, sizeof bytes - skipped, COLUMNS_POINTS);
        expect_two_rows(&result, 2, "UTF-16");
    }
}

Test(reader, refuses_damage_and_ambiguity) {
    static const char *const cases[][2] = {
        {"", "f: no rows"},
        {"x,y,re,im\n", "f: no rows"},
        {"1,1,0.3x,0.2\n1,2,3,4\n", "f, line 1: re is '0.3x'"},
        {"l 1 0.3 0.2\n1 2 3 4\n", "line 1: x is 'l'"},
        {"#N/A,1,2,3\n1,2,3,4\n", "line 1: x is '#N/A'"},
        {"**** **** **** ****\n1 2 3 4\n", "line 1: x is '****'"},
        {"1;2;3;4\n#NOMBRE!;2;3;4\n", "line 2: x is '#NOMBRE!'"},
        {"1,2,3,4\n####,2,3,4\n", "line 2: x is '####'"},
        {"id,x,y,re,im\n#1,1,2,3,4\nb,1,2,3,4\n", "line 2: this may be a row or a comment"},
        {"id,x,y,re,im\na,1,2,3,4\n%b,1,2,3,4\n", "line 3: this may be a row or a comment"},
        {"# x y re im\n1 2 3 4\n# y x re im\n2 1 3 4\n", "line 3: this header changes the order"},
        {"x,y,re,im,note\n1,2,3,4,\"a\n5,6,7,8,b\"\n", "line 2: a quote is not closed"},
        {"Table 2\n1 2 3 4\n", "if this line is a title, start it with #"},
        {"1 2 3\n1 2 3 4\n", "line 1: too few fields (3)"},
        {"1 2 3 4\r\n\r\n1 2 3\r\n", "line 3: 3 fields, but the first row has 4"},
        {"1,2,3,4\n1,2,3,4,5\n", "line 2: 5 fields"},
        {"x,y,re,im\n1,2,3,4,5\n", "line 2: 5 fields, but the header on line 1 has 4"},
        {"x\ty\tre\tim\tnote\n1\t2\t3\t4\ta\n1\t\t3\t4\t5\n", "line 3: y is missing"},
        {"x\ty\tre\tim\tnote\n1\t\t3\t4\t5 b\n", "line 2: y is missing"},
        {"1 2 3 4\nTotal\n", "line 2: 1 field"},
        {"9 1 2 3 4\n", "add a header"},
        {"x,y,abs,arg\n1,2,3,4\n", "line 1: the header has no column for re"},
        {"# x y abs arg\n1 2 3 4\n", "line 1: the header has no column for re"},
        {"x,y,V,re,im\n1,2,3,4,5\n", "more than one column for re"},
        {"b,a,d,c\n1,2,3,4\n", "line 1: neither a row of numbers nor a header"},
        {"0,1,2,3\n1,2,3,4\n", "column numbers"},
        {"1,234;2;3;4\n", "decimals or thousands"},
        {"1,5;2;3;4\n1.234;2;3;4\n", "line 2: the decimal mark is '.'"},
        {"1 2 5.5-30 4\n", "'5.5-30'"},
        {"1 2 3 1e999\n", "beyond the range"},
        {"1e-999 2 3 4\n", "beyond the range"},
        {"1 2 3 4\n1 2i 3 4\n", "not a real number"},
        {"PK\x03\x04", "spreadsheet"},
        {"\x7f"
         "ELF\x02",
         "binary data"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const ReadResult result = read_text(cases[i][0], COLUMNS_POINTS_AND_VALUES);
        expect_refusal(&result, cases[i][1]);
    }
}

Test(reader, refuses_ambiguous_points) {
    static const char *const cases[][2] = {
        {"0 1.5 2\n1 2.5 3\n2 3.5 4\n", "x or a row number"},
        {"1 2 3 4 5 6 7 8 9\n1 2 3 4 5 6 7 8 9\n", "one point a row"},
        {"1,5, 2,5\n", "both decimals and fields"},
        {"# x and y\n4 5 6\n", "header or a remark"},
        {",2,3\n1,2,3\n", "line 2: field 1 is filled"},
        {"1.5 2x\nx y\n3 4\n5 6\nx z\n", "line 5"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const ReadResult result = read_text(cases[i][0], COLUMNS_POINTS);
        expect_refusal(&result, cases[i][1]);
    }
}

static ReadResult read_repeated(const char *piece, size_t count) {
    FILE *const file = tmpfile();
    cr_assert_not_null(file);
    for (size_t i = 0; i < count; i++) {
        fputs(piece, file);
    }
    rewind(file);
    return read_stream(file, COLUMNS_POINTS);
}

Test(reader, stops_at_its_limits) {
    const ReadResult results[] = {read_repeated("1", 65537), read_repeated("1,", 1025),
                                  read_repeated("words\n", 101),
                                  read_stream(fopen("/dev/zero", "rb"), COLUMNS_POINTS),
                                  read_stream(fopen(".", "rb"), COLUMNS_POINTS)};
    static const char *const causes[] = {"65536 bytes", "1024 columns", "100 lines", "binary data",
                                         "directory"};
    for (size_t i = 0; i < COUNT_OF(results); i++) {
        expect_refusal(&results[i], causes[i]);
    }
}

/* If the reader kept even four bytes for each row, its memory would exceed the bound. */
Test(reader, streams_in_constant_memory) {
    enum { ROWS = 1000000, MAX_GROWTH_KB = 3000 };
    struct rusage before;
    struct rusage after;
    cr_assert(read_repeated("1.5 2\n", 1000).good);
    getrusage(RUSAGE_SELF, &before);
    const ReadResult result = read_repeated("1.5 2\n", ROWS);
    getrusage(RUSAGE_SELF, &after);
    cr_expect(result.good && result.count == ROWS);
    cr_expect_lt(after.ru_maxrss - before.ru_maxrss, MAX_GROWTH_KB);
}

/* The buffer's size is not a multiple of 11, so with rows of 11 bytes it ends at every position in
 * a row, even inside the minus sign of three bytes. */
Test(reader, loses_nothing_between_buffers) {
    const ReadResult result = read_repeated("\xe2\x88\x92"
                                            "1.5 27\r\n",
                                            70000);
    cr_assert(result.good, "%s", result.problem.text);
    cr_expect(result.count == 70000 && result.rows[9][0] == -1.5 && result.rows[9][1] == 27);
}

Test(reader, parses_a_line_of_one_value) {
    const struct {
        const char *line;
        double re, im;
    } cases[] = {
        {" 1\t-2.5\r\n", 1, -2.5},
        {"1, 2", 1, 2},
        {"( 1.5D0 , -2q1 )", 1.5, -20},
        {"5.5-300 1.0+100", 5.5e-300, 1e100},
        {"5.5-300-1.0E+00", 5.5e-300, -1},
        {"5.5-300i", 5.5, -300},
        {"5.5-300.5", 5.5, -300.5},
        {"1.5`20.*^-7 2*^3", 1.5e-7, 2000},
        {"-0x1.8p1 0x1p-1074", -3, DBL_TRUE_MIN},
        {"5e-324 1e-999", DBL_TRUE_MIN, 0},
        {"(-0-0j)", -0.0, -0.0},
        {"-2j", 0, -2},
        {"1+-2i", 1, -2},
        {"3-i", 3, -1},
        {"1.0f0 - 2.0f-1im", 1, -0.2},
        {"(nan-infj)", nan(""), -HUGE_VAL},
        {"Inf + NaN*im", HUGE_VAL, nan("")},
        {"NaN+Infi", nan(""), HUGE_VAL},
        {"-1.#INF00 -1.#IND00", -HUGE_VAL, nan("")},
        {"-nan(ind) +Infinity", nan(""), HUGE_VAL},
        {"Indeterminate NA", nan(""), nan("")},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        double complex value = 0;
        cr_assert(value_line_parse(cases[i].line, COLUMNS_POINTS_AND_VALUES, 1, &value,
                                   &(DigitCounts){0}),
                  "%s", cases[i].line);
        cr_expect(same(creal(value), cases[i].re) && same(cimag(value), cases[i].im), "%s",
                  cases[i].line);
    }
}

Test(reader, refuses_a_line_of_anything_else) {
    static const char *const lines[] = {"",       "1",      "5.5-300", "1 2 3",   "1 2x",
                                        "1e 2",   ". 2",    "1,5 2,5", "1i 2i",   "(1,2",
                                        "1 2\n3", "0x10 2", "1e999 0", "1.2.3 4", "info 2"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        double complex value = 0;
        cr_expect_not(
            value_line_parse(lines[i], COLUMNS_POINTS_AND_VALUES, 1, &value, &(DigitCounts){0}),
            "%s", lines[i]);
    }
}

Test(reader, reports_the_digits_written) {
    static const struct {
        const char *text;
        int value_digits, value_decimals, point_digits;
    } cases[] = {
        {"1 1 0.30474420525691259 0.20821893820283163", 17, 0, 17},
        {"1 1 0.3047442052569126 0.20821893820283163", 17, 0, 17},
        {"1 1 0.3047442052569126 0.2082189382028316", 16, 0, 17},
        {"2j (0.3047442052569126+0j)", 17, 0, 17},
        {"0 0.3 0.7345993345676552 0", 17, 0, 17}, /* above 0.5, 16 digits lose nothing */
        {"0 0 1 0", 17, 0, 17},
        {"1 1 0.30474420525691259 2.082e-1", 4, 0, 17},
        {"1 9.5367431640625e-07 0.304744205256913 2.08218938202832e-1", 15, 0, 17},
        {"1 9.5367e-07 0.30474 0.20822\n0 2 0.2554 0", 5, 0, 5},
        {"0.333333 1 0.30474420525691259 0.20821893820283163", 17, 0, 6},
        {"6.300000e-02 1.000000e-20 9.960389e-01 7.090009e-02", 7, 0, 17},
        {"1 1 0.304744 0.208219\n0 9 0.000347 0.000000", 3, 6, 17},
        {"1 1 0.30474420525691259 0.20821893820283163\n"
         "9 0 0.00000000000000000 0.06308209005925828",
         0, 17, 17},
        {"1 1 0.304744 0.208219\n9 1 2e-06 0.002821", 1, 6, 17},
        {"0.000001 1.000000 0.30474420525691259 2.0821893820283163e-1", 17, 0, 1},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const ReadResult result = read_text(cases[i].text, COLUMNS_POINTS_AND_VALUES);
        const ValueFileFacts *const facts = &result.facts;
        cr_assert(result.good, "%s", result.problem.text);
        cr_expect(facts->value_digits == cases[i].value_digits &&
                      facts->point_digits == cases[i].point_digits &&
                      facts->points_rounded == (cases[i].point_digits < FULL_DIGITS),
                  "%s: %d, %d", cases[i].text, facts->value_digits, facts->point_digits);
        cr_expect_eq(facts->value_decimals, cases[i].value_decimals, "%s: %d", cases[i].text,
                     facts->value_decimals);
    }
}
