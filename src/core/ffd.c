#include "core/ffd.h"

#include "core/bin.h"
#include "core/lemmas/lemma_1.h"

/*@ // FFD's bins so far: a packing of what has left the stock, with no room for what remains.
    predicate is_accounted(bt_class *classes, integer m, bt_stock *stock, bt_pattern *patterns,
                           bt_entry *entries, integer count) =
      \forall integer c; 0 <= c < m ==>
        stock[c].left + packed(patterns, entries, count, c) == classes[c].count;

    predicate are_within(bt_class *classes, integer m, integer capacity, integer pattern_count,
                         bt_entry *entries, integer count) =
      (\forall integer p; level(classes, entries, count, p, m) <= capacity) &&
      (\forall integer p, c; p >= pattern_count ==> level(classes, entries, count, p, c) == 0);

    predicate refuse_the_rest(bt_class *classes, integer m, integer capacity, bt_stock *stock,
                              integer pattern_count, bt_entry *entries, integer count) =
      \forall integer p, c; 0 <= p < pattern_count && 0 <= c < m && stock[c].left > 0 ==>
        level(classes, entries, count, p, c) + classes[c].height > capacity;

    predicate are_counted(bt_pattern *patterns, bt_packing *size) =
      size->bins == bin_count(patterns, size->patterns) &&
      \forall integer p; 0 <= p < size->patterns ==> patterns[p].repeat >= 1;

    predicate leaves_room(bt_stock *stock, integer m, bt_packing *size, integer room) =
      0 <= size->patterns <= size->entries && 0 <= size->bins && 0 <= stock_total(stock, m) &&
      size->entries + stock_total(stock, m) <= room && size->bins + stock_total(stock, m) <= room;

    predicate size_set(bt_packing *size) =
      \initialized(&size->bins) && \initialized(&size->patterns) && \initialized(&size->entries);
*/

/* Records the bin just filled as pattern p, and takes its items out of the stock. */
/*@ requires stock: is_stock(stock, m) && stock_set(stock, m);
    requires size: \valid(size) && size_set(size) && leaves_room(stock, m, size, room) &&
                   size->patterns == p && size->entries == begin;
    requires room: has_room(patterns, entries, room) && begin < end <= room;
    requires entries: entries_set(entries, end) && are_entries(entries, begin, m, p);
    requires bin: is_bin(stock, m, entries, begin, end, p);
    requires counted: are_counted(patterns, size);
    requires apart: \separated(\base_addr(classes), \base_addr(stock), \base_addr(patterns),
                               \base_addr(entries), \base_addr(size));
    terminates \true;
    assigns stock[0 .. m - 1], patterns[p], *size;
    ensures stock: is_stock(stock, m) && stock_set(stock, m);
    ensures size: size_set(size) && leaves_room(stock, m, size, room) &&
                  size->patterns == p + 1 && size->entries == end;
    ensures pattern: patterns[p].begin == begin && patterns[p].end == end;
    ensures counted: are_counted(patterns, size);
    ensures same_level: \forall integer q, c;
      level(classes, entries, end, q, c) == \old(level(classes, entries, end, q, c));
    ensures taken: \forall integer c; 0 <= c < m ==>
      stock[c].left <= \old(stock[c].left) &&
      stock[c].left + packed(patterns, entries, end, c) ==
        \old(stock[c].left + packed(patterns, entries, begin, c));
    ensures each: \forall integer e; begin <= e < end ==>
      stock[\old(entries[e].class_index)].left + patterns[p].repeat - 1 <=
        \old(stock[entries[e].class_index].left - entries[e].copies);
*/
static void record_pattern(bt_stock *stock, bt_pattern *patterns, uint32_t p,
                           const bt_entry *entries, uint32_t begin, uint32_t end, bt_packing *size)
