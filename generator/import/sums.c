/* Rows that add up other rows with no label to say so. Counted as sources, they would count twice. */
#include "import/term.h"

#include "import/pattern.h"

#include <math.h>
#include <string.h>

enum { MAX_MEMBERS = 50 };
/* A sum printed to two digits may be off by this much. */
static const double SUM_TOLERANCE = 0.04;

static double root_sum_square(const Term *terms, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        if (terms[i].kind == TERM_SOURCE)
            sum += terms[i].contribution * terms[i].contribution;
    return sqrt(sum);
}

static bool adds_up(const Term *sum, const Term *members, size_t count)
{
    return fabs(root_sum_square(members, count) - fabs(sum->contribution)) <=
           SUM_TOLERANCE * fabs(sum->contribution);
}

static size_t count_nonzero(const Term *terms, size_t count)
{
    size_t nonzero = 0;
    for (size_t i = 0; i < count; i++)
        nonzero += terms[i].contribution != 0;
    return nonzero;
}

/* d_r belongs to d, and L²·α²·var[δθ] to α·δθ. */
static bool symbol_belongs(const char *member, const char *sum)
{
    if (!member || !sum || strlen(sum) > MAX_PATTERN_BYTES)
        return false;
    g_auto(GStrv) factors = g_strsplit(sum, "·", -1);
    if (g_strv_length(factors) == 1)
        return g_ascii_strncasecmp(member, sum, strlen(sum)) == 0 && member[strlen(sum)] == '_';
    for (char **factor = factors; *factor; factor++)
        if (!strstr(member, g_strstrip(*factor)))
            return false;
    return true;
}

static size_t members_by_symbol(const Term *sum, size_t available)
{
    size_t count = 0;
    while (count < available && symbol_belongs(sum[count + 1].entry.symbol, sum->entry.symbol))
        count++;
    return count;
}

static size_t members_by_value(const Term *sum, size_t available)
{
    const Term *members = sum + 1;
    size_t count = 1;
    while (count <= available && !adds_up(sum, members, count))
        count++;
    if (count > available || sum->contribution == 0)
        return 0;
    /* Rows too small to show in the sum belong to it as long as they have no size of their own. */
    while (count < available && adds_up(sum, members, count + 1) &&
           (members[count].contribution == 0 || members[count].is_contribution))
        count++;
    /* One equal row may be a coincidence, unless more of the group follow with zeros. */
    return count > 1 || count_nonzero(members, count) > 1 ? count : 0;
}

static bool find_subtotal(const Frame *frame, Term *sum, size_t available)
{
    const Job *job = frame->job;
    size_t count = members_by_symbol(sum, available);
    bool is_sure = count > 0 && adds_up(sum, sum + 1, count);
    if (count == 0)
        count = members_by_value(sum, available);
    if (count == 0)
        return false;
    sum->kind = TERM_SUBTOTAL;
    sum->member_count = count;
    int first = sum[1].entry.row->number;
    int last = sum[count].entry.row->number;
    job_tell(job, "row %d: the subtotal of rows %d-%d, which become a group", sum->entry.row->number, first,
             last);
    if (!is_sure)
        job_warning(job, sum->entry.row,
                    "%s is taken as the subtotal of rows %d to %d, which give %s, and is not counted again",
                    sum->entry.contribution.typed, first, last,
                    job_rounded(job, root_sum_square(sum + 1, count)));
    return true;
}

static bool is_bare(const Term *term)
{
    const Entry *entry = &term->entry;
    return term->is_contribution && !entry->size.typed && !entry->standard.typed && !entry->sensitivity.typed;
}

/* Where the last rows start that give a result with nothing to derive it from, unlike the row above them. */
static size_t find_tail(const Term *terms, size_t count)
{
    for (size_t i = count; i > 0; i--) {
        const Entry *entry = &terms[i - 1].entry;
        bool is_bounded = entry->has_distribution && entry->distribution != DISTRIBUTION_NORMAL;
        if (entry->size.typed || entry->divisor.typed || entry->sensitivity.typed || is_bounded)
            return i;
    }
    return count;
}

/* As in EA-4/02, whose last row is the measurand's. */
static bool may_be_total(const Term *last)
{
    const Entry *entry = &last->entry;
    return !entry->sensitivity.typed && !entry->divisor.typed &&
           (last->is_contribution || (!entry->name && !entry->symbol));
}

static bool find_total(const Frame *frame, Term *terms, size_t index)
{
    if (count_nonzero(terms, index) < 2 || !adds_up(&terms[index], terms, index))
        return false;
    terms[index].kind = TERM_TOTAL;
    job_warning(frame->job, terms[index].entry.row,
                "the row adds up those above it, so it is taken as the combined standard uncertainty");
    return true;
}

void terms_find_sums(const Frame *frame, Term *terms, size_t count)
{
    size_t bare = 0;
    for (size_t i = 0; i < count; i++)
        bare += is_bare(&terms[i]);
    const size_t tail = find_tail(terms, count);
    bool has_total = false;
    /* In a table of contributions alone, any row could equal the next few by chance. */
    for (size_t i = 0; i < count && bare < count; i += 1 + terms[i].member_count) {
        Term *term = &terms[i];
        if (term->contribution == 0 || (!is_bare(term) && i < tail) ||
            (is_bare(term) && find_subtotal(frame, term, MIN(count - i - 1, MAX_MEMBERS))))
            continue;
        if (i >= tail && !has_total && find_total(frame, terms, i))
            has_total = true;
        else
            job_warning(frame->job, term->entry.row,
                        "the row gives only a %s, and is counted as a source; if it is a total or a remark, "
                        "delete it",
                        is_bare(term) ? "contribution" : "standard uncertainty");
    }
    if (count > 0 && !has_total && may_be_total(&terms[count - 1]))
        find_total(frame, terms, count - 1);
}
