#include "core/cost/height_counts.h"

/*@ predicate list_set(uint32_t *list, integer ranks) =
      \forall integer i; 0 <= i < ranks ==> \initialized(list + i);

    predicate is_rising(uint32_t *list, integer size) =
      \forall integer i, k; 0 <= i < k < size ==> list[i] < list[k];

    // The list at B is the one at A, of `size` elements, with one more at `place`.
    predicate is_widened{A, B}(uint32_t *list, integer size, integer place) =
      (\forall integer i; 0 <= i < place ==> \at(list[i], B) == \at(list[i], A)) &&
      (\forall integer i; place < i <= size ==> \at(list[i], B) == \at(list[i - 1], A));
*/

/*@ requires memory: size < ranks && \valid(list + (0 .. ranks - 1)) && list_set(list, ranks);
    requires rising: is_rising(list, size);
    requires tallied: \base_addr(tally) != \base_addr(list) &&
      \forall integer i; 0 <= i < size ==> 0 <= list[i] < ranks && tally[list[i]] > 0;
    requires new: \forall integer i; 0 <= i < size ==> list[i] != rank;
    terminates \true;
    assigns list[0 .. ranks - 1];
    ensures set: list_set(list, ranks);
    ensures rising: is_rising(list, size + 1);
    ensures added: is_listed(list, size + 1, rank);
    ensures kept: \forall integer r; \old(is_listed(list, size, r)) ==> is_listed(list, size + 1, r);
    ensures only: \forall integer i; 0 <= i <= size && list[i] != rank ==>
      0 <= list[i] < ranks && tally[list[i]] > 0;
*/
static void insert(uint32_t *list, uint32_t size, uint32_t rank)
/*@ ghost (const uint32_t *tally, uint32_t ranks) */ {
  uint32_t place = size;
  /*@ loop invariant set: 0 <= place <= size && list_set(list, ranks);
      loop invariant moved: is_widened{Pre, Here}(list, size, place);
      loop invariant above: \forall integer i; place <= i < size ==> \at(list[i], Pre) > rank;
      loop assigns place, list[0 .. ranks - 1];
      loop variant place;
  */
  for (; place > 0 && list[place - 1] > rank; place--)
    list[place] = list[place - 1];
  list[place] = rank;
  //@ assert moved: is_widened{Pre, Here}(list, size, place);
  //@ assert added: list[place] == rank;
  //@ assert below: \forall integer i; 0 <= i < place ==> list[i] < rank;
  //@ assert kept: \forall integer k; place <= k < size ==> list[k + 1] == \at(list[k], Pre);
}

/* Goes over the whole list, since finding the place first costs more in mispredicted branches. */
/*@ requires memory: size <= ranks && \valid(list + (0 .. ranks - 1)) && list_set(list, ranks);
    requires rising: is_rising(list, size);
    requires tallied: \base_addr(tally) != \base_addr(list) &&
      \forall integer i; 0 <= i < size ==> 0 <= list[i] < ranks && tally[list[i]] > 0;
    requires listed: is_listed(list, size, rank);
    terminates \true;
    assigns list[0 .. ranks - 1];
    ensures set: list_set(list, ranks);
    ensures rising: is_rising(list, size - 1);
    ensures kept: \forall integer r; r != rank && \old(is_listed(list, size, r)) ==>
      is_listed(list, size - 1, r);
    ensures only: \forall integer i; 0 <= i < size - 1 ==>
      list[i] != rank && 0 <= list[i] < ranks && tally[list[i]] > 0;
*/
static void erase(uint32_t *list, uint32_t size, uint32_t rank)
/*@ ghost (const uint32_t *tally, uint32_t ranks) */ {
  /*@ ghost
    uint32_t place = 0;
    /@ loop invariant 0 <= place < size && \forall integer i; 0 <= i < place ==> list[i] != rank;
       loop assigns place;
       loop variant size - place; @/
    while (list[place] != rank)
      place++;
  */
  /*@ loop invariant set: 0 <= next < size && list_set(list, ranks);
      loop invariant same: \forall integer i; 0 <= i < size && (i < place || i >= next) ==>
        list[i] == \at(list[i], Pre);
      loop invariant moved: \forall integer i; place <= i < next ==>
        list[i] == \at(list[i + 1], Pre);
      loop assigns next, list[0 .. ranks - 1];
      loop variant size - next;
  */
  for (uint64_t next = 0; next + 1 < size; next++)
    list[next] = list[next + (list[next] >= rank)];
  //@ assert same_tally: \forall integer r; tally[r] == \at(tally[r], Pre);
  /*@ assert before: \forall integer i; 0 <= i < place ==>
        list[i] < rank && 0 <= list[i] < ranks && tally[list[i]] > 0; */
  /*@ assert after: \forall integer i; place <= i < size - 1 ==>
        rank < list[i] < ranks && tally[list[i]] > 0; */
  /*@ assert kept: \forall integer k; 0 <= k < size && k != place ==>
        list[k < place ? k : k - 1] == \at(list[k], Pre); */
}

void bt_height_counts_enter(bt_height_counts *by_height, uint32_t *tally, uint32_t *list,
                            uint32_t rank)
