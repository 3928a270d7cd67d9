#include "harness/support/suggestion.h"

#include <glib.h>
#include <string.h>

enum { LONGEST = 40 };

/* The fewest insertions, deletions, changes and swaps of neighbours that turn a into b. */
static size_t edit_distance(const char *a, const char *b) {
    size_t d[LONGEST + 1][LONGEST + 1] = {{0}};
    for (size_t i = 0; i <= strlen(a); i++) {
        for (size_t k = 0; k <= strlen(b); k++) {
            if (i == 0 || k == 0) {
                d[i][k] = i + k;
                continue;
            }
            d[i][k] =
                MIN(MIN(d[i - 1][k], d[i][k - 1]) + 1, d[i - 1][k - 1] + (a[i - 1] != b[k - 1]));
            if (i > 1 && k > 1 && a[i - 1] == b[k - 2] && a[i - 2] == b[k - 1]) {
                d[i][k] = MIN(d[i][k], d[i - 2][k - 2] + 1);
            }
        }
    }
    return d[strlen(a)][strlen(b)];
}

/* One slip is allowed, and one more for every five letters. A part of a name, such as w4 of
 * humlicek-w4, counts as the most that is allowed. */
ShortText choices_for(const char *typed, const NameList *choices) {
    g_autofree char *word = g_ascii_strdown(typed, -1);
    g_auto(GStrv) names = g_strsplit(choices->text, ", ", -1);
    const size_t length = strlen(word);
    const size_t allowed = 1 + length / 5;
    size_t least = allowed + 1;
    const char *nearest = NULL;
    for (size_t i = 0; names[i] != NULL && length > 1 && length <= LONGEST; i++) {
        const size_t other = strlen(names[i]);
        const bool may_be_near =
            other <= LONGEST && MAX(length, other) - MIN(length, other) <= allowed;
        size_t distance = may_be_near ? edit_distance(word, names[i]) : allowed + 1;
        distance = distance > allowed && strstr(names[i], word) != NULL ? allowed : distance;
        if (distance < least) {
            least = distance;
            nearest = names[i];
        }
    }
    return nearest == NULL ? short_text("choose from %s", choices->text)
                           : short_text("choose from %s; did you mean %s?", choices->text, nearest);
}
