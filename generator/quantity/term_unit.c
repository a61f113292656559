#include "quantity/parser.h"

#include <string.h>

enum { LONGEST_UNIT = 40 };

static bool is_part_of_reading(const Parser *parser, const Unit *unit)
{
    const ExpressionContext *context = parser->context;
    if (context->kind != EXPRESSION_SIZE || !unit_is_ratio(unit))
        return false;
    return !unit_is_humidity(unit) && (unit_is_percentage(unit) || !unit_convertible(unit, context->unit));
}

static bool suits(const Parser *parser, const Unit *unit)
{
    const Unit *own = parser->context->unit;
    return own && (unit_convertible(unit, own) || is_part_of_reading(parser, unit));
}

static const Unit *take_bracketed(Parser *parser)
{
    const char *close = strchr(parser->at, ']');
    if (!close) {
        parser_fail(parser, "\"]\" is missing after the unit");
        return NULL;
    }
    g_autofree char *spelling = g_strstrip(g_strndup(parser->at + 1, (size_t)(close - parser->at - 1)));
    parser->at = close + 1;
    const Unit *unit = unit_find(spelling);
    if (!unit && parser->context->kind == EXPRESSION_AS_WRITTEN)
        return unit_opaque(spelling);
    if (!unit) {
        g_autofree char *explanation = unit_explain_unknown(spelling);
        parser_fail(parser, "%s", explanation);
    }
    return unit;
}

static bool may_end_unit(const char *at)
{
    return *at == '\0' || strchr(" /+-*;,)]|", *at) || times_length(at) || minus_length(at);
}

/* A unit may hold spaces and operators, so every place where it could end is tried, the last first. Gives the
 * longest that suits the expression, else the shortest that is a unit at all. */
static const Unit *match_unit(const Parser *parser, size_t *length)
{
    const Unit *unsuited = NULL;
    for (size_t end = MIN(strcspn(parser->at, "+;,]|"), (size_t)LONGEST_UNIT); end > 0; end--) {
        if (!may_end_unit(parser->at + end) || strchr(" /*", parser->at[end - 1]))
            continue;
        g_autofree char *spelling = g_strndup(parser->at, end);
        const Unit *unit = unit_find(spelling);
        if (!unit || unit == unit_one())
            continue;
        *length = end;
        if (suits(parser, unit))
            return unit;
        unsuited = unit;
    }
    return unsuited;
}

static void skip_words_for_reading(Parser *parser)
{
    static const char *const phrases[] = {" of reading", " of the reading", " da leitura",
                                          " do valor medido"};
    for (size_t i = 0; i < G_N_ELEMENTS(phrases); i++) {
        if (g_str_has_prefix(parser->at, phrases[i]))
            parser->at += strlen(phrases[i]);
    }
}

const Unit *term_unit_take(Parser *parser)
{
    if (*parser->at == '[')
        return take_bracketed(parser);
    if (strchr("+-(),;]|", *parser->at) || g_ascii_isdigit(*parser->at) || minus_length(parser->at))
        return NULL;

    size_t length = 0;
    const Unit *unit = match_unit(parser, &length);
    const Symbol *symbol = parser_find_symbol(parser, parser->at);
    if (symbol && unit && suits(parser, unit))
        parser_fail(parser,
                    "\"%s\" could be the symbol or the unit; write * %s for the symbol, or [%s] for the unit",
                    symbol->name, symbol->name, unit->symbol);
    const bool is_function = parser->at[name_length(parser->at)] == '(';
    if (symbol || !unit || (is_function && !suits(parser, unit)))
        return NULL;
    parser->at += length;
    if (is_part_of_reading(parser, unit))
        skip_words_for_reading(parser);
    return unit;
}

typedef enum {
    HOLDS_BARE_TERM = 1 << 0,  /* in the expression's unit, for want of its own */
    HOLDS_UNIT = 1 << 1,       /* any written unit */
    HOLDS_CONVERSION = 1 << 2, /* a written unit of another size than the expression's */
} Holdings;

static unsigned holdings(const Node *node)
{
    if (node->unit)
        return HOLDS_UNIT | (node->scale != 1 && !node->of_reading ? HOLDS_CONVERSION : 0);
    if (!node->left || operation_takes_angle(node->operation))
        return HOLDS_BARE_TERM;
    const unsigned held = holdings(node->left) | (node->right ? holdings(node->right) : 0);
    const bool is_product = node->operation >= OP_MULTIPLY && node->operation <= OP_POWER;
    return is_product && (held & HOLDS_UNIT) ? held & ~(unsigned)HOLDS_BARE_TERM : held;
}

