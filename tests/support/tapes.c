#include "support/tapes.h"

struct TapeDraft {
    GArray *steps, *variates, *members;
    CorrelatedSet set;
    Tape tape;
};

TapeDraft *draft_new(void)
{
    TapeDraft *draft = g_new0(TapeDraft, 1);
    draft->steps = g_array_new(false, false, sizeof(Step));
    draft->variates = g_array_new(false, false, sizeof(Variate));
    draft->members = g_array_new(false, false, sizeof(uint32_t));
    return draft;
}

void draft_free(TapeDraft *draft)
{
    g_array_unref(draft->steps);
    g_array_unref(draft->variates);
    g_array_unref(draft->members);
    g_free(draft);
}

static uint32_t add_step(TapeDraft *draft, Step step)
{
    g_array_append_val(draft->steps, step);
    return draft->steps->len - 1;
}

uint32_t draft_constant(TapeDraft *draft, double value)
{
    return add_step(draft, (Step){.operation = OP_CONSTANT, .value = value});
}

uint32_t draft_input(TapeDraft *draft, double value, double u, Variate variate)
{
    const uint32_t drawn = add_step(draft, (Step){.operation = OP_VARIABLE, .left = draft->variates->len});
    g_array_append_val(draft->variates, variate);
    const uint32_t deviation = draft_binary(draft, OP_MULTIPLY, draft_constant(draft, u), drawn);
    return draft_binary(draft, OP_ADD, draft_constant(draft, value), deviation);
}

uint32_t draft_unary(TapeDraft *draft, Operation operation, uint32_t operand)
{
    return draft_binary(draft, operation, operand, 0);
}

uint32_t draft_binary(TapeDraft *draft, Operation operation, uint32_t left, uint32_t right)
{
    const Step *steps = (const Step *)draft->steps->data;
    const double value = operation_apply(operation, steps[left].value, steps[right].value);
    return add_step(draft, (Step){operation, left, right, value});
}

void draft_correlate(TapeDraft *draft, const double *matrix, double student_dof)
{
    for (uint32_t i = 0; i < draft->variates->len; i++) {
        g_array_index(draft->variates, Variate, i).is_correlated = true;
        g_array_append_val(draft->members, i);
    }
    draft->set = (CorrelatedSet){.size = draft->members->len,
                                 .variates = (const uint32_t *)draft->members->data,
                                 .matrix = matrix,
                                 .student_dof = student_dof};
}

const Tape *draft_tape(TapeDraft *draft, uint32_t output)
{
    draft->tape = (Tape){.steps = (const Step *)draft->steps->data,
                         .step_count = draft->steps->len,
                         .output = output,
                         .variates = (const Variate *)draft->variates->data,
                         .variate_count = draft->variates->len,
                         .sets = &draft->set,
                         .set_count = draft->set.size > 0 ? 1 : 0};
    return &draft->tape;
}
