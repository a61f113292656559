#include "quantity/spelling.h"

#include "base/text.h"
#include "quantity/number.h"

#include <string.h>

typedef struct {
    const char *from, *to;
} Respelling;

const char *const USUAL_UNITS[] = {
    "mm", "µm",  "nm",  "cm",  "m",   "g",    "mg",  "µg", "kg",  "°C",  "K",   "mK",
    "Pa", "hPa", "kPa", "MPa", "bar", "mbar", "psi", "N",  "kN",  "N·m", "V",   "mV",
    "µV", "kV",  "A",   "mA",  "µA",  "Ω",    "mΩ",  "kΩ", "MΩ",  "Hz",  "kHz", "MHz",
    "s",  "min", "L",   "mL",  "%",   "%hr",  "ppm", "dB", "rad", "°",   NULL,
};

/* Anywhere in a spelling. */
static const Respelling CHARACTERS[] = {
    {"º", "°"},      {"˚", "°"}, {"℃", "°C"},   {"° ", "°"},  {"°c", "°C"}, {"\u03BC", "µ"},
    {"\u2126", "Ω"}, {"⋅", "·"}, {"∙", "·"},    {"*", "·"},   {"% ", "%"},  {" /", "/"},
    {"/ ", "/"},     {"−", "-"}, {"ohms", "Ω"}, {"ohm", "Ω"}, {"Ohm", "Ω"},
};

/* Whole words, for printing. */
static const Respelling PRINTED_WORDS[] = {
    {"um", "µm"}, {"ug", "µg"},   {"uV", "µV"}, {"uA", "µA"},   {"uL", "µL"}, {"ul", "µl"},   {"us", "µs"},
    {"uF", "µF"}, {"uΩ", "µΩ"},   {"Kg", "kg"}, {"KPa", "kPa"}, {"KN", "kN"}, {"Mpa", "MPa"}, {"kpa", "kPa"},
    {"oC", "°C"}, {"degC", "°C"}, {"°K", "K"},  {"KHz", "kHz"}, {"KΩ", "kΩ"},
};

/* Whole words that UDUNITS lacks, or reads as something else: "gr" as the grain, "ppt" as 10⁻¹², "ton" as
 * 907 kg, "oz" as a volume, and "rpm" as 2π/60 Hz. */
static const Respelling UDUNITS_WORDS[] = {
    {"%", "percent"},
    {"%hr", "percent"},
    {"%HR", "percent"},
    {"%RH", "percent"},
    {"%rh", "percent"},
    {"%ur", "percent"},
    {"%UR", "percent"},
    {"‰", "(0.001)"},
    {"°C", "degC"},
    {"°F", "degF"},
    {"°", "arc_degree"},
    {"grau", "arc_degree"},
    {"graus", "arc_degree"},
    {"deg", "arc_degree"},
    {"'", "arc_minute"},
    {"′", "arc_minute"},
    {"\"", "arc_second"},
    {"″", "arc_second"},
    {"''", "arc_second"},
    {"Nm", "(N.m)"},
    {"kNm", "(kN.m)"},
    {"mNm", "(mN.m)"},
    {"cNm", "(cN.m)"},
    {"Wh", "(W.h)"},
    {"kWh", "(kW.h)"},
    {"mmH2O", "(9.80665 Pa)"},
    {"cmH2O", "(98.0665 Pa)"},
    {"mca", "(9806.65 Pa)"},
    {"mmca", "(9.80665 Pa)"},
    {"mmH₂O", "(9.80665 Pa)"},
    {"pol", "inch"},
    {"m°C", "mK"},
    {"rpm", "(1/min)"},
    {"RPM", "(1/min)"},
    {"rps", "(1/s)"},
    {"rot", "(1)"},
    {"gon", "(0.9 arc_degree)"},
    {"mgon", "(0.0009 arc_degree)"},
    {"Ah", "(A.h)"},
    {"mAh", "(mA.h)"},
    {"ton", NULL},
    {"oz", NULL},
    {"gr", NULL},
    {"pi", NULL},
    {"π", NULL},
    {"ppt", NULL},
    {"ph", NULL},
    {"PH", NULL},
    {"mph", "(mile/h)"},
    {"VA", "(V.A)"},
};

/* Scales that are not proportional to any SI unit. Levels share one, as °C and K share a size. */
static const Respelling SCALES[] = {
    {"dB", "dB"},   {"dBm", "dB"},      {"dBc", "dB"},          {"dBV", "dB"},          {"dBµV", "dB"},
    {"dBW", "dB"},  {"dB(A)", "dB"},    {"dBA", "dB"},          {"pH", "pH"},           {"HRA", "HRA"},
    {"HRB", "HRB"}, {"HRC", "HRC"},     {"HV", "HV"},           {"HB", "HB"},           {"HBW", "HB"},
    {"NTU", "NTU"}, {"°Brix", "°Brix"}, {"Shore A", "Shore A"}, {"Shore D", "Shore D"},
};

