/* Stretches of time that can be solved apart. Time can be cut wherever no job with slack has its
   window on both sides, since a job without slack is the same as its two parts. */
#ifndef BT_EXACT_PIECES_H
#define BT_EXACT_PIECES_H

#include "incumbent.h"

typedef struct {
  int64_t start, end;
  /* Its rows, if it has any, are better than the whole schedule's in this stretch. */
  bt_incumbent best;
  bt_step last_step;
} bt_piece;

typedef struct {
  const bt_problem *whole;
  bt_piece *pieces;
  int64_t count, room;

  /* The piece that was last focused on. If no job in it has slack, all its slots are alike, and
     `problem` is one of them. */
  bt_problem problem;
  int64_t repeats;
  bt_job *jobs;
  int32_t *job_numbers, *by_arrival;
  int64_t arrived;
} bt_pieces;

/* Cuts time, and sets each piece's busy time to its share of the schedule's. False means out of
   memory. Free the pieces either way. */
bool bt_pieces_cut(const bt_problem *whole, const bt_rows *schedule, bt_pieces *pieces);
void bt_pieces_free(bt_pieces *pieces);

/* Pieces must be focused on in order of time, between rewinds. */
void bt_pieces_rewind(bt_pieces *pieces);
void bt_pieces_focus(bt_pieces *pieces, const bt_piece *piece);

/* The incumbent that the focused problem has to beat, and the way to hand it back. */
bt_incumbent bt_pieces_borrow(const bt_pieces *pieces, const bt_piece *piece);
void bt_pieces_give_back(const bt_pieces *pieces, bt_piece *piece, bt_incumbent *focused);

/* The schedule, with the pieces' own rows in place of its rows wherever they have some. */
bool bt_pieces_splice(const bt_pieces *pieces, const bt_rows *schedule, bt_rows *spliced);

#endif