/*@ ghost (const bt_class *classes, uint32_t m, uint32_t room) */ {
  uint32_t repeat = 0;
  repeat = bt_bin_repeats(stock, entries, begin, end) /*@ ghost (m, p) */;
  const uint64_t bins = (uint64_t)size->bins + repeat;
  patterns[p].repeat = repeat;
  patterns[p].begin = begin;
  patterns[p].end = end;
  /*@ assert same_bin: same_entries{Pre, Here}(entries, end); */
  bt_bin_take(stock, entries, begin, end, repeat) /*@ ghost (m, patterns, p) */;
  //@ ghost taken:;
  size->bins = (uint32_t)bins;
  size->patterns = p + 1;
  size->entries = end;
  /*@ assert same_entries: same_entries{Pre, Here}(entries, end); */
  /*@ assert same_repeats: \forall integer q; 0 <= q <= p ==>
        patterns[q].repeat == \at(patterns[q].repeat, taken) &&
        patterns[q].repeat == (q < p ? \at(patterns[q].repeat, Pre) : repeat); */
  /*@ ghost
    /@ loop invariant 0 <= e <= end;
       loop invariant same_level: \forall integer q, c;
         level(classes, entries, e, q, c) == level{Pre}(classes, entries, e, q, c);
       loop invariant same_packed: \forall integer c;
         packed(patterns, entries, e, c) == packed{taken}(patterns, entries, e, c);
       loop assigns e;
       loop variant end - e; @/
    for (uint32_t e = 0; e != end; e++) {}
    /@ loop invariant 0 <= e <= begin;
       loop invariant earlier_packed: \forall integer c;
         packed{taken}(patterns, entries, e, c) == packed{Pre}(patterns, entries, e, c);
       loop assigns e;
       loop variant begin - e; @/
    for (uint32_t e = 0; e != begin; e++) {}
    /@ loop invariant same_bins: 0 <= q <= p && bin_count(patterns, q) == bin_count{Pre}(patterns, q);
       loop assigns q;
       loop variant p - q; @/
    for (uint32_t q = 0; q != p; q++) {}
  */
}

/*@ requires classes: classes_set(classes, m) && is_decreasing(classes, m, capacity);
    requires stock: is_stock(stock, m) && stock_set(stock, m);
    requires first: first < m && stock[first].left > 0 &&
                    \forall integer c; 0 <= c < first ==> stock[c].left == 0;
    requires size: \valid(size) && size_set(size) && leaves_room(stock, m, size, room);
    requires room: has_room(patterns, entries, room);
    requires entries: entries_set(entries, size->entries) &&
                      are_entries(entries, size->entries, m, size->patterns);
    requires counted: are_counted(patterns, size);
    requires accounted: is_accounted(classes, m, stock, patterns, entries, size->entries);
    requires within: are_within(classes, m, capacity, size->patterns, entries, size->entries);
    requires refuse:
      refuse_the_rest(classes, m, capacity, stock, size->patterns, entries, size->entries);
    requires first_fit: is_first_fit(classes, capacity, patterns, entries, size->entries);
    requires grouped: is_grouped(patterns, size->patterns, entries, size->entries);
    requires apart: \separated(\base_addr(classes), \base_addr(stock), \base_addr(patterns),
                               \base_addr(entries), \base_addr(size));
    terminates \true;
    assigns stock[0 .. m - 1], patterns[0 .. room - 1], entries[0 .. room - 1], *size;
    ensures classes: classes_set(classes, m) && is_decreasing(classes, m, capacity);
    ensures stock: is_stock(stock, m) && stock_set(stock, m);
    ensures first: \forall integer c; 0 <= c < first ==> stock[c].left == 0;
    ensures size: size_set(size) && leaves_room(stock, m, size, room) &&
                  size->entries > \old(size->entries);
    ensures entries: entries_set(entries, size->entries) &&
                     are_entries(entries, size->entries, m, size->patterns);
    ensures counted: are_counted(patterns, size);
    ensures accounted: is_accounted(classes, m, stock, patterns, entries, size->entries);
    ensures within: are_within(classes, m, capacity, size->patterns, entries, size->entries);
    ensures refuse:
      refuse_the_rest(classes, m, capacity, stock, size->patterns, entries, size->entries);
    ensures first_fit: is_first_fit(classes, capacity, patterns, entries, size->entries);
    ensures grouped: is_grouped(patterns, size->patterns, entries, size->entries);
*/
static void add_pattern(const bt_class *classes, uint32_t m, uint64_t capacity, bt_stock *stock,
                        uint32_t first, bt_pattern *patterns, bt_entry *entries, bt_packing *size)
