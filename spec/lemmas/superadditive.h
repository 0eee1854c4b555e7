/* The two rules that round heights: two jobs weigh no more than one job as tall as both. */
#ifndef BT_LEMMAS_SUPERADDITIVE_H
#define BT_LEMMAS_SUPERADDITIVE_H

#include "rules.h"

/*@ ghost
  /@ requires sizes: 0 < capacity < BT_CAPACITY_LIMIT && 1 <= k <= BT_MAX_PARTS;
     requires fits: 0 <= height <= capacity;
     terminates \true;
     assigns \nothing;
     ensures range: 0 <= steps_weight(capacity, k, height) <= k * (k + 1);
  @/
  void bt_lemma_steps_range(int64_t capacity, int64_t k, int64_t height);

  /@ requires sizes: 0 < capacity < BT_CAPACITY_LIMIT && 1 <= k <= BT_MAX_PARTS;
     requires fits: 0 <= a && 0 <= b && a + b <= capacity;
     terminates \true;
     assigns \nothing;
     ensures superadditive: steps_weight(capacity, k, a) + steps_weight(capacity, k, b) <=
                            steps_weight(capacity, k, a + b);
  @/
  void bt_lemma_steps_sum(int64_t capacity, int64_t k, int64_t a, int64_t b);

  /@ requires sizes: 0 < e <= capacity < BT_CAPACITY_LIMIT;
     requires fits: 0 <= height <= capacity;
     terminates \true;
     assigns \nothing;
     ensures range: 0 <= multiples_weight(capacity, e, height) <= 2 * (capacity / e);
  @/
  void bt_lemma_multiples_range(int64_t capacity, int64_t e, int64_t height);

  /@ requires sizes: 0 < e <= capacity < BT_CAPACITY_LIMIT;
     requires fits: 0 <= a && 0 <= b && a + b <= capacity;
     terminates \true;
     assigns \nothing;
     ensures superadditive: multiples_weight(capacity, e, a) + multiples_weight(capacity, e, b) <=
                            multiples_weight(capacity, e, a + b);
  @/
  void bt_lemma_multiples_sum(int64_t capacity, int64_t e, int64_t a, int64_t b);
*/

#endif
