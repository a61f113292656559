/* A formula on one line, for running text. */
#include "document/formula.h"

#include <string.h>

#define NO_BREAK_SPACE "\u00A0"
#define THIN_SPACE "\u202F"
#define MACRON "\u0304"

enum { SCRIPTS = STYLE_SUBSCRIPT | STYLE_SUPERSCRIPT };

static void add_part(Rich *out, const Formula *formula, unsigned style);

/* Whether it reads as one thing beside a slash or a root sign. */
static bool is_single(const Formula *formula)
{
    if (formula->kind == FORMULA_ROW)
        return formula->first && !formula->first->next && is_single(formula->first);
    return formula->kind != FORMULA_FRACTION;
}

static bool is_product(const Formula *formula)
{
    if (formula->kind != FORMULA_ROW)
        return is_single(formula);
    for (const Formula *item = formula->first; item; item = item->next)
        if (item->kind == FORMULA_OPERATOR || item->kind == FORMULA_LARGE || !is_product(item))
            return false;
    return true;
}

/* ∂x is one symbol. */
static bool is_differential(const Formula *formula)
{
    const Formula *first = formula->kind == FORMULA_ROW ? formula->first : NULL;
    return first && first->text && strcmp(first->text, "∂") == 0 && first->next && !first->next->next;
}

static void add_enclosed(Rich *out, const Formula *formula, unsigned style, bool is_safe)
{
    rich_add(out, is_safe ? NULL : "(", style);
    add_part(out, formula, style);
    rich_add(out, is_safe ? NULL : ")", style);
}

/* The space between two neighbours, or NULL; `earlier` is the one before them. */
static const char *space_between(const Formula *earlier, const Formula *left, const Formula *right)
{
    if (left->kind == FORMULA_COMMA)
        return " ";
    if (left->kind == FORMULA_RELATION || right->kind == FORMULA_RELATION)
        return NO_BREAK_SPACE;
    if (left->kind == FORMULA_OPERATOR)
        return earlier && !formula_is_sign(earlier) && strcmp(left->text, "·") != 0 ? " " : NULL;
    if (right->kind == FORMULA_OPERATOR)
        return strcmp(right->text, "·") != 0 ? NO_BREAK_SPACE : NULL;
    bool is_applied = left->kind == FORMULA_LARGE || left->kind == FORMULA_FUNCTION;
    return (is_applied && right->kind != FORMULA_BRACKETS) || right->kind == FORMULA_FUNCTION ? THIN_SPACE
                                                                                              : NULL;
}

static void add_row(Rich *out, const Formula *row, unsigned style)
{
    const Formula *earlier = NULL;
    for (const Formula *item = row->first; item; earlier = item, item = item->next) {
        /* a/b followed by c would read as a/(bc). */
        add_enclosed(out, item, style,
                     item->kind != FORMULA_FRACTION || !item->next || formula_is_sign(item->next));
        if (item->next && !(style & SCRIPTS))
            rich_add(out, space_between(earlier, item, item->next), style);
    }
}

/* Text has one level of scripts, so a script's own are written in it as they are typed. */
static void add_script(Rich *out, const Formula *script, unsigned style, unsigned level)
{
    if (!script)
        return;
    if (style & SCRIPTS) {
        rich_add(out, level == STYLE_SUPERSCRIPT ? "^" : NULL, style);
        add_enclosed(out, script, style, level == STYLE_SUBSCRIPT || is_single(script));
    } else {
        add_part(out, script, level);
    }
}

/* Joins the text to the last run when that is of the same style, so that −3 stays one exponent. */
static void add_text_run(Rich *out, const char *text, unsigned style)
{
    Run *last = out->last;
    if (last && last->style == style && !last->target && (style & SCRIPTS))
        last->text = arena_printf(out->arena, "%s%s", last->text, text);
    else
        rich_add(out, text, style);
}

static void add_overline(Rich *out, const Formula *formula, unsigned style)
{
    const Run *before = out->last;
    add_part(out, formula, style);
    Run *run = before ? before->next : out->first;
    if (run)
        run->text = arena_printf(out->arena, "%s" MACRON, run->text);
}

static void add_part(Rich *out, const Formula *formula, unsigned style)
{
    switch (formula->kind) {
    case FORMULA_ROW:
        add_row(out, formula, style);
        break;
    case FORMULA_VARIABLE:
        add_text_run(out, formula->text, style | STYLE_ITALIC);
        break;
    case FORMULA_SPACE:
        if (formula->width > 0)
            rich_add(out, formula->width < 0.2 ? THIN_SPACE : " ", style);
        break;
    case FORMULA_FRACTION:
        add_enclosed(out, formula->first, style, is_product(formula->first));
        rich_add(out, "/", style);
        add_enclosed(out, formula->second, style,
                     is_single(formula->second) || is_differential(formula->second));
        break;
    case FORMULA_ROOT:
        rich_add(out, "√", style);
        add_enclosed(out, formula->first, style, is_single(formula->first));
        break;
    case FORMULA_OVERLINE:
        add_overline(out, formula->first, style);
        break;
    case FORMULA_SCRIPTS:
    case FORMULA_LARGE:
        if (formula->first)
            add_enclosed(out, formula->first, style, formula->first->kind != FORMULA_FRACTION);
        rich_add(out, formula->text, style);
        add_script(out, formula->below, style, STYLE_SUBSCRIPT);
        add_script(out, formula->above, style, STYLE_SUPERSCRIPT);
        break;
    case FORMULA_BRACKETS:
        rich_add(out, (char[]){formula->open, '\0'}, style);
        add_part(out, formula->first, style);
        rich_add(out, (char[]){formula->close, '\0'}, style);
        break;
    default:
        add_text_run(out, formula->text, style);
    }
}

Rich *rich_add_formula(Rich *out, const Formula *formula)
{
    add_part(out, formula, STYLE_PLAIN);
    return out;
}
