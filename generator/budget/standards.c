#include "budget/standards.h"

#include "base/decimal.h"

#include <math.h>
#include <string.h>

const Standard *standards_find(const Standards *standards, const char *id)
{
    for (size_t i = 0; i < standards->count; i++) {
        if (strcmp(standards->items[i].id, id) == 0)
            return &standards->items[i];
    }
    return NULL;
}

static size_t count_until(const Standard *standard, Date date)
{
    size_t count = standard->certificate_count;
    while (count > 0 && date.year != 0 && date_compare(standard->certificates[count - 1].date, date) > 0)
        count--;
    return count;
}

const Certificate *standard_certificate_on(const Standard *standard, Date date)
{
    const size_t count = count_until(standard, date);
    return count > 0 ? &standard->certificates[count - 1] : NULL;
}

double standard_drift_until(const Standard *standard, Date date)
{
    double largest = NAN;
    double previous = NAN;
    const size_t count = count_until(standard, date);
    for (size_t i = 0; i < count; i++) {
        const double value = standard->certificates[i].value;
        if (isnan(value))
            continue;
        largest = fmax(largest, fabs(value - previous));
        previous = value;
    }
    if (!(largest > 0) || isinf(largest))
        return largest;
    /* The difference of 50,00002 and 50,00005 is noise past the fifteenth digit of the values. */
    const int noise = (int)floor(log10(fmax(fabs(previous), largest))) - 14;
    return decimal_value(decimal_round_to(largest, noise));
}

bool certificate_expired_on(const Certificate *certificate, Date date)
{
    return date.year != 0 && certificate->due.year != 0 && date_compare(certificate->due, date) < 0;
}
