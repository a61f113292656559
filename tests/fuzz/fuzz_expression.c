/* Parses a text as each kind of expression, then evaluates and typesets it. */
#include "fuzz/target.h"

#include "base/text.h"
#include "quantity/typeset.h"

#include <math.h>

static void exercise(Arena *arena, const char *text, const ExpressionContext *context)
{
    static const double SLOTS[] = {25, -0.5, 0};
    g_autoptr(Diagnostics) diagnostics = diagnostics_new();
    const Expression *expression = expression_parse(arena, text, NO_LOCATION, context, diagnostics);
    g_assert((expression == NULL) == (diagnostics_error_count(diagnostics) > 0));
    if (!expression)
        return;
    if (isfinite(expression_evaluate(expression, SLOTS)))
        expression_rounding_error(expression, SLOTS);
    else
        g_free(expression_explain_failure(expression, SLOTS));
    Rich *rich = rich_new(arena);
    typeset_quantity(rich, expression, context->unit, true, context->convention.language);
    g_assert(g_utf8_validate(rich_plain(rich), -1, NULL));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (!g_utf8_validate((const char *)data, (gssize)size, NULL))
        return 0;
    g_autoptr(Arena) arena = arena_new();
    const char *text = text_clean(arena, (const char *)data, size);
    const Symbol symbols[] = {{"L", unit_find("mm"), 0}, {"δθ", unit_find("°C"), 1}, {"m_1", unit_one(), 2}};
    for (ExpressionKind kind = EXPRESSION_VALUE; kind <= EXPRESSION_AS_WRITTEN; kind++) {
        ExpressionContext context = {
            .kind = kind,
            .unit = unit_find("µm"),
            .symbols = symbols,
            .symbol_count = G_N_ELEMENTS(symbols),
            .reading = symbols,
            .convention.language = size % 2 ? LANGUAGE_EN : LANGUAGE_PT_PT,
            .label = "the text",
        };
        exercise(arena, text, &context);
    }
    return 0;
}
