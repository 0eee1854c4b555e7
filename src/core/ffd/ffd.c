#include "core/ffd/ffd.h"

#include "core/ffd/bin.h"
#include "core/ffd/lemmas/first_bins.h"
#include "core/ffd/lemmas/lemma_1.h"
#include "core/ffd/lemmas/sums_kept.acsl"

/*@ predicate are_counted(bt_pattern *patterns, bt_packing *size) =
      size->bins == bin_count(patterns, size->patterns) &&
      \forall integer p; 0 <= p < size->patterns ==> patterns[p].repeat >= 1;

    predicate leaves_room(bt_unpacked *unpacked, integer m, bt_packing *size, integer room) =
      0 <= size->patterns <= size->entries && 0 <= size->bins && 0 <= unpacked_total(unpacked, m) &&
      size->entries + unpacked_total(unpacked, m) <= room && size->bins + unpacked_total(unpacked, m) <= room;
*/

/*@ predicate are_new_entries{A, B}(bt_unpacked *unpacked, integer m, bt_entry *entries, integer begin,
                                    integer end, integer p) =
      \forall integer e; begin <= e < end ==>
        \let c = \at(entries[e].class_index, B);
        \at(entries[e].pattern == p && entries[e].copies >= 1, B) && 0 <= c < m &&
        \at(unpacked[c].left, A) > 0;

    predicate keeps_other_bins{A, B}(bt_class *classes, bt_entry *entries, integer begin,
                                     integer end, integer p) =
      \forall integer q, c; q != p ==>
        level{B}(classes, entries, end, q, c) == level{A}(classes, entries, begin, q, c);

    predicate refuses_own(bt_class *classes, integer capacity, bt_entry *entries, integer begin,
                          integer end, integer p) =
      \forall integer e; begin <= e < end ==>
        level(classes, entries, end, p, entries[e].class_index) +
          classes[entries[e].class_index].height > capacity;

    predicate refuses_leftovers(bt_class *classes, integer m, integer capacity, bt_unpacked *unpacked,
                                bt_entry *entries, integer begin, integer end, integer p) =
      is_bin(unpacked, m, entries, begin, end, p) &&
      is_full(classes, m, capacity, unpacked, entries, begin, end, p) ==>
        \forall integer e; begin <= e < end ==>
          \let c = entries[e].class_index;
          entries[e].copies < unpacked[c].left ==>
            level(classes, entries, end, p, c) + classes[c].height > capacity;
    lemma leftovers_step:
      \forall bt_class *classes, bt_unpacked *unpacked, bt_entry *entries,
              integer m, capacity, begin, end, p;
        refuses_leftovers(classes, m, capacity, unpacked, entries, begin, end, p);

    // Pattern p and its entries are new at B.
    predicate is_appended{A, B}(bt_unpacked *unpacked, integer m, bt_pattern *patterns, integer p,
                                bt_entry *entries, integer begin, integer end) =
      0 <= p && 0 <= begin < end && are_entries{A}(entries, begin, m, p) &&
      same_entries{A, B}(entries, begin) && same_patterns{A, B}(patterns, p) &&
      are_new_entries{A, B}(unpacked, m, entries, begin, end, p);

    predicate stays_grouped{A, B}(bt_unpacked *unpacked, integer m, bt_pattern *patterns, integer p,
                                  bt_entry *entries, integer begin, integer end) =
      is_appended{A, B}(unpacked, m, patterns, p, entries, begin, end) &&
      \at(patterns[p].begin == begin && patterns[p].end == end, B) &&
      is_grouped{A}(patterns, p, entries, begin) ==>
        is_grouped{B}(patterns, p + 1, entries, end) && are_entries{B}(entries, end, m, p + 1);
    lemma grouped_step{A, B}:
      \forall bt_unpacked *unpacked, bt_pattern *patterns, bt_entry *entries, integer m, p, begin, end;
        stays_grouped{A, B}(unpacked, m, patterns, p, entries, begin, end);

    predicate stays_first_fit{A, B}(bt_class *classes, integer m, integer capacity, bt_unpacked *unpacked,
                                    bt_pattern *patterns, integer p, bt_entry *entries,
                                    integer begin, integer end) =
      is_appended{A, B}(unpacked, m, patterns, p, entries, begin, end) &&
      same_classes{A, B}(classes, m) && keeps_other_bins{A, B}(classes, entries, begin, end, p) &&
      (\at(patterns[p].repeat, B) > 1 ==> refuses_own{B}(classes, capacity, entries, begin, end, p)) &&
      refuse_the_rest{A}(classes, m, capacity, unpacked, p, entries, begin) &&
      is_first_fit{A}(classes, capacity, patterns, entries, begin) ==>
        is_first_fit{B}(classes, capacity, patterns, entries, end);
    lemma first_fit_step{A, B}:
      \forall bt_class *classes, bt_unpacked *unpacked, bt_pattern *patterns, bt_entry *entries,
              integer m, capacity, p, begin, end;
        stays_first_fit{A, B}(classes, m, capacity, unpacked, patterns, p, entries, begin, end);
*/

