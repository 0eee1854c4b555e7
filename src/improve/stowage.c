#include "improve/stowage.h"

#include "base/memory.h"

#include <stdlib.h>

enum { NO_ITEM = -1, LOOSE_ITEMS = BT_KNAPSACK_ITEMS - BT_POOL_ITEMS };

/* So that a gain is never just the order of a sum. */
static const double least_gain = 1e-9;

bool bt_stowage_create(bt_stowage *stowage, int64_t capacity, int64_t items) {
  *stowage = (bt_stowage){
      .capacity = capacity, .items = BT_NEW(bt_item, items), .bins = BT_NEW(bt_bin, items)};
  return stowage->items && stowage->bins;
}

void bt_stowage_free(bt_stowage *stowage) {
  free(stowage->items);
  free(stowage->bins);
  *stowage = (bt_stowage){0};
}

static bt_offer offer_of(const bt_stowage *stowage, int32_t item) {
  const int64_t height = stowage->items[item].height;
  const double value = stowage->items[item].value;
  return (bt_offer){height > 0 ? value / (double)height : 1e30, value, height, item};
}

/* Keeps the `room` densest offers in order, and gives how many there are. */
static int insert(bt_offer *offers, int count, int room, bt_offer offer, int64_t *work) {
  if (count == room && offers[count - 1].density >= offer.density)
    return count;
  int place = count < room ? count++ : count - 1;
  for (; place > 0 && offers[place - 1].density < offer.density; place--)
    offers[place] = offers[place - 1];
  offers[place] = offer;
  *work += 10 + count - place;
  return count;
}

static void offer_item(bt_stowage *stowage, int32_t item) {
  stowage->items[item].bin = BT_NO_BIN;
  if (stowage->items[item].value > 0)
    stowage->pool_count = insert(stowage->pool, stowage->pool_count, BT_POOL_ITEMS,
                                 offer_of(stowage, item), &stowage->work);
}

static void put(bt_stowage *stowage, int32_t item, int32_t bin) {
  stowage->items[item].bin = bin;
  stowage->items[item].next = stowage->bins[bin].first;
  stowage->bins[bin].first = item;
  stowage->bins[bin].load += stowage->items[item].height;
}

void bt_stowage_link(bt_stowage *stowage) {
  stowage->pool_count = 0;
  for (int32_t bin = 0; bin < stowage->bin_count; bin++)
    stowage->bins[bin] = (bt_bin){0, NO_ITEM};
  for (int32_t item = stowage->item_count - 1; item >= 0; item--) {
    if (stowage->items[item].bin == BT_NO_BIN || stowage->items[item].value <= 0)
      offer_item(stowage, item);
    else
      put(stowage, item, stowage->items[item].bin);
  }
  stowage->work += 4 * (int64_t)stowage->item_count;
}

double bt_bin_value(const bt_stowage *stowage, int32_t bin) {
  double value = 0;
  for (int32_t item = stowage->bins[bin].first; item != NO_ITEM; item = stowage->items[item].next)
    value += stowage->items[item].value;
  return value;
}

/* Gives the bin the chosen offers, and the pool the others. */
static void deal(bt_stowage *stowage, int32_t bin, const bt_offer *offers, int count,
                 uint64_t chosen) {
  stowage->pool_count = 0;
  for (int i = 0; i < count; i++) {
    if ((chosen >> i) & 1) {
      put(stowage, offers[i].item, bin);
    } else {
      stowage->items[offers[i].item].bin = BT_NO_BIN;
      if (stowage->pool_count < BT_POOL_ITEMS)
        stowage->pool[stowage->pool_count++] = offers[i];
    }
  }
}

static bool refill_above(bt_stowage *stowage, int32_t bin, double cost) {
  if (stowage->pool_count == 0)
    return false;
  bt_offer offers[BT_KNAPSACK_ITEMS];
  int count = stowage->pool_count;
  for (int i = 0; i < count; i++)
    offers[i] = stowage->pool[i];
  /* In a crowded bin, the items past the first few stay where they are. */
  bt_bin kept = stowage->bins[bin];
  double to_beat = cost + least_gain;
  for (int loose = 0; kept.first != NO_ITEM && loose < LOOSE_ITEMS; loose++) {
    const bt_offer offer = offer_of(stowage, kept.first);
    count = insert(offers, count, BT_KNAPSACK_ITEMS, offer, &stowage->work);
    to_beat += offer.value;
    kept = (bt_bin){kept.load - offer.height, stowage->items[kept.first].next};
  }
  const uint64_t chosen =
      bt_knapsack(offers, count, stowage->capacity - kept.load, to_beat, &stowage->work);
  if (chosen == 0)
    return false;
  stowage->bins[bin] = kept;
  deal(stowage, bin, offers, count, chosen);
  return true;
}

