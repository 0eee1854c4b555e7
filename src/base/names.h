/* A growing list of names, packed into one block of text. A zeroed list is empty. */
#ifndef BT_BASE_NAMES_H
#define BT_BASE_NAMES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
  char *text;
  int64_t text_size, text_room;
  int64_t *starts;
  int64_t count, room;
} bt_names;

/* False means out of memory. The name holds no NUL, and need not end in one. */
bool bt_names_add(bt_names *names, const char *name, size_t length);
void bt_names_free(bt_names *names);

/* Valid until the next addition. */
static inline const char *bt_name(const bt_names *names, int64_t index) {
  return names->text + names->starts[index];
}

#endif
