#include "budget/read/parts.h"

#include <math.h>
#include <string.h>

/* Reads a bound that has a closed and an open spelling. NaN when there is none, or after an error. */
static double read_bound(const Reader *reader, const XmlElement *element, const Unit *unit,
                         const char *closed, const char *open, bool *is_open)
{
    *is_open = xml_attribute(element, open) != NULL;
    if (*is_open && xml_attribute(element, closed))
        field_error(reader, element, open, "give %s or %s, not both", closed, open);
    return field_value(reader, element, *is_open ? open : closed, unit, NAN);
}

static void read_span(const Reader *reader, const XmlElement *element, Range *range)
{
    Span *span = &range->span;
    const bool has_low = xml_attribute(element, "from") || xml_attribute(element, "above");
    const bool has_high = xml_attribute(element, "to") || xml_attribute(element, "below");
    if (xml_attribute(element, "at")) {
        if (has_low || has_high)
            field_error(reader, element, "at", "give either at, for a single value, or the bounds");
        span->low = span->high = field_value(reader, element, "at", range->unit, 0);
        return;
    }
    span->low = has_low ? read_bound(reader, element, range->unit, "from", "above", &span->low_open) : 0;
    span->high = read_bound(reader, element, range->unit, "to", "below", &span->high_open);
    range->low_implied = !has_low;
    if (!has_high)
        report_error(reader->diagnostics, element->where,
                     "this range needs to or below, or at for a single value");
    else if (!has_low && span->high <= 0)
        report_error(reader->diagnostics, element->where,
                     "this range ends at or below zero; give from or above too");
    else if (span->low > span->high)
        report_error(reader->diagnostics, element->where,
                     "this range is reversed: it ends below its start; swap the bounds");
    else if (span->low == span->high && (span->low_open || span->high_open))
        report_error(reader->diagnostics, element->where, "this range is empty; for a single value write at");
    else if (isinf(span->high - span->low))
        report_error(reader->diagnostics, element->where, "this range is too wide to compute with");
}

static bool read_step(const Reader *reader, Location where, const Range *range, const char *text,
                      GArray *steps)
{
    const ExpressionContext context = {
        .kind = EXPRESSION_VALUE, .unit = range->unit, .convention = reader->convention, .label = "steps"};
    const Expression *parsed = expression_parse(reader->arena, text, where, &context, reader->diagnostics);
    if (!parsed)
        return false;
    const double step = parsed->constant;
    if (step == range->span.low || step == range->span.high)
        return true;
    const double previous = steps->len > 0 ? g_array_index(steps, double, steps->len - 1) : range->span.low;
    if (!(step > previous && step < range->span.high) || steps->len == MAX_CELLS)
        return report_error(
            reader->diagnostics, where,
            "steps lists the bounds between cells, rising and inside the range, as in \"1000; "
            "10000\"; \"%s\" is not such a bound",
            text);
    g_array_append_val(steps, step);
    return true;
}

/* "1000 10000" is two bounds, but "10 000" is one. */
static bool is_parted_by_spaces(const char *text)
{
    for (const char *at = text; (at = strstr(at, " 0")); at++) {
        if (g_ascii_isdigit(at[2]))
            return false;
    }
    return text[strspn(text, "0123456789.,eE+- ")] == '\0';
}

static void read_steps(const Reader *reader, const XmlElement *element, Range *range)
{
    const char *text = xml_value(element, "steps");
    if (!text)
        return;
    g_auto(GStrv) items = g_strsplit(text, is_parted_by_spaces(text) ? " " : ";", -1);
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(double));
    for (char **item = items; *item; item++) {
        if (*g_strstrip(*item) && !read_step(reader, xml_location(element, "steps"), range, *item, steps))
            return;
    }
    range->steps = arena_copy(reader->arena, steps->data, steps->len, sizeof(double));
    range->step_count = steps->len;
}

void read_ranges(BudgetReader *reader, const XmlElement *root)
{
    const Reader *fields = &reader->reader;
    Budget *budget = reader->budget;
    XML_FOR_EACH (element, root, "range") {
        if (budget->range_count == MAX_RANGES) {
            report_error(fields->diagnostics, element->where, "a budget takes at most %d ranges", MAX_RANGES);
            return;
        }
        Range *range = &budget->ranges[budget->range_count++];
        const char *variable = field_string(fields, element, "variable");
        range->variable = variable ? variable : "x";
        range->unit = field_unit(fields, element, "unit",
                                 range == budget->ranges ? budget->measurand.unit : unit_one());
        range->where = element->where;
        read_span(fields, element, range);
        if (range->span.low <= range->span.high)
            read_steps(fields, element, range);
    }
}
