#include "base/names.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

bool bt_names_add(bt_names *names, const char *name, size_t length) {
  const int64_t end = names->text_size + (int64_t)length + 1;
  if (!BT_RESERVE(names->text, names->text_room, end) ||
      !BT_RESERVE(names->starts, names->room, names->count + 1))
    return false;
  memcpy(names->text + names->text_size, name, length);
  names->text[end - 1] = '\0';
  names->starts[names->count++] = names->text_size;
  names->text_size = end;
  return true;
}

void bt_names_free(bt_names *names) {
  free(names->text);
  free(names->starts);
  *names = (bt_names){0};
}
