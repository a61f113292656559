#include "render/calculator.h"

#include <json.h>

static json_object *new_number(double value)
{
    return json_object_new_double_s(value, format_exact(value).text);
}

static void set_text(json_object *object, const char *key, const char *text)
{
    json_object_object_add(object, key, json_object_new_string(text));
}

/* Frees the object. */
static char *text_of(json_object *object)
{
    char *text = g_strdup(json_object_to_json_string_ext(object, JSON_C_TO_STRING_NOSLASHESCAPE));
    json_object_put(object);
    return text;
}

static void push_number(json_object *steps, double value)
{
    json_object_array_add(steps, new_number(value));
}

static void push_variable(json_object *steps, int range)
{
    json_object *variable = json_object_new_object();
    json_object_object_add(variable, "x", json_object_new_int(range));
    json_object_array_add(steps, variable);
}

static void push_operation(json_object *steps, Operation operation)
{
    static const char *const SIGNS[OP_COUNT] = {
        [OP_NEGATE] = "negate", [OP_ADD] = "+",    [OP_SUBTRACT] = "-",
        [OP_MULTIPLY] = "*",    [OP_DIVIDE] = "/", [OP_POWER] = "^",
    };
    const char *name = SIGNS[operation] ? SIGNS[operation] : operation_function_name(operation);
    json_object_array_add(steps, json_object_new_string(name));
}

static void push_slot(json_object *steps, const Cmc *cmc, int slot)
{
    if (slot < MAX_RANGES)
        push_variable(steps, slot);
    else
        push_number(steps, cmc->reading);
}

static void push_node(json_object *steps, const Cmc *cmc, const Expression *term, const Node *node)
{
    if (node->left)
        push_node(steps, cmc, term, node->left);
    if (node->right)
        push_node(steps, cmc, term, node->right);

    if (node->operation == OP_CONSTANT)
        push_number(steps, node->number.value);
    else if (node->operation == OP_VARIABLE)
        push_slot(steps, cmc, node->slot);
    else
        push_operation(steps, node->operation);

    if (node->scale != 1) {
        push_number(steps, node->scale);
        push_operation(steps, OP_MULTIPLY);
    }
    if (node->of_reading) {
        push_slot(steps, cmc, term->reading_slot);
        push_operation(steps, OP_ABS);
        push_operation(steps, OP_MULTIPLY);
    }
}

/* b·|x| */
static void push_slope(json_object *steps, double b)
{
    push_number(steps, b);
    push_variable(steps, 0);
    push_operation(steps, OP_ABS);
    push_operation(steps, OP_MULTIPLY);
}

static void push_interval(json_object *steps, const Cmc *cmc)
{
    Span span = cmc->budget->ranges[0].span;
    push_number(steps, cmc->a);
    push_number(steps, span_is_point(span) ? 0 : (cmc->b - cmc->a) / (span.high - span.low));
    push_variable(steps, 0);
    push_number(steps, span.low);
    push_operation(steps, OP_SUBTRACT);
    push_operation(steps, OP_MULTIPLY);
    push_operation(steps, OP_ADD);
}

/* The value is in the CMC's unit. */
static json_object *steps_of(const Cmc *cmc, size_t index)
{
    json_object *steps = json_object_new_array();
    switch (cmc->form) {
    case CMC_CONSTANT:
        push_number(steps, cmc->a);
        break;
    case CMC_RELATIVE:
        push_slope(steps, cmc->b);
        break;
    case CMC_LINEAR:
    case CMC_QUADRATURE:
        push_number(steps, cmc->a);
        push_slope(steps, cmc->b);
        push_operation(steps, cmc->form == CMC_LINEAR ? OP_ADD : OP_QUADRATURE);
        break;
    case CMC_INTERVAL:
        push_interval(steps, cmc);
        break;
    case CMC_MATRIX:
    case CMC_FORMULA:
        push_node(steps, cmc, cmc->terms[index], expression_root(cmc->terms[index]));
        break;
    }
    return steps;
}

static json_object *range_of(const Range *range, Span span)
{
    json_object *object = json_object_new_object();
    set_text(object, "variable", range->variable);
    set_text(object, "unit", range->unit->symbol);
    json_object_object_add(object, "low", new_number(span.low));
    json_object_object_add(object, "high", new_number(span.high));
    if (span.low_open)
        json_object_object_add(object, "lowOpen", json_object_new_boolean(true));
    if (span.high_open)
        json_object_object_add(object, "highOpen", json_object_new_boolean(true));
    return object;
}

