#include "io/doubtful_machines.h"

#include "io/input.h"
#include "io/name_index.h"

#include <stdlib.h>

enum { LONGEST_COMPARED = 128 };

/* Without blanks around it, and for a number without zeros that do not count. */
static bt_substring plainest(bt_substring name) {
  name = bt_trim(name);
  bt_substring rest = name;
  bt_substring whole = bt_take_digits(&rest);
  if (bt_skip(&rest, ".") || bt_skip(&rest, ","))
    while (bt_skip(&rest, "0")) {
    }
  if (whole.length == 0 || rest.length > 0)
    return name;
  while (whole.length > 1 && bt_peek(whole) == '0')
    bt_take(&whole, 1);
  return whole;
}

static bool notice_alike(const bt_text *text, const bt_names *machines) {
  bt_names keys = {0};
  bt_name_index index = {0};
  int64_t first = 0;
  /* Until two are alike, each machine has the number of its key. */
  for (int64_t m = 0; m < machines->count && first != BT_NOT_FOUND && keys.count == m; m++) {
    const bt_substring name = bt_substring_of(bt_name(machines, m));
    bt_substring key = plainest(name);
    char lower[LONGEST_COMPARED];
    if (key.length <= sizeof lower) {
      for (size_t at = 0; at < key.length; at++)
        lower[at] = bt_lower(key.text[at]);
      key.text = lower;
    }
    first = bt_name_index_intern(&index, &keys, key);
    if (first != BT_NOT_FOUND && first < m)
      bt_text_notice(text, 0,
                     "machines '%.*s' and '%.*s' count as two; if they are one, write it one way",
                     BT_SHOW(bt_substring_of(bt_name(machines, first))), BT_SHOW(name));
  }
  bt_names_free(&keys);
  free(index.slots);
  return first != BT_NOT_FOUND;
}

bool bt_notice_doubtful_machines(const bt_text *text, const bt_names *machines) {
  for (int64_t m = 0; m < machines->count; m++) {
    const bt_substring name = bt_substring_of(bt_name(machines, m));
    if (bt_is_missing(name)) {
      bt_text_notice(text, 0,
                     "machine '%.*s' counts as one machine, though it looks like a missing value",
                     BT_SHOW(name));
      break;
    }
  }
  return notice_alike(text, machines);
}
