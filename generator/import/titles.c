#include "import/titles.h"

#include "base/text.h"
#include "import/figure.h"
#include "import/pattern.h"

#include <string.h>

static bool read_range(const Job *job, const SheetRow *row, const char *text, BoundsPlace place,
                       Titles *titles)
{
    if (titles->has_range || !bounds_take(job, row, &text, place, NULL, &titles->range))
        return false;
    titles->has_range = true;
    titles->range_row = row;
    if (*text && !titles->conditions)
        titles->conditions = pattern_replace(job->arena, "\\.$", text, "");
    return true;
}

static bool read_measurand(const Job *job, const char *value, Titles *titles)
{
    Match match;
    const Unit *unit = NULL;
    if (pattern_find(job->arena, "[(\\[]([^()]+)[)\\]]$|(?:,| em| in) (\\S+)$", value, &match))
        unit = figure_unit(job->arena, *match.group[1] ? match.group[1] : match.group[2]);
    titles->measurand = unit ? match.before : value;
    titles->unit = titles->unit ? titles->unit : unit;
    return true;
}

static bool read_field(const Job *job, const SheetRow *row, const char *label, const char *value,
                       Titles *titles)
{
    g_autofree char *key = text_fold(label);
    const char **text = NULL;
    if (pattern_matches("^(unidade|unit)", key))
        return (titles->unit = figure_unit(job->arena, value)) != NULL;
    if (pattern_matches("^(mensurand[ao]|measurand|grandeza( medida)?|quantity)$", key))
        return read_measurand(job, value, titles);
    if (pattern_matches("^(gama|faixa|intervalo|(measuring |measurement )?range|ponto|valor nominal|nominal)",
                        key))
        return read_range(job, row, value, BOUNDS_EXPECTED, titles);
    if (pattern_matches("^(alcance|capacidade|capacity)$", key))
        return read_range(job, row, arena_printf(job->arena, "alcance %s", value), BOUNDS_EXPECTED, titles);
    if (pattern_matches("^(caracteristicas|characteristics|condicoes|conditions)", key)) {
        if (read_range(job, row, value, BOUNDS_IN_PROSE, titles))
            return true;
        text = &titles->conditions;
    }
    if (pattern_matches("^(equipamento|instrumento|equipment|instrument|objec?to|item)( a calibrar)?$", key))
        text = &titles->equipment;
    if (pattern_matches("^(procedimento|procedure|norma|metodo|method)", key))
        text = &titles->procedure;
    if (pattern_matches("^(id|identificador|identifier)$", key))
        text = &titles->id;
    if (text)
        *text = value;
    return text != NULL;
}

/* "Gama: 0 a 25 mm", in one cell or two. */
static bool read_fields(const Job *job, const SheetRow *row, Titles *titles)
{
    size_t read = 0;
    size_t cells = 0;
    const char *label = NULL;
    for (size_t i = 0; i < row->cell_count; i++) {
        const char *text = job_cell_text(job, &row->cells[i]);
        Match match;
        if (!*text)
            continue;
        cells++;
        if (pattern_find(job->arena, "^([^:]+): ?(.+)$", text, &match) &&
            read_field(job, row, match.group[1], match.group[2], titles)) {
            read++;
        } else if (label && read_field(job, row, label, text, titles)) {
            read += 2;
        } else {
            label = strlen(text) < MAX_PATTERN_BYTES ? pattern_replace(job->arena, ":$", text, "") : NULL;
            continue;
        }
        label = NULL;
    }
    return read == cells;
}

/* What a row with one text calls the table, without words that any budget could bear; else NULL. */
static const char *title_of(const Job *job, const SheetRow *row)
{
    const char *text = job_row_text(job, row);
    if (strlen(text) > MAX_PATTERN_BYTES / 3 ||
        pattern_matches("(?i) \\| |^[(*^¹²³]|^\\P{L}*$|^[^-–]*:.*\\d|^(dados|c[aá]lculos?|observa|notas?\\b|"
                        "melhores incertezas|resultados|anexo|tabelas? de)",
                        text))
        return NULL;
    text = pattern_replace(
        job->arena,
        "(?i)^((balan[cç]o|estimativa|c[aá]lculo|planilha|or[cç]amento) d[ae]s? incertezas?"
        "( de medi[cç][aã]o)?|(measurement )?uncertainty budget)( ?[-–—:] ?| (d[aeo]s?|of|for) |$)",
        text, "");
    return *text ? text : NULL;
}

Titles titles_read(const Job *job, size_t first, size_t end, GPtrArray *unused)
{
    Titles titles = {0};
    const char *title = NULL;
    const SheetRow *title_row = NULL;
    for (size_t i = first; i < end; i++) {
        const SheetRow *row = &job->sheet->rows[i];
        if (read_fields(job, row, &titles))
            continue;
        g_ptr_array_add(unused, (gpointer)row);
        const char *candidate = title_of(job, row);
        title = candidate ? candidate : title;
        title_row = candidate ? row : title_row;
    }
    if (!titles.equipment && title) {
        titles.equipment = title;
        g_ptr_array_remove(unused, (gpointer)title_row);
    }
    return titles;
}
