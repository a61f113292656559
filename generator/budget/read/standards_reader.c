#include "budget/read/fields.h"

#include <math.h>
#include <stdlib.h>

static Certificate read_certificate(const Reader *reader, const XmlElement *element, const Unit *unit)
{
    Certificate certificate = {
        .number = field_string(reader, element, "number"),
        .issuer = field_string(reader, element, "issuer"),
        .date = field_required(reader, element, "date") ? field_date(reader, element, "date") : (Date){0},
        .due = field_date(reader, element, "due"),
        .value = field_value(reader, element, "value", unit, NAN),
        .expanded = field_string(reader, element, "expanded"),
        .k = field_bounded(reader, element, "k", &POSITIVE, 1),
        .dof = field_dof(reader, element, "dof", INFINITY),
        .where = element->where,
    };
    certificate.label = certificate.number ? certificate.number
                                           : arena_strdup(reader->arena, date_iso(certificate.date).text);
    if (certificate.expanded && !xml_attribute(element, "k"))
        field_error(reader, element, "expanded",
                    "a certificate's expanded uncertainty needs its k, as in k=\"2\"");
    if (certificate.due.year != 0 && date_compare(certificate.due, certificate.date) < 0)
        field_error(reader, element, "due", "this certificate is due before its date; mend one of the two");
    return certificate;
}

static int compare_certificates(const void *left, const void *right)
{
    const Certificate *a = left;
    const Certificate *b = right;
    const int by_date = date_compare(a->date, b->date);
    return by_date != 0 ? by_date : a->where.line - b->where.line;
}

static Standard read_standard(const Reader *reader, const XmlElement *element)
{
    Standard standard = {.id = field_required(reader, element, "id"),
                         .name = field_text(reader, element, "name"),
                         .unit = field_unit(reader, element, "unit", unit_one()),
                         .has_unit = xml_attribute(element, "unit") != NULL,
                         .variable = field_string(reader, element, "variable"),
                         .variable_unit = field_unit(reader, element, "variable-unit", NULL),
                         .where = element->where};
    if (standard.variable_unit && !standard.variable)
        field_error(reader, element, "variable-unit",
                    "variable-unit goes with variable, as in variable=\"L\"");

    Certificate *certificates = ARENA_NEW(reader->arena, Certificate, xml_count(element, "certificate"));
    XML_FOR_EACH (child, element, "certificate")
        certificates[standard.certificate_count++] = read_certificate(reader, child, standard.unit);
    qsort(certificates, standard.certificate_count, sizeof(Certificate), compare_certificates);
    for (size_t i = 1; i < standard.certificate_count; i++) {
        if (certificates[i].date.year != 0 &&
            date_compare(certificates[i].date, certificates[i - 1].date) == 0)
            report_error(reader->diagnostics, certificates[i].where,
                         "the certificate on line %d has the same date, so neither is the newest; keep one",
                         certificates[i - 1].where.line);
    }
    standard.certificates = certificates;
    return standard;
}

Standards read_standards(Reader *reader, const char *path, const char **checksum)
{
    const XmlElement *root = read_document(reader, path, "standards", checksum);
    if (!root)
        return (Standards){.unreadable = true};
    Standard *items = ARENA_NEW(reader->arena, Standard, xml_count(root, "standard"));
    Standards standards = {.items = items};
    XML_FOR_EACH (element, root, "standard") {
        const Standard standard = read_standard(reader, element);
        const Standard *same = standard.id ? standards_find(&standards, standard.id) : NULL;
        if (same)
            field_error(reader, element, "id",
                        "duplicate id \"%s\": the standard on line %d has it too; put all "
                        "its certificates in one <standard>",
                        standard.id, same->where.line);
        else if (standard.id)
            items[standards.count++] = standard;
    }
    return standards;
}
