/* The register of reference standards and their certificates. */
#pragma once

#include "base/date.h"
#include "base/diagnostics.h"
#include "base/language.h"
#include "quantity/unit.h"

typedef struct {
    const char *number, *issuer; /* may be NULL */
    const char *label;           /* its number, else its date */
    Date date, due;              /* `due` may be no date */
    double value;                /* NaN when not given */
    const char *expanded;        /* parsed by each budget that uses it, since it may name a range variable */
    double k, dof;
    Location where;
} Certificate;

typedef struct {
    const char *id;
    Text name;
    const Unit *unit;
    bool has_unit;                   /* false when `unit` is one for want of any */
    const char *variable;            /* how its certificates name the measured value; may be NULL */
    const Unit *variable_unit;       /* NULL for the unit of the budget's range */
    const Certificate *certificates; /* oldest first */
    size_t certificate_count;
    Location where;
} Standard;

typedef struct {
    const Standard *items;
    size_t count;
    bool unreadable; /* the file has errors, so a standard may be missing from `items` */
} Standards;

/* NULL when there is none. */
const Standard *standards_find(const Standards *standards, const char *id);
/* The newest certificate on that date (of all, for no date), or NULL. */
const Certificate *standard_certificate_on(const Standard *standard, Date date);
/* The largest step between successive certified values up to that date; NaN with fewer than two. */
double standard_drift_until(const Standard *standard, Date date);
/* Whether it is past its due date then. Never, without both dates. */
bool certificate_expired_on(const Certificate *certificate, Date date);
