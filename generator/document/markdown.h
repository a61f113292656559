/* Templates in Markdown, as blocks of a document.
 *
 *     # Heading {#anchor}    numbered; {-} or {- #anchor} leaves the number out
 *     *italic*, **bold**, lists, and tables, whose caption is a paragraph "Table: text {#anchor}" above
 *     > a box
 *     [text](#anchor)        a link; [](#anchor) prints its target's number
 *     $u_c$                  mathematics in the line, as document/formula.h reads it
 *     $$ … $$ {#anchor}      a numbered equation; the anchor is optional, and {-} leaves the number out
 *     ---                    a page break
 *     <!-- a comment -->     on lines of its own; other HTML is plain text
 *     {{name}}               a value, or, as a paragraph of its own, blocks from the program
 *
 * A list whose items start with "[1]", "[2]"… is set as references. */
#pragma once

#include "document/document.h"

/* A value is put in after parsing, so nothing in it is ever read as Markdown or as a placeholder. */
typedef struct {
    const char *name;
    const char *text; /* NULL prints nothing */
    const Rich *rich; /* used instead of `text`, unless NULL */
} MarkdownValue;

/* A placeholder that stands for whole blocks, which `add` appends. */
typedef struct {
    const char *name;
    void (*add)(Blocks *blocks, void *context);
} MarkdownBlock;

typedef struct {
    Language language;
    const MarkdownValue *values;
    size_t value_count;
    const MarkdownBlock *blocks;
    size_t block_count;
    void *context; /* for `add` */
} MarkdownContext;

/* Appends the template's blocks. An unknown placeholder or bad mathematics is an error with its line in
 * `path`; all are reported, and the result is whether there was none. */
bool markdown_add(Blocks *blocks, const char *text, const char *path, const MarkdownContext *context,
                  Diagnostics *diagnostics);
/* The same, reading the file. */
bool markdown_add_file(Blocks *blocks, const char *path, const MarkdownContext *context,
                       Diagnostics *diagnostics);
