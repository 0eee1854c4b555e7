#include "certificate/lemmas/stretch_total.h"

#include "lemmas/machine.h"
#include "lemmas/products.acsl"

/*@ // What one term, and what a range of terms, charges the first n jobs in [from, to).
    logic integer term_total(bt_job *jobs, integer n, integer capacity, bt_term *terms, integer i,
                             bt_row *rows, integer m, integer from, integer to) =
      n <= 0 ? 0 : term_total(jobs, n - 1, capacity, terms, i, rows, m, from, to) +
                   ran(rows, m, n - 1, from, to) * term_cost(jobs, capacity, terms, i, n - 1);

    logic integer terms_total(bt_job *jobs, integer n, integer capacity, bt_term *terms,
                              integer first, integer end, bt_row *rows, integer m,
                              integer from, integer to) =
      n <= 0 ? 0 : terms_total(jobs, n - 1, capacity, terms, first, end, rows, m, from, to) +
        ran(rows, m, n - 1, from, to) * slot_cost(jobs, capacity, terms, first, end, n - 1);

    logic integer work_between(bt_job *jobs, integer n, integer capacity, integer rule, integer k,
                               bt_row *rows, integer m, integer from, integer to) =
      work(jobs, n, capacity, rule, k, rows, m, to) -
      work(jobs, n, capacity, rule, k, rows, m, from);

    logic integer busy_between(bt_row *rows, integer m, integer from, integer to) =
      busy_before(rows, m, to) - busy_before(rows, m, from);

    predicate keeps_ratio(integer cost, integer unit, integer share, integer w, integer slots) =
      0 <= slots && cost * unit <= share * w ==> (slots * cost) * unit <= (slots * w) * share;
    lemma keeping_ratio: \forall integer cost, unit, share, w, slots;
      multiplies(cost * unit, share * w, slots) ==> keeps_ratio(cost, unit, share, w, slots);

    predicate drops_unit(integer cost, integer unit, integer share, integer done, integer busy) =
      0 < unit && 0 <= share && cost * unit <= done * share && done <= busy * unit ==>
      cost <= busy * share;
    lemma dropping_unit: \forall integer cost, unit, share, done, busy;
      multiplies(done, busy * unit, share) && cancels(cost, busy * share, unit) ==>
      drops_unit(cost, unit, share, done, busy);
*/

#define SCALE scale(jobs, capacity, rule, k)
#define BUSY busy_between(rows, m, from, to)
#define WORK(j) work_between(jobs, j, capacity, rule, k, rows, m, from, to)
#define TERM_TOTAL(j) term_total(jobs, j, capacity, terms, i, rows, m, from, to)
#define TERMS_TOTAL(j, i) terms_total(jobs, j, capacity, terms, first, i, rows, m, from, to)

