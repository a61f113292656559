#include "render/pdf/theme.h"

#define MILLIMETRE (72 / 25.4)

const Type TYPE_BODY = {.size = 10, .leading = 14.4, .colour = COLOUR_INK, .justified = true};
const Type TYPE_SMALL = {.size = 8.3, .leading = 11.4, .colour = COLOUR_INK};
const Type TYPE_CAPTION = {.size = 9, .leading = 12.2, .colour = COLOUR_INK};
const Type TYPE_FOOTNOTE = {.size = 7.6, .leading = 10, .colour = COLOUR_INK};

Paper paper_a4(bool landscape)
{
    double width = (landscape ? 297 : 210) * MILLIMETRE;
    double height = (landscape ? 210 : 297) * MILLIMETRE;
    double side = (landscape ? 20 : 22) * MILLIMETRE;
    double top = (landscape ? 25 : 27) * MILLIMETRE;
    double bottom = (landscape ? 21 : 24) * MILLIMETRE;
    return (Paper){width, height, {side, top, width - 2 * side, height - top - bottom}};
}

double type_baseline(const Type *type)
{
    return type->leading / 2 + 0.34 * type->size;
}

Type type_aligned(Type type, Alignment alignment)
{
    type.alignment = alignment;
    type.justified = false;
    return type;
}

double indent_for(Alignment alignment, double spare)
{
    if (alignment == ALIGN_LEFT)
        return 0;
    return alignment == ALIGN_RIGHT ? spare : spare / 2;
}
