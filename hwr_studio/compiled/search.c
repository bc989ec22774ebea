/* The searches through a line's frames. Each function here does what a Python one does, which is
 * named above it and explains the method. A test holds them to the same answers.
 *
 * Frames are rows of log P, one for each class; class 0 is the blank. Nothing is kept between
 * calls, so any number of threads may call at once. */

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED
#endif

#define IMPOSSIBLE (-1e9)
#define OUT_OF_MEMORY (-1)
#define MOST_ORDER 8

/* Language models: language/ngrams.py and language/mixture.py. */

typedef struct {
    const uint16_t *symbols;
    const int32_t *first_child;
    const uint8_t *costs, *back_offs;
    double cost_unit, unknown;
    int32_t order; /* 0 if there is no such model */
} Trie;

typedef struct {
    Trie shipped, familiar;
    double shares[MOST_ORDER], least_in_number;
} Language;

/* nodes[k] is the node of the text's last k characters, or -1. None beyond `length` is known. */
typedef struct {
    int32_t length, nodes[MOST_ORDER + 1];
} Context;

typedef struct {
    Context shipped, familiar;
    enum { OUTSIDE, AFTER_FIGURE, AFTER_MARK } number;
} State;

static int32_t child_of(const Trie *trie, int32_t node, uint32_t character) {
    if (node >= 0)
        for (int32_t i = trie->first_child[node]; i < trie->first_child[node + 1]; i++)
            if (trie->symbols[i] == character) return i;
    return -1;
}

/* CharacterModel.advance */
static double advance_in(const Trie *trie, Context *context, uint32_t character) {
    int32_t found = 0, cost = 0;
    for (int32_t k = context->length; k >= 0; k--) {
        int32_t node = context->nodes[k], child = child_of(trie, node, character);
        context->nodes[k + 1] = child;
        if (found) continue;
        if (child > 0) {
            found = k + 1;
            cost += trie->costs[child];
        } else if (node > 0) {
            cost += trie->back_offs[node];
        }
    }
    context->length = found < trie->order ? found : trie->order - 1;
    return (found ? 0 : trie->unknown) - trie->cost_unit * cost;
}

/* LanguageModel.advance */
static double advance(const Language *language, State *state, uint32_t character) {
    double log_p = advance_in(&language->shipped, &state->shipped, character);
    if (language->familiar.order) {
        double share = language->shares[state->familiar.length];
        double own = advance_in(&language->familiar, &state->familiar, character);
        log_p = log((1 - share) * exp(log_p) + share * exp(own));
    }
    int within = state->number != OUTSIDE;
    int mark = (character >= ',' && character <= '/') || character == ':';
    if (character >= '0' && character <= '9') state->number = AFTER_FIGURE;
    else state->number = mark && state->number == AFTER_FIGURE ? AFTER_MARK : OUTSIDE;
    return within && state->number != OUTSIDE ? fmax(log_p, language->least_in_number) : log_p;
}

static State state_after(const Language *language, const uint32_t *text, int32_t length) {
    State state;
    memset(&state, 0, sizeof state);
    for (int32_t i = 0; language && i < length; i++) advance(language, &state, text[i]);
    return state;
}

/* LanguageModel.score, of the characters from `start` on. */
EXPORTED double text_score(const Language *language, const uint32_t *text, int32_t start,
                           int32_t length) {
    State state = state_after(language, text, start);
    double total = 0;
    for (int32_t i = start; i < length; i++) total += advance(language, &state, text[i]);
    return total;
}

/* The beam search: engines/neural/beam.py. */

typedef struct {
    double weight, bonus, unlikely, depth;
    int32_t width, memory;
} Settings;

/* The texts that have been tried make a tree. Text 0 is the empty one. */
typedef struct {
    int32_t parent, first_child, next_sibling, length;
    uint32_t last;
    int32_t frame, place; /* when it was last among the grown, and where */
    double factor;
    State state;
} Text;

typedef struct {
    int32_t text;
    double after_blank, after_letter;
} Hypothesis;

typedef struct {
    const Language *language;
    const Settings *settings;
    Text *texts;
    int32_t count, room;
} Tree;

