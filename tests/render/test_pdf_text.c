#include "support/printed.h"

#include "base/resources.h"
#include "render/pdf/pdf.h"

#include <cairo.h>
#include <string.h>

#define TRICKY "=1+1 <b>*x*</b> {{page}} &amp;"

static void users_text_stays_text_everywhere(void **state)
{
    Printed *p = *state;
    p->document->title = p->document->organisation = p->document->footer = TRICKY;
    add_heading(p->body, 1, rich_from(p->arena, TRICKY), "it's (an) \\anchor ç");
    add_paragraph(p->body, PARAGRAPH_BODY,
                  rich_add_link(rich_new(p->arena), TRICKY, 0, "it's (an) \\anchor ç"));
    print(p);
    assert_int_equal(count_occurrences(p->text, TRICKY), 4);
    assert_contains(printed_run(p, "pdfinfo FILE"), TRICKY);
    assert_contains(printed_run(p, "qpdf --json --json-key=outlines FILE"), "1 " TRICKY);
    assert_string_equal(printed_messages(p), "");
}

static void exponents_and_signs_copy_out(void **state)
{
    Printed *p = *state;
    Rich *text = rich_from(p->arena, "1,4\u00A0×\u00A010⁻³ and 10");
    rich_add(rich_add(text, "−12", STYLE_SUPERSCRIPT), " µm μ Ω ∞ ≤ √ office certificate", STYLE_PLAIN);
    add_paragraph(p->body, PARAGRAPH_BODY, text);
    print(p);
    assert_contains(p->text, "1,4 × 10⁻³ and 10⁻¹² µm μ Ω ∞ ≤ √ office certificate");
}

static void a_symbol_is_italic_with_a_lowered_subscript(void **state)
{
    Printed *p = *state;
    add_paragraph(p->body, PARAGRAPH_BODY, rich_add_symbol(rich_new(p->arena), "u_ref"));
    print(p);
    assert_true(printed_word(p, "ref")->bottom > printed_word(p, "u")->bottom + 0.5);
    assert_contains(printed_run(p, "pdffonts FILE"), "Lato-Italic");
}

static void digits_are_of_one_width(void **state)
{
    Printed *p = *state;
    add_text(p->body, PARAGRAPH_BODY, "1111\n7474");
    print(p);
    assert_near(printed_word(p, "1111")->right, printed_word(p, "7474")->right, 0.02);
}

static void a_paragraph_is_justified_and_loses_no_word(void **state)
{
    Printed *p = *state;
    add_paragraph(p->body, PARAGRAPH_BODY, printed_words(p, "w", 2000));
    print(p);
    assert_true(p->page_count > 1);
    int next = 0;
    for (size_t i = 0; i + 1 < p->word_count; i++) {
        const PrintedWord *word = &p->words[i];
        if (word->text[0] != 'w')
            continue;
        assert_string_equal(word->text, arena_printf(p->arena, "w%d", next++));
        if (next < 2000 && word[1].top > word->top + 1)
            assert_near(word->right, (210 - 22) * 72 / 25.4,
                        0.5); /* cairo rounds the widths that it embeds */
    }
    assert_int_equal(next, 2000);
}

static void a_no_break_space_holds(void **state)
{
    Printed *p = *state;
    Rich *text = rich_new(p->arena);
    for (int i = 0; i < 200; i++)
        rich_add(text, arena_printf(p->arena, "%d\u00A0mm ", i * i), STYLE_PLAIN);
    add_paragraph(p->body, PARAGRAPH_BODY, text);
    print(p);
    assert_null(strstr(p->text, "\nmm"));
    assert_true(count_occurrences(p->text, "mm\n") > 10);
}

static void a_missing_character_is_named_once(void **state)
{
    Printed *p = *state;
    add_text(p->body, PARAGRAPH_BODY, "a漢 b漢 字 bad\xff");
    print(p);
    const char *messages = printed_messages(p);
    assert_contains(messages, "warning: the fonts lack the character \"漢\" (U+6F22)");
    assert_contains(messages, "\"字\" (U+5B57)");
    assert_int_equal(count_occurrences(messages, "\n"), 2);
    assert_contains(p->text, "bad?");
}

static void the_bytes_depend_on_no_clock_zone_or_font_set_up(void **state)
{
    Printed *p = *state;
    p->document->date = (Date){2009, 12, 31};
    add_contents(p->body, 2);
    add_heading(p->body, 1, rich_add_symbol(rich_from(p->arena, "Título "), "δ_x"), "a");
    g_autoptr(GString) first = pdf_render(p->document, p->diagnostics);
    g_setenv("TZ", "UTC-14", TRUE);
    g_setenv("LC_ALL", "tr_TR.UTF-8", TRUE);
    g_setenv("FONTCONFIG_FILE", printed_file(p, "fonts.conf", "<broken", 7), TRUE);
    g_autoptr(GString) second = pdf_render(p->document, p->diagnostics);
    g_unsetenv("TZ");
    g_unsetenv("LC_ALL");
    g_unsetenv("FONTCONFIG_FILE");
    assert_true(g_string_equal(first, second));
    print(p);
    assert_contains(printed_run(p, "pdfinfo -rawdates FILE"), "20091231120000Z");
}