/*@ requires memory: \valid(patterns + p) && \valid(size) && BT_SIZE_SET;
    requires bounds: size->bins <= BT_MAX_JOBS && repeat <= BT_MAX_JOBS && p < BT_MAX_JOBS;
    requires apart: \separated(\base_addr(classes), \base_addr(patterns), \base_addr(entries),
                               \base_addr(size));
    terminates \true;
    assigns patterns[p], *size;
    ensures set: BT_SIZE_SET && \initialized(&patterns[p].repeat);
    ensures size: size->bins == \old(size->bins) + repeat && size->patterns == p + 1 &&
                  size->entries == end;
    ensures pattern: patterns[p].repeat == repeat && patterns[p].begin == begin &&
                     patterns[p].end == end;
    ensures same: same_entries{Pre, Post}(entries, end) && same_patterns{Pre, Post}(patterns, p) &&
                  same_classes{Pre, Post}(classes, m);
*/
static void note_pattern(bt_pattern *patterns, uint32_t p, uint32_t repeat, uint32_t begin,
                         uint32_t end, bt_packing *size)
/*@ ghost (const bt_class *classes, uint32_t m, const bt_entry *entries) */ {
  size->bins += repeat;
  size->patterns = p + 1;
  size->entries = end;
  patterns[p].repeat = repeat;
  patterns[p].begin = begin;
  patterns[p].end = end;
}

/* Records the bin just filled as pattern p, and takes its items out of the unpacked. */
/*@ requires unpacked: is_unpacked(unpacked, m) && unpacked_set(unpacked, m);
    requires size: \valid(size) && BT_SIZE_SET && size->bins <= BT_MAX_JOBS;
    requires room: \valid(patterns + p) && p < BT_MAX_JOBS;
    requires entries: entries_set(entries, end) && \valid_read(entries + (0 .. end - 1));
    requires bin: is_bin(unpacked, m, entries, begin, end, p) && begin < end;
    requires apart: BT_SO_FAR_APART;
    terminates \true;
    assigns unpacked[0 .. m - 1], patterns[p], *size;
    ensures set: unpacked_set(unpacked, m) && BT_SIZE_SET && \initialized(&patterns[p].repeat);
    ensures unpacked: is_unpacked(unpacked, m);
    ensures size: size->bins == \old(size->bins) + patterns[p].repeat && size->patterns == p + 1 &&
                  size->entries == end;
    ensures pattern: patterns[p].repeat >= 1 && patterns[p].begin == begin &&
                     patterns[p].end == end;
    ensures same: same_entries{Pre, Post}(entries, end) && same_patterns{Pre, Post}(patterns, p);
    ensures classes: same_classes{Pre, Post}(classes, m);
    ensures level: keeps_level{Pre, Post}(classes, entries, end, m, p + 1);
    ensures taken: is_taken{Pre, Post}(unpacked, m, patterns, entries, begin, end, patterns[p].repeat);
*/
static void record_pattern(bt_unpacked *unpacked, bt_pattern *patterns, uint32_t p,
                           const bt_entry *entries, uint32_t begin, uint32_t end, bt_packing *size)
/*@ ghost (const bt_class *classes, uint32_t m) */ {
  uint32_t repeat = 0;
  repeat = bt_bin_repeats(unpacked, entries, begin, end) /*@ ghost (m, p) */;
  note_pattern(patterns, p, repeat, begin, end, size) /*@ ghost (classes, m, entries) */;
  //@ assert allowed: unpacked_allows(unpacked, entries, begin, end, repeat);
  bt_bin_take(unpacked, entries, begin, end, repeat) /*@ ghost (m, patterns, p) */;
  //@ assert keeps_sums{Pre, Here}(classes, patterns, entries, end, m, p + 1);
}

