#include "budget/point.h"

#include "base/text.h"

#include <string.h>

/* Where the name before an equals sign begins. */
static const char *name_before(const char *start, const char *equals)
{
    const char *at = equals;
    while (at > start && at[-1] == ' ')
        at--;
    while (at > start && !strchr(" ;,", at[-1]))
        at--;
    return at;
}

static const Range *find_range(const Budget *budget, const char *name)
{
    for (size_t i = 0; i < budget->range_count; i++) {
        if (!name || symbol_equal(budget->ranges[i].variable, name))
            return &budget->ranges[i];
    }
    return NULL;
}

static void refuse_variable(const Budget *budget, const char *name, Location where, Diagnostics *diagnostics)
{
    const char *variables[MAX_RANGES + 1] = {NULL};
    for (size_t i = 0; i < budget->range_count; i++)
        variables[i] = budget->ranges[i].variable;
    g_autofree char *suggestion = text_suggestion(name ? name : "", variables);
    if (budget->range_count == 0)
        report_error(diagnostics, where, "budget \"%s\" has no range to take a value in", budget->id);
    else
        report_error(diagnostics, where, "budget \"%s\" has no range variable \"%s\"%s", budget->id, name,
                     suggestion);
}

int point_parse(const Budget *budget, const char *text, OtherVariables others, Location where, Point *point,
                Diagnostics *diagnostics)
{
    g_autoptr(Arena) arena = arena_new();
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    int count = 0;
    const char *at = text_clean(arena, valid, strlen(valid));
    do {
        const char *equals = strchr(at, '=');
        const char *name = equals ? g_strstrip(arena_strndup(arena, at, (size_t)(equals - at))) : NULL;
        const char *value = equals ? equals + 1 : at;
        at = strchr(value, '=') ? name_before(value, strchr(value, '=')) : value + strlen(value);
        size_t length = (size_t)(at - value);
        while (length > 0 && strchr(" ;,", value[length - 1]))
            length--;

        const Range *range = find_range(budget, name);
        if (!range && others == OTHER_VARIABLES_IGNORED)
            continue;
        if (!range) {
            refuse_variable(budget, name, where, diagnostics);
            return -1;
        }
        const ExpressionContext context = {.kind = EXPRESSION_VALUE,
                                           .unit = range->unit,
                                           .convention = budget->convention,
                                           .label = range->variable};
        const Expression *parsed =
            expression_parse(arena, arena_strndup(arena, value, length), where, &context, diagnostics);
        if (!parsed)
            return -1;
        point->x[range - budget->ranges] = parsed->constant;
        count++;
    } while (*at);
    return count;
}
