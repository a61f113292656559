/* A document as a tree of blocks. It knows no metrology and no pages; one arena owns all of it. */
#pragma once

#include "base/catalog.h"
#include "base/rich.h"

typedef struct Formula Formula; /* document/formula.h */
typedef struct Table Table;     /* document/table.h */
typedef struct Chart Chart;     /* document/chart.h */
typedef struct Document Document;
