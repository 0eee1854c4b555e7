/* Checks the paper's claims on many instances, and keeps the score. See spec/audit.md. */
#ifndef BT_AUDIT_AUDIT_H
#define BT_AUDIT_AUDIT_H

#include "audit/shrink.h"

/* An instance's name, in printable UTF-8. */
typedef struct {
  char text[BT_MESSAGE_SIZE];
} bt_label;

typedef struct {
  int64_t checked, skipped;   /* Together, every instance or game. */
  int64_t violated, by_bound; /* Of those checked. */
  int64_t undecided;          /* Of those skipped. The claim says nothing about the others. */
  bool has_worst;
  bt_ratio worst;
  bt_label worst_instance;
  /* Of the first violation. */
  bt_label violating_instance;
  int64_t violating_number;
  bt_witness witness;
} bt_score;

/* The caller sets the first three and zeroes the rest. */
typedef struct {
  bt_solvers solvers;
  /* Instance number k, from 1, belongs to the shard k modulo `shards`; 0 shards mean one. */
  int64_t shard, shards;

  int64_t numbered; /* The instances so far, in all shards. */
  int64_t instances, games;
  bt_score scores[BT_CLAIMS];
} bt_audit;

/* Numbers the next instance, and tells whether this shard is to check it. */
bool bt_audit_takes_next(bt_audit *audit);
/* A violation is counted, and is no failure. An interrupted check is not counted. */
bt_status bt_audit_check(bt_audit *audit, const bt_instance *instance, const char *name,
                         bt_error *error);
/* Plays this shard's share of the games. */
bt_status bt_audit_play(bt_audit *audit, bt_error *error);

/* The claims that were violated. */
int bt_audit_violations(const bt_audit *audit);
void bt_audit_free(bt_audit *audit);

bt_label bt_label_of(const char *name);

#endif
