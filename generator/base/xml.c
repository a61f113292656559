#include "base/xml.h"

#include "base/limits.h"
#include "base/text.h"

#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <string.h>

typedef struct {
    XmlElement *element;
    XmlElement **next_child;
    size_t text_start; /* of its own text, in `Builder.text` */
} Open;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const char *path;
    xmlParserCtxt *parser;
    const GString *source;
    size_t counted; /* `line` is that of this offset */
    int line;
    XmlElement *root;
    Open open[MAX_XML_DEPTH];
    int depth;
    size_t element_count;
    GString *text;
    bool failed;
} Builder;

static int count_lines(const char *text, const char *end)
{
    int count = 0;
    for (; text < end && (text = memchr(text, '\n', (size_t)(end - text))); text++)
        count++;
    return count;
}

static void refuse(Builder *builder, int line, const char *message)
{
    if (!builder->failed)
        report_error(builder->diagnostics, (Location){builder->path, line}, "%s", message);
    builder->failed = true;
    xmlStopParser(builder->parser);
}

static size_t parser_offset(const Builder *builder)
{
    const xmlParserInput *input = builder->parser->input;
    return MIN(input->consumed + (size_t)(input->cur - input->base), builder->source->len);
}

/* libxml2 gives only the line on which a tag ends, so each attribute's is counted here. */
static void find_attribute_lines(XmlElement *element, const char *tag, const char *end)
{
    int line = element->where.line;
    size_t found = 0;
    char quote = '\0';
    const char *word = tag;
    for (const char *at = tag + 1; at < end && found < element->attribute_count; at++) {
        line += *at == '\n';
        if (quote) {
            quote = (char)(*at == quote ? '\0' : quote);
        } else if (*at == '"' || *at == '\'') {
            quote = *at;
            if (g_str_has_prefix(word, element->attributes[found].name))
                element->attributes[found++].line = line;
        } else if (g_ascii_isspace(at[-1]) && !g_ascii_isspace(*at) && *at != '=') {
            word = at;
        }
    }
}

static void copy_attributes(Arena *arena, XmlElement *element, const xmlChar **attributes, size_t count)
{
    enum { NAME, PREFIX, NAMESPACE, VALUE, VALUE_END, FIELDS };
    element->attributes = ARENA_NEW(arena, XmlAttribute, count);
    for (size_t i = 0; i < count; i++, attributes += FIELDS) {
        if (attributes[PREFIX])
            continue;
        const size_t length = (size_t)(attributes[VALUE_END] - attributes[VALUE]);
        element->attributes[element->attribute_count++] =
            (XmlAttribute){arena_strdup(arena, (const char *)attributes[NAME]),
                           text_clean(arena, (const char *)attributes[VALUE], length), element->where.line};
    }
}

static void on_start(void *data, const xmlChar *name, const xmlChar *prefix G_GNUC_UNUSED,
                     const xmlChar *uri G_GNUC_UNUSED, int namespace_count G_GNUC_UNUSED,
                     const xmlChar **namespaces G_GNUC_UNUSED, int attribute_count,
                     int defaulted G_GNUC_UNUSED, const xmlChar **attributes)
{
    Builder *builder = data;
    if (builder->depth == MAX_XML_DEPTH || ++builder->element_count > MAX_XML_ELEMENTS) {
        refuse(builder, builder->line, "the elements are too many, or nested too deep");
        return;
    }
    const char *source = builder->source->str;
    const size_t tag_end = parser_offset(builder);
    size_t start = tag_end - 1;
    while (start > 0 && source[start] != '<')
        start--;
    builder->line += count_lines(source + builder->counted, source + start);
    builder->counted = start;

    XmlElement *element = ARENA_NEW(builder->arena, XmlElement, 1);
    element->name = arena_strdup(builder->arena, (const char *)name);
    element->where = (Location){builder->path, builder->line};
    element->start = start;
    copy_attributes(builder->arena, element, attributes, (size_t)attribute_count);
    if (memchr(source + start, '\n', tag_end - start))
        find_attribute_lines(element, source + start, source + tag_end);

    if (builder->depth == 0) {
        builder->root = element;
    } else {
        Open *parent = &builder->open[builder->depth - 1];
        *parent->next_child = element;
        parent->next_child = &element->next;
    }
    builder->open[builder->depth++] = (Open){element, &element->children, builder->text->len};
}