bool bt_bin_refill(bt_stowage *stowage, int32_t bin) {
  return refill_above(stowage, bin, 0);
}

bool bt_bin_open(bt_stowage *stowage, double cost) {
  if (stowage->bin_count >= stowage->item_count)
    return false;
  stowage->bins[stowage->bin_count] = (bt_bin){0, NO_ITEM};
  if (!refill_above(stowage, stowage->bin_count, cost))
    return false;
  stowage->bin_count++;
  return true;
}

void bt_bin_close(bt_stowage *stowage, int32_t bin) {
  for (int32_t item = stowage->bins[bin].first; item != NO_ITEM; item = stowage->items[item].next)
    offer_item(stowage, item);
  if (bin == --stowage->bin_count)
    return;
  stowage->bins[bin] = stowage->bins[stowage->bin_count];
  for (int32_t item = stowage->bins[bin].first; item != NO_ITEM; item = stowage->items[item].next)
    stowage->items[item].bin = bin;
}

/* The link to the shortest item of a bin whose height is from `low` to `high`, or NULL. */
static int32_t *find_partner(bt_stowage *stowage, int32_t bin, int64_t low, int64_t high) {
  int32_t *best = NULL;
  int32_t *link = &stowage->bins[bin].first;
  for (int seen = 0; *link != NO_ITEM && seen < LOOSE_ITEMS; seen++) {
    const int64_t height = stowage->items[*link].height;
    if (low <= height && height <= high) {
      best = link;
      high = height - 1;
    }
    link = &stowage->items[*link].next;
    stowage->work += 3;
  }
  return best;
}

static int32_t take(bt_stowage *stowage, int32_t *link) {
  const int32_t item = *link;
  *link = stowage->items[item].next;
  stowage->bins[stowage->items[item].bin].load -= stowage->items[item].height;
  return item;
}

void bt_bin_gather_room(bt_stowage *stowage, int32_t bin, int32_t other) {
  int32_t item = stowage->bins[bin].first;
  stowage->bins[bin] = (bt_bin){0, NO_ITEM};
  for (int32_t next; item != NO_ITEM; item = next) {
    next = stowage->items[item].next;
    const int64_t height = stowage->items[item].height;
    const int64_t room = stowage->capacity - stowage->bins[other].load;
    int32_t *partner =
        0 < room && room < height ? find_partner(stowage, other, height - room, height - 1) : NULL;
    if (partner)
      put(stowage, take(stowage, partner), bin);
    put(stowage, item, partner || height <= room ? other : bin);
    stowage->work += 5;
  }
}

void bt_bin_deal_again(bt_stowage *stowage, int32_t bin, int32_t other, bt_random *random) {
  const int32_t pair[] = {bin, other};
  bt_bin kept[2];
  bt_offer offers[BT_KNAPSACK_ITEMS];
  int count = 0;
  for (int side = 0; side < 2; side++) {
    bt_bin *own = &kept[side];
    *own = stowage->bins[pair[side]];
    for (int loose = 0; own->first != NO_ITEM && loose < LOOSE_ITEMS; loose++) {
      const bt_item *item = &stowage->items[own->first];
      const double density = 1 + 1e-5 * (double)(bt_random_next(random) % 1024);
      const bt_offer offer = {density, density * (double)item->height, item->height, own->first};
      count = insert(offers, count, BT_KNAPSACK_ITEMS, offer, &stowage->work);
      *own = (bt_bin){own->load - item->height, item->next};
    }
  }
  const uint64_t chosen =
      bt_knapsack(offers, count, stowage->capacity - kept[1].load, 0, &stowage->work);
  int64_t rest = kept[0].load;
  for (int i = 0; i < count; i++)
    rest += (chosen >> i) & 1 ? 0 : offers[i].height;
  if (rest > stowage->capacity)
    return;
  stowage->bins[bin] = kept[0];
  stowage->bins[other] = kept[1];
  for (int i = 0; i < count; i++)
    put(stowage, offers[i].item, pair[(chosen >> i) & 1]);
}
