/* A source's sensitivity. A spreadsheet multiplies bare numbers, and cmcgen converts units first: the two
 * must not both convert. */
#include "import/term.h"

#include "import/pattern.h"

#include <math.h>

static bool nearly(double a, double b)
{
    return fabs(a - b) <= 1e-9 * fabs(b);
}

/* What the reader of the file will multiply the size by. */
static double conversion(const Frame *frame, const Unit *unit)
{
    return unit && unit_convertible(unit, frame->unit) ? unit_ratio(unit, frame->unit) : 1;
}

static bool gives_contribution(const Frame *frame, const Term *term, double factor)
{
    const Amount *contribution = &term->entry.contribution;
    return amount_agrees(contribution, frame->x, term->u * factor / conversion(frame, contribution->unit));
}

/* The scale of a coefficient written with its unit, such as µm/K; NaN when the units do not cancel. */
static double scale_from_units(const Frame *frame, const Unit *size, const Unit *coefficient)
{
    Dimension product = size->dimension;
    for (int i = 0; i < BASE_DIMENSIONS; i++)
        product.power[i] += coefficient->dimension.power[i];
    if (size->scale || coefficient->scale || !dimension_equal(&product, &frame->unit->dimension))
        return NAN;
    double scale = size->factor * coefficient->factor / frame->unit->factor;
    return isfinite(scale) ? decimal_value(decimal_trimmed(scale)) : NAN;
}

/* What takes u times c, as the sheet writes them, to the measurand's unit. */
static double sheet_scale(const Frame *frame, const Term *term, double c)
{
    const Entry *entry = &term->entry;
    const Unit *coefficient = entry->sensitivity.parsed ? entry->sensitivity.unit : NULL;
    double scale = coefficient && term->unit ? scale_from_units(frame, term->unit, coefficient) : NAN;
    if (!isnan(scale))
        return scale;
    if (coefficient && term->unit && !entry->contribution.parsed)
        job_warning(frame->job, entry->row,
                    "%s times %s does not give %s; the sensitivity is taken as a bare number",
                    unit_name(term->unit), unit_name(coefficient), unit_name(frame->unit));

    double bare = conversion(frame, entry->contribution.parsed ? entry->contribution.unit : NULL);
    if (!term->unit || !unit_convertible(term->unit, frame->unit))
        return bare;
    double converted = conversion(frame, term->unit);
    if (fabs(c) == 1 || converted == bare)
        return converted;
    if (entry->contribution.parsed)
        return !gives_contribution(frame, term, c * converted) && gives_contribution(frame, term, c * bare)
                   ? bare
                   : converted;
    bool converts = nearly(fabs(c), converted);
    job_warning(frame->job, entry->row, "the sensitivity %s is taken %s the change from %s to %s",
                entry->sensitivity.typed, converts ? "to be" : "not to include", unit_name(term->unit),
                unit_name(frame->unit));
    return converts ? bare : converted;
}

static const char *scaled(const Frame *frame, const Amount *coefficient, double factor)
{
    const Job *job = frame->job;
    const Expression *parsed = coefficient->parsed;
    if (nearly(factor, 1))
        return pattern_replace(job->arena, "^1 ?[·×*] ?(?=\\p{L})", parsed->text, "");
    if (parsed->is_constant)
        return job_number(job, parsed->constant * factor);
    return arena_printf(job->arena, "(%s) * %s", parsed->text, job_number(job, factor));
}

/* A coefficient printed as 0,001 beside a contribution that shows it to be 0,00081. */
static bool is_cut_short(const Frame *frame, const Term *term, double scale)
{
    const Amount *coefficient = &term->entry.sensitivity;
    const Amount *contribution = &term->entry.contribution;
    if (coefficient->is_exact || !coefficient->parsed->is_constant || !contribution->parsed->is_constant ||
        !pattern_matches("\\d[.,]\\d", coefficient->parsed->text))
        return false;
    double c = fabs(coefficient->parsed->constant);
    double step = fabs(term->u * scale) / conversion(frame, contribution->unit);
    double gap = fabs(fabs(contribution->parsed->constant) - step * c);
    double slack = amount_slack(contribution, frame->x);
    return gap > slack + 0.005 * step * c && gap <= slack + step * amount_slack(coefficient, frame->x);
}

