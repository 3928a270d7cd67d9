/* lib: with each abi, function and precision, and the public libraries that need no wrapper. */
#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>

TestSuite(signatures, .init = run_setup, .fini = run_teardown);

#define FIXTURES "\"$SOURCE\"/harness/tests/fixtures/"
#define PROFILE " --function voigt-profile:gauss=5"

static void compile_fortran(int bytes) {
    run_output("gfortran -cpp -DRK=%d -shared -fPIC -o f.so " FIXTURES "fortran_signatures.f90",
               bytes);
}

static void expect_every_abi_passes_the_numbers(const char *precision) {
    static const char *const cases[][2] = {
        {"c.so", "3,4,43,-4"},
        {"c.so,symbol=whole,abi=c99 --function erf", "3,4,43,-4"},
        {"c.so,symbol=parts,abi=split", "3,4,43,-4"},
        {"c.so,symbol=parts,abi=split,order=yx", "3,4,34,-3"},
        {"f.so,symbol=parts,abi=fortran", "3,4,43,-4"},
        {"f.so,symbol=whole,abi=fortran-complex", "3,4,43,-4"},
        {"c.so --function voigt-h", "3,4,43"},
        {"c.so,symbol=only_re,abi=split --function voigt-h", "3,4,43"},
        {"c.so,symbol=of_xy --function voigt-h", "3,4,43"},
        {"c.so,symbol=of_xy,abi=real,order=yx --function voigt-h", "3,4,34"},
        {"f.so,symbol=of_xy,abi=fortran-real --function voigt-h", "3,4,43"},
        {"f.so,symbol=__lines_MOD_humlik,abi=fortran-real,order=yx --function voigt-h", "3,4,34"},
        {"f.so,symbol=row,abi=fortran-row --function voigt-h", "3,4,3043"},
        {"c.so,symbol=of_widths" PROFILE, "3,4,543"},
        {"f.so,symbol=of_widths,abi=fortran-real" PROFILE, "3,4,543"},
        {"f.so,symbol=row_of_widths,abi=fortran-row" PROFILE, "3,4,3543"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        cr_expect_str_eq(
            run_output("fadbench eval lib:%s --precision %s --x lin:1:3:3 --y lin:2:4:2 | tail -1",
                       cases[i][0], precision),
            short_text("%s\n", cases[i][1]).text, "%s", cases[i][0]);
    }
    static const char *const of_x[] = {"c.so,symbol=of_x", "c.so,symbol=array_of_x,abi=batch",
                                       "f.so,symbol=of_x,abi=fortran-real"};
    for (size_t i = 0; i < COUNT_OF(of_x); i++) {
        const ShortText code = short_text("lib:%s --function real-erf --precision %s --x lin:1:3:3",
                                          of_x[i], precision);
        cr_expect_str_eq(run_output("fadbench eval %s | sed 1d", code.text), "1,1\n2,2\n3,3\n");
        cr_expect_gt(json_number_at(run_json("fadbench bench %s --json", code.text),
                                    "results/0/ns_per_point"),
                     0);
    }
}

Test(signatures, every_abi_passes_doubles) {
    run_output("${CC:-cc} -shared -fPIC -o c.so " FIXTURES "c_signatures.c");
    compile_fortran(8);
    expect_every_abi_passes_the_numbers("double");
}

Test(signatures, every_abi_passes_floats) {
    run_output("${CC:-cc} -DREAL=float -shared -fPIC -o c.so " FIXTURES "c_signatures.c");
    compile_fortran(4);
    expect_every_abi_passes_the_numbers("single");
}

Test(signatures, one_that_does_not_fit_is_refused) {
    static const char *const cases[][2] = {
        {"abi=real", "abi=real does not fit w, whose result is complex"},
        {"abi=fortran-row --function erf", "whose result is complex"},
        {"abi=c99 --function real-erfc", "x alone; choose from batch, real, fortran-real,"},
        {"abi=fortran-row --function real-erfc", "x alone"},
        {"abi=split" PROFILE, "three real arguments; choose from real, fortran-real, fortran-row,"},
        {"order=yx --function real-erfc", "order=yx does not fit real-erfc"},
        {"order=yx" PROFILE, "order=yx does not fit voigt-profile"},
        {"abi=c99,order=yx", "order=yx does not fit abi=c99"},
        {"order=ab", "choose from xy, yx"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect_refusal(
            short_text("fadbench accuracy lib:libm.so.6,symbol=erfc,%s", cases[i][0]).text,
            cases[i][1]);
    }
}

/* No code can do better than half an ulp on so many points, so a lower figure is a fault here. */
Test(signatures, public_libraries_need_no_wrapper) {
    static const struct {
        const char *code, *measure;
        double most_ulp;
    } cases[] = {
        {"libm.so.6,symbol=erfc --function real-erfc", "re", 7},
        {"libm.so.6,symbol=erfcf --function real-erfc --precision single", "re", 4},
        {"$(${CC:-cc} -print-file-name=libgsl.so),symbol=gsl_sf_dawson --function real-dawson",
         "re", 100},
        {"libcerf.so,symbol=cerf,abi=c99 --function erf", "scaled", 1000},
        {"libcerf.so,symbol=voigt --function voigt-profile:gauss=0.3", "re", 1000}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        json_t *const report =
            run_json("fadbench accuracy lib:%s --set core --samples 1000 --json", cases[i].code);
        const double ulp =
            json_number_at(report, short_text("results/0/%s/max_ulp", cases[i].measure).text);
        cr_expect(ulp > 0.45 && ulp < cases[i].most_ulp, "%s: %g ulp", cases[i].code, ulp);
        cr_expect_eq(json_number_at(report, "results/0/nonfinite"), 0);
    }
}

Test(signatures, a_missing_symbol_lists_near_matches) {
    if (is_plain_posix()) {
        cr_skip_test("POSIX has no way to list a library's symbols");
    }
    expect_refusal("fadbench eval lib:libcerf.so,symbol=wofz 1 1", "Near matches: w_of_z");
    expect_refusal("fadbench eval lib:libm.so.6,symbol=ERFC 1 1", "Near matches: erfc, ");
    compile_fortran(8);
    expect_refusal("fadbench eval lib:f.so,symbol=humlik 1 1",
                   "__lines_MOD_humlik [Fortran humlik in module lines]");
    write_file("w.cpp", "namespace Faddeeva { double erfcx(double x) { return x; } }\n");
    run_output("g++ -shared -fPIC w.cpp -o cpp.so");
    const char *const match = "_ZN8Faddeeva5erfcxEd [C++ Faddeeva::erfcx(double)]";
    expect_refusal("fadbench eval lib:cpp.so,symbol=erfcx 1 1", match);
    expect_refusal("fadbench eval lib:cpp.so,symbol=Faddeeva::erfcx 1 1", match);
    expect_refusal("fadbench eval lib:cpp.so 1 1", match);
}
