/* The constants that steer the searches, each with its reason. None bears on correctness. They
   were chosen on the workloads of spec/improve.md. A unit of work is roughly a nanosecond. */
#ifndef BT_IMPROVE_CONSTANTS_H
#define BT_IMPROVE_CONSTANTS_H

/* The budget. */

/* The fixed amount of work grows with the entries, from a floor that solves tens of jobs to a
   ceiling of a few seconds. */
#define BT_LEAST_WORK 2e7
#define BT_WORK_PER_ENTRY 5e5
#define BT_MOST_WORK 2.5e9
/* Under a deadline the ceiling is gone, but a small instance should still end early. */
#define BT_DEADLINE_WORK_FACTOR 10
/* Far below 2^63, so that sums of work cannot overflow. */
#define BT_ENDLESS_WORK 1e18
/* A bound on its own leaves this part of its time for writing and checking the certificate. */
#define BT_BOUND_CHECKING_SHARE 0.2

#endif
