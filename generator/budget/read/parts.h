/* The readers of a budget's parts. Private to this folder. */
#pragma once

#include "budget/read/fields.h"

typedef struct {
    Reader reader;
    const Lab *lab;
    Date date;
    Budget *budget;
    /* Its ranges, then its inputs, then its measurand: each kind of expression may use a leading part. */
    Symbol *symbols;
    size_t symbol_count;
} BudgetReader;

/* A context that knows the first `symbol_count` symbols. */
static inline ExpressionContext context_of(const BudgetReader *reader, ExpressionKind kind, const Unit *unit,
                                           size_t symbol_count)
{
    return (ExpressionContext){.kind = kind,
                               .unit = unit,
                               .symbols = reader->symbols,
                               .symbol_count = symbol_count,
                               .convention = reader->reader.convention};
}

/* What "0,3 %" is a part of, outside an input: the first range, else the result; NULL for neither. */
const Symbol *reading_for(const BudgetReader *reader, const Unit *unit);

void read_ranges(BudgetReader *reader, const XmlElement *root);
/* Adds a <source>, or a <group>'s, to the budget, and passes over other elements. `input` may be NULL. */
void read_source_or_group(BudgetReader *reader, const XmlElement *element, const Input *input);
/* Inputs are first declared, for their symbols and units, and then read whole. */
void declare_inputs(BudgetReader *reader, const XmlElement *root);
void read_input(BudgetReader *reader, const XmlElement *element, Input *input);
void order_inputs(BudgetReader *reader);
void check_inputs_are_used(const BudgetReader *reader, bool has_model);
void read_correlations(BudgetReader *reader, const XmlElement *root);
void read_cmc(BudgetReader *reader, const XmlElement *element);

ExpressionContext source_size_context(const BudgetReader *reader, const Source *source, const Unit *unit);
/* A size that was computed, not typed. NULL after an error. */
const Expression *constant_size(const Reader *reader, double value, Location where);

/* Sources sized by `certificate` or `drift`. The first sets the standard and its certificate in force, and
 * gives false after an error. */
bool source_find_standard(const BudgetReader *reader, const XmlElement *element, Source *source);
void source_read_from_register(const BudgetReader *reader, const XmlElement *element, const Unit *unit,
                               Source *source);

/* Reads the values of a <readings> into the source. False after an error. */
bool read_readings(const Reader *reader, const XmlElement *element, Source *source);
double readings_mean(const Source *source);
/* The experimental covariance of two sources with equally many readings. */
double readings_covariance(const Source *a, const Source *b);

/* Sets a source's `unit` to `size_unit`, and how it converts to its input's or the measurand's. `stated` is
 * the unit that the source itself names, or NULL. */
void source_settle_unit(Source *source, const Budget *budget, const Unit *size_unit, const Unit *stated,
                        Diagnostics *diagnostics);
