#include "quantity/unit.h"

#include "base/text.h"
#include "quantity/spelling.h"

#include <math.h>
#include <string.h>
#include <udunits2.h>

enum { LONGEST_SPELLING = 80 };

static const char *const BASE_SYMBOLS[BASE_DIMENSIONS] = {"m", "kg", "s", "A", "K", "mol", "cd"};
static const Unit ONE = {.symbol = "", .factor = 1};

/* UDUNITS' parser is not thread-safe, so each spelling is resolved once, under the lock. */
static GRWLock lock;
static GHashTable *known; /* spelling → Unit, or NULL for one that is none */
static ut_system *udunits;

const Unit *unit_one(void)
{
    return &ONE;
}

static ut_status add_power(Unit *unit, const ut_unit *basic, int power)
{
    const char *symbol = ut_get_symbol(basic, UT_ASCII);
    for (int i = 0; i < BASE_DIMENSIONS; i++) {
        if (g_strcmp0(symbol, BASE_SYMBOLS[i]) == 0) {
            unit->dimension.power[i] += power;
            return UT_SUCCESS;
        }
    }
    unit->is_angle = true; /* the radian is the only other basic unit */
    return UT_SUCCESS;
}

static ut_status visit_basic(const ut_unit *basic, void *unit)
{
    return add_power(unit, basic, 1);
}

static ut_status visit_product(const ut_unit *product G_GNUC_UNUSED, int count, const ut_unit *const *basics,
                               const int *powers, void *unit)
{
    for (int i = 0; i < count; i++)
        add_power(unit, basics[i], powers[i]);
    return UT_SUCCESS;
}

static ut_status visit(const ut_unit *parsed, Unit *unit);

static ut_status visit_scaled(const ut_unit *scaled G_GNUC_UNUSED, double scale, const ut_unit *underlying,
                              double offset, void *data)
{
    Unit *unit = data;
    unit->factor *= scale;
    unit->origin = offset * scale;
    return visit(underlying, unit);
}

static ut_status refuse_timestamp(const ut_unit *timestamp G_GNUC_UNUSED, const ut_unit *time G_GNUC_UNUSED,
                                  double origin G_GNUC_UNUSED, void *unit G_GNUC_UNUSED)
{
    return UT_VISIT_ERROR;
}

static ut_status refuse_logarithm(const ut_unit *level G_GNUC_UNUSED, double base G_GNUC_UNUSED,
                                  const ut_unit *reference G_GNUC_UNUSED, void *unit G_GNUC_UNUSED)
{
    return UT_VISIT_ERROR;
}

static ut_status visit(const ut_unit *parsed, Unit *unit)
{
    static const ut_visitor visitor = {visit_basic, visit_product, visit_scaled, refuse_timestamp,
                                       refuse_logarithm};
    return ut_accept_visitor(parsed, &visitor, unit);
}

static bool ask_udunits(const char *printed, Unit *unit)
{
    g_autofree char *spelling = spelling_for_udunits(printed);
    if (!spelling)
        return false;
    if (!udunits) {
        ut_set_error_message_handler(ut_ignore);
        udunits = ut_read_xml(NULL);
        if (!udunits)
            g_error("the UDUNITS database cannot be read; install libudunits2-data");
    }
    ut_unit *parsed = ut_parse(udunits, spelling, UT_UTF8);
    const bool understood = parsed && visit(parsed, unit) == UT_SUCCESS && isnormal(unit->factor);
    ut_free(parsed);
    return understood;
}

/* Spellings of one unit share one Unit, so that units compare by address. Needs the lock. */
static const Unit *resolve(const char *spelling)
{
    const size_t length = strlen(spelling);
    const bool is_own = length > 2 && spelling[0] == '{' && spelling[length - 1] == '}';
    if (!is_own && length > LONGEST_SPELLING)
        return NULL;
    g_autofree char *printed = is_own ? g_strndup(spelling + 1, length - 2) : spelling_printed(spelling);
    const Unit *same = is_own ? NULL : g_hash_table_lookup(known, printed);
    if (same)
        return same;

    Unit unit = {.factor = 1, .scale = is_own ? g_strdup(printed) : spelling_scale(printed)};
    if (!unit.scale && !ask_udunits(printed, &unit))
        return NULL;
    unit.symbol = is_own ? unit.scale : g_strdup(printed);
    Unit *kept = g_memdup2(&unit, sizeof unit);
    if (!is_own)
        g_hash_table_insert(known, g_steal_pointer(&printed), kept);
    return kept;
}

const Unit *unit_find(const char *spelling)
{
    static const char *const spellings_of_one[] = {"", "1", "-", "adimensional", "dimensionless", NULL};
    if (g_strv_contains(spellings_of_one, spelling))
        return &ONE;

    void *unit = NULL;
    g_rw_lock_reader_lock(&lock);
    const bool found = known && g_hash_table_lookup_extended(known, spelling, NULL, &unit);
    g_rw_lock_reader_unlock(&lock);
    if (found)
        return unit;

    g_rw_lock_writer_lock(&lock);
    if (!known)
        known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    if (!g_hash_table_lookup_extended(known, spelling, NULL, &unit)) {
        unit = (void *)resolve(spelling);
        g_hash_table_insert(known, g_strdup(spelling), unit);
    }
    g_rw_lock_writer_unlock(&lock);
    return unit;
}

