#include "certificate/rigid_loads.h"

#include "certificate/stretch_weights.h"
#include "certificate/weights.h"
#include "certificate/window.h"
#include "lemmas/products.acsl"

/*@ lemma more_jobs:
      \forall bt_job *jobs, bt_stretch *stretches, integer j, capacity, s, machines, room;
      0 < j && is_rigid_load(jobs, j - 1, capacity, stretches, s, machines, room) ==>
      is_rigid_load(jobs, j, capacity, stretches, s, machines, room);
*/

/*@ requires BT_HAS_VALID_STRETCHES && BT_WRITABLE(loads, count) && 0 <= s < count && 0 <= j < n;
    requires slack(jobs, j) == 0;
    requires jobs[j].arrival <= stretches[s].start && stretches[s].end <= jobs[j].deadline;
    requires is_rigid_load(jobs, j, capacity, stretches, s, loads[s].machines, loads[s].room);
    terminates \true;
    assigns loads[s].machines, loads[s].room;
    ensures stays_initialized{Pre, Post};
    ensures is_rigid_load(jobs, j + 1, capacity, stretches, s, loads[s].machines, loads[s].room);
*/
static void add_job(const bt_job *jobs, int64_t capacity, const bt_stretch *stretches, int64_t s,
                    int64_t j, bt_rigid_load *loads)
/*@ ghost (int64_t n, int64_t count, const bt_term *terms, int64_t term_count) */ {
  //@ assert BT_IS_STRETCH(s);
  const int64_t rule = stretches[s].rigid.rule;
  const int64_t k = stretches[s].rigid.parameter;
  const uint64_t heft = 0 + (uint64_t)bt_weight(jobs, capacity, rule, k, j) /*@ ghost (n) */;
  const uint64_t unit = 0 + (uint64_t)bt_scale(jobs, capacity, rule, k) /*@ ghost (n) */;
  const uint64_t room = loads[s].room;
  const uint64_t before = loads[s].machines;
  const uint64_t after = heft > room ? before + 1 : before;
  /*@ assert \let each = rigid_scale(jobs, capacity, stretches, s);
        distributes(0, 0, before, each) && distributes(before, 0, after, each) &&
        distributes(before, 1, after, each); */
  const uint64_t left = (heft > room ? room + unit : room) - heft;
  //@ assert is_rigid_load(jobs, j + 1, capacity, stretches, s, after, left);
  loads[s].machines = after;
  loads[s].room = left;
}

/*@ requires BT_HAS_VALID_STRETCHES && BT_WRITABLE(loads, count) && 0 <= j < n;
    requires slack(jobs, j) == 0 && are_rigid_loads(jobs, j, capacity, stretches, 0, count, loads);
    terminates \true;
    assigns loads[0 .. count - 1].machines, loads[0 .. count - 1].room;
    ensures stays_initialized{Pre, Post};
    ensures are_rigid_loads(jobs, j + 1, capacity, stretches, 0, count, loads);
*/
static void load_job(const bt_job *jobs, int64_t capacity, const bt_stretch *stretches,
                     int64_t count, int64_t j, bt_rigid_load *loads)
/*@ ghost (int64_t n, const bt_term *terms, int64_t term_count) */ {
  const int64_t arrival = jobs[j].arrival;
  const int64_t deadline = jobs[j].deadline;
  int64_t s = 0 + bt_first_stretch(stretches, count, arrival);
  /*@ loop invariant 0 <= s <= count && stays_initialized{Pre, Here};
      loop invariant \initialized(jobs + (0 .. n - 1)) && \initialized(loads + (0 .. count - 1));
      loop invariant \initialized(stretches + (0 .. count - 1));
      loop invariant \initialized(terms + (0 .. term_count - 1));
      loop invariant are_rigid_loads(jobs, j + 1, capacity, stretches, 0, s, loads);
      loop invariant are_rigid_loads(jobs, j, capacity, stretches, s, count, loads);
      loop assigns s, loads[0 .. count - 1].machines, loads[0 .. count - 1].room;
      loop variant count - s;
  */
  for (; s < count && stretches[s].end <= deadline; s++) {
    if (stretches[s].rigid.share > 0 && arrival <= stretches[s].start) {
      add_job(jobs, capacity, stretches, s, j, loads) /*@ ghost (n, count, terms, term_count) */;
    }
  }
}

void bt_load_rigid_jobs(const bt_job *jobs, int64_t n, int64_t capacity,
                        const bt_stretch *stretches, int64_t count, bt_rigid_load *loads)
/*@ ghost (const bt_term *terms, int64_t term_count) */ {
  /*@ loop invariant 0 <= j <= n && stays_initialized{Pre, Here};
      loop invariant \initialized(jobs + (0 .. n - 1)) && \initialized(loads + (0 .. count - 1));
      loop invariant \initialized(stretches + (0 .. count - 1));
      loop invariant \initialized(terms + (0 .. term_count - 1));
      loop invariant are_rigid_loads(jobs, j, capacity, stretches, 0, count, loads);
      loop assigns j, loads[0 .. count - 1].machines, loads[0 .. count - 1].room;
      loop variant n - j;
  */
  for (int64_t j = 0; j != n; j++) {
    if (bt_slack(jobs, j) /*@ ghost (n, capacity) */ == 0) {
      load_job(jobs, capacity, stretches, count, j, loads) /*@ ghost (n, terms, term_count) */;
    }
  }
}