static int32_t longer_text(Tree *tree, int32_t parent, uint32_t letter) {
    for (int32_t i = tree->texts[parent].first_child; i; i = tree->texts[i].next_sibling)
        if (tree->texts[i].last == letter) return i;
    if (tree->count == tree->room) {
        Text *more = realloc(tree->texts, 2 * (size_t)tree->room * sizeof(Text));
        if (!more) return OUT_OF_MEMORY;
        tree->texts = more;
        tree->room *= 2;
    }
    Text *before = &tree->texts[parent], *text = &tree->texts[tree->count];
    *text = (Text){parent, 0, before->first_child, before->length + 1, letter, -1, 0, 1,
                   before->state};
    if (tree->language) {
        double log_p = advance(tree->language, &text->state, letter);
        text->factor = exp(tree->settings->weight * log_p + tree->settings->bonus);
    }
    before->first_child = tree->count;
    return tree->count++;
}

static int end_alike(const Text *texts, int32_t a, int32_t b, int32_t memory) {
    for (; memory && a != b; memory--, a = texts[a].parent, b = texts[b].parent)
        if (!a || !b || texts[a].last != texts[b].last) return 0;
    return 1;
}

static double weight_of(const Hypothesis *h) { return h->after_blank + h->after_letter; }

/* Move the best of `grown` into `beam`. Returns how many; none if nothing explains the frame. */
static int32_t keep_best(const Tree *tree, Hypothesis *grown, int32_t count, Hypothesis *beam) {
    int32_t kept = 0;
    double best = 0;
    while (kept < tree->settings->width) {
        Hypothesis *top = grown;
        for (int32_t i = 1; i < count; i++)
            if (weight_of(&grown[i]) > weight_of(top)) top = &grown[i];
        if (!kept) best = weight_of(top);
        if (!(weight_of(top) > 0) || weight_of(top) < tree->settings->depth * best) break;
        int32_t i = 0;
        while (i < kept && !end_alike(tree->texts, beam[i].text, top->text, tree->settings->memory))
            i++;
        if (i == kept)
            beam[kept++] = (Hypothesis){top->text, top->after_blank / best, top->after_letter / best};
        top->after_blank = top->after_letter = 0;
    }
    return kept;
}

/* Fill `grown` with what the beam becomes in one frame. Returns how many. */
static int32_t grow(Tree *tree, const Hypothesis *beam, int32_t size, int32_t frame, double blank,
                    const uint32_t *letters, const double *chances, int32_t tried,
                    Hypothesis *grown) {
    int32_t count = size;
    for (int32_t i = 0; i < size; i++) {
        grown[i] = (Hypothesis){beam[i].text, weight_of(&beam[i]) * blank, 0};
        tree->texts[beam[i].text].frame = frame;
        tree->texts[beam[i].text].place = i;
    }
    for (int32_t i = 0; i < size; i++)
        for (int32_t j = 0; j < tried; j++) {
            double weight = weight_of(&beam[i]), p = chances[j];
            if (letters[j] == tree->texts[beam[i].text].last) {
                if (letters[j] == ' ') {
                    grown[i].after_letter += weight * p;
                    continue;
                }
                grown[i].after_letter += beam[i].after_letter * p;
                weight = beam[i].after_blank;
            }
            if (weight * p < tree->settings->depth) continue;
            int32_t longer = longer_text(tree, beam[i].text, letters[j]);
            if (longer == OUT_OF_MEMORY) return OUT_OF_MEMORY;
            Text *text = &tree->texts[longer];
            if (text->frame != frame) {
                text->frame = frame;
                text->place = count;
                grown[count++] = (Hypothesis){longer, 0, 0};
            }
            grown[text->place].after_letter += weight * p * text->factor;
        }
    return count;
}

/* beam_search. `characters` are those of classes 1 and up. Each text goes into `out` followed by a
 * line break, for which it needs room of width * (length + 1). Returns how much was written. */
