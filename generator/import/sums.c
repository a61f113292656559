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

static void find_subtotal(const Frame *frame, Term *sum, size_t available)
{
    const Job *job = frame->job;
    size_t count = members_by_symbol(sum, available);
    bool is_sure = count > 0 && adds_up(sum, sum + 1, count);
    if (count == 0)
        count = members_by_value(sum, available);
    if (count == 0) {
        job_warning(
            job, sum->entry.row,
            "the row gives only a contribution, and is counted as a source; if it adds up other rows, "
            "delete it");
        return;
    }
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
}

static bool is_bare(const Term *term)
{
    const Entry *entry = &term->entry;
    return term->is_contribution && !entry->size.typed && !entry->standard.typed && !entry->sensitivity.typed;
}

/* As in EA-4/02, whose last row is the measurand's. */
static bool is_total(const Term *terms, size_t count)
{
    const Term *last = &terms[count - 1];
    bool is_plain = !last->entry.sensitivity.typed && !last->entry.divisor.typed &&
                    (last->is_contribution || (!last->entry.name && !last->entry.symbol));
    return is_plain && count_nonzero(terms, count - 1) > 1 && adds_up(last, terms, count - 1);
}

void terms_find_sums(const Frame *frame, Term *terms, size_t count)
{
    size_t bare = 0;
    for (size_t i = 0; i < count; i++)
        bare += is_bare(&terms[i]);
    /* In a table of contributions alone, any row could equal the next few by chance. */
    for (size_t i = 0; i + 1 < count && bare < count; i += 1 + terms[i].member_count)
        if (is_bare(&terms[i]) && terms[i].contribution != 0)
            find_subtotal(frame, &terms[i], MIN(count - i - 1, MAX_MEMBERS));
    if (count < 3 || !is_total(terms, count))
        return;
    terms[count - 1].kind = TERM_TOTAL;
    job_warning(frame->job, terms[count - 1].entry.row,
                "the row adds up those above it, so it is taken as the combined standard uncertainty");
}
