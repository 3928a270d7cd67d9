/* Which method to use when: the page of advice, with its tables and figures. */
#include "harness/choice/choice_output.h"
#include "harness/choice/frontier.h"
#include "harness/report/advice_domains.h"
#include "harness/report/sections.h"
#include "harness/report/shared/authorship.h"
#include "harness/report/shared/times.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double limits[] = {1e-2, 1e-3, 1e-4, 1e-6, 1e-10, 1e-13, 1e-15};

/* The ratings in one domain, for V alone or for V and L. */
typedef struct {
    const AdviceDomain *domain;
    const char *parts; /* in words */
    ShortText key;     /* in the names of files and fields */
    Frontier frontier;
} Advice;

static Advice advice_for(const AdviceDomain *domain, size_t count, MeasureSet parts) {
    const bool is_v = parts == MEASURES_RE;
    return (Advice){domain,
                    is_v ? "V" : "V and L",
                    short_text("%s%s", domain->key, is_v ? "-V" : ""),
                    {domain->title,
                     is_v ? domain->v_alone : domain->both,
                     count,
                     {.limit = HUGE_VAL, .parts = parts}}};
}

/* Adds the cells for a name and a time. */
static void add_choice(Table *table, const Rating *rating) {
    if (rating == NULL) {
        table_text(table, "none");
        table_blank(table);
    } else {
        table_code(table, rating->implementation->name);
        table_number(table, rating->timing.median, 2);
    }
}

/* Only the fastest for V and L, with a row for each limit and two columns for each domain. Scripts
 * may count the columns, so later domains come last. */
static void store_short_table(const ReportOutput *output, const AdviceDomain *domains,
                              size_t count) {
    static const char *const keys[ADVICE_DOMAIN_COUNT] = {"core",       "lines",  "paper",
                                                          "everywhere", "centre", "wings"};
    const AdviceDomain *columns[ADVICE_DOMAIN_COUNT];
    Table table = {0};
    table_column(&table, "max_rel", "V and L within");
    for (size_t k = 0; k < ADVICE_DOMAIN_COUNT; k++) {
        columns[k] = domains;
        while (strcmp(columns[k]->key, keys[k]) != 0) {
            columns[k]++;
        }
        table_columns(&table, keys[k], columns[k]->title, short_text("%s_ns", keys[k]).text, "ns",
                      NULL);
    }
    for (size_t row = 0; row < COUNT_OF(limits); row++) {
        table_number(&table, limits[row], 1);
        for (size_t k = 0; k < ADVICE_DOMAIN_COUNT; k++) {
            add_choice(&table, choice_fastest_within(columns[k]->both, count, limits[row]));
        }
    }
    report_output_store_table(output, "advice", &table);
}

static const Rating *fastest_of(const Frontier *frontier, double limit,
                                bool is_wanted(const Implementation *)) {
    const Rating *best = NULL;
    for (const Rating *next = frontier->ratings; next < frontier->ratings + frontier->count;
         next++) {
        if (is_wanted(next->implementation) && choice_fastest_within(next, 1, limit) != NULL &&
            (best == NULL || next->timing.median < best->timing.median)) {
            best = next;
        }
    }
    return best;
}

static void add_choice_and_instructions(Table *table, const Rating *rating) {
    add_choice(table, rating);
    if (rating == NULL) {
        table_blank(table);
    } else {
        add_instructions(table, rating->implementation);
    }
}

/* Adds a cell that names the others within the limit whose times cannot be told from the best's. */
static void add_ties(Table *table, const Rating *ratings, size_t count, double limit,
                     const Rating *best) {
    NameList ties = {0};
    for (const Rating *next = ratings; next < ratings + count; next++) {
        if (next != best && choice_fastest_within(next, 1, limit) != NULL &&
            !timing_can_rank(&best->timing, &next->timing)) {
            name_list_add(&ties, next->implementation->name);
        }
    }
    if (ties.text[0] == '\0') {
        table_blank(table);
    } else {
        table_code(table, ties.text);
    }
}