/*@ requires classes: classes_set(classes, m) && is_decreasing(classes, m, capacity);
    requires unpacked: is_unpacked(unpacked, m) && unpacked_set(unpacked, m);
    requires first: first < m && unpacked[first].left > 0 &&
                    \forall integer c; 0 <= c < first ==> unpacked[c].left == 0;
    requires size: \valid(size) && BT_SIZE_SET && leaves_room(unpacked, m, size, room);
    requires room: has_room(patterns, entries, room);
    requires entries: entries_set(entries, begin) && are_entries(entries, begin, m, p);
    requires repeats_set: repeats_set(patterns, p);
    requires place: size->patterns == p && size->entries == begin;
    requires empty: \forall integer c; level(classes, entries, begin, p, c) == 0;
    requires apart: BT_SO_FAR_APART;
    terminates \true;
    assigns unpacked[0 .. m - 1], patterns[0 .. room - 1], entries[0 .. room - 1], *size;
    ensures set: unpacked_set(unpacked, m) && BT_SIZE_SET;
    ensures entries_set: entries_set(entries, size->entries);
    ensures repeats_set: repeats_set(patterns, size->patterns);
    ensures unpacked: is_unpacked(unpacked, m);
    ensures size: size->bins == \old(size->bins) + patterns[p].repeat && size->patterns == p + 1 &&
      patterns[p].repeat >= 1 && begin == patterns[p].begin < patterns[p].end == size->entries;
    ensures room: leaves_room(unpacked, m, size, room);
    ensures same_entries: same_entries{Pre, Post}(entries, begin);
    ensures same_patterns: same_patterns{Pre, Post}(patterns, p);
    ensures same_classes: same_classes{Pre, Post}(classes, m);
    ensures entries: are_new_entries{Pre, Post}(unpacked, m, entries, begin, size->entries, p);
    ensures taken: \forall integer c; 0 <= c < m ==>
      unpacked[c].left <= \old(unpacked[c].left) &&
      unpacked[c].left + packed(patterns, entries, size->entries, c) ==
        \old(unpacked[c].left) + packed(patterns, entries, begin, c);
    ensures others: keeps_other_bins{Pre, Post}(classes, entries, begin, size->entries, p);
    ensures fits: level(classes, entries, size->entries, p, m) <= capacity;
    ensures refuses_rest: \forall integer c; 0 <= c < m && unpacked[c].left > 0 ==>
      level(classes, entries, size->entries, p, c) + classes[c].height > capacity;
    ensures refuses_own: patterns[p].repeat > 1 ==>
      refuses_own(classes, capacity, entries, begin, size->entries, p);
*/
static void write_pattern(const bt_class *classes, uint32_t m, uint64_t capacity,
                          bt_unpacked *unpacked, uint32_t shift, uint32_t first,
                          bt_pattern *patterns, uint32_t p, bt_entry *entries, uint32_t begin,
                          bt_packing *size) /*@ ghost (uint32_t room) */ {
  uint32_t end = 0;
  end = bt_bin_fill(classes, m, capacity, unpacked, shift, first, entries, begin,
                    p) /*@ ghost (room) */;
  //@ assert same_bins: size->bins == \at(size->bins, Pre);
  //@ assert same_patterns: same_patterns{Pre, Here}(patterns, p);
  //@ assert entries: are_entries(entries, end, m, p + 1);
  //@ assert refuses_leftovers(classes, m, capacity, unpacked, entries, begin, end, p);
  record_pattern(unpacked, patterns, p, entries, begin, end, size) /*@ ghost (classes, m) */;
}

