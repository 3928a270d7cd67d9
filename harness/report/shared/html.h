#ifndef SHARED_HTML_H
#define SHARED_HTML_H

/* Markdown as the body of a page. Headings get the ids that GitHub gives them, so the same links
 * work in both. The caller frees the text. */
char *html_of_markdown(const char *markdown);

#endif
