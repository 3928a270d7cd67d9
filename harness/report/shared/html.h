#ifndef SHARED_HTML_H
#define SHARED_HTML_H

/* Markdown as the body of a page. Headings get the ids that GitHub gives them, and a link to a
 * Markdown page leads to its HTML twin, so the same links work in both. No number can break across
 * lines. The caller frees the text. */
char *html_of_markdown(const char *markdown);

/* The text of the first heading of such a body, without its tags. The caller frees it. */
char *html_title(const char *body);

#endif