const Unit *unit_opaque(const char *symbol)
{
    g_autofree char *spelling = g_strdup_printf("{%s}", symbol);
    return unit_find(spelling);
}

char *unit_explain_unknown(const char *spelling)
{
    const char *closest = text_closest(spelling, USUAL_UNITS);
    if (closest)
        return g_strdup_printf("unknown unit \"%s\"; did you mean \"%s\"?", spelling, closest);
    return g_strdup_printf("unknown unit \"%s\"; write an SI symbol such as mm or kPa, or {%s} for a unit of "
                           "your own that is never converted",
                           spelling, spelling);
}

const char *unit_spelling(Arena *arena, const Unit *unit)
{
    return unit->scale && unit_find(unit->symbol) != unit ? arena_printf(arena, "{%s}", unit->symbol)
                                                          : unit->symbol;
}

const char *unit_name(const Unit *unit)
{
    return unit->symbol[0] ? unit->symbol : "1";
}

bool unit_convertible(const Unit *a, const Unit *b)
{
    /* An angle is a pure number to a model, but 1° is no percentage. The unit one goes with either. */
    const bool same_angle = a->is_angle == b->is_angle || a == &ONE || b == &ONE;
    return a == b || (dimension_equal(&a->dimension, &b->dimension) && same_angle &&
                      g_strcmp0(a->scale, b->scale) == 0);
}

double unit_ratio(const Unit *from, const Unit *to)
{
    if (from == to)
        return 1;
    /* 10⁻⁶ / 10⁻³ is not 10⁻³ in doubles. */
    const double ratio = from->factor / to->factor;
    const double power = pow(10, round(log10(ratio)));
    return fabs(ratio / power - 1) < 1e-14 ? power : ratio;
}

double unit_convert_point(double value, const Unit *from, const Unit *to)
{
    const double scaled = value * unit_ratio(from, to);
    if (from->origin == to->origin)
        return scaled;
    /* The offset leaves noise that 273,15 K must not keep as 0 °C. */
    return round((scaled + (from->origin - to->origin) / to->factor) * 1e9) / 1e9;
}

bool unit_is_compound(const Unit *unit)
{
    return strpbrk(unit->symbol, "/ ") || strstr(unit->symbol, "·");
}

bool unit_is_ratio(const Unit *unit)
{
    if (!dimension_is_one(&unit->dimension) || unit->is_angle || unit->scale)
        return false;
    return strchr(unit->symbol, '/') || strstr(unit->symbol, "⁻") || unit_is_percentage(unit);
}

bool unit_is_percentage(const Unit *unit)
{
    static const char *const parts[] = {"‰", "ppm", "ppb", "percent", NULL};
    return dimension_is_one(&unit->dimension) && !unit->scale &&
           (unit->symbol[0] == '%' || g_strv_contains(parts, unit->symbol));
}

bool unit_is_humidity(const Unit *unit)
{
    return unit_is_percentage(unit) && unit->symbol[0] == '%' && g_ascii_isalpha(unit->symbol[1]);
}

bool dimension_equal(const Dimension *a, const Dimension *b)
{
    for (int i = 0; i < BASE_DIMENSIONS; i++) {
        if (fabs(a->power[i] - b->power[i]) > 1e-9)
            return false;
    }
    return true;
}

bool dimension_is_one(const Dimension *dimension)
{
    return dimension_equal(dimension, &ONE.dimension);
}

char *dimension_text(const Dimension *dimension)
{
    static const int order[BASE_DIMENSIONS] = {1, 0, 2, 3, 4, 5, 6};
    GString *text = g_string_new(NULL);
    for (int i = 0; i < BASE_DIMENSIONS; i++) {
        const double power = dimension->power[order[i]];
        if (fabs(power) <= 1e-9)
            continue;
        g_string_append_printf(text, "%s%s", text->len > 0 ? "·" : "", BASE_SYMBOLS[order[i]]);
        if (power != round(power) || fabs(power) > 99)
            g_string_append_printf(text, "^%g", power);
        else if (power != 1)
            text_append_superscript(text, (int)power);
    }
    if (text->len == 0)
        g_string_assign(text, "1");
    return g_string_free(text, FALSE);
}

const char *with_unit(Arena *arena, const char *number, const Unit *unit)
{
    static const char *const unspaced[] = {"", "°", "'", "′", "\"", "″", NULL};
    return arena_printf(arena, "%s%s%s", number, g_strv_contains(unspaced, unit->symbol) ? "" : "\u00A0",
                        unit->symbol);
}
