/* What markdown.c, which reads a template's blocks, shares with markdown_text.c, which reads their text. */
#pragma once

#include "document/markdown.h"
#include "document/table.h"

#include <md4c.h>

enum { MAX_LIST_DEPTH = 16 };

typedef struct {
    const MarkdownContext *context;
    Diagnostics *diagnostics;
    Arena *arena;
    bool failed;

    const char *source, *source_end;
    const char *counted; /* up to where `where` has counted lines */
    Location where;

    /* The blocks in hand. */
    struct {
        Blocks *blocks;
        List *list;
    } levels[MAX_LIST_DEPTH];
    size_t depth;
    int quotes;
    bool in_paragraph; /* rather than in a heading or a cell */
    Table *table;
    const Rich *caption; /* for the next table */
    const char *caption_anchor;

    /* The text in hand. */
    Rich *text;
    bool is_caption, is_unnumbered;
    const char *anchor;
    Block *equation; /* that was just added, until any text follows it */
    int italics, bolds;
    const char *target;
    const Run *before_link;
    GString *tex;
} MarkdownReader;

/* markdown.c: ends the paragraph so far, and returns where further blocks go. */
Blocks *markdown_end_paragraph(MarkdownReader *reader);

/* markdown_text.c: md4c's callbacks, with the reader as their last argument. */
int markdown_enter_span(MD_SPANTYPE type, void *detail, void *userdata);
int markdown_leave_span(MD_SPANTYPE type, void *detail, void *userdata);
int markdown_read_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *userdata);
void markdown_fail(MarkdownReader *reader, const char *format, ...) G_GNUC_PRINTF(2, 3);
