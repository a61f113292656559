/* Budget files read together, so that one can take another's result. Private to this folder. */
#pragma once

#include "budget/lab.h"

typedef struct Shelf Shelf;

/* The arena owns the shelf and its budgets. */
Shelf *shelf_new(Arena *arena, const Lab *lab, Date date);

/* Reads files on all cores. What is wrong with one is kept back until it is taken. */
void shelf_add(Shelf *shelf, const GPtrArray *paths);
/* Whether some file chains to an id that no file on the shelf has. */
bool shelf_lacks_budgets(const Shelf *shelf);
void shelf_report_duplicates(const Shelf *shelf, Diagnostics *diagnostics);

/* The budget of the file added in this place, linked to those that it chains to. Reports what is wrong with
 * any of them, and then gives NULL. */
const Budget *shelf_take(Shelf *shelf, size_t index, Diagnostics *diagnostics);
