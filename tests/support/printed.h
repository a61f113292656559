/* A document to fill, print as a PDF and read back with poppler's tools and qpdf. */
#pragma once

#include "document/table.h"
#include "support/testing.h"

/* A word that pdftotext found, in points from its page's top left corner. */
typedef struct {
    const char *text;
    int page; /* from 1 */
    double left, top, right, bottom;
} PrintedWord;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Document *document; /* in English, with "Page {{page}} of {{pages}}" */
    Blocks *body;
    const char *folder; /* for scratch files, removed afterwards */

    /* Set by `print`. */
    const char *path;
    const char *text; /* as laid out, with each run of spaces as one */
    char **pages;     /* the same, page by page from 1 */
    int page_count;
    const PrintedWord *words;
    size_t word_count;
} Printed;

int printed_set_up(void **state);
int printed_tear_down(void **state);
#define printed_test(function) cmocka_unit_test_setup_teardown(function, printed_set_up, printed_tear_down)

/* Fails unless qpdf finds the file sound, and every word is within the page's margins. */
void print(Printed *printed);
/* Fails if the document prints. Returns the diagnostics, as does `printed_messages`, one to a line. */
const char *print_in_vain(Printed *printed);
const char *printed_messages(const Printed *printed);

/* What a command writes. FILE in it stands for the PDF's path. */
const char *printed_run(const Printed *printed, const char *command);
/* Writes a scratch file, and returns its path. */
const char *printed_file(const Printed *printed, const char *name, const void *bytes, size_t length);
/* Its first occurrence; fails when there is none. */
const PrintedWord *printed_word(const Printed *printed, const char *text);
/* The colour, as 0xRRGGBB, at a point of a page. */
uint32_t printed_colour(const Printed *printed, int page, double x, double y);
void assert_no_words_overlap(const Printed *printed);

Rich *printed_rich(const Printed *printed, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* "word0 word1 …", with `prefix` for "word". */
Rich *printed_words(const Printed *printed, const char *prefix, int count);
/* A paragraph of so many lines, "line0" and so on, of which a page holds 48. */
void add_filler(const Printed *printed, Blocks *blocks, int lines);
int count_occurrences(const char *text, const char *part);
