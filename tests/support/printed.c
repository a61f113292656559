#include "support/printed.h"

#include "render/pdf/pdf.h"

#include <glib/gstdio.h>
#include <string.h>

#define NARROWEST_MARGIN 56.0

int printed_set_up(void **state)
{
    Arena *arena = arena_new();
    Printed *printed = ARENA_NEW(arena, Printed, 1);
    printed->arena = arena;
    printed->diagnostics = arena_adopt(arena, diagnostics_new(), (GDestroyNotify)diagnostics_free);
    printed->document = document_new(arena, LANGUAGE_EN);
    printed->document->labels = (Labels){"Page {{page}} of {{pages}}", "continued", "Table", "Figure"};
    printed->body = &printed->document->body;
    printed->folder = arena_adopt(arena, g_dir_make_tmp("cmcgen-XXXXXX", NULL), g_free);
    *state = printed;
    return printed->folder == NULL;
}

int printed_tear_down(void **state)
{
    Printed *printed = *state;
    g_autoptr(GDir) folder = g_dir_open(printed->folder, 0, NULL);
    for (const char *name = NULL; (name = g_dir_read_name(folder)) != NULL;)
        g_remove(arena_printf(printed->arena, "%s/%s", printed->folder, name));
    int failed = g_rmdir(printed->folder);
    arena_free(printed->arena);
    return failed;
}

const char *printed_file(const Printed *printed, const char *name, const void *bytes, size_t length)
{
    const char *path = arena_printf(printed->arena, "%s/%s", printed->folder, name);
    assert_true(g_file_set_contents(path, bytes, (gssize)length, NULL));
    return path;
}

const char *printed_run(const Printed *printed, const char *command)
{
    g_autoptr(GString) line = g_string_new(command);
    g_autofree char *path = g_shell_quote(printed->path);
    g_string_replace(line, "FILE", path, 1);
    char *output = NULL;
    g_autofree char *errors = NULL;
    int status = -1;
    assert_true(g_spawn_command_line_sync(line->str, &output, &errors, &status, NULL));
    assert_string_equal(errors, "");
    assert_int_equal(status, 0);
    return arena_adopt(printed->arena, output, g_free);
}

static double attribute(const char *line, const char *name)
{
    return g_ascii_strtod(strstr(line, name) + strlen(name) + strlen("=\""), NULL);
}

static void read_words(Printed *printed)
{
    g_auto(GStrv) lines = g_strsplit(printed_run(printed, "pdftotext -bbox FILE -"), "\n", -1);
    PrintedWord *words = ARENA_NEW(printed->arena, PrintedWord, g_strv_length(lines));
    printed->words = words;
    int page = 0;
    double width = 0;
    double height = 0;
    for (char **line = lines; *line; line++) {
        if (strstr(*line, "<page ")) {
            page++;
            width = attribute(*line, "width");
            height = attribute(*line, "height");
        } else if (strstr(*line, "<word ")) {
            const char *text = strchr(*line, '>') + 1;
            PrintedWord word = {arena_strndup(printed->arena, text, strcspn(text, "<")),
                                page,
                                attribute(*line, "xMin"),
                                attribute(*line, "yMin"),
                                attribute(*line, "xMax"),
                                attribute(*line, "yMax")};
            if (word.left < NARROWEST_MARGIN || word.right > width - NARROWEST_MARGIN ||
                word.top < NARROWEST_MARGIN / 3 || word.bottom > height - NARROWEST_MARGIN / 3)
                fail_msg("\"%s\" is in the margin of page %d", word.text, page);
            *words++ = word;
        }
    }
    printed->word_count = (size_t)(words - printed->words);
}

