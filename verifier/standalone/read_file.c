#include "standalone/read_file.h"

#include "standalone/messages.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

bt_file bt_read_file(const char *path) {
  if (!path)
    return (bt_file){.bytes = NULL};
  const bool is_standard = strcmp(path, "-") == 0;
  bt_file file = {.name = is_standard ? "standard input" : path};
  FILE *const stream = is_standard ? stdin : fopen(path, "r");
  if (!stream)
    bt_quit_reading(path);
  do {
    const size_t more = (size_t)file.size + BUFSIZ;
    uint8_t *const bytes = realloc(file.bytes, (size_t)file.size + more);
    if (!bytes)
      bt_quit_for_memory();
    file.bytes = bytes;
    file.size += (int64_t)fread(bytes + file.size, sizeof *bytes, more, stream);
    if (ferror(stream))
      bt_quit_reading(file.name);
  } while (!feof(stream));
  (void)fclose(stream);
  return file;
}
