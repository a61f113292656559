#include "document/review/sheet.h"

#include "document/formula.h"
#include "document/review/chapters.h"
#include "document/review/policy.h"
#include "gum/statement.h"

static void add_fact(const Composer *composer, Table *facts, const char *key, const Rich *value)
{
    if (value && value->first)
        table_add_fact(facts, catalog_text(composer->catalog, key), value);
}

static Rich *cmc_with_origin(const Composer *composer, const Cmc *cmc)
{
    Rich *text = phrase_with(composer, cmc->derived ? "review-sheet.derived" : "review-sheet.declared", "cmc",
                             cmc_wording(composer, cmc), NULL);
    if (cmc->excludes_device)
        join(text, "\n", phrase(composer, "review-sheet.excludes-device"));
    return text;
}

static Rich *method_of(const Composer *composer, const Budget *budget)
{
    Rich *text = plain(composer, text_in(budget->procedure, composer->language));
    if (budget->service != SERVICE_UNSTATED)
        join(text, " · ", plain(composer, word_for(composer, "service", service_name(budget->service))));
    if (budget->category)
        join(text, " · ",
             phrase_with(composer, "review-sheet.category", "category", plain(composer, budget->category),
                         NULL));
    return text;
}

static void add_identity(const Composer *composer, Blocks *blocks, const Row *row)
{
    const Budget *budget = row->budget;
    const Measurand *measurand = &budget->measurand;
    Rich *measured = join(plain(composer, text_in(measurand->name, composer->language)), ", ",
                          symbol(composer, measurand->symbol));
    Table *facts = table_new_facts(composer->arena);
    add_fact(composer, facts, "review-sheet.measurand", measured);
    add_fact(composer, facts, "review-sheet.conditions",
             plain(composer, text_in(budget->conditions, composer->language)));
    add_fact(composer, facts, "review-sheet.method", method_of(composer, budget));
    add_fact(composer, facts, "review-sheet.policy", policy_departures(composer, &budget->policy));
    if (row->cmc)
        add_fact(composer, facts, "review-sheet.cmc", cmc_with_origin(composer, row->cmc));

    add_table(blocks, facts);
}

static void add_model(const Composer *composer, Blocks *blocks, const Budget *budget)
{
    if (!budget->model)
        return;
    add_equation(
        blocks,
        formula_from_expression(composer->arena, budget->measurand.symbol, budget->model, composer->language),
        false);
    if (budget->model_as_written)
        add_paragraph(blocks, PARAGRAPH_SMALL, phrase(composer, "review-sheet.as-written"));
}

/* A budget of corrections alone has no estimate worth printing. */
static Rich *outcome(const Composer *composer, const Result *result)
{
    const Budget *budget = result->budget;
    if (budget->model || budget->measurand.value)
        return statement_result(composer->arena, result, composer->language);
    const NumberText expanded = format_decimal(result->reported_expanded, NOTATION_AUTO, composer->language);
    return join(symbol(composer, "U"), " = ",
                plain(composer, with_unit(composer->arena, expanded.text, budget->measurand.unit)));
}

/* The U that a CMC with an asterisk has to cover; NULL for any other budget. */
static Rich *without_device(const Composer *composer, const Row *row)
{
    if (!row->cmc || !row->cmc->excludes_device)
        return NULL;
    g_autoptr(Evaluator) evaluator = evaluator_new(row->budget, WITHOUT_DEVICE, composer->diagnostics);
    Totals totals;
    if (!evaluator || !evaluator_run(evaluator, &row->result->at, &totals))
        return NULL;
    return phrase_with(composer, "review-sheet.without-device", "expanded",
                       figure(composer, totals.expanded, row->budget->measurand.unit), NULL);
}

/* The box names its budget, since it may be the first thing on a page. */
static void add_result(const Composer *composer, Blocks *blocks, const Row *row)
{
    const Result *result = row->result;
    Rich *text = outcome(composer, result);
    for (Run *run = text->first; run; run = run->next)
        run->style |= STYLE_BOLD;
    if (result->budget->range_count > 0)
        text = phrase_with(composer, "review-sheet.result-at", "result", text, "point",
                           point_text(composer, result->budget, &result->at), NULL);
    const Rich *label = plain(composer, composer->labels[index_of(composer, row)]);
    add_paragraph(blocks, PARAGRAPH_NOTE,
                  phrase_with(composer, "review-sheet.result", "budget", label, "result", text, NULL));

    Rich *remarks = sentence(composer, statement_coverage(composer->arena, result, composer->catalog));
    for (const char *const *remark = statement_remarks(composer->arena, result, composer->catalog); *remark;
         remark++)
        join(remarks, "\n", sentence(composer, *remark));
    add_paragraph(blocks, PARAGRAPH_SMALL, join(remarks, "\n", without_device(composer, row)));
}

static void add_notes(const Composer *composer, Blocks *blocks, const Budget *budget)
{
    for (size_t i = 0; i < budget->notes.count; i++)
        add_paragraph(blocks, PARAGRAPH_SMALL,
                      join(bold(composer, catalog_text(composer->catalog, "review-sheet.note")), " ",
                           plain(composer, text_in(budget->notes.items[i], composer->language))));
}

static ParagraphStyle box_for(const Finding *finding)
{
    if (finding->justification || finding->severity == SEVERITY_NOTE)
        return PARAGRAPH_SMALL;
    return finding->severity == SEVERITY_ERROR ? PARAGRAPH_ERROR : PARAGRAPH_WARNING;
}

static void add_findings(const Composer *composer, Blocks *blocks, const Row *row)
{
    const Findings findings = composer->audit->row_findings[index_of(composer, row)];
    for (size_t i = 0; i < findings.count; i++) {
        const Finding *finding = &findings.items[i];
        const char *severity = word_for(composer, "severity", severity_name(finding->severity));
        add_paragraph(
            blocks, box_for(finding),
            join(bold(composer, capitalised(composer, severity)), " · ", finding_text(composer, finding)));
    }
}

static void add_budget(const Composer *composer, Blocks *blocks, const Row *row, int level)
{
    const Budget *budget = row->budget;
    const char *label = composer->labels[index_of(composer, row)];
    Heading *heading = add_unnumbered_heading(blocks, level, budget_title(composer, budget), label);
    heading->label = label;
    heading->aside = plain(composer, budget->id);
    heading->unlisted = true;

    add_identity(composer, blocks, row);
    add_model(composer, blocks, budget);
    if (budget->source_count > 0 || budget->input_count > 0)
        sources_add_table(composer, blocks, row);
}

static void add_outcome(const Composer *composer, Blocks *blocks, const Row *row)
{
    if (row->has_uncertainty) {
        add_result(composer, add_group(blocks), row);
        details_add_zones(composer, blocks, row->result);
    } else {
        const char *key =
            row->budget->source_count ? "review-sheet.no-uncertainty" : "review-sheet.no-source";
        add_paragraph(blocks, PARAGRAPH_SMALL, phrase(composer, key));
    }
    details_add_stated(composer, blocks, row);
    add_findings(composer, blocks, row);
    add_notes(composer, blocks, row->budget);
    pictures_add(composer, blocks, row);
}

/* A sheet that is too long for a page breaks between its two groups, rather than leave a chart alone. */
void sheet_add(const Composer *composer, Blocks *blocks, const Row *row, int level)
{
    add_budget(composer, add_group(blocks), row, level);
    sources_add_notes(composer, blocks, row->budget);
    details_add_correlations(composer, blocks, row->budget);
    add_outcome(composer, add_group(blocks), row);
}
