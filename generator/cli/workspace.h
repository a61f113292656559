/* What the commands on a laboratory share. The arena owns the results, which are NULL after an error. */
#pragma once

#include "audit/audit.h"

typedef struct {
    const char *folder;
    int year;                /* 0 for the newest */
    int prior_year;          /* 0 for the one before */
    const char *language;    /* --lang; NULL for the laboratory's */
    bool ignores_own_record; /* as when it is to be written again */
} Selection;

typedef struct {
    const Catalog *catalog;
    const Audit *audit; /* leads to the scope, the year and the laboratory */
} Workspace;

/* Reads, evaluates and checks a year. */
const Workspace *workspace_open(Arena *arena, Selection selection, Diagnostics *diagnostics);

/* The catalogue for --lang, which may be NULL. */
const Catalog *workspace_catalog(Arena *arena, const Lab *lab, const char *language,
                                 Diagnostics *diagnostics);
/* The year asked for, or the newest for 0. Gives 0 after an error. */
int workspace_year(const Lab *lab, int year, Diagnostics *diagnostics);

/* Lines of a GOptionEntry table. */
#define YEAR_OPTION(variable)                                                              \
    {                                                                                      \
        "year", 0, 0, G_OPTION_ARG_INT, variable, "The year (default: the newest)", "YEAR" \
    }
#define LANGUAGE_OPTION(variable)                                                                      \
    {                                                                                                  \
        "lang", 0, 0, G_OPTION_ARG_STRING, variable, "pt-PT, pt-BR or en (default: the laboratory's)", \
            "LANG"                                                                                     \
    }
#define JSON_OPTION(variable)                                         \
    {                                                                 \
        "json", 0, 0, G_OPTION_ARG_NONE, variable, "Print JSON", NULL \
    }

/* Whether an unjustified error, or with `strict` a warning, stands. */
bool findings_block(Findings findings, bool strict);
