#include "certificate/lemmas/stretch_costs.h"

#include "lemmas/machine.h"
#include "lemmas/products.acsl"

/*@ // The slots of its window before time t in which job j does not run.
    logic integer skipped(bt_job *jobs, bt_row *rows, integer m, integer j, integer t) =
      overlap(jobs, j, -BT_TIME_LIMIT, t) - received(rows, m, j, t);

    logic integer missed(bt_job *jobs, bt_row *rows, integer m, integer j, integer start,
                         integer end) = overlap(jobs, j, start, end) - ran(rows, m, j, start, end);

    predicate caps(integer slots, integer used, integer unused, integer cost, integer price) =
      0 <= used && 0 <= unused && slots == used + unused ==>
      slots * capped(price, cost) <= used * cost + unused * price;

    lemma capping: \forall integer slots, used, unused, cost, price;
      distributes(used, unused, slots, capped(price, cost)) &&
      multiplies(capped(price, cost), cost, used) &&
      multiplies(capped(price, cost), price, unused) ==>
      caps(slots, used, unused, cost, price);
*/

#define COST(s) slot_cost(jobs, capacity, terms, stretches[s].first_term, stretches[s].end_term, j)

/*@ ghost
  void bt_lemma_term_cost(const bt_job *jobs, int64_t n, int64_t capacity, const bt_term *terms,
                          int64_t term_count, int64_t first, int64_t end, int64_t i, int64_t j) {
    const int64_t rule = terms[i].rule;
    const int64_t k = terms[i].parameter;
    bt_lemma_weight(jobs, n, capacity, rule, k, j);
    /@ assert \let w = weight(jobs, capacity, rule, k, j);
         multiplies(0, terms[i].share, w) &&
         divides(terms[i].share * w, scale(jobs, capacity, rule, k)); @/
    /@ assert \let unit = scale(jobs, capacity, rule, k);
         same_product(term_cost(jobs, capacity, terms, i, j), unit,
                      terms[i].share * weight(jobs, capacity, rule, k, j) / unit, unit); @/
  }

  void bt_lemma_slot_cost(const bt_job *jobs, int64_t n, int64_t capacity, const bt_term *terms,
                          int64_t term_count, int64_t first, int64_t end, int64_t from, int64_t to,
                          int64_t j) {
    /@ loop invariant from <= i <= to;
       loop invariant slot_cost(jobs, capacity, terms, first, from, j) <=
                      slot_cost(jobs, capacity, terms, first, i, j);
       loop assigns i;
       loop variant to - i;
    @/
    for (int64_t i = from; i != to; i++) {
      bt_lemma_term_cost(jobs, n, capacity, terms, term_count, first, end, i, j);
    }
  }

  /@ requires BT_HAS_VALID_STRETCHES && 0 <= s < count && 0 <= j < n;
     terminates \true;
     assigns \nothing;
     ensures BT_IS_STRETCH(s) && 0 <= COST(s);
  @/
  static void cost_sign(const bt_job *jobs, int64_t n, int64_t capacity,
                        const bt_stretch *stretches, int64_t count, const bt_term *terms,
                        int64_t term_count, int64_t s, int64_t j) {
    /@ assert BT_IS_STRETCH(s); @/
    const int64_t first = stretches[s].first_term;
    const int64_t end = stretches[s].end_term;
    bt_lemma_slot_cost(jobs, n, capacity, terms, term_count, first, end, first, end, j);
  }

  void bt_lemma_charge(const bt_job *jobs, int64_t n, int64_t capacity, const bt_stretch *stretches,
                       int64_t count, const bt_term *terms, int64_t term_count, int64_t from,
                       int64_t to, int64_t j, int64_t price) {
    /@ loop invariant from <= s <= to;
       loop invariant charge(jobs, capacity, stretches, from, terms, j, price) <=
                      charge(jobs, capacity, stretches, s, terms, j, price);
       loop assigns s;
       loop variant to - s;
    @/
    for (int64_t s = from; s != to; s++) {
      cost_sign(jobs, n, capacity, stretches, count, terms, term_count, s, j);
      /@ assert multiplies(0, overlap(jobs, j, stretches[s].start, stretches[s].end),
                           capped(price, COST(s))); @/
    }
  }

  /@ requires -BT_TIME_LIMIT <= t <= start <= end <= BT_TIME_LIMIT && 0 <= price;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(0 <= ran(rows, m, j, start, end) <= overlap(jobs, j, start, end));
     ensures BT_ALWAYS(skipped(jobs, rows, m, j, t) * price +
                       missed(jobs, rows, m, j, start, end) * price <=
                       skipped(jobs, rows, m, j, end) * price);
  @/
  static void skip_more(const bt_job *jobs, int64_t n, int64_t capacity, int64_t j, int64_t price,
                        int64_t t, int64_t start, int64_t end) {
    bt_lemma_ran(jobs, n, capacity, j, t, start);
    bt_lemma_ran(jobs, n, capacity, j, start, end);
    /@ assert overlap(jobs, j, -BT_TIME_LIMIT, t) + overlap(jobs, j, t, start) +
              overlap(jobs, j, start, end) == overlap(jobs, j, -BT_TIME_LIMIT, end); @/
    /@ assert BT_ALWAYS(multiplies_sum(skipped(jobs, rows, m, j, t),
         missed(jobs, rows, m, j, start, end), skipped(jobs, rows, m, j, end), price)); @/
  }

  /@ requires BT_HAS_INSTANCE && 0 <= j < n && -BT_TIME_LIMIT <= t <= BT_TIME_LIMIT && 0 <= price;
     terminates \true;
     assigns \nothing;
     ensures BT_ALWAYS(skipped(jobs, rows, m, j, -BT_TIME_LIMIT) * price == 0);
     ensures BT_ALWAYS(skipped(jobs, rows, m, j, t) * price <= slack(jobs, j) * price);
  @/
  static void skip_range(const bt_job *jobs, int64_t n, int64_t capacity, int64_t j, int64_t price,
                         int64_t t) {
    /@ assert is_job(jobs, j, capacity); @/
    bt_lemma_ran(jobs, n, capacity, j, t, BT_TIME_LIMIT);
    /@ assert BT_ALWAYS(skipped(jobs, rows, m, j, t) <= slack(jobs, j)); @/
    /@ assert BT_ALWAYS(distributes(0, 0, skipped(jobs, rows, m, j, -BT_TIME_LIMIT), price) &&
                        multiplies(skipped(jobs, rows, m, j, t), slack(jobs, j), price)); @/
  }

  void bt_lemma_price(const bt_job *jobs, int64_t n, int64_t capacity, const bt_stretch *stretches,
                      int64_t count, const bt_term *terms, int64_t term_count, int64_t j,
                      int64_t price) {
    int64_t t = -BT_TIME_LIMIT;
    skip_range(jobs, n, capacity, j, price, t);
    /@ loop invariant 0 <= s <= count;
       loop invariant t == stretched_end(stretches, s) && -BT_TIME_LIMIT <= t <= BT_TIME_LIMIT;
       loop invariant BT_ALWAYS(0 <= job_cost(jobs, capacity, stretches, s, terms, rows, m, j));
       loop invariant BT_ALWAYS(charge(jobs, capacity, stretches, s, terms, j, price) <=
                                job_cost(jobs, capacity, stretches, s, terms, rows, m, j) +
                                skipped(jobs, rows, m, j, t) * price);
       loop assigns s, t;
       loop variant count - s;
    @/
    for (int64_t s = 0; s != count; s++) {
      cost_sign(jobs, n, capacity, stretches, count, terms, term_count, s, j);
      const int64_t start = stretches[s].start;
      const int64_t end = stretches[s].end;
      skip_more(jobs, n, capacity, j, price, t, start, end);
      /@ assert BT_ALWAYS(\let used = ran(rows, m, j, start, end);
           multiplies(0, used, COST(s)) &&
           caps(overlap(jobs, j, start, end), used, missed(jobs, rows, m, j, start, end), COST(s),
                price)); @/
      /@ assert BT_ALWAYS(overlap(jobs, j, start, end) * capped(price, COST(s)) <=
           ran(rows, m, j, start, end) * COST(s) + missed(jobs, rows, m, j, start, end) * price); @/
      /@ assert charge(jobs, capacity, stretches, s + 1, terms, j, price) ==
           charge(jobs, capacity, stretches, s, terms, j, price) +
           overlap(jobs, j, start, end) * capped(price, COST(s)); @/
      /@ assert BT_ALWAYS(job_cost(jobs, capacity, stretches, s + 1, terms, rows, m, j) ==
           job_cost(jobs, capacity, stretches, s, terms, rows, m, j) +
           ran(rows, m, j, start, end) * COST(s)); @/
      t = end;
    }
    skip_range(jobs, n, capacity, j, price, t);
  }
*/
