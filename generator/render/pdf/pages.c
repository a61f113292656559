#include "render/pdf/pages.h"

#include "base/progress.h"
#include "render/pdf/furniture.h"
#include "render/pdf/lines.h"

#define FOOTNOTE_SPACE 14.0 /* above the first one, with its rule */
#define LEAST_FILL 0.42     /* a group moves on only from a page that is this full */
#define PLACE_MARGIN 10.0   /* a link shows this much above its target */

typedef struct {
    size_t first, end;
} Page;

static double reprise_height(const Slice *slice)
{
    const Piece *piece = slice->piece;
    return slice->index > 0 && piece->reprise ? piece->reprise(piece, slice->index) : 0;
}

/* Adds the slice's footnote to those of its page, and returns the height that this takes. */
static double add_footnote(GPtrArray *footnotes, const Slice *slice)
{
    if (!slice->footnote || g_ptr_array_find(footnotes, slice->footnote, NULL))
        return 0;
    g_ptr_array_add(footnotes, (gpointer)slice->footnote);
    return slice->footnote->height + (footnotes->len == 1 ? FOOTNOTE_SPACE : 0);
}

/* The first slice that cannot be on a page that starts with `first`. */
static size_t find_overflow(const Galley *galley, size_t first)
{
    g_autoptr(GPtrArray) footnotes = g_ptr_array_new();
    const Slice *top = galley_slice(galley, first);
    double used = reprise_height(top) + top->height + add_footnote(footnotes, top);
    size_t i = first + 1;
    for (; i < galley->slices->len; i++) {
        const Slice *slice = galley_slice(galley, i);
        used += slice->space + slice->height + add_footnote(footnotes, slice);
        if (slice->page_break == BREAK_FORCED || used > galley->press->paper.body.height + 0.01)
            break;
    }
    return i;
}

/* The last slice, up to `limit`, that may start a page; `first` when there is none after it. */
static size_t last_allowed(const Galley *galley, size_t first, size_t limit)
{
    while (limit > first && galley_slice(galley, limit)->page_break == BREAK_AVOIDED)
        limit--;
    return limit;
}

/* Moves the end of a page to before the outermost group that it would cut and that is worth moving. */
static size_t spare_groups(const Galley *galley, Page page, const Group *group)
{
    if (!group)
        return page.end;
    size_t end = spare_groups(galley, page, group->parent);
    if (end < page.end || group->first >= page.end || group->first <= page.first)
        return end;
    size_t start = last_allowed(galley, page.first, group->first);
    double room = galley->press->paper.body.height;
    double left = reprise_height(galley_slice(galley, page.first)) + galley_height(galley, page.first, start);
    return left >= LEAST_FILL * room && find_overflow(galley, start) >= group->end ? start : end;
}

static Page cut_page(const Galley *galley, size_t first)
{
    size_t overflow = find_overflow(galley, first);
    if (overflow == galley->slices->len || galley_slice(galley, overflow)->page_break == BREAK_FORCED)
        return (Page){first, overflow};
    Page page = {first, last_allowed(galley, first, overflow)};
    /* What is kept together moves on only if it then fits. */
    if (page.end == first || find_overflow(galley, page.end) <= overflow)
        return (Page){first, overflow};
    page.end = spare_groups(galley, page, galley_slice(galley, page.end)->group);
    return page;
}

static GArray *cut_pages(const Galley *galley)
{
    GArray *pages = g_array_new(FALSE, FALSE, sizeof(Page));
    Page page = {0, 0};
    guint mark = 0;
    do {
        if (galley->slices->len > 0)
            page = cut_page(galley, page.end);
        g_array_append_val(pages, page);
        for (; mark < galley->marks->len; mark++) {
            const Mark *next = &g_array_index(galley->marks, Mark, mark);
            if (next->slice >= page.end && page.end < galley->slices->len)
                break;
            next->target->page = pages->len;
        }
    } while (page.end < galley->slices->len);
    return pages;
}

/* Places the marks from `*next` on that stand at or before `slice`. */
static void place_marks(const Galley *galley, guint *next, size_t slice, double y)
{
    for (; *next < galley->marks->len; ++*next) {
        const Mark *mark = &g_array_index(galley->marks, Mark, *next);
        if (mark->slice > slice)
            break;
        canvas_place(galley->press->canvas, mark->target->place, y - PLACE_MARGIN);
    }
}

static void draw_footnotes(const Galley *galley, Page page)
{
    const Press *press = galley->press;
    g_autoptr(GPtrArray) footnotes = g_ptr_array_new();
    Box frame = press->paper.body;
    frame.y += frame.height + FOOTNOTE_SPACE;
    for (size_t i = page.first; i < page.end; i++)
        frame.y -= add_footnote(footnotes, galley_slice(galley, i));
    if (footnotes->len > 0)
        canvas_rule(press->canvas, frame.x, frame.y - 3, 60, HAIRLINE, COLOUR_MUTED);
    for (guint i = 0; i < footnotes->len; i++)
        frame.y += lines_draw(press, ((const Footnote *)footnotes->pdata[i])->text, &TYPE_FOOTNOTE, frame);
}

static void draw_body(const Galley *galley, Page page, guint *next_mark)
{
    double y = galley->press->paper.body.y;
    for (size_t i = page.first; i < page.end;) {
        const Slice *first = galley_slice(galley, i);
        y += i > page.first ? first->space : 0;
        double top = y;
        y += reprise_height(first);
        size_t count = 0;
        for (; i < page.end && galley_slice(galley, i)->piece == first->piece; i++, count++) {
            place_marks(galley, next_mark, i, y);
            y += galley_slice(galley, i)->height;
        }
        first->piece->draw(galley->press, first->piece, first->index, first->index + count, top);
    }
    if (page.end == galley->slices->len)
        place_marks(galley, next_mark, page.end, y);
}

void pages_draw(const Galley *galley)
{
    const Press *press = galley->press;
    g_autoptr(GArray) pages = cut_pages(galley);
    guint next_mark = 0;
    for (guint i = 0; i < pages->len; i++) {
        if (i > 0)
            canvas_end_page(press->canvas);
        Page page = g_array_index(pages, Page, i);
        furniture_draw_header(press, i + 1);
        draw_body(galley, page, &next_mark);
        draw_footnotes(galley, page);
        furniture_draw_footer(press, i + 1, pages->len);
        furniture_draw_watermark(press);
        progress_report("setting pages", i + 1, pages->len);
    }
}
