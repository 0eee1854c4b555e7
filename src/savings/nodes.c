#include "savings/nodes.h"

#include "base/memory.h"
#include "io/text/text.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { LONGEST_NAME = 255, MOST_BRACKETS = 8, MOST_DIGITS = 18, MOST_CORES = 1000000 };

/* One bracket of a name, and the number in it that is next to be used. */
typedef struct {
  bt_substring before, ranges, rest;
  int64_t number, last;
  int width;
} bracket;

static bool take_number(bt_substring *text, int64_t *value, int *width) {
  const bt_substring digits = bt_take_digits(text);
  *width = (int)bt_min((int64_t)digits.length, MOST_DIGITS + 1);
  *value = 0;
  for (int at = 0; at < *width && at < MOST_DIGITS; at++)
    *value = 10 * *value + (digits.text[at] - '0');
  return 0 < *width && *width <= MOST_DIGITS;
}

static bool take_range(bracket *own) {
  int ignored = 0;
  if (!take_number(&own->rest, &own->number, &own->width))
    return false;
  own->last = own->number;
  if (bt_skip(&own->rest, "-") && !take_number(&own->rest, &own->last, &ignored))
    return false;
  return own->number <= own->last &&
         (own->rest.length == 0 || (bt_skip(&own->rest, ",") && own->rest.length > 0));
}

static bt_substring take_until(bt_substring *text, const char *stops) {
  size_t length = 0;
  while (length < text->length && !strchr(stops, text->text[length]))
    length++;
  return bt_take(text, length);
}

static bt_status use_node(bt_nodes *nodes, const bracket *brackets, int count, bt_substring suffix,
                          bt_error *error) {
  char name[LONGEST_NAME + MOST_BRACKETS * MOST_DIGITS + 1];
  size_t length = 0;
  for (int i = 0; i < count; i++)
    length += (size_t)snprintf(name + length, sizeof name - length, "%.*s%0*" PRId64,
                               (int)brackets[i].before.length, brackets[i].before.text,
                               brackets[i].width, brackets[i].number);
  memcpy(name + length, suffix.text, suffix.length);
  const int64_t node = bt_name_index_intern(&nodes->index, &nodes->names,
                                            (bt_substring){name, length + suffix.length});
  if (node == BT_NOT_FOUND || !BT_RESERVE(nodes->uses, nodes->use_room, nodes->use_count + 1))
    return bt_fail_memory(error);
  nodes->uses[nodes->use_count++] = (int32_t)node;
  if (nodes->names.count > BT_MOST_NODES || nodes->use_count > BT_MOST_NODE_USES)
    return bt_fail(error, BT_BAD_INPUT,
                   "expands past the limit of %d different nodes, or %d for all jobs together",
                   BT_MOST_NODES, BT_MOST_NODE_USES);
  return BT_OK;
}

static bt_status refuse(bt_error *error) {
  return bt_fail(error, BT_BAD_INPUT,
                 "is not a list like n[01-04,09],gpu2; if sacct cut it short, export it with -P");
}

/* The brackets count like the digits of a number, the last one fastest. */
static bt_status use_nodes(bt_nodes *nodes, bracket *brackets, int count, bt_substring suffix,
                           bt_error *error) {
  for (int fresh = 0;;) {
    for (; fresh < count; fresh++) {
      brackets[fresh].rest = brackets[fresh].ranges;
      if (!take_range(&brackets[fresh]))
        return refuse(error);
    }
    const bt_status status = use_node(nodes, brackets, count, suffix, error);
    while (fresh > 0 && brackets[fresh - 1].number == brackets[fresh - 1].last &&
           brackets[fresh - 1].rest.length == 0)
      fresh--;
    if (status != BT_OK || fresh == 0)
      return status;
    bracket *const next = &brackets[fresh - 1];
    if (next->number < next->last)
      next->number++;
    else if (!take_range(next))
      return refuse(error);
  }
}

bt_status bt_expand_node_list(bt_nodes *nodes, bt_substring list, bt_error *error) {
  bt_status status = BT_OK;
  do {
    bracket brackets[MOST_BRACKETS];
    int count = 0;
    bt_substring text = take_until(&list, "[],+ ");
    size_t letters = text.length;
    for (; count < MOST_BRACKETS && bt_skip(&list, "["); letters += text.length) {
      brackets[count++] = (bracket){.before = text, .ranges = take_until(&list, "]")};
      if (!bt_skip(&list, "]"))
        return refuse(error);
      text = take_until(&list, "[],+ ");
    }
    if (letters > LONGEST_NAME || letters + (size_t)count == 0 ||
        (list.length > 0 && !bt_skip(&list, ",")))
      return refuse(error);
    status = use_nodes(nodes, brackets, count, text, error);
  } while (status == BT_OK && list.length > 0);
  return status;
}

static bt_status read_node_line(bt_nodes *nodes, const bt_text *text, bt_substring line,
                                bt_error *error) {
  const bt_substring names = bt_take_word(&line), size = bt_take_word(&line);
  const int64_t number = text->place.line;
  if (names.length == 0 || bt_peek(names) == '#' || bt_is_one_of(size, "cpus"))
    return BT_OK;
  bt_substring rest = size;
  int64_t cores = 0;
  int width = 0;
  if (!take_number(&rest, &cores, &width) || rest.length > 0 || cores < 1 || cores > MOST_CORES ||
      bt_trim(line).length > 0)
    return bt_fail_at(
        error, text->name, number,
        "expected a node's name and its cores, from 1 to %d, as sinfo -Nh -o '%%N %%c' prints them",
        MOST_CORES);
  bt_error cause;
  nodes->use_count = 0;
  const bt_status status = bt_expand_node_list(nodes, names, &cause);
  if (status == BT_BAD_INPUT)
    return bt_fail_at(error, text->name, number, "'%.*s' %s", BT_SHOW(names), cause.message);
  if (status != BT_OK || !BT_RESERVE(nodes->cores, nodes->cores_room, nodes->names.count))
    return bt_fail_memory(error);
  while (nodes->listed < nodes->names.count)
    nodes->cores[nodes->listed++] = cores;
  for (const int32_t *node = nodes->uses; node < nodes->uses + nodes->use_count; node++)
    if (nodes->cores[*node] != cores)
      return bt_fail_at(error, text->name, number,
                        "node %s has %" PRId64 " cores here, but %" PRId64 " on an earlier line",
                        bt_name(&nodes->names, *node), cores, nodes->cores[*node]);
  nodes->use_count = 0;
  return BT_OK;
}

bt_status bt_read_nodes(const char *path, bt_nodes *nodes, bt_error *error) {
  bt_text text;
  bt_status status =
      bt_text_open(&text, (bt_location){.path = path}, NULL, false, NULL, NULL, error);
  for (bt_substring line = {"", 0}; status == BT_OK && line.text;) {
    status = bt_text_line(&text, &line, error);
    if (status == BT_OK && line.text)
      status = read_node_line(nodes, &text, line, error);
  }
  if (status == BT_OK && nodes->listed == 0)
    status =
        bt_fail_at(error, text.name, 1, "the file lists no nodes; sinfo -Nh -o '%%N %%c' does");
  bt_text_close(&text);
  return status;
}

void bt_nodes_free(bt_nodes *nodes) {
  bt_names_free(&nodes->names);
  free(nodes->index.slots);
  free(nodes->cores);
  free(nodes->uses);
}
