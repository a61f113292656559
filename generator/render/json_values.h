/* Short ways to fill json-c's objects. Keys are not copied, so they must be literals. */
#pragma once

#include <json.h>
#include <stdbool.h>

/* In the shortest digits that read back the same; null when it is not finite. */
json_object *json_number(double value);

/* Takes `value`, and returns it for filling. */
json_object *json_add(json_object *object, const char *key, json_object *value);
json_object *json_append_object(json_object *array);

/* What does not apply, NaN or NULL, is left out. */
void json_add_number(json_object *object, const char *key, double value);
void json_add_text(json_object *object, const char *key, const char *text);
void json_add_flag(json_object *object, const char *key, bool flag);

/* Frees the object and gives its text, on one line. The caller frees that. */
char *json_finish(json_object *object);
