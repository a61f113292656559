#include "budget/read/parts.h"

#include "base/text.h"

#include <math.h>

bool source_find_standard(const BudgetReader *reader, const XmlElement *element, Source *source)
{
    const Standards *standards = &reader->lab->standards;
    const char *name = source->size_kind == SIZE_DRIFT ? "drift" : "certificate";
    const char *id = xml_value(element, name);
    source->standard = standards_find(standards, id);
    if (!source->standard) {
        g_autofree const char **ids = g_new0(const char *, standards->count + 1);
        for (size_t i = 0; i < standards->count; i++)
            ids[i] = standards->items[i].id;
        g_autofree char *suggestion = text_suggestion(id, ids);
        field_error(&reader->reader, element, name, "there is no standard \"%s\"%s", id,
                    standards->unreadable ? " that can be read; mend standards.xml first"
                    : *suggestion         ? suggestion
                                          : "; add it to the laboratory's standards.xml");
        return false;
    }
    source->certificate = standard_certificate_on(source->standard, reader->date);
    if (!source->certificate)
        field_error(&reader->reader, element, name,
                    "standard \"%s\" has no certificate%s%s; add one to standards.xml", id,
                    reader->date.year ? " dated on or before " : "",
                    reader->date.year ? date_iso(reader->date).text : "");
    return source->certificate != NULL;
}

/* The range that a standard's own variable stands for: the one of its name, else the first. */
static const Range *range_for(const Budget *budget, const Standard *standard)
{
    for (size_t i = 0; i < budget->range_count; i++) {
        if (symbol_equal(budget->ranges[i].variable, standard->variable))
            return &budget->ranges[i];
    }
    return budget->range_count > 0 ? &budget->ranges[0] : NULL;
}

static const Expression *parse_certified(const BudgetReader *reader, const Source *source, const Unit *unit)
{
    const Standard *standard = source->standard;
    ExpressionContext context = source_size_context(reader, source, unit);
    context.label =
        arena_printf(reader->reader.arena, "expanded (as budget \"%s\" uses it)", reader->budget->id);
    context.convention.has_decimal_commas = false;

    const Range *range = standard->variable ? range_for(reader->budget, standard) : NULL;
    const int slot = range ? (int)(range - reader->budget->ranges) : 0;
    g_autofree Symbol *symbols = g_memdup2(context.symbols, context.symbol_count * sizeof(Symbol));
    if (range)
        symbols[slot].name = standard->variable;
    context.symbols = symbols;
    const Expression *size =
        expression_parse(reader->reader.arena, source->certificate->expanded, source->certificate->where,
                         &context, reader->reader.diagnostics);
    if (!range || !standard->variable_unit || !expression_uses(size, slot))
        return size;
    if (!unit_convertible(range->unit, standard->variable_unit) ||
        range->unit->origin != standard->variable_unit->origin)
        report_error(reader->reader.diagnostics, source->where,
                     "standard \"%s\" takes %s in %s, but this budget's range is in %s", standard->id,
                     standard->variable, unit_name(standard->variable_unit), unit_name(range->unit));
    return expression_rescaled(reader->reader.arena, size, slot,
                               unit_ratio(range->unit, standard->variable_unit));
}

void source_read_from_register(const BudgetReader *reader, const XmlElement *element, const Unit *unit,
                               Source *source)
{
    if (source->size_kind == SIZE_DRIFT) {
        const double drift = standard_drift_until(source->standard, reader->date);
        if (isnan(drift))
            field_error(
                &reader->reader, element, "drift",
                "drift needs two certificates of \"%s\" with a value by the review's date; until then give "
                "a half-width",
                source->standard->id);
        else
            source->size = constant_size(&reader->reader, drift, source->where);
    } else if (!source->certificate->expanded) {
        field_error(&reader->reader, element, "certificate",
                    "the certificate of \"%s\" dated %s has no expanded; add it", source->standard->id,
                    date_iso(source->certificate->date).text);
    } else {
        source->size = parse_certified(reader, source, unit);
        source->divisor = source->certificate->k;
        source->dof = source->certificate->dof;
        source->is_calibration = source->is_calibration || !source->kind;
    }
}
