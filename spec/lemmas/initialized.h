/* The prover forgets which of the cells that a function assigns are initialized. One clause
   gives that back for all of memory, whatever overlaps.

   It also takes `T x = f();` to leave x uninitialized, hence `T x = 0 + f();` in proved code. For
   the same reason a struct that a function returns is passed on as an argument. */
#ifndef BT_LEMMAS_INITIALIZED_H
#define BT_LEMMAS_INITIALIZED_H

/*@ predicate stays_initialized{Before, After} =
      \forall char *cell; \at(\initialized(cell), Before) ==> \at(\initialized(cell), After);
*/

#endif
