#include "standalone/name_table.h"

#include "driver/sort.h"
#include "standalone/messages.h"

#include <stdlib.h>
#include <string.h>
#include <sys/random.h>

enum { FIRST_BITS = 4, HALF = 32, KEY_BYTES = 7, RADIX_BYTES = 4 * KEY_BYTES };

static void *resized(void *memory, int64_t count, size_t size) {
  void *const moved = reallocarray(memory, (size_t)count, size);
  if (!moved)
    bt_quit_for_memory();
  return moved;
}

bt_name_table bt_name_table_new(void) {
  bt_name_table table = {
      .list = {.text = bt_zeroed(0, 1), .starts = bt_zeroed(1 << FIRST_BITS, sizeof(int64_t))},
      .places = bt_zeroed(1 << FIRST_BITS, sizeof(uint64_t)),
      .bits = FIRST_BITS};
  if (getrandom(&table.seed, sizeof table.seed, GRND_NONBLOCK) < 0)
    table.seed = (uintptr_t)table.places;
  return table;
}

void bt_name_table_free(bt_name_table *table) {
  free(table->places);
  free(table->list.text);
  free(table->list.starts);
  free(table->list.order);
  free(table->list.rank);
}

bt_plain_name bt_name_of(const bt_name_table *table, int64_t number) {
  const int64_t *const starts = table->list.starts;
  return (bt_plain_name){table->list.text + starts[number], starts[number + 1] - starts[number]};
}

static uint64_t hash_of(const bt_name_table *table, bt_plain_name name) {
  uint64_t hash = table->seed;
  for (int64_t at = 0; at < name.length; at++)
    hash = (hash ^ hash >> HALF ^ name.bytes[at]) * UINT64_C(0x9E3779B97F4A7C15);
  return hash >> HALF << HALF;
}

static uint64_t next_place(const bt_name_table *table, uint64_t place) {
  return (place + 1) & ((UINT64_C(1) << table->bits) - 1);
}

static void grow(bt_name_table *table) {
  uint64_t *const old = table->places;
  const int64_t old_count = INT64_C(1) << table->bits++;
  table->places = bt_zeroed(2 * old_count, sizeof *old);
  table->list.starts = resized(table->list.starts, old_count + 2, sizeof(int64_t));
  for (int64_t i = 0; i < old_count; i++) {
    uint64_t place = old[i] >> (2 * HALF - table->bits);
    while (old[i] && table->places[place])
      place = next_place(table, place);
    table->places[place] |= old[i];
  }
  free(old);
}

int64_t bt_name_table_add(bt_name_table *table, bt_plain_name name) {
  bt_name_list *const list = &table->list;
  if (2 * list->count >> table->bits)
    grow(table);
  const uint64_t hash = hash_of(table, name);
  uint64_t place = hash >> (2 * HALF - table->bits);
  for (; table->places[place]; place = next_place(table, place)) {
    if ((table->places[place] ^ hash) >> HALF)
      continue;
    const int64_t number = (int64_t)(table->places[place] ^ hash) - 1;
    const bt_plain_name held = bt_name_of(table, number);
    if (held.length == name.length && memcmp(held.bytes, name.bytes, (size_t)name.length) == 0)
      return number;
  }
  if (list->size + name.length > table->text_room) {
    table->text_room = 2 * (list->size + name.length);
    list->text = resized(list->text, table->text_room, 1);
  }
  memcpy(list->text + list->size, name.bytes, (size_t)name.length);
  list->size += name.length;
  list->starts[++list->count] = list->size;
  table->places[place] = hash | (uint64_t)list->count;
  return list->count - 1;
}

/* The length if `from` is negative. */
static int64_t key_of(bt_plain_name name, int64_t from) {
  int64_t key = 0;
  for (int64_t at = from; 0 <= at && at < from + KEY_BYTES && at < name.length; at++)
    key = key << 8 | name.bytes[at];
  return from < 0 ? name.length : key;
}

static int compare(const void *left, const void *right, void *table) {
  const bt_plain_name a = bt_name_of(table, *(const int32_t *)left);
  const bt_plain_name b = bt_name_of(table, *(const int32_t *)right);
  if (a.length != b.length)
    return a.length < b.length ? -1 : 1;
  return memcmp(a.bytes, b.bytes, (size_t)a.length);
}

void bt_name_table_sort(bt_name_table *table) {
  bt_name_list *const list = &table->list;
  list->order = bt_zeroed(list->count, sizeof *list->order);
  list->rank = bt_zeroed(list->count, sizeof *list->rank);
  int64_t *const keys = (int64_t *)table->places; /* They have served. */
  int64_t longest = 0, short_count = 0;
  for (int32_t i = 0; i < list->count; i++) {
    const int64_t length = bt_name_of(table, i).length;
    longest = length > longest && length <= RADIX_BYTES ? length : longest;
    short_count += length <= RADIX_BYTES;
    list->order[i] = i;
  }
  for (int64_t from = (longest - 1) / KEY_BYTES * KEY_BYTES; from >= -KEY_BYTES;
       from -= KEY_BYTES) {
    for (int64_t i = 0; i < list->count; i++)
      keys[i] = key_of(bt_name_of(table, i), from);
    if (!bt_sort_indexes(list->order, list->count, keys, sizeof *keys))
      bt_quit_for_memory();
  }
  qsort_r(list->order + short_count, (size_t)(list->count - short_count), sizeof *list->order,
          compare, table);
  for (int32_t place = 0; place < list->count; place++)
    list->rank[list->order[place]] = place;
}

char *bt_name_text(const bt_name_table *table, int64_t number) {
  const bt_plain_name name = bt_name_of(table, number);
  char *const text = bt_zeroed(name.length, 1);
  int64_t length = 0;
  for (int64_t at = 0; at < name.length; at += name.bytes[at] == '"' ? 2 : 1)
    text[length++] = (char)name.bytes[at];
  return text;
}