static void on_end(void *data, const xmlChar *name G_GNUC_UNUSED, const xmlChar *prefix G_GNUC_UNUSED,
                   const xmlChar *uri G_GNUC_UNUSED)
{
    Builder *builder = data;
    if (builder->failed)
        return;
    const Open *open = &builder->open[--builder->depth];
    const size_t length = builder->text->len - open->text_start;
    open->element->text =
        length > 0 ? text_clean(builder->arena, builder->text->str + open->text_start, length) : "";
    open->element->end = parser_offset(builder);
    g_string_truncate(builder->text, open->text_start);
}

static void on_text(void *data, const xmlChar *text, int length)
{
    g_string_append_len(((Builder *)data)->text, (const char *)text, length);
}

static void on_doctype(void *data, const xmlChar *name G_GNUC_UNUSED, const xmlChar *public_id G_GNUC_UNUSED,
                       const xmlChar *system_id G_GNUC_UNUSED)
{
    Builder *builder = data;
    refuse(builder, builder->parser->input->line, "a DOCTYPE is not allowed; remove it");
}

static const char *advice_for(int code)
{
    switch (code) {
    case XML_ERR_LT_IN_ATTRIBUTE:
        return "; close the quotes, or write &lt; for \"<\" (a CMC is a value, never a bound such as U < x)";
    case XML_ERR_NAME_REQUIRED:
    case XML_ERR_ENTITYREF_SEMICOL_MISSING:
    case XML_ERR_UNDECLARED_ENTITY:
        return "; in text, write &amp; for \"&\" and &lt; for \"<\"";
    case XML_ERR_ATTRIBUTE_NOT_STARTED:
        return "; put the value between straight quotes, as in dof=\"9\"";
    case XML_ERR_TAG_NAME_MISMATCH:
        return "; an element with no content ends in />";
    case XML_ERR_TAG_NOT_FINISHED:
    case XML_ERR_ATTRIBUTE_NOT_FINISHED:
    case XML_ERR_GT_REQUIRED:
        return "; is the file cut short, or a quote or a > missing?";
    default:
        return "";
    }
}

/* Only the first error is reported: those after it follow from it. */
static void on_error(void *data, xmlError *error)
{
    Builder *builder = data;
    if (error->level < XML_ERR_ERROR || builder->failed)
        return;
    g_autofree char *cause = g_strchomp(g_strdup(error->message ? error->message : ""));
    builder->failed = true;
    report_error(builder->diagnostics, (Location){builder->path, MAX(error->line, 1)},
                 "this is not well-formed XML: %s%s", g_strdelimit(cause, "\n", ' '),
                 advice_for(error->code));
}

static void blank(char *from, const char *to)
{
    for (; from < to; from++)
        *from = *from == '\n' ? '\n' : ' ';
}

/* Mends what editors leave and XML forbids, keeping every byte's offset: lone carriage returns, no-break
 * spaces inside tags, and a declaration that is not first or names the wrong encoding. */
static void prepare(GString *source)
{
    for (char *at = source->str; (at = strpbrk(at, "\r\x1A\xC2")); at++) {
        if (*at == '\r' && at[1] != '\n')
            *at = '\n';
        else if (*at == '\x1A')
            *at = ' ';
        else if (g_str_has_prefix(at, "\u00A0"))
            blank(at, at + 2);
    }
    char *first = source->str + strspn(source->str, " \t\r\n");
    const char *end = g_ascii_strncasecmp(first, "<?xml ", 6) == 0 ? strstr(first, "?>") : NULL;
    if (end)
        blank(first, end + 2);
}

