#include "standalone/name_table.h"

#include "standalone/reader/name_cells.h"
#include "standalone/system.h"

#include <search.h>
#include <stdlib.h>

static int compare(const void *left, const void *right) {
  const bt_plain_name *const a = left, *const b = right;
  return bt_compare_names(a->bytes, a->length, b->bytes, b->length);
}

static void **bucket_of(const bt_name_table *table, bt_plain_name name) {
  return &table->buckets[bt_hash_name(name.bytes, name.length) % table->bucket_count];
}

bt_name_table bt_name_table_new(int64_t room) {
  const int64_t bucket_count = room | 1;
  return (bt_name_table){.names = bt_zeroed(room, sizeof(bt_plain_name)),
                         .buckets = bt_zeroed(bucket_count, sizeof(void *)),
                         .bucket_count = bucket_count};
}

static void keep(void *name) {
  (void)name;
}

void bt_name_table_free(bt_name_table *table) {
  for (int64_t i = 0; table->count > 0 && i < table->bucket_count; i++)
    tdestroy(table->buckets[i], keep);
  free(table->buckets);
  free(table->names);
}

int64_t bt_name_table_find(const bt_name_table *table, bt_plain_name name) {
  bt_plain_name *const *const node = tfind(&name, bucket_of(table, name), compare);
  return node ? *node - table->names : -1;
}

int64_t bt_name_table_add(bt_name_table *table, bt_plain_name name) {
  bt_plain_name *const fresh = &table->names[table->count];
  *fresh = name;
  bt_plain_name *const *const node = tsearch(fresh, bucket_of(table, name), compare);
  if (!node)
    bt_quit_for_memory();
  table->count += *node == fresh;
  return *node - table->names;
}

char *bt_name_text(bt_plain_name name) {
  char *const text = bt_zeroed(name.length + 1, 1);
  int64_t length = 0;
  for (int64_t at = 0; at < name.length; at += name.bytes[at] == '"' ? 2 : 1)
    text[length++] = (char)name.bytes[at];
  return text;
}
