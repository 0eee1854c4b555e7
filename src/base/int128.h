/* For exact products of two 64-bit numbers. The proved code does without them. */
#ifndef BT_BASE_INT128_H
#define BT_BASE_INT128_H

__extension__ typedef __int128 bt_int128;
__extension__ typedef unsigned __int128 bt_uint128;

#endif