static const Respelling *find(const Respelling *table, size_t count, const char *word, size_t length)
{
    for (size_t i = 0; i < count; i++) {
        if (strlen(table[i].from) == length && strncmp(table[i].from, word, length) == 0)
            return &table[i];
    }
    return NULL;
}

const char *spelling_scale(const char *printed)
{
    const Respelling *scale = find(SCALES, G_N_ELEMENTS(SCALES), printed, strlen(printed));
    return scale ? scale->to : NULL;
}

/* A word ends at an operator or at its exponent, though the 2 of H2O is no exponent. */
static size_t word_length(const char *text)
{
    const char *at = text;
    int exponent = 0;
    while (*at && !strchr(" ./()^-", *at) && !times_length(at) && !superscript_scan(at, &exponent) &&
           (!g_ascii_isdigit(*at) || g_str_has_prefix(at, "2O")))
        at = g_utf8_next_char(at);
    return (size_t)(at - text);
}

/* The exponent after a word or a bracket: ², 2, -1 or ^-1. Gives its length, 0 for none. */
static size_t scan_exponent(const char *text, int *exponent)
{
    const char *sign = text + (*text == '^');
    const char *digit = sign + (*sign == '-');
    if (*digit < '1' || *digit > '9' || g_ascii_isdigit(digit[1]))
        return superscript_scan(text, exponent);
    *exponent = (*sign == '-' ? -1 : 1) * (*digit - '0');
    return (size_t)(digit + 1 - text);
}

char *spelling_printed(const char *typed)
{
    g_autoptr(GString) text = g_string_new(typed);
    for (size_t i = 0; i < G_N_ELEMENTS(CHARACTERS); i++)
        g_string_replace(text, CHARACTERS[i].from, CHARACTERS[i].to, 0);

    GString *printed = g_string_new(NULL);
    for (const char *at = text->str; *at;) {
        const size_t length = word_length(at);
        if (length == 0) {
            g_string_append_unichar(printed, *at == '.' ? U'·' : g_utf8_get_char(at));
            at = g_utf8_next_char(at);
            continue;
        }
        const Respelling *word = find(PRINTED_WORDS, G_N_ELEMENTS(PRINTED_WORDS), at, length);
        g_string_append_len(printed, word ? word->to : at, word ? -1 : (gssize)length);
        int exponent = 0;
        const size_t exponent_length = scan_exponent(at + length, &exponent);
        if (exponent_length > 0)
            text_append_superscript(printed, exponent);
        at += length + exponent_length;
    }
    return g_string_free(printed, FALSE);
}

/* UDUNITS also reads numbers, dates, offsets and logarithms as units; only products of names pass here. */
static bool append_word(GString *out, const char *word, size_t length)
{
    static const char *const keywords[] = {"since", "after", "from", "ref", "re",
                                           "lg",    "ln",    "lb",   "log", NULL};
    const Respelling *respelled = find(UDUNITS_WORDS, G_N_ELEMENTS(UDUNITS_WORDS), word, length);
    if (respelled) {
        g_string_append(out, respelled->to ? respelled->to : "");
        return respelled->to != NULL;
    }
    g_autofree char *folded = g_ascii_strdown(word, (gssize)length);
    for (const char *at = word; at < word + length; at = g_utf8_next_char(at)) {
        if (!g_unichar_isalpha(g_utf8_get_char(at)) && *at != '_')
            return false;
    }
    g_string_append_len(out, word, (gssize)length);
    return !g_strv_contains(keywords, folded);
}

/* UDUNITS stops, content, at a bracket that closes nothing. */
static bool is_balanced(const char *text)
{
    int depth = 0;
    for (; *text && depth >= 0; text++)
        depth += (*text == '(') - (*text == ')');
    return depth == 0;
}

char *spelling_for_udunits(const char *printed)
{
    if (!is_balanced(printed) || times_length(printed))
        return NULL;
    g_autoptr(GString) out = g_string_new(g_str_has_prefix(printed, "1/") ? "1/"
                                          : printed[0] == '/'             ? "1"
                                                                          : "");
    for (const char *at = printed + (g_str_has_prefix(printed, "1/") ? 2 : 0); *at;) {
        int exponent = 0;
        size_t length = word_length(at);
        if (length > 0) {
            if (!append_word(out, at, length))
                return NULL;
        } else if ((length = superscript_scan(at, &exponent)) > 0) {
            g_string_append_printf(out, "^%d ", CLAMP(exponent, -99, 99));
        } else if ((length = times_length(at)) > 0) {
            g_string_append_c(out, ' ');
        } else if (strchr(" /()", *at)) {
            g_string_append_c(out, *at);
            length = 1;
        } else {
            return NULL;
        }
        at += length;
    }
    g_string_replace(out, " /", "/", 0);
    g_string_replace(out, " )", ")", 0);
    return g_strchomp(g_strdup(out->str));
}
