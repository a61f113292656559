#include "render/xlsx.h"

#include "base/files.h"
#include "render/scope_grid.h"

#include <glib/gstdio.h>
#include <math.h>
#include <string.h>
#include <xlsxwriter.h>
#include <zip.h>

enum {
    CELL_CHARACTERS = 32767, /* Excel's limits */
    ROW_POINTS = 409,
    LINE_POINTS = 15,
    WIDEST_COLUMN = 42, /* in characters */
    PAPER_A4 = 9,
    ALERT_COLOUR = 0xB3261E,
    MUTED_COLOUR = 0x555555,
    RULE_COLOUR = 0xD0D0D0,
};

typedef struct {
    Arena *arena;
    const Listing *listing;
    ScopeGrid grid;
    double *widths;
    lxw_workbook *workbook;
    lxw_worksheet *worksheet;
    lxw_row_t row; /* the next to write */
} Writer;

/* Excel takes _x0041_ for an escaped character, and refuses a longer text than its cells hold. */
static char *cell_text(Arena *arena, const char *text)
{
    g_autoptr(GString) escaped = g_string_new(NULL);
    for (const char *c = text; *c; c++) {
        bool is_escape =
            c[0] == '_' && c[1] == 'x' && strspn(c + 2, "0123456789abcdefABCDEF") == 4 && c[6] == '_';
        if (is_escape)
            g_string_append(escaped, "_x005F");
        g_string_append_c(escaped, *c);
    }
    if (g_utf8_strlen(escaped->str, -1) > CELL_CHARACTERS) {
        g_string_truncate(
            escaped, (gsize)(g_utf8_offset_to_pointer(escaped->str, CELL_CHARACTERS - 1) - escaped->str));
        g_string_append(escaped, "…");
    }
    return arena_strdup(arena, escaped->str);
}

/* Lines that the text takes when wrapped, with room for the breaks falling between words. */
static double wrapped_lines(const char *text, double width)
{
    double length = (double)g_utf8_strlen(text, -1);
    return length <= width ? 1 : ceil(1.1 * length / (width - 2));
}

static void end_row(Writer *writer, double lines, double line_points)
{
    worksheet_set_row(writer->worksheet, writer->row++, fmin(lines * line_points + 4, ROW_POINTS), NULL);
}

static double width_for(const Value *value)
{
    if (value->kind == VALUE_EMPTY)
        return 0;
    size_t length = value->kind == VALUE_TEXT ? (size_t)g_utf8_strlen(value->text, -1)
                                              : MIN(strlen(format_exact(value->number).text), 12);
    return (double)MIN(length + 2, WIDEST_COLUMN);
}

static void size_columns(Writer *writer)
{
    const ScopeGrid *grid = &writer->grid;
    writer->widths = ARENA_NEW(writer->arena, double, grid->column_count);
    for (size_t column = 0; column < grid->column_count; column++) {
        /* A long head wraps; each leaves room for its filter's button. */
        double width = fmin(width_for(&grid->heads[column]) + 2, 18);
        for (size_t line = 0; line < grid->line_count; line++)
            width = fmax(width, width_for(&scope_grid_line(grid, line)[column]));
        writer->widths[column] = width;
        worksheet_set_column(writer->worksheet, (lxw_col_t)column, (lxw_col_t)column, width, NULL);
    }
}

static lxw_format *wrapping_format(Writer *writer)
{
    lxw_format *format = workbook_add_format(writer->workbook);
    format_set_text_wrap(format);
    format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
    return format;
}

/* A line above the heads, across the worded columns. */
static void write_banner(Writer *writer, const char *text, double points, lxw_color_t colour, bool bold)
{
    if (!text)
        return;
    lxw_format *format = wrapping_format(writer);
    format_set_font_size(format, points);
    format_set_font_color(format, colour);
    if (bold)
        format_set_bold(format);
    double width = 0;
    for (size_t i = 0; i < writer->grid.worded_count; i++)
        width += writer->widths[i];
    worksheet_merge_range(writer->worksheet, writer->row, 0, writer->row,
                          (lxw_col_t)(writer->grid.worded_count - 1), cell_text(writer->arena, text), format);
    end_row(writer, wrapped_lines(text, width * 11 / points), points * 1.3);
}

