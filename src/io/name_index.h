/* Finds names in a list by hashing, in eight bytes a name. */
#ifndef BT_IO_NAME_INDEX_H
#define BT_IO_NAME_INDEX_H

#include "base/names.h"
#include "io/text/substring.h"

enum { BT_NOT_FOUND = -1 };

/* A zeroed index is empty. Release it with free(index.slots). */
typedef struct {
  uint32_t *slots; /* 0, or a name's number plus one, under some bits of its hash. */
  int64_t size;
  uint32_t number_mask;
} bt_name_index;

/* By length and then by bytes, as a log's job numbers do. If all do, none repeats. */
bool bt_last_name_ascends(const bt_names *names);

/* Indexes all the names. If `repeats` is not NULL, `(*repeats)[i]` becomes true for each name that
   equals an earlier one; that array is allocated at the first. False means out of memory. */
bool bt_name_index_build(bt_name_index *index, const bt_names *names, bool **repeats);

int64_t bt_name_index_find(const bt_name_index *index, const bt_names *names, bt_substring name);

/* The name's number, after adding it to both if it is new. BT_NOT_FOUND means out of memory. */
int64_t bt_name_index_intern(bt_name_index *index, bt_names *names, bt_substring name);

#endif
