#include "audit/rules.h"

#include "quantity/typeset.h"
#include "scope/notation.h"
#include "scope/survey.h"

#include <math.h>

enum { MOST_CMC_DIGITS = 2 };

static bool has_declared_cmc(const Row *row)
{
    return row->cmc && !row->cmc->derived;
}

/* Naming a point would suggest that the rest of the range is better. */
static const char *say_where_tightest(const Check *check)
{
    const Budget *budget = check->budget;
    const bool is_even = budget->range_count == 1 && !span_is_point(budget->ranges[0].span) &&
                         check->row->cmc->form == CMC_CONSTANT && !budget_varies_with(budget, 0);
    return is_even ? arena_printf(check->arena, " %s", catalog_text(check->catalog, "finding.everywhere"))
                   : say_where(check, &check->row->tightest.at);
}

void rule_cmc_understated(const Check *check)
{
    const Margin *margin = &check->row->tightest;
    const double tolerance = check->budget->policy.tolerance;
    if (!has_declared_cmc(check->row) ||
        margin->cmc >= margin->expanded * (1 - tolerance / 100) * (1 - 1e-11))
        return;
    const char *message =
        MESSAGE(check, "cmc-understated", "cmc", say_cmc_value(check, margin->cmc), "expanded",
                say_cmc_value(check, margin->expanded), "where", say_where_tightest(check), "shortfall",
                say_per_cent(check, 100 * (1 - margin->cmc / margin->expanded)), "tolerance",
                format_number(tolerance, check->language).text);
    /* No relative CMC, however large, covers zero. */
    if (check->row->cmc->form == CMC_RELATIVE && margin->cmc < 1e-6 * margin->expanded)
        message = arena_printf(check->arena, "%s %s", message,
                               catalog_text(check->catalog, "finding.relative-at-zero"));
    check_find(check, check->budget->cmc->where, message);
}

void rule_no_budget(const Check *check)
{
    if (check->row->cmc && check->row->tightest.expanded == 0)
        check_find(check, check->budget->cmc->where,
                   MESSAGE(check, "no-budget", "cmc", say_cmc(check, check->row->cmc)));
}

/* `common` receives the shared part of the first range. */
static bool share_values(const Budget *a, const Budget *b, Span *common)
{
    for (size_t i = MIN(a->range_count, b->range_count); i-- > 0;) {
        const Range *ours = &a->ranges[i];
        const Range *theirs = &b->ranges[i];
        if (!unit_convertible(ours->unit, theirs->unit) ||
            !span_intersect(ours->span, span_convert(theirs->span, theirs->unit, ours->unit), common))
            return false;
    }
    return unit_convertible(a->measurand.unit, b->measurand.unit);
}

void rule_range_overlap(const Check *check)
{
    enum { MOST_REPORTED = 5 };
    const Budget *budget = check->budget;
    size_t reported = 0;
    for (size_t i = 0; i < check->namesake_count && reported < MOST_REPORTED; i++) {
        const Budget *other = check->namesakes[i]->budget;
        Span common = budget->ranges[0].span;
        if (!share_values(budget, other, &common))
            continue;
        const bool has_range = budget->range_count > 0;
        const char *values = has_range
                                 ? notation_span(check->arena, &budget->ranges[0], common, check->catalog)
                                 : say_ranges(check, budget);
        Finding *finding = check_find(
            check, has_range ? budget->ranges[0].where : budget->where,
            MESSAGE(check, "range-overlap", "id", budget->id, "other", other->id, "values", values));
        if (!finding->justification)
            finding->justification = check_justification(check, other);
        reported++;
    }
}

static bool is_short(double value)
{
    const Decimal decimal = decimal_trimmed(value);
    return decimal_magnitude(decimal) - decimal.exponent < MOST_CMC_DIGITS;
}

/* The first number with too many digits, or NULL. L/125 is short, being 0,008·L, and so is the 784 of √(784 +
 * …). */
static const Node *find_long_number(const Node *node, Operation above)
{
    if (!node || node->name)
        return NULL;
    if (node->operation == OP_CONSTANT) {
        const double value = node->number.value;
        const bool excused = (above == OP_DIVIDE && value != 0 && is_short(1 / value)) ||
                             (above == OP_SQRT && is_short(sqrt(fabs(value))));
        return number_significant_digits(&node->number) > MOST_CMC_DIGITS && !excused ? node : NULL;
    }
    const Operation inherited =
        node->operation == OP_SQRT || (above == OP_SQRT && node->operation != OP_POWER) ? OP_SQRT : OP_ADD;
    const Node *found = find_long_number(node->left, inherited);
    if (found || node->operation == OP_POWER)
        return found;
    return find_long_number(node->right, node->operation == OP_DIVIDE ? OP_DIVIDE : inherited);
}

void rule_cmc_digits(const Check *check)
{
    const Cmc *cmc = check->row->cmc;
    for (size_t i = 0; has_declared_cmc(check->row) && i < cmc->term_count; i++) {
        const Node *node = find_long_number(expression_root(cmc->terms[i]), OP_ADD);
        if (!node)
            continue;
        const Decimal shorter = decimal_round(node->number.value, MOST_CMC_DIGITS, ROUND_UP);
        check_find(check, cmc->terms[i]->where,
                   MESSAGE(check, "cmc-digits", "number", typeset_number(&node->number, check->language).text,
                           "digits",
                           format_number(number_significant_digits(&node->number), check->language).text,
                           "shorter", format_decimal(shorter, NOTATION_AUTO, check->language).text));
        return;
    }
}

static bool has_repeatability(const Budget *budget, void *unused G_GNUC_UNUSED)
{
    for (size_t i = 0; i < budget->source_count; i++) {
        if (budget->sources[i].is_repeatability)
            return true;
    }
    return false;
}

void rule_no_repeatability(const Check *check)
{
    if (check->row->cmc && check->row->has_uncertainty &&
        !budget_any_in_chain(check->budget, has_repeatability, NULL))
        check_find(check, check->budget->where, catalog_text(check->catalog, "finding.no-repeatability"));
}

void rule_cmc_loose(const Check *check)
{
    const Margin *margin = &check->row->tightest;
    if (has_declared_cmc(check->row) && margin->expanded > 0 &&
        margin->cmc > 2 * margin->expanded * (1 + 1e-11))
        check_find(check, check->budget->cmc->where,
                   MESSAGE(check, "cmc-loose", "ratio",
                           format_significant(margin->cmc / margin->expanded, 2, check->language).text, "cmc",
                           say_cmc_value(check, margin->cmc), "expanded",
                           say_cmc_value(check, margin->expanded), "where", say_where_tightest(check)));
}