static void write_banners(Writer *writer)
{
    const Listing *listing = writer->listing;
    Arena *arena = writer->arena;
    write_banner(writer, listing->title, 15, LXW_COLOR_BLACK, true);
    write_banner(writer, arena_printf(arena, "%s · %s", listing->lab_name, listing->reference), 11,
                 LXW_COLOR_BLACK, false);
    write_banner(writer, listing_marked(arena, listing, listing->status), 10,
                 listing->draft ? ALERT_COLOUR : MUTED_COLOUR, listing->draft != NULL);
    write_banner(writer, listing->notice, 10, MUTED_COLOUR, false);
    write_banner(writer, listing->coverage, 10, MUTED_COLOUR, false);
    write_banner(writer, listing->asterisk_note, 10, MUTED_COLOUR, false);
    write_banner(writer, listing->category_note, 10, MUTED_COLOUR, false);
}

static void write_line(Writer *writer, const Value *values, lxw_format *text_format,
                       lxw_format *number_format)
{
    double lines = 1;
    for (size_t i = 0; i < writer->grid.column_count; i++) {
        const Value *value = &values[i];
        lxw_col_t column = (lxw_col_t)i;
        if (value->kind == VALUE_NUMBER) {
            worksheet_write_number(writer->worksheet, writer->row, column, value->number, number_format);
        } else if (value->kind == VALUE_TEXT) {
            worksheet_write_string(writer->worksheet, writer->row, column,
                                   cell_text(writer->arena, value->text), text_format);
            lines = fmax(lines, wrapped_lines(value->text, writer->widths[i]));
        } else {
            worksheet_write_blank(writer->worksheet, writer->row, column, text_format);
        }
    }
    end_row(writer, lines, LINE_POINTS);
}

/* A seventh of the colour on white, on which black reads whatever the colour is. */
static lxw_color_t tint_of(uint32_t colour)
{
    lxw_color_t tint = 0;
    for (unsigned shift = 0; shift < 24; shift += 8)
        tint |= (0xFF - (0xFF - (colour >> shift & 0xFF)) / 7) << shift;
    return tint;
}

static void write_heads(Writer *writer)
{
    uint32_t colour = writer->listing->scope->lab->colour;
    lxw_format *format = wrapping_format(writer);
    format_set_bold(format);
    format_set_bg_color(format, tint_of(colour));
    format_set_bottom(format, LXW_BORDER_MEDIUM);
    format_set_bottom_color(format, colour);
    worksheet_repeat_rows(writer->worksheet, writer->row, writer->row);
    worksheet_autofilter(writer->worksheet, writer->row, 0, writer->row + (lxw_row_t)writer->grid.line_count,
                         (lxw_col_t)(writer->grid.column_count - 1));
    write_line(writer, writer->grid.heads, format, format);
    worksheet_freeze_panes(writer->worksheet, writer->row, 0);
}

static lxw_format *body_format(Writer *writer)
{
    lxw_format *format = wrapping_format(writer);
    format_set_bottom(format, LXW_BORDER_THIN);
    format_set_bottom_color(format, RULE_COLOUR);
    return format;
}

static void write_body(Writer *writer)
{
    /* As text, a name stays one even after its cell is edited. */
    lxw_format *text_format = body_format(writer);
    format_set_num_format(text_format, "@");
    lxw_format *number_format = body_format(writer);
    format_set_align(number_format, LXW_ALIGN_CENTER);
    for (size_t i = 0; i < writer->grid.line_count; i++)
        write_line(writer, scope_grid_line(&writer->grid, i), text_format, number_format);
}

/* In a header or footer, & starts a code. */
static const char *margin_text(Arena *arena, const char *codes, const char *text, const char *more_codes)
{
    g_autoptr(GString) escaped = g_string_new(text);
    g_string_replace(escaped, "&", "&&", 0);
    return arena_printf(arena, "%s%s%s", codes, escaped->str, more_codes);
}

