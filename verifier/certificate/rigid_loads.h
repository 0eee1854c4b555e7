/* Weighs, for each stretch, the jobs with no slack that cover it. */
#ifndef BT_VERIFIER_CERTIFICATE_RIGID_LOADS_H
#define BT_VERIFIER_CERTIFICATE_RIGID_LOADS_H

#include "certificate/lemmas/rigid_jobs.h"
#include "certificate/lemmas/stretch_costs.h"

/* A weight of `machines` times the rule's scale, less `room`. */
typedef struct bt_rigid_load {
  uint64_t machines;
  uint64_t room;
} bt_rigid_load;

/*@ logic integer rigid_scale(bt_job *jobs, integer capacity, bt_stretch *stretches, integer s) =
      scale(jobs, capacity, stretches[s].rigid.rule, stretches[s].rigid.parameter);

    // The load weighs no more than the rigid ones among the first n jobs.
    predicate is_rigid_load(bt_job *jobs, integer n, integer capacity, bt_stretch *stretches,
                            integer s, integer machines, integer room) =
      (machines == 0 && room == 0 ||
       0 < machines <= n && 0 <= room < rigid_scale(jobs, capacity, stretches, s)) &&
      (machines == 0 ? 0 : machines * rigid_scale(jobs, capacity, stretches, s) - room) <=
      rigid_weight(jobs, n, capacity, stretches[s].rigid.rule, stretches[s].rigid.parameter,
                   stretches[s].start, stretches[s].end);

    predicate are_rigid_loads(bt_job *jobs, integer n, integer capacity, bt_stretch *stretches,
                              integer from, integer to, bt_rigid_load *loads) =
      \forall integer s; from <= s < to ==>
        is_rigid_load(jobs, n, capacity, stretches, s, loads[s].machines, loads[s].room);
*/

/*@ requires stretches: BT_HAS_VALID_STRETCHES;
    requires scratch: BT_WRITABLE(loads, count);
    requires zeroed: \forall integer s; 0 <= s < count ==>
      loads[s].machines == 0 && loads[s].room == 0;
    terminates \true;
    assigns loads[0 .. count - 1].machines, loads[0 .. count - 1].room;
    ensures initialized: stays_initialized{Pre, Post};
    ensures loads: are_rigid_loads(jobs, n, capacity, stretches, 0, count, loads);
*/
void bt_load_rigid_jobs(const bt_job *jobs, int64_t n, int64_t capacity,
                        const bt_stretch *stretches, int64_t count, bt_rigid_load *loads)
    /*@ ghost (const bt_term *terms, int64_t term_count) */;

#endif
