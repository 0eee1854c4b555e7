/* Numbers names in the order of their first use. Each hash bucket is a balanced tree, so a look-up
   takes O(log n) comparisons even if every name collides. */
#ifndef BT_STANDALONE_NAME_TABLE_H
#define BT_STANDALONE_NAME_TABLE_H

#include <stdint.h>

/* Points into a file's text; see reader/names.h. */
typedef struct {
  const uint8_t *bytes;
  int64_t length;
} bt_plain_name;

typedef struct {
  bt_plain_name *names;
  int64_t count;
  void **buckets;
  int64_t bucket_count;
} bt_name_table;

/* The table takes at most `room` names. */
bt_name_table bt_name_table_new(int64_t room);
void bt_name_table_free(bt_name_table *table);

/* Negative if the name is not there. */
int64_t bt_name_table_find(const bt_name_table *table, bt_plain_name name);

/* The name's number, which is new if the name is. */
int64_t bt_name_table_add(bt_name_table *table, bt_plain_name name);

/* The name as its owner would write it, for the caller to free. */
char *bt_name_text(bt_plain_name name);

#endif
