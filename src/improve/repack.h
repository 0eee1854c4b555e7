/* Bin packing by local search. */
#ifndef BT_IMPROVE_REPACK_H
#define BT_IMPROVE_REPACK_H

#include "base/random.h"
#include "improve/book.h"
#include "improve/budget.h"

/* Records better packings of the classes in the book, until one has `goal` bins or the budget is
   spent. False means out of memory. */
bool bt_repack(bt_book *book, const bt_class *classes, uint32_t count, int64_t capacity,
               int64_t goal, bt_random *random, bt_budget *budget);

#endif
