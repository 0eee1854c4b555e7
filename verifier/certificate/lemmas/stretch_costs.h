/* What the slots of a stretch certificate cost a job, in shares. */
#ifndef BT_VERIFIER_CERTIFICATE_LEMMAS_STRETCH_COSTS_H
#define BT_VERIFIER_CERTIFICATE_LEMMAS_STRETCH_COSTS_H

#include "certificate/certificate.h"
#include "lemmas/work.h"

/*@ predicate are_terms(bt_job *jobs, integer n, integer capacity, bt_term *terms, integer first,
                        integer end) =
      \forall integer i; first <= i < end ==> 0 <= terms[i].share <= BT_SHARES &&
        is_rule(jobs, n, capacity, terms[i].rule, terms[i].parameter);

    logic integer shares(bt_term *terms, integer first, integer end) =
      end <= first ? 0 : shares(terms, first, end - 1) + terms[end - 1].share;

    // Where the first `count` stretches end.
    logic integer stretched_end(bt_stretch *stretches, integer count) =
      count <= 0 ? -BT_TIME_LIMIT : stretches[count - 1].end;

    predicate is_stretch(bt_job *jobs, integer n, integer capacity, bt_stretch *stretches,
                         integer s, bt_term *terms, integer term_count) =
      \let first = stretches[s].first_term;
      \let end = stretches[s].end_term;
      -BT_TIME_LIMIT < stretches[s].start < stretches[s].end < BT_TIME_LIMIT &&
      -BT_TIME_LIMIT <= stretched_end(stretches, s) <= stretches[s].start &&
      0 <= first <= end <= term_count && are_terms(jobs, n, capacity, terms, first, end) &&
      is_rule(jobs, n, capacity, stretches[s].rigid.rule, stretches[s].rigid.parameter) &&
      0 <= stretches[s].rigid.share <= BT_SHARES &&
      stretches[s].rigid.share + shares(terms, first, end) <= BT_SHARES;

    predicate are_stretches(bt_job *jobs, integer n, integer capacity, bt_stretch *stretches,
                            integer count, bt_term *terms, integer term_count) =
      \forall integer s; 0 <= s < count ==>
        is_stretch(jobs, n, capacity, stretches, s, terms, term_count);

    logic integer term_cost(bt_job *jobs, integer capacity, bt_term *terms, integer i, integer j) =
      terms[i].share * weight(jobs, capacity, terms[i].rule, terms[i].parameter, j) /
      scale(jobs, capacity, terms[i].rule, terms[i].parameter);

    // What a slot with these terms costs job j.
    logic integer slot_cost(bt_job *jobs, integer capacity, bt_term *terms, integer first,
                            integer end, integer j) =
      end <= first ? 0 : slot_cost(jobs, capacity, terms, first, end - 1, j) +
                         term_cost(jobs, capacity, terms, end - 1, j);

    logic integer capped(integer price, integer cost) = price < cost ? price : cost;

    // The cost of all slots of job j's window, none above `price`.
    logic integer charge(bt_job *jobs, integer capacity, bt_stretch *stretches, integer count,
                         bt_term *terms, integer j, integer price) =
      count <= 0 ? 0 : charge(jobs, capacity, stretches, count - 1, terms, j, price) +
        overlap(jobs, j, stretches[count - 1].start, stretches[count - 1].end) *
        capped(price, slot_cost(jobs, capacity, terms, stretches[count - 1].first_term,
                                stretches[count - 1].end_term, j));

    // The cost of the slots in which a schedule runs job j.
    logic integer job_cost(bt_job *jobs, integer capacity, bt_stretch *stretches, integer count,
                           bt_term *terms, bt_row *rows, integer m, integer j) =
      count <= 0 ? 0 : job_cost(jobs, capacity, stretches, count - 1, terms, rows, m, j) +
        ran(rows, m, j, stretches[count - 1].start, stretches[count - 1].end) *
        slot_cost(jobs, capacity, terms, stretches[count - 1].first_term,
                  stretches[count - 1].end_term, j);
*/

#define BT_HAS_TERMS                                                                               \
  (BT_HAS_INSTANCE && BT_READABLE(terms, term_count) && 0 <= first <= end <= term_count &&         \
   are_terms(jobs, n, capacity, terms, first, end))

#define BT_HAS_STRETCHES                                                                           \
  (BT_HAS_INSTANCE && 0 <= count <= BT_MAX_CERTIFICATE_ITEMS && BT_READABLE(stretches, count) &&   \
   0 <= term_count <= BT_MAX_CERTIFICATE_ITEMS && BT_READABLE(terms, term_count))

#define BT_HAS_VALID_STRETCHES                                                                     \
  (BT_HAS_STRETCHES && are_stretches(jobs, n, capacity, stretches, count, terms, term_count))

#define BT_IS_STRETCH(s) is_stretch(jobs, n, capacity, stretches, s, terms, term_count)

/*@ ghost
  /@ requires terms: BT_HAS_TERMS && first <= i < end && 0 <= j < n;
     terminates \true;
     assigns \nothing;
     ensures sign: 0 <= term_cost(jobs, capacity, terms, i, j);
     ensures floor:
       term_cost(jobs, capacity, terms, i, j) *
       scale(jobs, capacity, terms[i].rule, terms[i].parameter) <=
       terms[i].share * weight(jobs, capacity, terms[i].rule, terms[i].parameter, j);
  @/
  void bt_lemma_term_cost(const bt_job *jobs, int64_t n, int64_t capacity, const bt_term *terms,
                          int64_t term_count, int64_t first, int64_t end, int64_t i, int64_t j);

  /@ requires terms: BT_HAS_TERMS && first <= from <= to <= end && 0 <= j < n;
     terminates \true;
     assigns \nothing;
     ensures grows: slot_cost(jobs, capacity, terms, first, from, j) <=
                    slot_cost(jobs, capacity, terms, first, to, j);
  @/
  void bt_lemma_slot_cost(const bt_job *jobs, int64_t n, int64_t capacity, const bt_term *terms,
                          int64_t term_count, int64_t first, int64_t end, int64_t from, int64_t to,
                          int64_t j);

  /@ requires stretches: BT_HAS_VALID_STRETCHES && 0 <= from <= to <= count;
     requires job: 0 <= j < n && 0 <= price;
     terminates \true;
     assigns \nothing;
     ensures grows: charge(jobs, capacity, stretches, from, terms, j, price) <=
                    charge(jobs, capacity, stretches, to, terms, j, price);
  @/
  void bt_lemma_charge(const bt_job *jobs, int64_t n, int64_t capacity, const bt_stretch *stretches,
                       int64_t count, const bt_term *terms, int64_t term_count, int64_t from,
                       int64_t to, int64_t j, int64_t price);

  // A job skips only `slack` slots of its window, and none was charged above the price.
  /@ requires stretches: BT_HAS_VALID_STRETCHES;
     requires job: 0 <= j < n && 0 <= price;
     terminates \true;
     assigns \nothing;
     ensures sign: BT_ALWAYS(0 <= job_cost(jobs, capacity, stretches, count, terms, rows, m, j));
     ensures any_price: BT_ALWAYS(
       charge(jobs, capacity, stretches, count, terms, j, price) - slack(jobs, j) * price <=
       job_cost(jobs, capacity, stretches, count, terms, rows, m, j));
  @/
  void bt_lemma_price(const bt_job *jobs, int64_t n, int64_t capacity, const bt_stretch *stretches,
                      int64_t count, const bt_term *terms, int64_t term_count, int64_t j,
                      int64_t price);
*/

#endif