char *calculator_line(const Listing *listing, const ListingEntry *entry, size_t index)
{
    const Cmc *cmc = entry->row->cmc;
    const ListingLine *line = &entry->lines[index];
    json_object *ranges = json_object_new_array();
    for (size_t i = 0; i < cmc->budget->range_count; i++)
        json_object_array_add(ranges, range_of(&cmc->budget->ranges[i], line->spans[i]));

    json_object *object = json_object_new_object();
    json_object_object_add(object, "ranges", ranges);
    json_object_object_add(object, "steps", steps_of(cmc, index));
    /* A single figure is shown as it is printed, never rounded again. */
    if (cmc->form == CMC_CONSTANT || (cmc->form == CMC_MATRIX && cmc->terms[index]->is_constant)) {
        set_text(object, "printed", line->cmc.plain);
    } else {
        g_autofree char *prefix =
            g_strconcat(cmc->excludes_device ? "* " : "", listing->scope->lab->plus_minus ? "± " : "", NULL);
        set_text(object, "prefix", prefix);
        set_text(object, "unit", cmc->unit->symbol);
    }
    return text_of(object);
}

/* `kinds` holds one unit of each kind of quantity that the ranges measure. Other kinds are left out. */
static void add_unit(json_object *units, const Unit *unit, const GPtrArray *kinds)
{
    for (guint kind = 0; unit && kind < kinds->len; kind++) {
        if (!unit_convertible(unit, g_ptr_array_index(kinds, kind)))
            continue;
        json_object *object = json_object_new_object();
        json_object_object_add(object, "kind", json_object_new_int((int)kind));
        json_object_object_add(object, "factor", new_number(unit->factor));
        json_object_object_add(object, "origin", new_number(unit->origin));
        json_object_object_add(units, unit->symbol, object);
        return;
    }
}

static void add_usual_units(json_object *units, const GPtrArray *kinds)
{
    static const char *const PREFIXES[] = {"", "p", "n", "µ", "m", "k", "M", "G"};
    static const char *const PREFIXED[] = {"m", "g", "s", "A", "K",  "Pa", "bar", "N",
                                           "V", "Ω", "F", "H", "Hz", "W",  "L",   "N·m"};
    static const char *const OTHERS[] = {"cm", "hPa", "t", "°C", "min", "h"};
    for (size_t i = 0; i < G_N_ELEMENTS(PREFIXED) * G_N_ELEMENTS(PREFIXES); i++) {
        g_autofree char *symbol =
            g_strconcat(PREFIXES[i % G_N_ELEMENTS(PREFIXES)], PREFIXED[i / G_N_ELEMENTS(PREFIXES)], NULL);
        add_unit(units, unit_find(symbol), kinds);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(OTHERS); i++)
        add_unit(units, unit_find(OTHERS[i]), kinds);
}

static gboolean same_kind(gconstpointer a, gconstpointer b)
{
    return unit_convertible(a, b);
}

static json_object *units_of(const Listing *listing)
{
    json_object *units = json_object_new_object();
    g_autoptr(GPtrArray) kinds = g_ptr_array_new();
    for (size_t i = 0; i < listing->entry_count; i++) {
        const Budget *budget = listing->entries[i].row->budget;
        for (size_t j = 0; j < budget->range_count; j++) {
            const Unit *unit = budget->ranges[j].unit;
            if (!g_ptr_array_find_with_equal_func(kinds, unit, same_kind, NULL))
                g_ptr_array_add(kinds, (gpointer)unit);
            add_unit(units, unit, kinds);
        }
    }
    add_usual_units(units, kinds);
    return units;
}

char *calculator_settings(const Listing *listing)
{
    static const char *const MESSAGES[] = {"count",        "no-match", "bad-number", "ambiguous",
                                           "unknown-unit", "at",       "outside"};
    json_object *texts = json_object_new_object();
    for (size_t i = 0; i < G_N_ELEMENTS(MESSAGES); i++) {
        g_autofree char *key = g_strconcat("web.", MESSAGES[i], NULL);
        set_text(texts, MESSAGES[i], catalog_text(listing->catalog, key));
    }
    json_object *settings = json_object_new_object();
    set_text(settings, "mark", (char[]){language_decimal_mark(catalog_language(listing->catalog)), '\0'});
    json_object_object_add(settings, "texts", texts);
    json_object_object_add(settings, "units", units_of(listing));
    return text_of(settings);
}
