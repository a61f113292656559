#include "support/printed.h"

#include "document/markdown.h"

#include <string.h>

#define TRICKY "Table: =1+1 <b>*x*</b> {{lab}} $\\frac$ } {#a}"

static void add_findings(Blocks *blocks, void *context)
{
    add_text(blocks, PARAGRAPH_ERROR, context);
}

static bool read_template(const Printed *p, const char *text)
{
    const MarkdownValue values[] = {{"lab", TRICKY, NULL},
                                    {"none", NULL, NULL},
                                    {"symbol", NULL, rich_add_symbol(rich_new(p->arena), "u_c")}};
    const MarkdownContext context = {LANGUAGE_EN, values, 3, &(MarkdownBlock){"findings", add_findings},
                                     1,           "found"};
    return markdown_add(p->body, text, "method.md", &context, p->diagnostics);
}

/* The block at `index`, which must be of that kind. */
static const Block *block_at(const Blocks *blocks, int index, BlockKind kind)
{
    const Block *block = blocks->first;
    for (; index > 0; index--)
        block = block->next;
    assert_int_equal(block->kind, kind);
    return block;
}

static const char *paragraph_at(const Blocks *blocks, int index)
{
    return rich_plain(block_at(blocks, index, BLOCK_PARAGRAPH)->paragraph.text);
}

static void headings_take_anchors_and_may_go_unnumbered(void **state)
{
    const Printed *p = *state;
    assert_true(read_template(p, "# One {#one}\n## Two {-}\n###### *Three* {- #three}\n"));
    const Block *one = block_at(p->body, 0, BLOCK_HEADING);
    assert_string_equal(rich_plain(one->heading.text), "One");
    assert_string_equal(one->anchor, "one");
    assert_true(one->heading.numbered);
    assert_false(one->next->heading.numbered);
    assert_null(one->next->anchor);
    assert_string_equal(p->body->last->anchor, "three");
    assert_int_equal(p->body->last->heading.level, MAX_HEADING_LEVEL);
}

static void a_value_stays_text(void **state)
{
    const Printed *p = *state;
    assert_true(read_template(p, "{{lab}}\n\n# {{lab}}\n\n$k = {{lab}}$\n\n**{{symbol}}**\n\n{{none}}\n"));
    assert_string_equal(paragraph_at(p->body, 0), TRICKY);
    assert_int_equal(p->body->first->paragraph.text->first->style, STYLE_PLAIN);
    assert_string_equal(rich_plain(block_at(p->body, 1, BLOCK_HEADING)->heading.text), TRICKY);
    assert_string_equal(paragraph_at(p->body, 2), "k\u00A0=\u00A0" TRICKY);
    const Block *last = block_at(p->body, 3, BLOCK_PARAGRAPH);
    assert_int_equal(last->paragraph.text->last->style, STYLE_BOLD | STYLE_SUBSCRIPT);
    assert_null(last->next);
}

static void a_placeholder_on_its_own_line_adds_blocks(void **state)
{
    const Printed *p = *state;
    assert_true(read_template(p, "before\n{{findings}}\nafter\n"));
    assert_string_equal(paragraph_at(p->body, 0), "before ");
    assert_string_equal(paragraph_at(p->body, 1), "found");
    assert_string_equal(paragraph_at(p->body, 2), "after");
}

static void html_code_and_escapes_are_plain_text(void **state)
{
    const Printed *p = *state;
    assert_true(
        read_template(p, "<!-- {{hidden}} -->\n<b>a</b> `{{lab}}` \\{{x}} &lt;&#181;&bogus;\nb\\\nc"));
    assert_string_equal(paragraph_at(p->body, 0), "<b>a</b> {{lab}} {{x}} <µ&bogus; b\nc");
}

static void every_error_has_its_line(void **state)
{
    const Printed *p = *state;
    assert_false(read_template(p, "<!--\n-->\ntext\n{{labb}}\n\n- a\n- $\\foo$\n\nsee {{findings}}\n\n"
                                  "$$ a\n+ b $$\n\n![logo](logo.png)\n\nTable: lost\n"));
    const char *expected[] = {
        "method.md:4: error: unknown placeholder {{labb}}; did you mean \"lab\"?",
        "method.md:7: error: in the mathematics \"\\foo\"",
        "method.md:9: error: {{findings}} stands for whole paragraphs",
        "method.md:11: error: $$ is not closed",
        "method.md:14: error: a template cannot hold a picture",
        "method.md:16: error: the caption \"Table: lost\" has no table",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(expected); i++)
        assert_contains(printed_messages(p), expected[i]);
}

static void lists_nested_too_deeply_are_refused(void **state)
{
    const Printed *p = *state;
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < 100; i++)
        g_string_append(text, "- ");
    assert_false(read_template(p, g_string_append(text, "deep")->str));
    assert_contains(printed_messages(p), "lists are nested over 15 deep");
}

static void a_whole_template_prints(void **state)
{
    Printed *p = *state;
    assert_true(read_template(p, "See ([](#e)), table [](#t) and [the site](https://example.org).\n\n"
                                 "$$ a $$ {-}\n\n$$\nb\n$$ {#e}\n\n"
                                 "3. third\n   - inner\n4. fourth\n\n"
                                 "> boxed\n\n"
                                 "Table: Factors {#t}\n\n| n | k |\n|---|--:|\n| 1 | 13.97 |\n| 2 | 4.5 |\n\n"
                                 "---\n\n- [1] First\n- [2] Second\n"));
    print(p);
    const char *expected[] = {"See (1), table 1 and the site (https://example.org).",
                              "b (1)\n",
                              "3. third\n",
                              "• inner\n",
                              "4. fourth\n",
                              "Table 1 – Factors\n",
                              "1 13.97\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(expected); i++)
        assert_contains(p->pages[1], expected[i]);
    assert_near(printed_word(p, "13.97")->right, printed_word(p, "4.5")->right, 0.05);
    assert_int_equal(block_at(p->body, 4, BLOCK_PARAGRAPH)->paragraph.style, PARAGRAPH_NOTE);
    assert_contains(p->pages[2], "[2] Second");
    assert_null(strstr(p->pages[2], "•"));
    assert_string_equal(printed_messages(p), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        printed_test(headings_take_anchors_and_may_go_unnumbered),
        printed_test(a_value_stays_text),
        printed_test(a_placeholder_on_its_own_line_adds_blocks),
        printed_test(html_code_and_escapes_are_plain_text),
        printed_test(every_error_has_its_line),
        printed_test(lists_nested_too_deeply_are_refused),
        printed_test(a_whole_template_prints),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
