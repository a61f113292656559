#include "budget/read/parts.h"

#include <math.h>

void declare_inputs(BudgetReader *reader, const XmlElement *root)
{
    const Reader *fields = &reader->reader;
    Budget *budget = reader->budget;
    budget->inputs = ARENA_NEW(fields->arena, Input, xml_count(root, "input"));
    XML_FOR_EACH (element, root, "input") {
        const char *symbol = field_required(fields, element, "symbol");
        budget->inputs[budget->input_count++] =
            (Input){.symbol = symbol ? symbol : "",
                    .name = field_text(fields, element, "name"),
                    .unit = field_unit(fields, element, "unit", unit_one()),
                    .where = element->where};
    }
}

static void take_mean(const BudgetReader *reader, Input *input)
{
    const Source *readings = NULL;
    size_t count = 0;
    for (size_t i = 0; i < input->source_count; i++) {
        const Source *source = &reader->budget->sources[input->first_source + i];
        if (source->size_kind == SIZE_READINGS) {
            readings = source;
            count++;
        }
    }
    if (count != 1)
        report_error(reader->reader.diagnostics, input->where, "input \"%s\" needs a value%s", input->symbol,
                     count == 0 ? ", readings or a budget; for a correction write value=\"0\""
                                : ", since it has several sets of readings");
    else if (!readings->readings || !readings->unit)
        return;
    else if (readings->u_unit != input->unit || readings->unit->origin != input->unit->origin)
        report_error(reader->reader.diagnostics, input->where,
                     "input \"%s\" needs a value, since readings in %s give none in %s", input->symbol,
                     unit_name(readings->unit), unit_name(input->unit));
    else
        input->mean = readings_mean(readings) * readings->conversion;
}

void read_input(BudgetReader *reader, const XmlElement *element, Input *input)
{
    const Reader *fields = &reader->reader;
    Budget *budget = reader->budget;
    const bool has_value = xml_attribute(element, "value");
    const bool is_chained = xml_attribute(element, "budget");
    input->value =
        field_expression(fields, element, "value",
                         context_of(reader, EXPRESSION_VALUE, input->unit, reader->symbol_count - 1));
    if (has_value && is_chained)
        field_error(fields, element, "budget",
                    "an input takes value or budget, not both; for the uncertainty "
                    "alone, give it a <source budget=\"…\"/>");

    input->first_source = budget->source_count;
    if (is_chained)
        budget->sources[budget->source_count++] =
            (Source){.symbol = input->symbol,
                     .name = input->name,
                     .input = input,
                     .size_kind = SIZE_BUDGET,
                     .divisor = 1,
                     .dof = INFINITY,
                     .chained_id = field_required(fields, element, "budget"),
                     .gives_estimate = true,
                     .where = element->where};
    for (const XmlElement *child = element->children; child; child = child->next)
        read_source_or_group(reader, child, input);
    input->source_count = budget->source_count - input->first_source;
    if (!has_value && !is_chained)
        take_mean(reader, input);
}

typedef enum { UNSEEN, VISITING, PLACED } Visit;

typedef struct {
    const BudgetReader *reader;
    Visit *visits;
    size_t *order;
    size_t placed;
} Ordering;

static void place(Ordering *ordering, size_t index)
{
    const Input *input = &ordering->reader->budget->inputs[index];
    if (ordering->visits[index] == VISITING)
        report_error(ordering->reader->reader.diagnostics, input->where,
                     "the value of \"%s\" depends on itself; give it a number", input->symbol);
    if (ordering->visits[index] != UNSEEN)
        return;
    ordering->visits[index] = VISITING;
    for (size_t i = 0; input->value && i < input->value->node_count; i++) {
        const Node *node = &input->value->nodes[i];
        if (node->operation == OP_VARIABLE && node->slot >= FIRST_INPUT_SLOT)
            place(ordering, (size_t)(node->slot - FIRST_INPUT_SLOT));
    }
    ordering->visits[index] = PLACED;
    ordering->order[ordering->placed++] = index;
}

void order_inputs(BudgetReader *reader)
{
    Budget *budget = reader->budget;
    g_autofree Visit *visits = g_new0(Visit, budget->input_count);
    Ordering ordering = {reader, visits, ARENA_NEW(reader->reader.arena, size_t, budget->input_count), 0};
    for (size_t i = 0; i < budget->input_count; i++)
        place(&ordering, i);
    budget->input_order = ordering.order;
}

static void mark_inputs(const Expression *expression, bool *marks)
{
    for (size_t i = 0; expression && i < expression->node_count; i++) {
        const Node *node = &expression->nodes[i];
        if (node->operation == OP_VARIABLE && node->slot >= FIRST_INPUT_SLOT)
            marks[node->slot - FIRST_INPUT_SLOT] = true;
    }
}

/* A value is a mere number, so a quantity worked out in one leaves its inputs' uncertainty behind. */
static void check_constant(const BudgetReader *reader, const Input *constant)
{
    const Budget *budget = reader->budget;
    for (size_t i = 0; constant->value && i < constant->value->node_count; i++) {
        const Node *node = &constant->value->nodes[i];
        if (node->operation == OP_VARIABLE && node->slot >= FIRST_INPUT_SLOT &&
            budget->inputs[node->slot - FIRST_INPUT_SLOT].source_count > 0)
            report_warning(
                reader->reader.diagnostics, constant->where,
                "\"%s\" is a constant, so the uncertainty of \"%s\" does not pass through it; if it "
                "should, write its formula in the model",
                constant->symbol, node->name);
    }
}

void check_inputs_are_used(const BudgetReader *reader, bool has_model)
{
    const Budget *budget = reader->budget;
    if (budget->input_count == 0 || (has_model && !budget->model))
        return;
    g_autofree bool *in_model = g_new0(bool, budget->input_count);
    g_autofree bool *as_number = g_new0(bool, budget->input_count);
    mark_inputs(budget->model, in_model);
    mark_inputs(budget->measurand.value, as_number);
    for (size_t i = 0; i < budget->input_count; i++)
        mark_inputs(budget->inputs[i].value, as_number);
    for (size_t i = 0; i < budget->source_count; i++) {
        mark_inputs(budget->sources[i].size, as_number);
        mark_inputs(budget->sources[i].sensitivity, as_number);
    }

    for (size_t i = 0; i < budget->input_count; i++) {
        const Input *input = &budget->inputs[i];
        if (!has_model && input->source_count > 0)
            report_error(
                reader->reader.diagnostics, input->where,
                "input \"%s\" has sources, but the budget has no <model>; add one, or put the sources "
                "directly in the budget",
                input->symbol);
        else if (!in_model[i] && (input->source_count > 0 || !as_number[i]))
            report_warning(
                reader->reader.diagnostics, input->where,
                "input \"%s\" is not used by the model, so it adds no uncertainty; use it or remove it",
                input->symbol);
        else if (in_model[i] && input->source_count == 0)
            check_constant(reader, input);
    }
}