static Table long_table(void) {
    Table table = {0};
    table_columns(&table, "domain", "domain", "max_rel", "within", "impl", "the fastest",
                  "ns_per_point", "ns", "isa", "uses", "whose", "whose", "ties",
                  "too close to rank", "published", "the fastest published",
                  "published_ns_per_point", "ns", "published_isa", "uses", NULL);
    return table;
}

static void add_long_rows(Table *table, const Advice *advice) {
    const Frontier *const frontier = &advice->frontier;
    for (const double *limit = limits; limit < limits + COUNT_OF(limits); limit++) {
        const Rating *const best =
            choice_fastest_within(frontier->ratings, frontier->count, *limit);
        table_text(table, advice->domain->title);
        table_number(table, *limit, 1);
        add_choice_and_instructions(table, best);
        if (best == NULL) {
            table_blank(table);
            table_blank(table);
        } else {
            add_authorship(table, best->implementation);
            add_ties(table, frontier->ratings, frontier->count, *limit, best);
        }
        add_choice_and_instructions(table,
                                    fastest_of(frontier, *limit, implementation_is_published));
    }
}

static void add_name_and_time(Table *table, const Rating *rating) {
    if (rating == NULL) {
        add_choice(table, NULL);
    } else {
        table_text(table, implementation_display_name(rating->implementation).text);
        table_number(table, rating->timing.median, 2);
    }
}

/* The fastest published method beside ours, and beside the user's code if that is within a limit.
 */
static void write_choices(FILE *out, const Advice *advice) {
    const Frontier *const frontier = &advice->frontier;
    const bool has_user_code = fastest_of(frontier, limits[0], implementation_is_user_code) != NULL;
    Table table = {0};
    table_columns(&table, "max_rel", short_text("%s within", advice->parts).text, "published",
                  "fastest published", "published_ns", "ns", "ours", "fastest of ours", "ours_ns",
                  "ns", NULL);
    if (has_user_code) {
        table_columns(&table, "other", "other code", "other_ns", "ns", NULL);
    }
    table_column(&table, "ratio", "ratio of times");
    for (const double *limit = limits; limit < limits + COUNT_OF(limits); limit++) {
        const Rating *const published = fastest_of(frontier, *limit, implementation_is_published);
        const Rating *const ours = fastest_of(frontier, *limit, implementation_is_ours);
        table_number(&table, *limit, 1);
        add_name_and_time(&table, published);
        add_name_and_time(&table, ours);
        if (has_user_code) {
            add_name_and_time(&table, fastest_of(frontier, *limit, implementation_is_user_code));
        }
        if (published == NULL || ours == NULL) {
            table_blank(&table);
        } else if (timing_can_rank(&published->timing, &ours->timing)) {
            table_number(&table, published->timing.median / ours->timing.median, 2);
        } else {
            table_text(&table, "not ranked");
        }
    }
    table_write_markdown(out, &table);
    table_free(&table);
}

static void store_frontier_table(const ReportOutput *output, const Advice *advice) {
    const Frontier *const frontier = &advice->frontier;
    Table table = {0};
    table_columns(&table, "impl", "method", "ns_per_point", "ns/point", "max_rel",
                  frontier->requirement.parts == MEASURES_RE ? "δV" : "larger of δV and δL",
                  "on_frontier", "on frontier", "isa", "arrays use", "whose", "whose", NULL);
    for (size_t i = 0; i < frontier->count && frontier->ratings[i].rejection == REJECTION_NONE;
         i++) {
        const Rating *const rating = &frontier->ratings[i];
        table_code(&table, rating->implementation->name);
        table_number(&table, rating->timing.median, 3);
        table_number(&table, rating->error, 3);
        table_text(&table, frontier_includes(frontier, rating) ? "yes" : "no");
        add_instructions(&table, rating->implementation);
        add_authorship(&table, rating->implementation);
    }
    report_output_store_table(output, short_text("frontier-%s", advice->key.text).text, &table);
}

