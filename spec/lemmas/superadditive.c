#include "lemmas/superadditive.h"

#include "lemmas/products.acsl"

/*@ // Quotients and remainders add up, with or without a carry.
    predicate adds_up(integer x, integer y, integer sum, integer d) =
      0 <= x && 0 <= y && sum == x + y && 0 < d ==>
      (sum / d == x / d + y / d && sum % d == x % d + y % d) ||
      (sum / d == x / d + y / d + 1 && sum % d == x % d + y % d - d);

    predicate adding_steps(integer x, integer y, integer sum, integer d) =
      divides(x, d) && divides(y, d) && divides(sum, d) &&
      distributes(x / d, y / d, x / d + y / d, d) && distributes(x / d, y / d, sum / d, d) &&
      distributes(x / d + y / d, 1, x / d + y / d + 1, d) &&
      distributes(x / d + y / d, 1, sum / d, d) &&
      cancels(x / d + y / d, sum / d, d) && cancels(sum / d, x / d + y / d + 1, d);

    predicate distributes_with_carry(integer a, integer b, integer sum, integer factor) =
      distributes(a, b, a + b, factor) && distributes(a, b, sum, factor) &&
      distributes(a + b, 1, sum, factor);

    predicate multiples_add_up(integer capacity, integer e, integer a, integer b) =
      multiples_weight(capacity, e, a) + multiples_weight(capacity, e, b) <=
      multiples_weight(capacity, e, a + b);

    lemma adding: \forall integer x, y, sum, d;
      adding_steps(x, y, sum, d) ==> adds_up(x, y, sum, d);
*/

/*@ ghost
  /@ requires signs: 0 <= x && 0 <= y && x + y <= total && 0 < d;
     terminates \true;
     assigns \nothing;
     ensures floors: x / d + y / d <= total / d && 0 <= x / d && 0 <= y / d;
  @/
  static void floor_sum(int64_t x, int64_t y, int64_t total, int64_t d) {
    /@ assert adding_steps(x, y, total, d); @/
  }

  /@ requires sizes: 0 < capacity && 1 <= k && 0 <= height <= capacity;
     terminates \true;
     assigns \nothing;
     ensures signs: 0 <= (k + 1) * height && 0 <= (k + 1) * height % capacity < capacity;
     ensures quotient: 0 <= (k + 1) * height / capacity <= k + 1;
     ensures top: (k + 1) * height / capacity == k + 1 ==> (k + 1) * height % capacity == 0;
  @/
  static void steps_division(int64_t capacity, int64_t k, int64_t height) {
    /@ assert multiplies(0, height, k + 1) && multiplies(height, capacity, k + 1); @/
    /@ assert divides((k + 1) * height, capacity); @/
    /@ assert cancels((k + 1) * height / capacity, k + 1, capacity); @/
  }

  /@ requires signs: 0 < capacity && 1 <= k && 0 <= a && 0 <= b;
     terminates \true;
     assigns \nothing;
     ensures sum: (k + 1) * (a + b) == (k + 1) * a + (k + 1) * b;
     ensures adds_up((k + 1) * a, (k + 1) * b, (k + 1) * (a + b), capacity);
  @/
  static void steps_addition(int64_t capacity, int64_t k, int64_t a, int64_t b) {
    /@ assert adding_steps((k + 1) * a, (k + 1) * b, (k + 1) * (a + b), capacity); @/
  }

  void bt_lemma_steps_range(int64_t capacity, int64_t k, int64_t height) {
    steps_division(capacity, k, height);
    /@ assert \let steps = (k + 1) * height / capacity;
         multiplies(0, steps, k) && multiplies(steps, k, k) && distributes(k, 1, k + 1, k); @/
  }

  void bt_lemma_steps_sum(int64_t capacity, int64_t k, int64_t a, int64_t b) {
    steps_division(capacity, k, a);
    steps_division(capacity, k, b);
    steps_division(capacity, k, a + b);
    steps_addition(capacity, k, a, b);
    /@ assert distributes_with_carry((k + 1) * a / capacity, (k + 1) * b / capacity,
                                     (k + 1) * (a + b) / capacity, k); @/
  }

  void bt_lemma_multiples_range(int64_t capacity, int64_t e, int64_t height) {
    floor_sum(height, capacity - height, capacity, e);
    if (2 * height < capacity) {
      floor_sum(height, height, capacity, e);
    } else {
      floor_sum(capacity - height, capacity - height, capacity, e);
    }
  }

  /@ requires sizes: 0 < e <= capacity < BT_CAPACITY_LIMIT && 0 <= a && 0 <= b;
     requires heights: a + b <= capacity < 2 * a;
     terminates \true;
     assigns \nothing;
     ensures multiples_add_up(capacity, e, a, b);
  @/
  static void add_to_huge(int64_t capacity, int64_t e, int64_t a, int64_t b) {
    floor_sum(b, capacity - a - b, capacity - a, e);
  }

  /@ requires sizes: 0 < e <= capacity < BT_CAPACITY_LIMIT && 0 <= a && 0 <= b;
     requires heights: 2 * a == capacity && b <= a;
     terminates \true;
     assigns \nothing;
     ensures multiples_add_up(capacity, e, a, b);
  @/
  static void add_to_half(int64_t capacity, int64_t e, int64_t a, int64_t b) {
    floor_sum(b, a - b, a, e);
    floor_sum(a, a, capacity, e);
    if (b == 0) {
      /@ assert multiples_add_up(capacity, e, a, b); @/
    } else if (b == a) {
      /@ assert multiples_add_up(capacity, e, a, b); @/
    }
  }

  /@ requires sizes: 0 < e <= capacity < BT_CAPACITY_LIMIT && 0 <= a && 0 <= b;
     requires heights: 2 * a < capacity && 2 * b < capacity;
     terminates \true;
     assigns \nothing;
     ensures multiples_add_up(capacity, e, a, b);
  @/
  static void add_low_jobs(int64_t capacity, int64_t e, int64_t a, int64_t b) {
    floor_sum(a, b, a + b, e);
    /@ assert multiples_weight(capacity, e, a) == 2 * (a / e); @/
    /@ assert multiples_weight(capacity, e, b) == 2 * (b / e); @/
    if (2 * (a + b) == capacity) {
      floor_sum(a + b, a + b, capacity, e);
      /@ assert 2 * ((a + b) / e) <= multiples_weight(capacity, e, a + b); @/
    } else {
      floor_sum(a + b, capacity - a - b, capacity, e);
      /@ assert 2 * ((a + b) / e) <= multiples_weight(capacity, e, a + b); @/
    }
  }

  void bt_lemma_multiples_sum(int64_t capacity, int64_t e, int64_t a, int64_t b) {
    if (2 * a > capacity) {
      add_to_huge(capacity, e, a, b);
    } else if (2 * b > capacity) {
      add_to_huge(capacity, e, b, a);
    } else if (2 * a == capacity) {
      add_to_half(capacity, e, a, b);
    } else if (2 * b == capacity) {
      add_to_half(capacity, e, b, a);
    } else {
      add_low_jobs(capacity, e, a, b);
    }
  }
*/