EXPORTED int32_t beam_search(const float *frames, int32_t length, int32_t classes,
                             const uint32_t *characters, const Language *language,
                             const uint32_t *before, int32_t before_length,
                             const Settings *settings, uint32_t *out) {
    Tree tree = {language, settings, malloc(512 * sizeof(Text)), 1, 512};
    Hypothesis *beam = malloc(sizeof(Hypothesis) * settings->width * (classes + 1));
    uint32_t *letters = malloc(sizeof(uint32_t) * classes);
    double *chances = malloc(sizeof(double) * classes);
    int32_t size = 1, written = OUT_OF_MEMORY;
    if (!tree.texts || !beam || !letters || !chances) goto done;
    Hypothesis *grown = beam + settings->width;
    tree.texts[0] = (Text){0, 0, 0, 0, ' ', -1, 0, 1, state_after(language, before, before_length)};
    beam[0] = (Hypothesis){0, 1, 0};
    for (int32_t t = 0; t < length; t++, frames += classes) {
        int32_t tried = 0;
        for (int32_t c = 1; c < classes; c++)
            if (frames[c] > settings->unlikely) {
                letters[tried] = characters[c - 1];
                chances[tried++] = exp(frames[c]);
            }
        if (!tried) {
            for (int32_t i = 0; i < size; i++)
                beam[i] = (Hypothesis){beam[i].text, weight_of(&beam[i]), 0};
            continue;
        }
        double blank = fmax(exp(frames[0]), 1e-30);
        int32_t count = grow(&tree, beam, size, t, blank, letters, chances, tried, grown);
        if (count == OUT_OF_MEMORY) goto done;
        int32_t kept = keep_best(&tree, grown, count, beam);
        if (kept) size = kept;
    }
    written = 0;
    for (int32_t i = 0; i < size; i++) {
        for (int32_t at = beam[i].text; at; at = tree.texts[at].parent)
            out[written + tree.texts[at].length - 1] = tree.texts[at].last;
        written += tree.texts[beam[i].text].length;
        out[written++] = '\n';
    }
done:
    free(tree.texts), free(beam), free(letters), free(chances);
    return written;
}

/* Known texts: engines/neural/ctc.py. State 2i + 1 is letter i, and the even states are blanks. */

static int32_t class_of(const int32_t *label, int32_t state) {
    return state % 2 ? label[state / 2] : 0;
}

static int may_skip_into(const int32_t *label, int32_t state) {
    return state > 1 && class_of(label, state) != class_of(label, state - 2);
}

static double log_sum(double a, double b) {
    double high = a > b ? a : b, gap = fabs(a - b);
    return gap > 36 ? high : high + log1p(exp(-gap));
}

/* likelihoods, of one text. `forward` is room for 2 * letters + 1. */
EXPORTED double likelihood(const float *frames, int32_t length, int32_t classes,
                           const int32_t *label, int32_t letters, double *forward) {
    int32_t last = 2 * letters;
    for (int32_t s = 0; s <= last; s++) forward[s] = s ? IMPOSSIBLE : 0;
    for (int32_t t = 0; t < length; t++, frames += classes)
        for (int32_t s = last < 2 * t + 1 ? last : 2 * t + 1; s >= 0; s--) {
            double sum = s ? log_sum(forward[s], forward[s - 1]) : forward[s];
            if (may_skip_into(label, s)) sum = log_sum(sum, forward[s - 2]);
            forward[s] = sum + frames[class_of(label, s)];
        }
    return letters ? log_sum(forward[last], forward[last - 1]) : forward[0];
}

/* The state in each frame for best_alignment. Returns whether the text fits. `best` is room for
 * 2 * letters + 1, and `moves` for that much in each frame. */
EXPORTED int32_t best_path(const float *frames, int32_t length, int32_t classes,
                           const int32_t *label, int32_t letters, double *best, int8_t *moves,
                           int32_t *path) {
    int32_t states = 2 * letters + 1, state = states - 1;
    for (int32_t s = 0; s < states; s++) best[s] = s ? IMPOSSIBLE : 0;
    for (int32_t t = 0; t < length; t++, frames += classes)
        for (int32_t s = states - 1; s >= 0; s--) {
            int8_t move = s && best[s - 1] > best[s];
            if (may_skip_into(label, s) && best[s - 2] > best[s - move]) move = 2;
            moves[(size_t)t * states + s] = move;
            best[s] = best[s - move] + frames[class_of(label, s)];
        }
    state -= letters && best[state - 1] > best[state];
    if (!(best[state] >= IMPOSSIBLE / 2)) return 0;
    for (int32_t t = length - 1; t >= 0; t--) {
        path[t] = state;
        state -= moves[(size_t)t * states + state];
    }
    return 1;
}
