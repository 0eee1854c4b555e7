/* Sums over classes. */
#ifndef BT_CORE_FFD_LEMMAS_CLASS_SUMS_H
#define BT_CORE_FFD_LEMMAS_CLASS_SUMS_H

#include "core/ffd/item_weights.h"

/*@ ghost
  /@ terminates \true;
     assigns \nothing;
     ensures grows: \forall integer c; 0 <= c <= m ==>
       0 <= item_count(classes, c) <= item_count(classes, m);
  @/
  void bt_lemma_item_count(const bt_class *classes, uint32_t m);

  /@ requires decreasing: is_decreasing(classes, m, capacity);
     terminates \true;
     assigns \nothing;
     ensures items: class_weight(classes, m, BT_ITEMS, capacity) == item_count(classes, m);
     ensures huge: class_weight(classes, m, BT_HUGE_ITEMS, capacity) ==
                   huge_count(classes, m, capacity) >= 0;
     ensures height: class_weight(classes, m, BT_HEIGHT, capacity) == total_height(classes, m);
     ensures offline: class_weight(classes, m, BT_OFFLINE_WEIGHT, capacity) ==
       18 * capacity * huge_count(classes, m, capacity) +
       capacity * big_count(classes, m, capacity) + 24 * total_height(classes, m);
     ensures online: class_weight(classes, m, BT_ONLINE_WEIGHT, capacity) ==
       capacity * huge_count(classes, m, capacity) + 3 * total_height(classes, m);
     ensures tallest:
       huge_count(classes, m, capacity) > 0 <==> m > 0 && 2 * classes[0].height > capacity;
  @/
  void bt_lemma_class_weights(const bt_class *classes, uint32_t m, uint64_t capacity);
*/

#endif
