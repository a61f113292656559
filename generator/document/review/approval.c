#include "document/review/chapters.h"
#include "document/review/section.h"

/* With nobody named, there is still one line to sign on. */
static void add_signatories(const Composer *composer, GArray *signatures, const char *key,
                            const Person *people, size_t count)
{
    for (size_t i = 0; i < MAX(count, 1); i++) {
        const Signature signature = {
            .capacity = catalog_text(composer->catalog, key),
            .name = i < count ? people[i].name : NULL,
            .role = i < count ? text_in(people[i].role, composer->language) : NULL,
        };
        g_array_append_val(signatures, signature);
    }
}

static void add_signature_block(Blocks *blocks, void *context)
{
    const Composer *composer = context;
    const Imprint *imprint = &composer->scope->year->imprint;
    g_autoptr(GArray) signatures = g_array_new(FALSE, FALSE, sizeof(Signature));
    add_signatories(composer, signatures, "review-approval.author", imprint->authors, imprint->author_count);
    add_signatories(composer, signatures, "review-approval.approver", imprint->approvers,
                    imprint->approver_count);
    add_signatures(blocks, &g_array_index(signatures, Signature, 0), signatures->len);
}

static void add_provenance(Blocks *blocks, void *context)
{
    const Composer *composer = context;
    add_paragraph(blocks, PARAGRAPH_SMALL,
                  phrase_with(composer, "review-approval.provenance", "version",
                              plain(composer, CMCGEN_VERSION), "digest",
                              plain(composer, composer->publication->digest), NULL));
}

void approval_add(const Composer *composer, Blocks *blocks)
{
    static const MarkdownBlock parts[] = {{"signatures", add_signature_block},
                                          {"provenance", add_provenance}};
    section_add_with(composer, add_group(blocks), "approval.md", parts, G_N_ELEMENTS(parts), composer);
}
