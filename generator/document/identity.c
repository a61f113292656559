#include "document/identity.h"

const char *identity_edition(Arena *arena, const Lab *lab, const Year *year, const Catalog *catalog)
{
    if (!year->imprint.edition)
        return lab->document_code;
    const char *edition =
        catalog_format(catalog, arena, "identity.edition", "edition", year->imprint.edition, NULL);
    return lab->document_code ? arena_printf(arena, "%s · %s", lab->document_code, edition) : edition;
}

Document *identity_document(Arena *arena, const Lab *lab, const Year *year, const char *title,
                            const Catalog *catalog)
{
    Language language = catalog_language(catalog);
    Document *document = document_new(arena, language);
    document->date = year->date;
    document->title = arena_strdup(arena, title);
    document->organisation = text_in(lab->name, language);
    document->author = document->organisation;
    document->colour = lab->colour;
    document->logo = lab->logo;
    document->typeface = lab->typeface;
    if (lab->typeface)
        document->font_folder = arena_printf(arena, "%s/templates/fonts", lab->folder);
    document->header = identity_edition(arena, lab, year, catalog);
    document->footer = arena_printf(arena, "%s · %s", title, catalog_date(catalog, arena, year->date));
    document->labels = (Labels){
        .page = catalog_text(catalog, "identity.page"),
        .continued = catalog_text(catalog, "identity.continued"),
        .table = catalog_text(catalog, "identity.table"),
        .figure = catalog_text(catalog, "identity.figure"),
    };
    return document;
}
