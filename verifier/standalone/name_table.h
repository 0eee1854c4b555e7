/* Numbers names in the order of their first use. The proved reader confirms the numbers. */
#ifndef BT_STANDALONE_NAME_TABLE_H
#define BT_STANDALONE_NAME_TABLE_H

#include "reader/name_list.h"

/* With its own quotes still doubled; see reader/name_cells.h. */
typedef struct {
  const uint8_t *bytes;
  int64_t length;
} bt_plain_name;

typedef struct {
  bt_name_list list;
  int64_t text_room;
  uint64_t *places; /* Half a name's hash, then its number and one; 0 if free. */
  int bits;
  uint64_t seed; /* Random, so that no file can make its names collide. */
} bt_name_table;

bt_name_table bt_name_table_new(void);
void bt_name_table_free(bt_name_table *table);

/* The name's number, which is new if the name is. */
int64_t bt_name_table_add(bt_name_table *table, bt_plain_name name);

/* Completes the list, after which nothing may be added. */
void bt_name_table_sort(bt_name_table *table);

bt_plain_name bt_name_of(const bt_name_table *table, int64_t number);

/* The name as its owner would write it, for the caller to free. */
char *bt_name_text(const bt_name_table *table, int64_t number);

#endif