/*@ requires classes: classes_set(classes, m) && is_decreasing(classes, m, capacity);
    requires unpacked: is_unpacked(unpacked, m) && unpacked_set(unpacked, m);
    requires first: first < m && unpacked[first].left > 0 &&
                    \forall integer c; 0 <= c < first ==> unpacked[c].left == 0;
    requires size: \valid(size) && BT_SIZE_SET && leaves_room(unpacked, m, size, room);
    requires room: has_room(patterns, entries, room);
    requires entries: entries_set(entries, size->entries) &&
                      are_entries(entries, size->entries, m, size->patterns);
    requires repeats_set: repeats_set(patterns, size->patterns);
    requires counted: are_counted(patterns, size);
    requires accounted: is_accounted(classes, m, unpacked, patterns, entries, size->entries);
    requires within: are_within(classes, m, capacity, size->patterns, entries, size->entries);
    requires refuse:
      refuse_the_rest(classes, m, capacity, unpacked, size->patterns, entries, size->entries);
    requires first_fit: is_first_fit(classes, capacity, patterns, entries, size->entries);
    requires grouped: is_grouped(patterns, size->patterns, entries, size->entries);
    requires apart: BT_SO_FAR_APART;
    terminates \true;
    assigns unpacked[0 .. m - 1], patterns[0 .. room - 1], entries[0 .. room - 1], *size;
    ensures classes: is_decreasing(classes, m, capacity);
    ensures unpacked: is_unpacked(unpacked, m) && unpacked_set(unpacked, m);
    ensures first: \forall integer c; 0 <= c < first ==> unpacked[c].left == 0;
    ensures size: BT_SIZE_SET && leaves_room(unpacked, m, size, room) &&
                  size->entries > \old(size->entries);
    ensures entries_set: entries_set(entries, size->entries);
    ensures repeats_set: repeats_set(patterns, size->patterns);
    ensures entries: are_entries(entries, size->entries, m, size->patterns);
    ensures counted: are_counted(patterns, size);
    ensures accounted: is_accounted(classes, m, unpacked, patterns, entries, size->entries);
    ensures within: are_within(classes, m, capacity, size->patterns, entries, size->entries);
    ensures refuse:
      refuse_the_rest(classes, m, capacity, unpacked, size->patterns, entries, size->entries);
    ensures first_fit: is_first_fit(classes, capacity, patterns, entries, size->entries);
    ensures grouped: is_grouped(patterns, size->patterns, entries, size->entries);
*/
static void add_pattern(const bt_class *classes, uint32_t m, uint64_t capacity,
                        bt_unpacked *unpacked, uint32_t shift, uint32_t first, bt_pattern *patterns,
                        bt_entry *entries, bt_packing *size)
/*@ ghost (uint32_t room) */ {
  const uint32_t p = size->patterns, begin = size->entries;
  write_pattern(classes, m, capacity, unpacked, shift, first, patterns, p, entries, begin, size)
      /*@ ghost (room) */;
  //@ assert keeps_sums{Pre, Here}(classes, patterns, entries, begin, m, p);
  //@ assert bins: size->bins == bin_count(patterns, p + 1);
  //@ assert repeats: \forall integer q; 0 <= q <= p ==> patterns[q].repeat >= 1;
  //@ assert stays_grouped{Pre, Here}(unpacked, m, patterns, p, entries, begin, size->entries);
  /*@ assert stays_first_fit{Pre, Here}(classes, m, capacity, unpacked, patterns, p, entries, begin,
                                        size->entries); */
}

/*@ requires unpacked: \valid_read(unpacked + (0 .. m - 1)) && unpacked_set(unpacked, m);
    requires used_up: first <= m && \forall integer c; 0 <= c < first ==> unpacked[c].left == 0;
    terminates \true;
    assigns \nothing;
    ensures first: \result <= m && (\result < m ==> unpacked[\result].left > 0) &&
                   \forall integer c; 0 <= c < \result ==> unpacked[c].left == 0;
*/
static uint32_t first_left(const bt_unpacked *unpacked, uint32_t m, uint32_t first) {
  /*@ loop invariant used_up: first <= m && \forall integer c; 0 <= c < first ==> unpacked[c].left == 0;
      loop assigns first;
      loop variant m - first;
  */
  while (first < m && unpacked[first].left == 0)
    first++;
  return first;
}

