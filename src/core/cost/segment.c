#include "core/cost/segment.h"

#include "core/cost/lemmas/first_fit.h"
#include "core/ffd/lemmas/class_sums.h"

/*@ predicate spares_all_but{A, B}(bt_unpacked *unpacked, bt_pattern *patterns, bt_entry *entries) =
      \forall char *cell;
        \at(\base_addr(cell) != \base_addr(unpacked) && \base_addr(cell) != \base_addr(patterns) &&
            \base_addr(cell) != \base_addr(entries) && \initialized(cell), A) ==>
          \at(\initialized(cell), B);

    // Applied by asserting it.
    predicate spares_in_turn{A, B, C}(bt_cost_memory *memory) =
      spares_others{A, B}(memory) &&
      spares_all_but{B, C}(\at(memory->unpacked, A), \at(memory->patterns, A),
                           \at(memory->entries, A)) ==> spares_others{A, C}(memory);
    lemma spared_twice{A, B, C}: \forall bt_cost_memory *memory; spares_in_turn{A, B, C}(memory);
*/

// clang-format off
#define COUNT_CONTRACT \
  requires classes: classes_set(classes, m) && is_decreasing(classes, m, capacity); \
  requires room: item_count(classes, m) == items && has_room(patterns, entries, items); \
  requires memory: \valid(unpacked + (0 .. m - 1)); \
  requires apart: \separated(\base_addr(classes), \base_addr(unpacked), \base_addr(patterns), \
                             \base_addr(entries)); \
  assigns unpacked[0 .. m - 1], patterns[0 .. items - 1], entries[0 .. items - 1]; \
  ensures by_ffd: is_ffd_count(\result, classes, m, capacity, patterns, entries); \
  ensures lemma_1: obeys_lemma_1(\result, huge_count(classes, m, capacity), \
                                 big_count(classes, m, capacity), total_height(classes, m), \
                                 capacity); \
  ensures enough: are_enough(\result, classes, m, capacity)
// clang-format on

//@ COUNT_CONTRACT;
static uint32_t count_many(const bt_class *classes, uint32_t m, uint64_t capacity,
                           bt_unpacked *unpacked, bt_pattern *patterns,
                           bt_entry *entries) /*@ ghost (uint32_t items) */ {
  bt_packing size;
  bt_ffd(classes, m, capacity, unpacked, patterns, entries, &size) /*@ ghost (items) */;
  /*@ assert witness: is_ffd_packing(size.bins, classes, m, capacity, patterns, size.patterns, entries,
                                     size.entries); */
  return size.bins;
}

/*@ COUNT_CONTRACT;
    ensures spared: spares_all_but{Pre, Post}(unpacked, patterns, entries);
*/
static uint32_t count_bins(const bt_class *classes, uint32_t m, uint32_t items, uint64_t capacity,
                           bt_unpacked *unpacked, bt_pattern *patterns, bt_entry *entries) {
  if (items <= BT_FEW_ITEMS) {
    uint32_t bins = 0;
    bins = bt_ffd_few(classes, m, capacity, patterns, entries) /*@ ghost (items) */;
    //@ assert witness: is_ffd_packing(bins, classes, m, capacity, patterns, bins, entries, items);
    return bins;
  }
  return count_many(classes, m, capacity, unpacked, patterns, entries) /*@ ghost (items) */;
}

uint32_t bt_segment_bins(const bt_cost_memory *memory, const int64_t *heights, uint32_t ranks,
                         int64_t capacity, uint32_t present)
/*@ ghost (const bt_job *jobs, int64_t n, const int32_t *of_job, const bt_event *events,
           int64_t k) */
{
  const uint32_t *const tally = memory->tally;
  uint32_t *const list = memory->list;
  bt_class *const classes = memory->classes;
  bt_unpacked *const unpacked = memory->unpacked;
  bt_pattern *const patterns = memory->patterns;
  bt_entry *const entries = memory->entries;
  uint32_t m = 0;
  m = bt_height_counts_classes(memory->by_height, tally, list, heights, ranks, classes);
  //@ ghost listed:;
  //@ assert spared: spares_others{Pre, Here}(memory);
  //@ assert decreasing: is_decreasing(classes, m, capacity);
  /*@ ghost
    bt_lemma_classes_are_present_sum(jobs, n, capacity, events, k, heights, ranks, of_job, tally, list,
                               classes, m);
    bt_lemma_class_weights(classes, m, (uint64_t)capacity);
  */
  uint32_t bins = 0;
  bins = count_bins(classes, m, present, (uint64_t)capacity, unpacked, patterns, entries);
  //@ assert spares_in_turn{Pre, listed, Here}(memory);
  //@ assert same_classes: same_classes{listed, Here}(classes, m);
  //@ assert same_tally: \forall integer r; 0 <= r < ranks ==> tally[r] == \at(tally[r], listed);
  //@ assert same_ranks: \forall integer i; 0 <= i < ranks ==> list[i] == \at(list[i], listed);
  //@ assert tally_set: \forall integer r; 0 <= r < ranks ==> \initialized(tally + r);
  //@ assert list_set: \forall integer i; 0 <= i < ranks ==> \initialized(list + i);
  //@ assert same_list: keeps_listed{listed, Here}(list, m);
  //@ assert same_size: memory->by_height->size == m && memory->by_height->steps_left == ranks;
  //@ assert list: lists_tallies(tally, ranks, list, m);
  /*@ ghost
    bt_lemma_classes_are_present_sum(jobs, n, capacity, events, k, heights, ranks, of_job, tally, list,
                               classes, m);
    bt_lemma_class_weights(classes, m, (uint64_t)capacity);
  */
  /*@ assert no_huge: huge_count(classes, m, capacity) == 0 ==>
                      capacity * huge_count(classes, m, capacity) == 0; */
  //@ assert set: classes_set(classes, m) && is_decreasing(classes, m, capacity);
  /*@ ghost
    bt_lemma_classes_by_height(BT_SEGMENT, heights, ranks, of_job, tally, list, classes, m);
    bt_lemma_first_fit_is_ffd(BT_SEGMENT, classes, m, patterns, entries, bins);
  */
  return bins;
}
