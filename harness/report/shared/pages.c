#include "harness/report/shared/pages.h"

#include "harness/report/shared/html.h"

#include <stdlib.h>
#include <string.h>

static ShortText html_name(const char *name) {
    return short_text("%s.html", strcmp(name, FRONT_PAGE) == 0 ? "index" : name);
}

void pages_check_name(const ReportOutput *output, const char *name) {
    report_output_check_page(output, short_text("%s.md", name).text);
    report_output_check_page(output, html_name(name).text);
}

static char *navigation_from(const ReportOutput *output, const MainPage *main_pages,
                             const char *name) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (const MainPage *page = main_pages; page->name != NULL; page++) {
        fputs(page == main_pages ? "" : " \u00b7 ", out);
        if (strcmp(page->name, name) == 0) {
            fprintf(out, "**%s**", page->link);
        } else {
            fprintf(out, "[%s](%s%s.md)", page->link, output->to_folder, page->name);
        }
    }
    return text_close(&buffer);
}

static void fill_and_free(ReportOutput *output, const char *field, char *text) {
    report_output_fill(output, field, "%s", text);
    free(text);
}

void pages_write_one(ReportOutput *output, const MainPage *main_pages, const char *name,
                     const char *template_name) {
    char *const navigation = navigation_from(output, main_pages, name);
    char *const markdown = report_output_text_of(output, template_name);
    fprintf(report_output_open_page(output, short_text("%s.md", name).text), "%s\n\n%s", navigation,
            markdown);

    char *const body = html_of_markdown(markdown);
    fill_and_free(output, "navigation", html_of_markdown(navigation));
    fill_and_free(output, "page_title", html_title(body));
    fill_and_free(output, "body", body);
    char *const html = report_output_text_of(output, "page.html");
    fputs(html, report_output_open_page(output, html_name(name).text));
    free(html);
    free(markdown);
    free(navigation);
}

void pages_write_main(ReportOutput *output, const MainPage *main_pages) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (const MainPage *page = main_pages; page->name != NULL; page++) {
        if (page->title != NULL) {
            fprintf(out, "- [%s](%s.md): %s.\n", page->title, page->name, page->contents);
        }
    }
    report_output_fill_from(output, "contents", &buffer);
    for (const MainPage *page = main_pages; page->name != NULL; page++) {
        pages_write_one(output, main_pages, page->name, page->template_name);
    }
}