/* libxml2's time grows with the square of a tag's attributes. Gives the line of a tag with too many, or 0. */
static int find_crowded_tag(const char *text)
{
    int count = 0;
    for (const char *at = text; (at = strpbrk(at, "<=")); at++) {
        const char next = at[1 + strspn(at + 1, " \t\r\n")];
        count = *at == '<' ? 0 : count + (next == '"' || next == '\'');
        if (count > MAX_XML_ATTRIBUTES)
            return 1 + count_lines(text, at);
    }
    return 0;
}

const XmlElement *xml_parse(Arena *arena, const char *text, size_t length, const char *path,
                            Diagnostics *diagnostics)
{
    static gsize initialised;
    if (g_once_init_enter(&initialised)) {
        xmlInitParser();
        g_once_init_leave(&initialised, 1);
    }

    g_autoptr(GString) source = g_string_new_len(text, (gssize)length);
    prepare(source);
    if (source->str[strspn(source->str, " \t\r\n")] == '\0') {
        report_error(diagnostics, (Location){path, 1}, "this file is empty; restore it or remove it");
        return NULL;
    }
    const int crowded = find_crowded_tag(source->str);
    if (crowded) {
        report_error(diagnostics, (Location){path, crowded}, "an element has over %d attributes",
                     MAX_XML_ATTRIBUTES);
        return NULL;
    }

    g_autoptr(GString) element_text = g_string_new(NULL);
    Builder builder = {.arena = arena,
                       .diagnostics = diagnostics,
                       .path = path,
                       .parser = xmlCreateMemoryParserCtxt(source->str, (int)source->len),
                       .source = source,
                       .line = 1,
                       .text = element_text};
    /* NOENT replaces only &amp; and its kin, since no other entity can be declared. */
    xmlCtxtUseOptions(builder.parser,
                      XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC | XML_PARSE_HUGE);
    *builder.parser->sax = (xmlSAXHandler){.initialized = XML_SAX2_MAGIC,
                                           .startElementNs = on_start,
                                           .endElementNs = on_end,
                                           .characters = on_text,
                                           .ignorableWhitespace = on_text,
                                           .cdataBlock = on_text,
                                           .internalSubset = on_doctype,
                                           .serror = on_error};
    builder.parser->userData = &builder;
    if (xmlParseDocument(builder.parser) != 0 || !builder.root)
        refuse(&builder, builder.line, "this is not well-formed XML");
    xmlFreeParserCtxt(builder.parser);
    return builder.failed ? NULL : builder.root;
}

const XmlAttribute *xml_attribute(const XmlElement *element, const char *name)
{
    for (size_t i = 0; i < element->attribute_count; i++) {
        const XmlAttribute *attribute = &element->attributes[i];
        if (attribute->name[0] == name[0] && strcmp(attribute->name, name) == 0)
            return attribute;
    }
    return NULL;
}

const char *xml_value(const XmlElement *element, const char *name)
{
    const XmlAttribute *attribute = xml_attribute(element, name);
    return attribute ? attribute->value : NULL;
}

static const XmlElement *first_named(const XmlElement *element, const char *name)
{
    while (element && (element->name[0] != name[0] || strcmp(element->name, name) != 0))
        element = element->next;
    return element;
}

const XmlElement *xml_child(const XmlElement *element, const char *name)
{
    return first_named(element->children, name);
}

const XmlElement *xml_next(const XmlElement *element)
{
    return first_named(element->next, element->name);
}

size_t xml_count(const XmlElement *element, const char *name)
{
    size_t count = 0;
    XML_FOR_EACH (child, element, name)
        count++;
    return count;
}

Location xml_location(const XmlElement *element, const char *attribute)
{
    const XmlAttribute *found = xml_attribute(element, attribute);
    return (Location){element->where.file, found ? found->line : element->where.line};
}

void xml_append_text(GString *out, const char *text)
{
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    g_string_append(out, escaped);
}

void xml_append_attribute(GString *out, const char *name, const char *value)
{
    if (!value)
        return;
    g_string_append_printf(out, " %s=\"", name);
    xml_append_text(out, value);
    g_string_append_c(out, '"');
}