/*@ ghost (uint32_t ranks) */ {
  const uint32_t size = by_height->size, steps_left = by_height->steps_left, before = tally[rank];
  if (before == 0 && steps_left > size) {
    insert(list, size, rank) /*@ ghost (tally, ranks) */;
    //@ ghost changed:;
    by_height->size = size + 1;
    by_height->steps_left = steps_left - size;
    tally[rank] = 1;
    //@ assert kept: keeps_listed{changed, Here}(list, size + 1);
    //@ assert list: lists_tallies(tally, ranks, list, size + 1);
    return;
  }
  if (before == 0)
    by_height->steps_left = 0;
  tally[rank] = before + 1;
  //@ assert same_list: steps_left > 0 ==> keeps_listed{Pre, Here}(list, size);
}

void bt_height_counts_leave(bt_height_counts *by_height, uint32_t *tally, uint32_t *list,
                            uint32_t rank)
/*@ ghost (uint32_t ranks) */ {
  const uint32_t size = by_height->size, steps_left = by_height->steps_left, before = tally[rank];
  if (before == 1 && steps_left > size) {
    erase(list, size, rank) /*@ ghost (tally, ranks) */;
    //@ ghost changed:;
    by_height->size = size - 1;
    by_height->steps_left = steps_left - size;
    tally[rank] = 0;
    //@ assert kept: keeps_listed{changed, Here}(list, size - 1);
    /*@ assert other_tallies: \forall integer r; r != rank ==> tally[r] == \at(tally[r], changed) &&
                                                           tally[r] == \at(tally[r], Pre); */
    /*@ assert tallied: \forall integer i; 0 <= i < size - 1 ==>
          0 <= list[i] < ranks && tally[list[i]] > 0; */
    //@ assert rising: is_rising(list, size - 1);
    /*@ assert listed: \forall integer r; 0 <= r < ranks && tally[r] > 0 ==>
          is_listed(list, size - 1, r); */
    //@ assert list: lists_tallies(tally, ranks, list, size - 1);
    return;
  }
  if (before == 1)
    by_height->steps_left = 0;
  tally[rank] = before - 1;
  //@ assert same_list: steps_left > 0 ==> keeps_listed{Pre, Here}(list, size);
}

/*@ requires memory: \valid_read(tally + (0 .. ranks - 1)) && \valid(list + (0 .. ranks - 1));
    requires set: list_set(tally, ranks) && list_set(list, ranks);
    requires apart: \base_addr(tally) != \base_addr(list);
    terminates \true;
    assigns list[0 .. ranks - 1];
    ensures set: list_set(list, ranks);
    ensures list: lists_tallies(tally, ranks, list, \result);
*/
static uint32_t write_list(const uint32_t *tally, uint32_t *list, uint32_t ranks) {
  uint32_t size = 0;
  /*@ loop invariant set: 0 <= rank <= ranks && list_set(list, ranks);
      loop invariant tallied: size <= rank &&
        \forall integer i; 0 <= i < size ==> \let r = list[i]; 0 <= r < rank && \at(tally[r], Pre) > 0;
      loop invariant rising: is_rising(list, size);
      loop invariant listed: \forall integer r; 0 <= r < rank && \at(tally[r], Pre) > 0 ==>
        is_listed(list, size, r);
      loop assigns rank, size, list[0 .. ranks - 1];
      loop variant ranks - rank;
  */
  for (uint32_t rank = 0; rank < ranks; rank++) {
    if (tally[rank] > 0) {
      list[size] = rank;
      //@ assert added: list[size] == rank;
      //@ assert kept: \forall integer i; 0 <= i < size ==> list[i] == \at(list[i], LoopCurrent);
      /*@ assert still_listed: \forall integer r;
            is_listed{LoopCurrent}(list, size, r) ==> is_listed(list, size + 1, r); */
      //@ assert now_listed: is_listed(list, size + 1, rank);
      size++;
    }
  }
  //@ assert same_tally: \forall integer r; tally[r] == \at(tally[r], Pre);
  return size;
}

void bt_height_counts_classes(const uint32_t *tally, const uint32_t *list, uint32_t size,
                              const int64_t *heights,
                              bt_class *classes) /*@ ghost (uint32_t ranks) */ {
  /*@ loop invariant set: 0 <= c <= size && classes_set(classes, c);
      loop invariant classes: are_classes_of(classes, c, tally, list, heights);
      loop assigns c, classes[0 .. ranks - 1];
      loop variant size - c;
  */
  for (uint32_t c = 0; c < size; c++) {
    const uint32_t rank = list[c];
    classes[c].height = (uint64_t)heights[rank];
    classes[c].count = tally[rank];
  }
}

uint32_t bt_height_counts_list(bt_height_counts *by_height, const uint32_t *tally, uint32_t *list,
                               uint32_t ranks) {
  const uint32_t size =
      by_height->steps_left > 0 ? by_height->size : write_list(tally, list, ranks);
  //@ ghost listed:;
  //@ assert listed: lists_tallies(tally, ranks, list, size);
  by_height->size = size;
  by_height->steps_left = ranks;
  /*@ assert kept: \forall integer i; 0 <= i < ranks ==>
        list[i] == \at(list[i], listed) && tally[i] == \at(tally[i], listed); */
  //@ assert same_list: keeps_listed{listed, Here}(list, size);
  //@ assert list: lists_tallies(tally, ranks, list, size);
  return size;
}