/*@ ghost
  void bt_lemma_no_stretches(const bt_job *jobs, int64_t n, int64_t capacity,
                             const bt_stretch *stretches, const bt_term *terms) {
    /@ loop invariant 0 <= j <= n && BT_ALWAYS(BT_TOTAL_COST(j, 0) == 0);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
    }
  }

  /@ requires 0 <= j;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(
       WORK(j + 1) == WORK(j) + ran(rows, m, j, from, to) * weight(jobs, capacity, rule, k, j));
  @/
  static void add_work(const bt_job *jobs, int64_t n, int64_t capacity, int64_t rule, int64_t k,
                       int64_t from, int64_t to, int64_t j) {
    /@ assert BT_ALWAYS(work(jobs, j + 1, capacity, rule, k, rows, m, from) ==
         work(jobs, j, capacity, rule, k, rows, m, from) +
         weight(jobs, capacity, rule, k, j) * received(rows, m, j, from)); @/
    /@ assert BT_ALWAYS(work(jobs, j + 1, capacity, rule, k, rows, m, to) ==
         work(jobs, j, capacity, rule, k, rows, m, to) +
         weight(jobs, capacity, rule, k, j) * received(rows, m, j, to)); @/
    /@ assert BT_ALWAYS(distributes(received(rows, m, j, from), ran(rows, m, j, from, to),
         received(rows, m, j, to), weight(jobs, capacity, rule, k, j))); @/
  }

  /@ requires BT_HAS_TERMS && first <= i < end && -BT_TIME_LIMIT <= from <= to <= BT_TIME_LIMIT;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(TERM_TOTAL(n) <= BUSY * terms[i].share);
  @/
  static void bound_term(const bt_job *jobs, int64_t n, int64_t capacity, const bt_term *terms,
                         int64_t term_count, int64_t first, int64_t end, int64_t i, int64_t from,
                         int64_t to) {
    const int64_t rule = terms[i].rule;
    const int64_t k = terms[i].parameter;
    const int64_t share = terms[i].share;
    /@ assert BT_ALWAYS(distributes(0, 0, TERM_TOTAL(0), SCALE) &&
                        distributes(0, 0, WORK(0), share)); @/
    /@ loop invariant 0 <= j <= n;
       loop invariant BT_ALWAYS(TERM_TOTAL(j) * SCALE <= WORK(j) * share);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
      bt_lemma_ran(jobs, n, capacity, j, from, to);
      bt_lemma_term_cost(jobs, n, capacity, terms, term_count, first, end, i, j);
      add_work(jobs, n, capacity, rule, k, from, to, j);
      /@ assert BT_ALWAYS(
           \let slots = ran(rows, m, j, from, to);
           \let cost = term_cost(jobs, capacity, terms, i, j);
           \let w = weight(jobs, capacity, rule, k, j);
           keeps_ratio(cost, SCALE, share, w, slots) &&
           distributes(TERM_TOTAL(j), slots * cost, TERM_TOTAL(j + 1), SCALE) &&
           distributes(WORK(j), slots * w, WORK(j + 1), share)); @/
    }
    bt_lemma_scale(jobs, n, capacity, rule, k);
    bt_lemma_work(jobs, n, capacity, rule, k, from, to);
    /@ assert BT_ALWAYS(
         distributes(busy_before(rows, m, from), BUSY, busy_before(rows, m, to), SCALE) &&
         drops_unit(TERM_TOTAL(n), SCALE, share, WORK(n), BUSY)); @/
  }

  /@ requires 0 <= n && first <= i;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(TERMS_TOTAL(n, first) == 0);
     ensures BT_ALWAYS(TERMS_TOTAL(n, i + 1) == TERMS_TOTAL(n, i) + TERM_TOTAL(n));
  @/
  static void add_term(const bt_job *jobs, int64_t n, int64_t capacity, const bt_term *terms,
                       int64_t first, int64_t i, int64_t from, int64_t to) {
    /@ loop invariant 0 <= j <= n;
       loop invariant BT_ALWAYS(TERMS_TOTAL(j, first) == 0);
       loop invariant BT_ALWAYS(TERMS_TOTAL(j, i + 1) == TERMS_TOTAL(j, i) + TERM_TOTAL(j));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert BT_ALWAYS(\let slots = ran(rows, m, j, from, to);
           distributes(0, 0, slot_cost(jobs, capacity, terms, first, first, j), slots) &&
           distributes(slot_cost(jobs, capacity, terms, first, i, j),
                       term_cost(jobs, capacity, terms, i, j),
                       slot_cost(jobs, capacity, terms, first, i + 1, j), slots)); @/
    }
  }

  /@ requires BT_HAS_TERMS && -BT_TIME_LIMIT <= from <= to <= BT_TIME_LIMIT;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(TERMS_TOTAL(n, end) <= shares(terms, first, end) * BUSY);
  @/
  static void bound_terms(const bt_job *jobs, int64_t n, int64_t capacity, const bt_term *terms,
                          int64_t term_count, int64_t first, int64_t end, int64_t from,
                          int64_t to) {
    add_term(jobs, n, capacity, terms, first, first, from, to);
    /@ assert BT_ALWAYS(distributes(0, 0, shares(terms, first, first), BUSY)); @/
    /@ loop invariant first <= i <= end;
       loop invariant BT_ALWAYS(TERMS_TOTAL(n, i) <= shares(terms, first, i) * BUSY);
       loop assigns i;
       loop variant end - i;
    @/
    for (int64_t i = first; i != end; i++) {
      add_term(jobs, n, capacity, terms, first, i, from, to);
      bound_term(jobs, n, capacity, terms, term_count, first, end, i, from, to);
      /@ assert BT_ALWAYS(distributes(shares(terms, first, i), terms[i].share,
                                      shares(terms, first, i + 1), BUSY)); @/
    }
  }

  /@ requires 0 <= n && 0 <= s && from == stretches[s].start && to == stretches[s].end;
     requires first == stretches[s].first_term && end == stretches[s].end_term;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(BT_TOTAL_COST(n, s + 1) == BT_TOTAL_COST(n, s) + TERMS_TOTAL(n, end));
  @/
  static void add_stretch(const bt_job *jobs, int64_t n, int64_t capacity,
                          const bt_stretch *stretches, const bt_term *terms, int64_t s,
                          int64_t first, int64_t end, int64_t from, int64_t to) {
    /@ loop invariant 0 <= j <= n;
       loop invariant BT_ALWAYS(
         BT_TOTAL_COST(j, s + 1) == BT_TOTAL_COST(j, s) + TERMS_TOTAL(j, end));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j != n; j++) {
      /@ assert BT_ALWAYS(job_cost(jobs, capacity, stretches, s + 1, terms, rows, m, j) ==
           job_cost(jobs, capacity, stretches, s, terms, rows, m, j) +
           ran(rows, m, j, from, to) * slot_cost(jobs, capacity, terms, first, end, j)); @/
      /@ assert BT_ALWAYS(TERMS_TOTAL(j + 1, end) == TERMS_TOTAL(j, end) +
           ran(rows, m, j, from, to) * slot_cost(jobs, capacity, terms, first, end, j)); @/
    }
  }

  void bt_lemma_stretch(const bt_job *jobs, int64_t n, int64_t capacity,
                        const bt_stretch *stretches, int64_t count, const bt_term *terms,
                        int64_t term_count, int64_t s, int64_t busy) {
    /@ assert BT_IS_STRETCH(s); @/
    const int64_t first = stretches[s].first_term;
    const int64_t end = stretches[s].end_term;
    const int64_t from = stretches[s].start;
    const int64_t to = stretches[s].end;
    bt_lemma_busy(jobs, n, capacity, s > 0 ? stretches[s - 1].end : -BT_TIME_LIMIT, from);
    /@ assert BT_ALWAYS(
         busy_before(rows, m, stretched_end(stretches, s)) <= busy_before(rows, m, from)); @/
    bt_lemma_busy(jobs, n, capacity, from, to);
    add_stretch(jobs, n, capacity, stretches, terms, s, first, end, from, to);
    bound_terms(jobs, n, capacity, terms, term_count, first, end, from, to);
    /@ assert BT_ALWAYS(multiplies(busy, BUSY, stretches[s].rigid.share) &&
         multiplies_sum(stretches[s].rigid.share, shares(terms, first, end), BT_SHARES, BUSY)); @/
  }
*/