void print(Printed *printed)
{
    g_autoptr(GString) bytes = pdf_render(printed->document, printed->diagnostics);
    if (!bytes) {
        fail_msg("%s", printed_messages(printed));
        return;
    }
    printed->path = printed_file(printed, "document.pdf", bytes->str, bytes->len);
    printed_run(printed, "qpdf --check FILE");

    g_autoptr(GString) text = g_string_new("\f");
    for (const char *at = printed_run(printed, "pdftotext -layout FILE -"); *at; at++)
        if (*at != ' ' || !g_ascii_isspace(text->str[text->len - 1]))
            g_string_append_c(text, *at);
    printed->text = arena_strdup(printed->arena, text->str);
    printed->pages = arena_adopt(printed->arena, g_strsplit(text->str, "\f", -1), (GDestroyNotify)g_strfreev);
    printed->page_count = (int)g_strv_length(printed->pages) - 2;
    read_words(printed);
}

const char *printed_messages(const Printed *printed)
{
    g_autoptr(GString) text = g_string_new(NULL);
    size_t count = 0;
    const Diagnostic *entries = diagnostics_sorted(printed->diagnostics, &count);
    for (const Diagnostic *entry = entries; count > 0; entry++, count--)
        g_string_append_printf(text, "%s:%d: %s: %s\n", entry->where.file ? entry->where.file : "",
                               entry->where.line, severity_name(entry->severity), entry->message);
    return arena_strdup(printed->arena, text->str);
}

const char *print_in_vain(Printed *printed)
{
    g_autoptr(GString) bytes = pdf_render(printed->document, printed->diagnostics);
    assert_null(bytes);
    return printed_messages(printed);
}

const PrintedWord *printed_word(const Printed *printed, const char *text)
{
    for (size_t i = 0; i < printed->word_count; i++)
        if (strcmp(printed->words[i].text, text) == 0)
            return &printed->words[i];
    fail_msg("\"%s\" is not printed", text);
    return printed->words;
}

uint32_t printed_colour(const Printed *printed, int page, double x, double y)
{
    const char *stem = arena_printf(printed->arena, "%s/pixel", printed->folder);
    printed_run(printed, arena_printf(printed->arena,
                                      "pdftoppm -r 288 -f %d -x %d -y %d -W 1 -H 1 -singlefile FILE '%s'",
                                      page, (int)(4 * x), (int)(4 * y), stem));
    g_autofree char *image = NULL;
    size_t length = 0;
    assert_true(g_file_get_contents(arena_printf(printed->arena, "%s.ppm", stem), &image, &length, NULL));
    const guchar *pixel = (const guchar *)image + length - 3;
    return (uint32_t)pixel[0] << 16 | (uint32_t)pixel[1] << 8 | pixel[2];
}

void assert_no_words_overlap(const Printed *printed)
{
    const double tolerated = 1.5; /* the boxes include room for accents */
    const PrintedWord *end = printed->words + printed->word_count;
    for (const PrintedWord *a = printed->words; a < end; a++)
        for (const PrintedWord *b = a + 1; b < end && b->page == a->page; b++)
            if (MIN(a->right, b->right) - MAX(a->left, b->left) > tolerated &&
                MIN(a->bottom, b->bottom) - MAX(a->top, b->top) > tolerated)
                fail_msg("\"%s\" overlaps \"%s\" on page %d", a->text, b->text, a->page);
}

Rich *printed_rich(const Printed *printed, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return rich_from(printed->arena, text);
}

static Rich *numbered(const Printed *printed, const char *prefix, int count, const char *separator)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < count; i++)
        g_string_append_printf(text, "%s%s%d", i > 0 ? separator : "", prefix, i);
    return rich_from(printed->arena, text->str);
}

Rich *printed_words(const Printed *printed, const char *prefix, int count)
{
    return numbered(printed, prefix, count, " ");
}

void add_filler(const Printed *printed, Blocks *blocks, int lines)
{
    add_paragraph(blocks, PARAGRAPH_BODY, numbered(printed, "line", lines, "\n"));
}

int count_occurrences(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)) != NULL; text += strlen(part))
        count++;
    return count;
}
