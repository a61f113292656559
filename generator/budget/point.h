/* Points written as text: "L=10", "V=1 V; f=50", or a bare value for the first range. */
#pragma once

#include "budget/budget.h"

typedef enum { OTHER_VARIABLES_REFUSED, OTHER_VARIABLES_IGNORED } OtherVariables;

/* Sets the coordinates that `text` names and leaves the rest. Returns how many it set, or -1 after an error.
 */
int point_parse(const Budget *budget, const char *text, OtherVariables others, Location where, Point *point,
                Diagnostics *diagnostics);