static void take_from_contribution(const Frame *frame, Term *term, double c)
{
    const Job *job = frame->job;
    const Entry *entry = &term->entry;
    double ratio = term->contribution / (term->u * conversion(frame, term->unit));
    const char *size = entry->size.parsed ? entry->size.typed : entry->standard.typed;
    const Amount *amount = entry->size.parsed ? &entry->size : &entry->standard;
    if (entry->contribution.parsed->is_constant && amount->parsed->is_constant) {
        term->sensitivity = job_rounded(job, c < 0 ? -fabs(ratio) : ratio);
        job_warning(job, entry->row, "the sensitivity is %s; %s is used, as the contribution %s gives it",
                    entry->sensitivity.parsed ? "printed with too few digits" : "not given",
                    term->sensitivity, entry->contribution.typed);
        return;
    }
    job_warning(job, entry->row, "%s has no sensitivity; the contribution %s is taken as the size", size,
                entry->contribution.typed);
    term->size_name = "u";
    term->size = entry->contribution.parsed->text;
    term->unit = entry->contribution.unit;
    term->k = term->sensitivity = NULL;
}

static void check_contribution(const Frame *frame, Term *term, double c, double scale)
{
    const Entry *entry = &term->entry;
    const Amount *contribution = &entry->contribution;
    double computed = term->contribution;
    /* With no unit of its own, the contribution may still be in the size's. */
    if (!contribution->unit && !gives_contribution(frame, term, c * scale) &&
        gives_contribution(frame, term, c))
        return;
    term->contribution = amount_in(contribution, frame->x, frame->unit);
    bool is_missing =
        !entry->sensitivity.parsed && (!gives_contribution(frame, term, scale) ||
                                       (term->unit && !unit_convertible(term->unit, frame->unit)));
    if (term->u != 0 && (is_missing || (entry->sensitivity.parsed && is_cut_short(frame, term, scale))))
        take_from_contribution(frame, term, c);
    else if (!gives_contribution(frame, term, c * scale))
        job_warning(
            frame->job, entry->row,
            "the standard uncertainty times the sensitivity gives %s, but the sheet's contribution is %s; "
            "the first is kept",
            job_rounded(frame->job, computed / conversion(frame, contribution->unit)), contribution->typed);
}

/* A percentage that nothing turns into the measurand's unit is a part of the reading. */
static bool read_as_relative(const Frame *frame, Term *term, double c)
{
    if (!term->unit || !unit_is_percentage(term->unit) || unit_convertible(term->unit, frame->unit) ||
        fabs(c) != 1 || term->entry.contribution.parsed)
        return false;
    const char *format = pattern_matches("^[\\d.,]+$", term->size) ? "%s %s" : "(%s) %s";
    term->size = arena_printf(frame->job->arena, format, term->size, term->unit->symbol);
    term->unit = NULL;
    term->sensitivity = c < 0 ? "-1" : NULL;
    term->contribution = NAN;
    return true;
}

bool term_read_sensitivity(const Frame *frame, Term *term)
{
    const Entry *entry = &term->entry;
    const Amount *coefficient = &entry->sensitivity;
    if (term->is_contribution) {
        term->contribution = term->u * conversion(frame, term->unit);
        return true;
    }
    double c = coefficient->parsed ? amount_at(coefficient, frame->x) : 1;
    if (read_as_relative(frame, term, c))
        return true;

    double scale = sheet_scale(frame, term, c);
    double factor = scale / conversion(frame, term->unit);
    bool is_foreign = term->unit && !unit_convertible(term->unit, frame->unit);
    bool is_one = (!coefficient->parsed || coefficient->parsed->is_constant) && nearly(c * factor, 1);
    if (coefficient->parsed && (is_foreign || !is_one))
        term->sensitivity = scaled(frame, coefficient, factor);
    else if (!coefficient->parsed && !is_one)
        term->unit = entry->contribution.unit;
    term->contribution = term->u * c * scale;

    if (entry->contribution.parsed)
        check_contribution(frame, term, c, scale);
    else if (is_foreign && !coefficient->parsed)
        return job_error(frame->job, entry->row,
                         "a size in %s needs a sensitivity to give %s; add one, or name the measurand's unit "
                         "with --unit",
                         unit_name(term->unit), unit_name(frame->unit));
    else if (is_foreign && is_one && term->u != 0)
        job_warning(frame->job, entry->row,
                    "the size is in %s and the measurand in %s, yet the sensitivity is 1",
                    unit_name(term->unit), unit_name(frame->unit));
    if (is_foreign && term->u == 0 && !term->sensitivity)
        term->unit = NULL;
    return true;
}