/*@ ghost (uint32_t room) */ {
  const uint32_t p = size->patterns, begin = size->entries;
  uint32_t end = 0;
  end = bt_bin_fill(classes, m, capacity, stock, first, entries, begin, p) /*@ ghost (room) */;
  //@ ghost filled:;
  /*@ assert earlier: same_entries{Pre, Here}(entries, begin); */
  /*@ ghost
    /@ loop invariant 0 <= e <= begin;
       loop invariant same_packed: \forall integer c;
         packed(patterns, entries, e, c) == packed{Pre}(patterns, entries, e, c);
       loop assigns e;
       loop variant begin - e; @/
    for (uint32_t e = 0; e != begin; e++) {}
    /@ loop invariant same_bins: 0 <= q <= p && bin_count(patterns, q) == bin_count{Pre}(patterns, q);
       loop assigns q;
       loop variant p - q; @/
    for (uint32_t q = 0; q != p; q++) {}
  */
  record_pattern(stock, patterns, p, entries, begin, end, size) /*@ ghost (classes, m, room) */;
  /*@ assert same_entries: same_entries{filled, Here}(entries, end); */
  /*@ assert same_classes: same_classes{Pre, Here}(classes, m) && same_classes{Pre, filled}(classes, m); */
  /*@ assert same_patterns: \forall integer q; 0 <= q < p ==>
        patterns[q].repeat == \at(patterns[q].repeat, Pre) &&
        patterns[q].begin == \at(patterns[q].begin, Pre) &&
        patterns[q].end == \at(patterns[q].end, Pre); */
  /*@ assert refuses_rest: \forall integer c; 0 <= c < m && stock[c].left > 0 ==>
        level(classes, entries, end, p, c) + classes[c].height > capacity; */
  /*@ assert refuses_own: \forall integer e; begin <= e < end && patterns[p].repeat > 1 ==>
        level(classes, entries, end, p, entries[e].class_index) + classes[entries[e].class_index].height > capacity; */
  /*@ assert refused_before: \forall integer e, q; begin <= e < end && 0 <= q < p ==>
        level(classes, entries, end, q, entries[e].class_index) + classes[entries[e].class_index].height > capacity; */
}

void bt_ffd(const bt_class *classes, uint32_t m, uint64_t capacity, bt_stock *stock,
            bt_pattern *patterns, bt_entry *entries, bt_packing *size)
/*@ ghost (uint32_t room) */ {
  bt_stock_fill(classes, m, stock);
  size->bins = 0;
  size->patterns = 0;
  size->entries = 0;
  //@ assert same_classes: same_classes{Pre, Here}(classes, m);
  /*@ loop invariant classes: classes_set(classes, m) && is_decreasing(classes, m, capacity);
      loop invariant stock: is_stock(stock, m) && stock_set(stock, m);
      loop invariant first: first <= m && \forall integer c; 0 <= c < first ==> stock[c].left == 0;
      loop invariant size: size_set(size) && leaves_room(stock, m, size, room);
      loop invariant entries: entries_set(entries, size->entries) &&
                              are_entries(entries, size->entries, m, size->patterns);
      loop invariant counted: are_counted(patterns, size);
      loop invariant accounted: is_accounted(classes, m, stock, patterns, entries, size->entries);
      loop invariant within:
        are_within(classes, m, capacity, size->patterns, entries, size->entries);
      loop invariant refuse:
        refuse_the_rest(classes, m, capacity, stock, size->patterns, entries, size->entries);
      loop invariant first_fit: is_first_fit(classes, capacity, patterns, entries, size->entries);
      loop invariant grouped: is_grouped(patterns, size->patterns, entries, size->entries);
      loop assigns first, *size, stock[0 .. m - 1], patterns[0 .. room - 1], entries[0 .. room - 1];
      loop variant m - first + room - size->entries;
  */
  for (uint32_t first = 0; first != m;) {
    if (stock[first].left == 0)
      first++;
    else
      add_pattern(classes, m, capacity, stock, first, patterns, entries, size) /*@ ghost (room) */;
  }
  /*@ assert witness: \forall integer p; 0 <= p < size->patterns ==>
        entries[patterns[p].begin].pattern == p; */
  //@ assert not_empty: none_is_empty(patterns, size->patterns, entries, size->entries);
  /*@ ghost bt_lemma_1(classes, m, capacity, size->bins, patterns, size->patterns, entries,
                       size->entries); */
}