static void set_up_printing(Writer *writer)
{
    const Listing *listing = writer->listing;
    lxw_worksheet *worksheet = writer->worksheet;
    worksheet_set_paper(worksheet, PAPER_A4);
    worksheet_set_landscape(worksheet);
    worksheet_fit_to_pages(worksheet, 1, 0);
    worksheet_print_area(worksheet, 0, 0, writer->row - 1, (lxw_col_t)(writer->grid.worded_count - 1));
    if (listing->draft)
        worksheet_set_header(worksheet, margin_text(writer->arena, "&C&B", listing->draft, ""));
    worksheet_set_footer(worksheet, margin_text(writer->arena, "&L", listing->asterisk_note, "&R&P / &N"));
}

static void set_properties(Writer *writer)
{
    const Listing *listing = writer->listing;
    lxw_doc_properties properties = {
        .title = arena_strdup(writer->arena, listing_marked(writer->arena, listing, listing->title)),
        .author = arena_strdup(writer->arena, listing->lab_name),
        /* Noon on the review's date: left at 0, it would be the present moment. */
        .created = (time_t)date_days_between((Date){1970, 1, 1}, listing->scope->year->date) * 86400 + 43200,
    };
    workbook_set_properties(writer->workbook, &properties);
}

static lxw_error write_workbook(const Listing *listing, const char *path)
{
    g_autoptr(Arena) arena = arena_new();
    lxw_workbook_options options = {.tmpdir = arena_strdup(arena, g_get_tmp_dir())};
    Writer writer = {.arena = arena, .listing = listing, .grid = scope_grid_build(arena, listing)};
    writer.workbook = workbook_new_opt(path, &options);
    if (!writer.workbook)
        return LXW_ERROR_MEMORY_MALLOC_FAILED;
    writer.worksheet = workbook_add_worksheet(writer.workbook, "CMC");
    worksheet_gridlines(writer.worksheet, LXW_HIDE_ALL_GRIDLINES);
    worksheet_ignore_errors(writer.worksheet, LXW_IGNORE_NUMBER_STORED_AS_TEXT, "A1:XFD1048576");
    set_properties(&writer);
    size_columns(&writer);
    write_banners(&writer);
    write_heads(&writer);
    write_body(&writer);
    set_up_printing(&writer);
    return workbook_close(writer.workbook);
}

/* Whether a part ends by closing the element that follows its XML declaration. */
static bool part_is_whole(zip_t *archive, zip_uint64_t index)
{
    zip_stat_t status;
    zip_file_t *file =
        zip_stat_index(archive, index, 0, &status) == 0 ? zip_fopen_index(archive, index, 0) : NULL;
    if (!file)
        return false;
    g_autofree char *xml = g_malloc0(status.size + 1);
    zip_int64_t length = zip_fread(file, xml, status.size);
    zip_fclose(file);
    const char *root = length > 0 ? strchr(xml + 1, '<') : NULL;
    if (!root)
        return false;
    g_autofree char *closing = g_strdup_printf("</%.*s>", (int)strcspn(root + 1, " >"), root + 1);
    return g_str_has_suffix(g_strchomp(xml), closing);
}

/* libxlsxwriter does not check its writes to temporary files: on a full disk it packs what there is. */
static bool workbook_is_whole(const char *path)
{
    zip_t *archive = zip_open(path, ZIP_RDONLY, NULL);
    if (!archive)
        return false;
    bool whole = true;
    for (zip_int64_t i = 0; whole && i < zip_get_num_entries(archive, 0); i++)
        whole = part_is_whole(archive, (zip_uint64_t)i);
    zip_discard(archive);
    return whole;
}

GString *xlsx_render(const Listing *listing, Diagnostics *diagnostics)
{
    g_autofree char *path = NULL;
    int descriptor = g_file_open_tmp("cmcgen-XXXXXX.xlsx", &path, NULL);
    GString *bytes = NULL;
    if (descriptor >= 0 && write_workbook(listing, path) == LXW_NO_ERROR && workbook_is_whole(path))
        bytes = file_read(path, MAX_RECORD_BYTES, diagnostics);
    else
        report_error(
            diagnostics, (Location){g_get_tmp_dir(), 0},
            "cannot put scope.xlsx together in this folder; free some space, or name another in TMPDIR");
    if (descriptor >= 0) {
        g_close(descriptor, NULL);
        g_unlink(path);
    }
    return bytes;
}
