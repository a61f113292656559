#include "budget/budget.h"

#include "budget/keyword.h"

#include <math.h>

Point budget_upper_end(const Budget *budget)
{
    Point point = {{0}};
    for (size_t i = 0; i < budget->range_count; i++)
        point.x[i] = budget->ranges[i].span.high;
    return point;
}

bool budget_covers(const Budget *budget, const Point *point)
{
    for (size_t i = 0; i < budget->range_count; i++) {
        if (!span_contains(budget->ranges[i].span, point->x[i]))
            return false;
    }
    return true;
}

/* A point found by a search has digits that mean nothing: those below a millionth of the range go. */
static NumberText coordinate_text(const Range *range, double value, Language language)
{
    const Span span = range->span;
    if (value != span.low && value != span.high && value != 0 && !span_is_point(span) && isfinite(value)) {
        const double width = span.high - span.low;
        const double scale = fmin(width, fmax(fabs(value), 1e-5 * width));
        value = decimal_value(decimal_round_to(value, (int)floor(log10(fmin(scale, 1e300))) - 5));
    }
    return format_number(value, language);
}

const char *budget_point_text(Arena *arena, const Budget *budget, const Point *point, Language language)
{
    const char *text = "";
    for (size_t i = 0; i < budget->range_count; i++) {
        const Range *range = &budget->ranges[i];
        text =
            arena_printf(arena, "%s%s%s\u00A0=\u00A0%s", text, i > 0 ? "; " : "", range->variable,
                         with_unit(arena, coordinate_text(range, point->x[i], language).text, range->unit));
    }
    return text;
}

bool budget_any_in_chain(const Budget *budget, bool (*visit)(const Budget *budget, void *context),
                         void *context)
{
    g_autoptr(GPtrArray) found = g_ptr_array_new();
    g_ptr_array_add(found, (void *)budget);
    for (guint next = 0; next < found->len; next++) {
        budget = found->pdata[next];
        if (visit(budget, context))
            return true;
        for (size_t i = 0; i < budget->source_count; i++) {
            const Budget *chained = budget->sources[i].chained;
            if (chained && !g_ptr_array_find(found, chained, NULL))
                g_ptr_array_add(found, (void *)chained);
        }
    }
    return false;
}

const char *source_label(const Source *source, Language language)
{
    const char *const labels[] = {text_in(source->name, language),
                                  source->symbol,
                                  source->standard ? text_in(source->standard->name, language) : NULL,
                                  source->input ? source->input->symbol : NULL,
                                  source->chained_id,
                                  source->kind,
                                  source->size ? source->size->text : NULL};
    for (size_t i = 0; i < G_N_ELEMENTS(labels); i++) {
        if (labels[i])
            return labels[i];
    }
    return "?";
}

const char *distribution_name(Distribution distribution)
{
    static const char *const names[] = {"normal", "rectangular", "triangular", "arcsine", "trapezoidal"};
    return names[distribution];
}

const char *cmc_form_name(CmcForm form)
{
    static const char *const names[] = {"constant", "relative", "linear", "quadrature",
                                        "interval", "matrix",   "formula"};
    return names[form];
}

const char *service_name(Service service)
{
    static const char *const names[] = {NULL, "calibration", "test"};
    return names[service];
}

bool distribution_parse(const char *text, Distribution *distribution)
{
    int value = 0;
    if (!keyword_find(DISTRIBUTION_KEYWORDS, text, &value))
        return false;
    *distribution = (Distribution)value;
    return true;
}

double distribution_divisor(Distribution distribution, double beta)
{
    switch (distribution) {
    case DISTRIBUTION_RECTANGULAR:
        return sqrt(3);
    case DISTRIBUTION_TRIANGULAR:
        return sqrt(6);
    case DISTRIBUTION_ARCSINE:
        return sqrt(2);
    case DISTRIBUTION_TRAPEZOIDAL:
        return sqrt(6 / (1 + beta * beta));
    default:
        return 1;
    }
}
