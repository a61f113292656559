#include "render/json_values.h"

#include "base/decimal.h"

#include <glib.h>
#include <math.h>

json_object *json_number(double value)
{
    return isfinite(value) ? json_object_new_double_s(value, format_exact(value).text) : NULL;
}

json_object *json_add(json_object *object, const char *key, json_object *value)
{
    json_object_object_add_ex(object, key, value,
                              JSON_C_OBJECT_ADD_KEY_IS_NEW | JSON_C_OBJECT_ADD_CONSTANT_KEY);
    return value;
}

json_object *json_append_object(json_object *array)
{
    json_object *object = json_object_new_object();
    json_object_array_add(array, object);
    return object;
}

void json_add_number(json_object *object, const char *key, double value)
{
    if (!isnan(value))
        json_add(object, key, json_number(value));
}

void json_add_text(json_object *object, const char *key, const char *text)
{
    if (!text)
        return;
    /* A file's name may be in any encoding. */
    g_autofree char *mended = g_utf8_validate(text, -1, NULL) ? NULL : g_utf8_make_valid(text, -1);
    json_add(object, key, json_object_new_string(mended ? mended : text));
}

void json_add_flag(json_object *object, const char *key, bool flag)
{
    json_add(object, key, json_object_new_boolean(flag));
}

char *json_finish(json_object *object)
{
    char *text = g_strdup(
        json_object_to_json_string_ext(object, JSON_C_TO_STRING_PLAIN | JSON_C_TO_STRING_NOSLASHESCAPE));
    json_object_put(object);
    return text;
}
