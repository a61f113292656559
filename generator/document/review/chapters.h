/* The review's chapters, in their order. Each is in the file of its name, and appends itself to `blocks`. */
#pragma once

#include "document/review/wording.h"

/* The document, with its identity and its cover. */
Document *cover_document(const Composer *composer);

void summary_add(const Composer *composer, Blocks *blocks);
void abstracts_add(const Composer *composer, Blocks *blocks);
void method_add(const Composer *composer, Blocks *blocks);
void capabilities_add(const Composer *composer, Blocks *blocks);
void changes_add(const Composer *composer, Blocks *blocks);
void standards_add(const Composer *composer, Blocks *blocks);
void findings_add(const Composer *composer, Blocks *blocks);
void approval_add(const Composer *composer, Blocks *blocks);
void annexes_add(const Composer *composer, Blocks *blocks);

/* What one chapter lends to another. */

/* Whether the year has been accepted. */
Rich *cover_status(const Composer *composer);
/* A finding's title and message, then its justification on a line of its own. */
Rich *finding_text(const Composer *composer, const Finding *finding);
/* Flagged for an error with no justification. */
RowStyle finding_row_style(const Finding *finding);