/*@ requires so_far: is_so_far(BT_SO_FAR) && so_far_set(BT_SO_FAR);
    requires unpacked: is_unpacked(unpacked, m) && leaves_room(unpacked, m, size, room);
    BT_FFD_CONTRACT;
*/
static void pack_the_rest(const bt_class *classes, uint32_t m, uint64_t capacity,
                          bt_unpacked *unpacked, uint32_t shift, bt_pattern *patterns,
                          bt_entry *entries, bt_packing *size) /*@ ghost (uint32_t room) */ {
  uint32_t first = 0;
  first = first_left(unpacked, m, first);
  /*@ loop invariant classes: is_decreasing(classes, m, capacity);
      loop invariant unpacked: is_unpacked(unpacked, m) && unpacked_set(unpacked, m);
      loop invariant first: first <= m && (first < m ==> unpacked[first].left > 0) &&
                            \forall integer c; 0 <= c < first ==> unpacked[c].left == 0;
      loop invariant size: BT_SIZE_SET && leaves_room(unpacked, m, size, room);
      loop invariant entries: entries_set(entries, size->entries) &&
                              are_entries(entries, size->entries, m, size->patterns);
      loop invariant repeats_set: repeats_set(patterns, size->patterns);
      loop invariant counted: are_counted(patterns, size);
      loop invariant accounted: is_accounted(classes, m, unpacked, patterns, entries, size->entries);
      loop invariant within:
        are_within(classes, m, capacity, size->patterns, entries, size->entries);
      loop invariant refuse:
        refuse_the_rest(classes, m, capacity, unpacked, size->patterns, entries, size->entries);
      loop invariant first_fit: is_first_fit(classes, capacity, patterns, entries, size->entries);
      loop invariant grouped: is_grouped(patterns, size->patterns, entries, size->entries);
      loop assigns first, *size, unpacked[0 .. m - 1], patterns[0 .. room - 1], entries[0 .. room - 1];
      loop variant room - size->entries;
  */
  for (; first != m; first = first_left(unpacked, m, first)) {
    //@ assert classes_set: classes_set(classes, m);
    add_pattern(classes, m, capacity, unpacked, shift, first, patterns, entries,
                size) /*@ ghost (room) */;
  }
  //@ ghost const uint32_t bins = size->bins, pattern_count = size->patterns, count = size->entries;
  //@ assert classes_set: classes_set(classes, m);
  //@ assert so_far: is_so_far(BT_SO_FAR);
  /*@ assert witness: \forall integer p; 0 <= p < size->patterns ==>
        entries[patterns[p].begin].pattern == p; */
  //@ assert not_empty: none_is_empty(patterns, size->patterns, entries, size->entries);
  //@ ghost bt_lemma_1(classes, m, capacity, bins, patterns, pattern_count, entries, count);
}

void bt_ffd(const bt_class *classes, uint32_t m, uint64_t capacity, bt_unpacked *unpacked,
            bt_pattern *patterns, bt_entry *entries, bt_packing *size)
/*@ ghost (uint32_t room) */ {
  const uint32_t shift = 0 + bt_unpacked_shift(classes, m);
  bt_unpacked_fill(classes, m, unpacked, shift);
  size->bins = 0;
  size->patterns = 0;
  size->entries = 0;
  //@ assert unpacked_set: unpacked_set(unpacked, m);
  //@ assert same_classes: same_classes{Pre, Here}(classes, m);
  //@ assert classes_set: classes_set(classes, m);
  //@ assert decreasing: is_decreasing(classes, m, capacity);
  pack_the_rest(classes, m, capacity, unpacked, shift, patterns, entries, size) /*@ ghost (room) */;
}

void bt_ffd_resume(const bt_class *classes, uint32_t m, uint64_t capacity, bt_unpacked *unpacked,
                   bt_pattern *patterns, bt_entry *entries, bt_packing *size)
/*@ ghost (uint32_t room) */ {
  const uint32_t shift = 0 + bt_unpacked_shift(classes, m);
  //@ ghost bt_lemma_items_so_far(classes, m, capacity, unpacked, patterns, entries, size);
  bt_unpacked_reset(unpacked, m);
  //@ assert same: same_so_far{Pre, Here}(BT_SO_FAR);
  //@ assert keeps_so_far{Pre, Here}(BT_SO_FAR);
  //@ assert set: so_far_set(BT_SO_FAR);
  //@ ghost bt_lemma_items_so_far(classes, m, capacity, unpacked, patterns, entries, size);
  pack_the_rest(classes, m, capacity, unpacked, shift, patterns, entries, size) /*@ ghost (room) */;
}