static void write_figure(FILE *out, const ReportOutput *output, const Advice *advice,
                         unsigned dpi) {
    const char *const key = advice->key.text;
    char *const path = text_format("%s/figures/frontier-%s.png", output->folder, key);
    frontier_draw(&advice->frontier, &(Figure){.path = path, .dpi = dpi});
    free(path);
    store_frontier_table(output, advice);
    fprintf(out,
            "\n![The error in %s against time](figures/frontier-%s.png)\n\n"
            "Every method's time and error, as [CSV](%s/frontier-%s.csv) or "
            "[LaTeX](tables/frontier-%s.tex).\n",
            advice->parts, key, output->results_link, key, key);
}

static void add_left_out(Table *table, const Rating *rating, const char *parts) {
    const Implementation *const implementation = rating->implementation;
    const bool has_input =
        rating->rejection == REJECTION_NONE || rating->rejection == REJECTION_NONFINITE;
    table_text(table, implementation_display_name(implementation).text);
    table_text(table, parts);
    table_text(
        table,
        rating->rejection == REJECTION_OUTSIDE
            ? short_text("is only for %s", implementation_domain_text(implementation).text).text
            : choice_reason_text(rating, false).text);
    if (has_input) {
        table_number(table, creal(rating->z), 4);
        table_number(table, cimag(rating->z), 4);
    } else {
        table_blank(table);
        table_blank(table);
    }
}

static const Rating *rating_of(const Frontier *frontier, const Implementation *implementation) {
    const Rating *rating = frontier->ratings;
    while (rating->implementation != implementation) {
        rating++;
    }
    return rating;
}

/* A method that fails in V fails in V and L too, so each has one row. `v_alone` may be NULL. */
static void write_left_out(FILE *out, const ReportOutput *output, const Measurements *measurements,
                           const Advice *both, const Advice *v_alone) {
    Table table = {0};
    table_columns(&table, "method", "left out", "parts", "for", "reason", "error, or other reason",
                  "x", "at x", "y", "y", NULL);
    for (size_t i = 0; i < measurements->compared_count; i++) {
        const Implementation *const implementation = &measurements->implementations.members[i];
        const Rating *const in_v =
            v_alone != NULL ? rating_of(&v_alone->frontier, implementation) : NULL;
        const Rating *const in_both = rating_of(&both->frontier, implementation);
        if (in_v != NULL && !frontier_shows(&v_alone->frontier, in_v)) {
            add_left_out(&table, in_v, "both uses");
        } else if (!frontier_shows(&both->frontier, in_both)) {
            add_left_out(&table, in_both, both->parts);
        }
    }
    fprintf(out, "\n**Left out:** %zu of the %zu methods.\n\n", table_rows(&table),
            measurements->compared_count);
    report_output_write_table(output, out, short_text("left-out-%s", both->key.text).text, &table);
}

void add_advice(ReportOutput *output, const Measurements *measurements) {
    const size_t count = measurements->compared_count;
    AdviceDomain domains[ADVICE_DOMAIN_COUNT];
    advice_domains_measure(measurements, domains);
    Table tables[] = {long_table(), long_table()};
    for (const AdviceDomain *domain = domains; domain < domains + COUNT_OF(domains); domain++) {
        const Advice uses[] = {advice_for(domain, count, MEASURES_RE),
                               advice_for(domain, count, MEASURES_PARTS)};
        TextBuffer buffer;
        FILE *const out = text_open(&buffer);
        for (size_t k = domain->v_alone != NULL ? 0 : 1; k < COUNT_OF(uses); k++) {
            add_long_rows(&tables[k], &uses[k]);
            fputc('\n', out);
            write_choices(out, &uses[k]);
            write_figure(out, output, &uses[k], measurements_dpi(measurements));
        }
        write_left_out(out, output, measurements, &uses[1],
                       domain->v_alone != NULL ? &uses[0] : NULL);
        report_output_fill_from(output, short_text("advice_%s", domain->key).text, &buffer);
        report_output_fill(output, short_text("domain_%s", domain->key).text, "%s", domain->title);
    }
    report_output_store_table(output, "advice-V", &tables[0]);
    report_output_store_table(output, "advice-with-published", &tables[1]);
    store_short_table(output, domains, count);
    report_output_fill(output, "window_hunt_points", "%s",
                       number_grouped(advice_hunt_budget(measurements).usual).text);
    advice_domains_free(domains);
}
