#include "harness/implementations/label_markup.h"

#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <glib.h>
#include <string.h>

static const char *const SYMBOLS[][2] = {
    {"alpha", "α"},  {"beta", "β"},    {"gamma", "γ"},   {"delta", "δ"},      {"epsilon", "ε"},
    {"zeta", "ζ"},   {"eta", "η"},     {"theta", "θ"},   {"iota", "ι"},       {"kappa", "κ"},
    {"lambda", "λ"}, {"mu", "μ"},      {"nu", "ν"},      {"xi", "ξ"},         {"omicron", "ο"},
    {"pi", "π"},     {"rho", "ρ"},     {"sigma", "σ"},   {"tau", "τ"},        {"upsilon", "υ"},
    {"phi", "ϕ"},    {"chi", "χ"},     {"psi", "ψ"},     {"omega", "ω"},      {"varphi", "φ"},
    {"Gamma", "Γ"},  {"Delta", "Δ"},   {"Theta", "Θ"},   {"Lambda", "Λ"},     {"Xi", "Ξ"},
    {"Pi", "Π"},     {"Sigma", "Σ"},   {"Upsilon", "Υ"}, {"Phi", "Φ"},        {"Psi", "Ψ"},
    {"Omega", "Ω"},  {"times", "×"},   {"pm", "±"},      {"varepsilon", "ε"}, {"vartheta", "ϑ"},
    {"le", "≤"},     {"leq", "≤"},     {"ge", "≥"},      {"geq", "≥"},        {"approx", "≈"},
    {"infty", "∞"},  {"partial", "∂"}, {"cdot", "·"}};

/* One character of the result, and the number of bytes of the label that give it. */
typedef struct {
    const char *bytes;
    size_t size, typed_size;
} Character;

static Character character_at(const char *text) {
    if (text[0] == '\\' && text[1] != '\0' && strchr("\\_^{}", text[1]) != NULL) {
        return (Character){text + 1, 1, 2};
    }
    for (size_t i = 0; text[0] == '\\' && i < COUNT_OF(SYMBOLS); i++) {
        const size_t end = 1 + strlen(SYMBOLS[i][0]);
        if (g_str_has_prefix(text + 1, SYMBOLS[i][0]) && !g_ascii_islower(text[end])) {
            return (Character){SYMBOLS[i][1], strlen(SYMBOLS[i][1]),
                               g_str_has_prefix(text + end, "{}") ? end + 2 : end};
        }
    }
    unsigned code = 0;
    const size_t valid = text_decode(text, &code);
    return (Character){text, MAX(valid, 1), MAX(valid, 1)};
}

/* The bytes after a _ or ^ that it lowers or raises: a group in braces, a whole number, or one
 * character that does not begin a word. 0 if there is none of these. */
static size_t script_size(const char *text) {
    if (text[0] == '{') {
        size_t size = 1;
        while (text[size] != '\0' && text[size] != '}') {
            size += character_at(text + size).typed_size;
        }
        return text[size] == '}' ? size + 1 : 0;
    }
    const size_t sign = text[0] == '-' || text[0] == '+' ? 1 : 0;
    const size_t digits = strspn(text + sign, G_CSET_DIGITS);
    if (digits > 0) {
        return sign + digits;
    }
    if (strchr(" _^", text[0]) != NULL || (g_ascii_isalpha(text[0]) && g_ascii_isalnum(text[1]))) {
        return 0;
    }
    return character_at(text).typed_size;
}

static void write_script(FILE *out, const char *text, size_t size, const char *mark) {
    const size_t brace = text[0] == '{' ? 1 : 0;
    for (size_t i = brace; i < size - brace;) {
        const Character character = character_at(text + i);
        if (text[i] == '-') {
            fputs("−", out);
        } else {
            fwrite(character.bytes, 1, character.size, out);
        }
        fputs(mark, out);
        i += character.typed_size;
    }
}

char *label_typeset(const char *label) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    for (const char *rest = label; *rest != '\0';) {
        const size_t size = *rest == '_' || *rest == '^' ? script_size(rest + 1) : 0;
        if (size > 0) {
            write_script(out, rest + 1, size, *rest == '_' ? SUBSCRIPT_MARK : SUPERSCRIPT_MARK);
            rest += 1 + size;
        } else {
            const Character character = character_at(rest);
            fwrite(character.bytes, 1, character.size, out);
            rest += character.typed_size;
        }
    }
    return text_close(&buffer);
}

const char *label_symbol_name(const char *text) {
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++) {
        if (g_str_has_prefix(text, SYMBOLS[i][1])) {
            return SYMBOLS[i][0];
        }
    }
    return NULL;
}

char *label_of_implementation(const Implementation *implementation) {
    return implementation->label != NULL
               ? label_typeset(implementation->label)
               : text_copy(implementation_display_name(implementation).text);
}
