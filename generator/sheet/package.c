#include "sheet/package.h"

#include "base/limits.h"

#include <libxml/parser.h>
#include <string.h>
#include <zip.h>

/* libxml2 takes quadratic time over a tag's attributes, so they are counted before it sees them. */
enum { CHUNK_BYTES = 1 << 15, MAX_EQUALS_SIGNS = 1024 };
/* The five pointers with which libxml2 describes each attribute. */
enum { ATTRIBUTE_NAME, ATTRIBUTE_PREFIX, ATTRIBUTE_URI, ATTRIBUTE_VALUE, ATTRIBUTE_END, ATTRIBUTE_FIELDS };

struct Package {
    Grid *grid;
    zip_t *archive;
    size_t unzipped;
};

struct Tag {
    const xmlChar **attributes;
    size_t count;
    GStringChunk *values;
};

typedef struct {
    Package *package;
    const char *part;
    const PartHandler *handler;
    void *context;
    xmlParserCtxt *parser;
    GStringChunk *values;
    size_t depth, equals_signs;
} Walk;

Package *package_open(Grid *grid, const char *bytes, size_t length)
{
    zip_source_t *source = zip_source_buffer_create(bytes, length, 0, NULL);
    zip_t *archive = source ? zip_open_from_source(source, ZIP_RDONLY, NULL) : NULL;
    if (!archive) {
        zip_source_free(source);
        grid_fail(grid, 0, "the workbook is cut short or damaged; open it and save it again");
        return NULL;
    }
    Package *package = g_new(Package, 1);
    *package = (Package){grid, archive, 0};
    return package;
}

void package_free(Package *package)
{
    zip_discard(package->archive);
    g_free(package);
}

bool package_has(const Package *package, const char *part)
{
    return zip_name_locate(package->archive, part, ZIP_FL_NOCASE) >= 0;
}

static void fail_on_damage(const Walk *walk)
{
    g_autofree char *part = g_strescape(walk->part, NULL);
    grid_fail(walk->package->grid, 0, "the workbook is damaged in its part \"%s\"; open it and save it again",
              part);
}

static void on_start(void *context, const xmlChar *name, G_GNUC_UNUSED const xmlChar *prefix,
                     G_GNUC_UNUSED const xmlChar *uri, G_GNUC_UNUSED int namespace_count,
                     G_GNUC_UNUSED const xmlChar **namespaces, int attribute_count,
                     G_GNUC_UNUSED int defaulted_count, const xmlChar **attributes)
{
    Walk *walk = context;
    if (++walk->depth > MAX_XML_DEPTH)
        fail_on_damage(walk);
    if (grid_failed(walk->package->grid)) {
        xmlStopParser(walk->parser);
    } else if (walk->handler->start) {
        Tag tag = {attributes, (size_t)attribute_count, walk->values};
        walk->handler->start(walk->context, (const char *)name, &tag);
        g_string_chunk_clear(walk->values);
    }
}

static void on_end(void *context, const xmlChar *name, G_GNUC_UNUSED const xmlChar *prefix,
                   G_GNUC_UNUSED const xmlChar *uri)
{
    Walk *walk = context;
    walk->depth--;
    if (walk->handler->end)
        walk->handler->end(walk->context, (const char *)name);
}

static void on_text(void *context, const xmlChar *text, int length)
{
    const Walk *walk = context;
    if (walk->handler->text)
        walk->handler->text(walk->context, (const char *)text, (size_t)length);
}

static void on_doctype(void *context, G_GNUC_UNUSED const xmlChar *name,
                       G_GNUC_UNUSED const xmlChar *public_id, G_GNUC_UNUSED const xmlChar *system_id)
{
    const Walk *walk = context;
    grid_fail(walk->package->grid, 0, "the workbook holds a DOCTYPE, which is refused; save it again");
    xmlStopParser(walk->parser);
}

/* Keeps libxml2 from printing: `xmlParseChunk` tells of the failure. */
static void on_error(G_GNUC_UNUSED void *context, G_GNUC_UNUSED xmlError *error)
{
}

static bool within_limits(Walk *walk, const char *chunk, size_t length)
{
    walk->package->unzipped += length;
    if (walk->package->unzipped > MAX_UNZIPPED_BYTES)
        grid_fail(walk->package->grid, 0,
                  "the workbook unzips to more than %d MB; copy the tables to a smaller one",
                  MAX_UNZIPPED_BYTES >> 20);
    for (size_t i = 0; i < length && walk->equals_signs <= MAX_EQUALS_SIGNS; i++)
        walk->equals_signs = chunk[i] == '<' ? 0 : walk->equals_signs + (chunk[i] == '=');
    if (walk->equals_signs > MAX_EQUALS_SIGNS)
        fail_on_damage(walk);
    return !grid_failed(walk->package->grid);
}

static void stream_part(Walk *walk, zip_file_t *file)
{
    char chunk[CHUNK_BYTES];
    zip_int64_t length = 0;
    do {
        length = zip_fread(file, chunk, sizeof chunk);
        if (length < 0 || !within_limits(walk, chunk, (size_t)length))
            break;
        xmlParseChunk(walk->parser, chunk, (int)length, length == 0);
    } while (length > 0 && walk->parser->wellFormed);
    if (length < 0 || !walk->parser->wellFormed)
        fail_on_damage(walk);
}

void package_walk(Package *package, const char *part, const PartHandler *handler, void *context)
{
    if (grid_failed(package->grid))
        return;
    Walk walk = {.package = package, .part = part, .handler = handler, .context = context};
    zip_file_t *file = zip_fopen(package->archive, part, ZIP_FL_NOCASE);
    if (!file) {
        fail_on_damage(&walk);
        return;
    }
    xmlSAXHandler sax = {
        .initialized = XML_SAX2_MAGIC,
        .startElementNs = on_start,
        .endElementNs = on_end,
        .characters = on_text,
        .ignorableWhitespace = on_text,
        .internalSubset = on_doctype,
        .serror = on_error,
    };
    walk.parser = xmlCreatePushParserCtxt(&sax, &walk, NULL, 0, NULL);
    /* With no DOCTYPE, the only entities to replace are XML's own five. */
    xmlCtxtUseOptions(walk.parser, XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC);
    walk.values = g_string_chunk_new(256);
    stream_part(&walk, file);
    g_string_chunk_free(walk.values);
    xmlFreeParserCtxt(walk.parser);
    zip_fclose(file);
}

const char *tag_value(const Tag *tag, const char *name)
{
    for (size_t i = 0; i < tag->count; i++) {
        const xmlChar **fields = tag->attributes + i * ATTRIBUTE_FIELDS;
        if (xmlStrEqual(fields[ATTRIBUTE_NAME], (const xmlChar *)name) ||
            xmlStrQEqual(fields[ATTRIBUTE_PREFIX], fields[ATTRIBUTE_NAME], (const xmlChar *)name))
            return g_string_chunk_insert_len(tag->values, (const char *)fields[ATTRIBUTE_VALUE],
                                             fields[ATTRIBUTE_END] - fields[ATTRIBUTE_VALUE]);
    }
    return NULL;
}

bool tag_has(const Tag *tag, const char *name, const char *value)
{
    return g_strcmp0(tag_value(tag, name), value) == 0;
}

size_t tag_count(const Tag *tag, const char *name, size_t fallback)
{
    const char *text = tag_value(tag, name);
    guint64 count = 0;
    return text && g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT32, &count, NULL) ? count : fallback;
}