/* Lato's regular face under another name of the same length, in the file's UTF-16 and 8-bit names. */
static void add_renamed_font(const Printed *p)
{
    g_autofree char *path = resource_path("fonts/Lato-Regular.ttf");
    g_autofree char *bytes = NULL;
    size_t length = 0;
    assert_true(g_file_get_contents(path, &bytes, &length, NULL));
    for (size_t i = 0; i + 8 < length; i++)
        if (memcmp(bytes + i, "Lato", 4) == 0 || memcmp(bytes + i, "L\0a\0t\0o", 7) == 0)
            bytes[i] = 'G';
    printed_file(p, "own.ttf", bytes, length);
}

static void a_laboratory_has_its_own_typeface(void **state)
{
    Printed *p = *state;
    add_renamed_font(p);
    p->document->typeface = "gato";
    p->document->font_folder = p->folder;
    add_paragraph(p->body, PARAGRAPH_BODY, rich_add(rich_from(p->arena, "plain "), "slanted ", STYLE_ITALIC));
    add_text(p->body, PARAGRAPH_CAPTION, "bold");
    print(p);
    const char *fonts = printed_run(p, "pdffonts FILE");
    assert_contains(fonts, "Gato-Regular");
    assert_null(strstr(fonts, "Lato"));
    assert_contains(p->text, "plain slanted");
    assert_contains(p->text, "bold");
}

static void a_typeface_that_is_not_there_is_an_error(void **state)
{
    Printed *p = *state;
    p->document->typeface = "DejaVu Sans";
    p->document->font_folder = p->folder;
    assert_contains(print_in_vain(p), "no font file here is of the typeface \"DejaVu Sans\"");
    printed_file(p, "own.otf", "not a font", 10);
    assert_contains(print_in_vain(p), "own.otf:0: error: this is not a font");
}

static const char *green_png(const Printed *p)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 40, 20);
    cairo_t *cairo = cairo_create(surface);
    cairo_set_source_rgb(cairo, 0, 1, 0);
    cairo_paint(cairo);
    cairo_destroy(cairo);
    const char *path = arena_printf(p->arena, "%s/green.png", p->folder);
    assert_int_equal(cairo_surface_write_to_png(surface, path), CAIRO_STATUS_SUCCESS);
    cairo_surface_destroy(surface);
    return path;
}

static void use_logo(Printed *p, const char *name, const char *content)
{
    static const Cover cover = {0};
    p->document->cover = &cover;
    p->document->organisation = "Name";
    p->document->logo = content ? printed_file(p, name, content, strlen(content)) : name;
}

static void a_png_logo_is_on_the_cover(void **state)
{
    Printed *p = *state;
    use_logo(p, green_png(p), NULL);
    print(p);
    assert_int_equal(printed_colour(p, 1, 100, 100), 0x00ff00);
    assert_true(printed_word(p, "Name")->left > 62 + 2 * 58);
}

static void an_svg_logo_is_drawn_and_reads_no_other_file(void **state)
{
    Printed *p = *state;
    use_logo(p, "logo.svg",
             arena_printf(p->arena,
                          "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 20 10'>"
                          "<rect width='20' height='10' fill='#f00'/>"
                          "<a href='#top'><text y='9' font-size='2'>LAB</text></a>"
                          "<image href='green.png' width='20' height='10'/>"
                          "<image href='file://%s' width='20' height='10'/></svg>",
                          green_png(p)));
    print(p);
    assert_int_equal(printed_colour(p, 1, 150, 100), 0xff0000);
    assert_int_equal(printed_colour(p, 1, 190, 100), 0xffffff);
}

static void a_bad_logo_is_an_error(void **state)
{
    Printed *p = *state;
    use_logo(p, "cut.png", "\x89PNG\r\n\x1a\n");
    assert_contains(print_in_vain(p), "cut.png:0: error: the logo is a damaged PNG");
    use_logo(p, "huge.png", "\x89PNG\r\n\x1a\n....IHDR\x01\x01\x01\x01\x01\x01\x01\x01");
    assert_contains(print_in_vain(p), "huge.png:0: error: the logo has over 25 million pixels");
    use_logo(p, "photo.svg", "\xff\xd8\xff");
    assert_contains(print_in_vain(p), "photo.svg:0: error: the logo is neither a PNG nor a sound SVG");
    use_logo(p, "bare.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>");
    assert_contains(print_in_vain(p), "bare.svg:0: error: the logo has no size");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        printed_test(users_text_stays_text_everywhere),
        printed_test(exponents_and_signs_copy_out),
        printed_test(a_symbol_is_italic_with_a_lowered_subscript),
        printed_test(digits_are_of_one_width),
        printed_test(a_paragraph_is_justified_and_loses_no_word),
        printed_test(a_no_break_space_holds),
        printed_test(a_missing_character_is_named_once),
        printed_test(the_bytes_depend_on_no_clock_zone_or_font_set_up),
        printed_test(a_laboratory_has_its_own_typeface),
        printed_test(a_typeface_that_is_not_there_is_an_error),
        printed_test(a_png_logo_is_on_the_cover),
        printed_test(an_svg_logo_is_drawn_and_reads_no_other_file),
        printed_test(a_bad_logo_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
