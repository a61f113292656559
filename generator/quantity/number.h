/* Numbers as people type them: 0,25  2.5e-1  2,5×10⁻¹  2,5·10^-1  1 000  1.000,5 */
#pragma once

#include "base/decimal.h"

#include <stddef.h>

typedef struct {
    double value;
    Decimal written;   /* its digits as typed, the first eighteen at most */
    bool has_exponent; /* typed with a power of ten */
} Number;

typedef enum {
    NUMBER_OK,
    NUMBER_ABSENT,
    NUMBER_MALFORMED,       /* 1,2,3 */
    NUMBER_AMBIGUOUS_COMMA, /* 1,000 in English */
    NUMBER_OUT_OF_RANGE,    /* 1e999 */
} NumberStatus;

/* How the laboratory writes. Files outside any laboratory count as Portuguese. */
typedef struct {
    Language language;
} NumberConvention;

/* Reads an unsigned number at the start of `text`, cleaned by `text_clean`. `length` receives how many
 * bytes it takes, whether or not they make a good number. */
NumberStatus number_scan(const char *text, NumberConvention convention, Number *number, size_t *length);
/* Reads a whole text as one number, with a sign if it has one. */
NumberStatus number_parse(const char *text, NumberConvention convention, Number *number);
/* What is wrong with `text`, and what to write instead. The caller frees it. */
char *number_explain(NumberStatus status, const char *text, size_t length);

/* Significant digits, not counting the zeros that end a whole number. */
int number_significant_digits(const Number *number);