/* A factor that is itself a quantity of the expression's kind, as L is in "2 * L", or NULL. */
static const Node *find_like_factor(const Parser *parser, const Node *node)
{
    if (node->operation == OP_VARIABLE)
        return unit_convertible(parser_find_symbol(parser, node->name)->unit, parser->context->unit) ? node
                                                                                                     : NULL;
    if (node->operation == OP_ABS || node->operation == OP_NEGATE)
        return find_like_factor(parser, node->left);
    if (node->operation != OP_MULTIPLY && node->operation != OP_DIVIDE)
        return NULL;
    const Node *left = find_like_factor(parser, node->left);
    const Node *right = find_like_factor(parser, node->right);
    if (node->operation == OP_DIVIDE)
        return right ? NULL : left;
    return left ? left : right;
}

/* "L * 10 ppm" would count the reading twice. In "(0,001 * L) %" the brackets say that this is meant. */
static void refuse_second_reading(Parser *parser, const Node *term, const Unit *unit)
{
    const Node *factor = term->bracketed ? NULL : find_like_factor(parser, term);
    if (factor)
        parser_fail(
            parser,
            "%s is already a part of the reading; drop the factor %s, or write the fraction as a number",
            unit->symbol, factor->name);
}

static void apply_part_of_reading(Parser *parser, Node *term, const Unit *unit)
{
    const ExpressionContext *context = parser->context;
    const Symbol *reading = context->reading;
    if (unit_is_percentage(context->unit) && unit_is_percentage(unit)) {
        const double fraction = (term->operation == OP_CONSTANT ? term->number.value : 1) * unit->factor;
        const Language language = context->convention.language;
        parser_fail(parser,
                    "this is ambiguous where the unit is %s; write \"%s\" for that many %s, or \"%s * %s\" "
                    "for a part of the reading",
                    context->unit->symbol, format_number(fraction / context->unit->factor, language).text,
                    context->unit->symbol, format_number(fraction, language).text,
                    reading ? reading->name : "x");
    } else if (!reading) {
        parser_fail(parser,
                    "%s means a part of the reading, and there is none; give the measurand a value, or "
                    "the budget a <range>",
                    unit->symbol);
    } else if (!unit_convertible(reading->unit, context->unit)) {
        parser_fail(parser,
                    "%s means a part of the reading %s, which is in %s, not in %s; write the product out",
                    unit->symbol, reading->name, unit_name(reading->unit), unit_name(context->unit));
    } else {
        refuse_second_reading(parser, term, unit);
        term->of_reading = true;
        term->scale = unit->factor * unit_ratio(reading->unit, context->unit);
    }
}

void term_unit_apply(Parser *parser, Node *term, const Unit *unit)
{
    const Unit *own = parser->context->unit;
    const bool holds_unit = holdings(term) & HOLDS_UNIT;
    if (!own)
        parser_fail(parser, "it takes no unit; remove \"%s\"", unit->symbol);
    else if (term->unit || (holds_unit && unit != own))
        parser_fail(parser, "\"%s\" follows a term that has a unit already", unit->symbol);
    else if (is_part_of_reading(parser, unit))
        apply_part_of_reading(parser, term, unit);
    else if (!unit_convertible(unit, own) || (own == unit_one() && unit->is_angle))
        parser_fail(parser,
                    "%s cannot be converted to %s, the unit here; mend one of the two, or say unit=\"%s\"",
                    unit->symbol, unit_name(own), unit->symbol);
    else if (parser->context->kind == EXPRESSION_VALUE &&
             (unit->origin != own->origin || (unit->scale && unit != own)))
        parser_fail(parser, "no offset is applied between %s and %s; write the value in %s", unit->symbol,
                    own->symbol, own->symbol);
    else
        term->scale = unit_ratio(unit, own);
    term->unit = unit;
}

void term_unit_check_sum(Parser *parser, const Node *sum)
{
    const ExpressionKind kind = parser->context->kind;
    if (kind != EXPRESSION_VALUE && kind != EXPRESSION_SIZE)
        return;
    const unsigned held = holdings(sum);
    if ((held & HOLDS_CONVERSION) && (held & HOLDS_BARE_TERM))
        parser_fail(
            parser,
            "only some of its terms have a unit; give each its own, or write (a + b) and then the unit");
}
