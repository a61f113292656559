/* Numbers as people type them: 0,25  2.5e-1  2,5×10⁻¹  2,5·10^-1  1 000  1.000,5 */
#pragma once

#include "base/decimal.h"
#include "base/diagnostics.h"

#include <stddef.h>

typedef struct {
    double value;
    Decimal written;   /* its digits as typed, the first eighteen at most */
    bool has_exponent; /* typed with a power of ten */
    bool is_doubtful;  /* 1.000 in Portuguese: read as a decimal, but worth a warning */
} Number;

typedef enum {
    NUMBER_OK,
    NUMBER_ABSENT,
    NUMBER_MALFORMED,       /* 1,2,3 */
    NUMBER_AMBIGUOUS_COMMA, /* 1,000 in English */
    NUMBER_LOST_EXPONENT,   /* 2×10-3 */
    NUMBER_OUT_OF_RANGE,    /* 1e999 */
} NumberStatus;

/* How the laboratory writes. Files outside any laboratory count as Portuguese. */
typedef struct {
    Language language;
    bool has_decimal_commas; /* elsewhere in the same file */
} NumberConvention;

/* Reads an unsigned number at the start of `text`, cleaned by `text_clean`. `length` receives how many
 * bytes it takes, whether or not they make a good number. */
NumberStatus number_scan(const char *text, NumberConvention convention, Number *number, size_t *length);
/* The same, but stops before a "× 10³". */
NumberStatus number_scan_factor(const char *text, NumberConvention convention, Number *number,
                                size_t *length);
/* The length of the minus sign, of any kind, with which `text` starts; 0 for none. */
size_t minus_length(const char *text);
/* The same for a multiplication sign. */
size_t times_length(const char *text);
/* Reads a whole number in superscript characters; gives its length, 0 for none. */
size_t superscript_scan(const char *text, int *number);

/* Reads a whole text as one number, with a sign if it has one. */
NumberStatus number_parse(const char *text, NumberConvention convention, Number *number);
/* What is wrong with `text`, and what to write instead. The caller frees it. */
char *number_explain(NumberStatus status, const char *text, size_t length);

/* The warning for a doubtful number, if it is one. */
void number_warn_if_doubtful(const Number *number, Location where, Diagnostics *diagnostics);

/* Significant digits, not counting the zeros that end a whole number. */
int number_significant_digits(const Number *number);
