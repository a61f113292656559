/* The CMC table in words, as clients read it. Every output that shows the table is made from this one. It is
 * read-only once built, so they may be made in parallel. Optional texts are NULL when absent. */
#pragma once

#include "audit/audit.h"
#include "base/rich.h"

/* A text with its styles, and without. */
typedef struct {
    const Rich *rich;
    const char *plain;
} Wording;

/* A whole entry, or one cell of its matrix. */
typedef struct {
    Span spans[MAX_RANGES]; /* in step with the budget's ranges */
    Wording range, cmc;
} ListingLine;

/* A row of the scope that has a CMC. */
typedef struct {
    const Row *row;
    size_t number; /* from 1, through all the areas */
    const char *equipment, *conditions, *method;
    const char *service; /* in words */
    bool has_open_error;
    const ListingLine *lines; /* in step with a matrix's terms; otherwise one */
    size_t line_count;
} ListingEntry;

typedef struct {
    const char *name; /* NULL when no entry of the listing has an area */
    const ListingEntry *entries;
    size_t entry_count;
} ListingArea;

typedef struct {
    const Scope *scope;
    const Catalog *catalog;
    const ListingEntry *entries; /* in the scope's order; the areas divide them */
    size_t entry_count;
    const ListingArea *areas;
    size_t area_count;
    bool has_methods, has_services, has_categories; /* some entry gives one */

    const char *title, *lab_name;
    const char *draft;  /* the mark, when an unjustified error stands */
    const char *status; /* a sentence: whether the year has been accepted */
    const char *notice;
    const char *coverage;      /* what a CMC is, with its coverage probability */
    const char *asterisk_note; /* when some CMC leaves out the device */
} Listing;

/* The arena owns the result. */
const Listing *listing_build(Arena *arena, const Audit *audit, const Catalog *catalog);
