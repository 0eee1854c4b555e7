#include "improve/book.h"

#include "base/memory.h"
#include "base/random.h"

#include <stdlib.h>
#include <string.h>

enum { BUCKETS_PER_JOB = 2, MOST_BUCKETS = 1 << 20, MOST_BYTES = 1 << 28 };

/* One packing, in one allocation: the classes, then a pattern for each bin, then the entries. */
typedef struct page {
  struct page *next; /* In its bucket; a better packing of the same set comes earlier. */
  uint32_t class_count, bin_count;
  bt_pattern *patterns;
  bt_entry *entries;
  bt_class classes[];
} page;

struct bt_book {
  int64_t capacity, sharing_height;
  page **buckets;
  int64_t bucket_count, bytes;
  /* Scratch, with an element for each job. */
  bt_class *classes;
  bt_stock *stock;
  bt_pattern *patterns;
  bt_entry *entries;
};

bt_book *bt_book_new(const bt_job *jobs, int64_t n, int64_t capacity) {
  bt_book *book = BT_NEW(bt_book, 1);
  if (!book)
    return NULL;
  const int64_t bucket_count = bt_min(MOST_BUCKETS, BUCKETS_PER_JOB * n + 1);
  *book = (bt_book){.capacity = capacity,
                    .buckets = BT_NEW(page *, bucket_count),
                    .bucket_count = bucket_count,
                    .classes = BT_NEW(bt_class, n),
                    .stock = BT_NEW(bt_stock, n),
                    .patterns = BT_NEW(bt_pattern, n),
                    .entries = BT_NEW(bt_entry, n)};
  for (int64_t j = 0; j < n; j++)
    if (jobs[j].processing > 0)
      book->sharing_height = bt_max(book->sharing_height, capacity - jobs[j].height);
  if (book->buckets && book->classes && book->stock && book->patterns && book->entries)
    return book;
  bt_book_free(book);
  return NULL;
}

void bt_book_free(bt_book *book) {
  if (!book)
    return;
  for (int64_t bucket = 0; book->buckets && bucket < book->bucket_count; bucket++) {
    for (page *own = book->buckets[bucket], *next; own; own = next) {
      next = own->next;
      free(own);
    }
  }
  free(book->buckets);
  free(book->classes);
  free(book->stock);
  free(book->patterns);
  free(book->entries);
  free(book);
}

int64_t bt_book_sharing_height(const bt_book *book) {
  return book->sharing_height;
}

static page **bucket_of(const bt_book *book, const bt_class *classes, uint32_t count) {
  uint64_t hash = 0;
  for (uint32_t c = 0; c < count; c++)
    hash += bt_random_next(&(bt_random){classes[c].height}) * classes[c].count;
  return &book->buckets[(hash >> 1) % (uint64_t)book->bucket_count];
}

static bool is_about(const page *own, const bt_class *classes, uint32_t count) {
  if (own->class_count != count)
    return false;
  for (uint32_t c = 0; c < count; c++)
    if (own->classes[c].height != classes[c].height || own->classes[c].count != classes[c].count)
      return false;
  return true;
}

/* The page's bins, after one for each job of the first `lone` classes. */
static bt_packing copy_page(bt_book *book, const page *own, const bt_class *classes,
                            uint32_t lone) {
  bt_packing size = {own->bin_count, lone + own->bin_count, 0};
  uint32_t used = 0;
  for (; used < lone; used++) {
    book->patterns[used] = (bt_pattern){classes[used].count, used, used + 1};
    book->entries[used] = (bt_entry){used, 1, used};
    size.bins += classes[used].count;
  }
  for (uint32_t bin = 0; bin < own->bin_count; bin++) {
    const uint32_t begin = used;
    for (uint32_t e = own->patterns[bin].begin; e < own->patterns[bin].end; e++)
      book->entries[used++] =
          (bt_entry){lone + own->entries[e].class_index, own->entries[e].copies, lone + bin};
    book->patterns[lone + bin] = (bt_pattern){1, begin, used};
  }
  size.entries = used;
  return size;
}

bt_bins bt_book_pack(bt_book *book, const bt_class *classes, uint32_t count) {
  uint32_t lone = 0;
  while (lone < count && classes[lone].height > (uint64_t)book->sharing_height)
    lone++;
  const page *own = book->bytes > 0 ? *bucket_of(book, classes + lone, count - lone) : NULL;
  while (own && !is_about(own, classes + lone, count - lone))
    own = own->next;
  bt_packing size;
  if (own)
    size = copy_page(book, own, classes, lone);
  else
    bt_ffd(classes, count, (uint64_t)book->capacity, book->stock, book->patterns, book->entries,
           &size);
  return (bt_bins){size, book->patterns, book->entries};
}

static void write_bins(page *own, const bt_item *items, int32_t item_count) {
  for (int32_t i = 0; i < item_count; i++)
    if (items[i].bin != BT_NO_BIN)
      own->patterns[items[i].bin].end++;
  for (uint32_t bin = 0, begin = 0; bin < own->bin_count; bin++) {
    const uint32_t size = own->patterns[bin].end;
    own->patterns[bin] = (bt_pattern){1, begin, begin};
    begin += size;
  }
  uint32_t c = 0;
  for (int32_t i = 0; i < item_count; i++) {
    if (items[i].bin == BT_NO_BIN)
      continue;
    c += own->classes[c].height != (uint64_t)items[i].height;
    bt_pattern *pattern = &own->patterns[items[i].bin];
    if (pattern->begin == pattern->end || own->entries[pattern->end - 1].class_index != c)
      own->entries[pattern->end++].class_index = c;
    own->entries[pattern->end - 1].copies++;
  }
}

bool bt_book_record(bt_book *book, const bt_item *items, int32_t item_count, int32_t bin_count) {
  uint32_t count = 0;
  size_t packed = 0;
  for (int32_t i = 0; i < item_count; i++) {
    if (items[i].bin != BT_NO_BIN) {
      count = bt_classes_append(book->classes, count, items[i].height);
      packed++;
    }
  }
  if (count == 0 || book->bytes > MOST_BYTES ||
      bt_book_pack(book, book->classes, count).size.bins <= (uint32_t)bin_count)
    return true;
  const size_t bytes = sizeof(page) + count * sizeof(bt_class) +
                       (size_t)bin_count * sizeof(bt_pattern) + packed * sizeof(bt_entry);
  page *own = bt_allocate(1, bytes);
  if (!own)
    return false;
  page **bucket = bucket_of(book, book->classes, count);
  own->next = *bucket;
  own->class_count = count;
  own->bin_count = (uint32_t)bin_count;
  own->patterns = (bt_pattern *)&own->classes[count];
  own->entries = (bt_entry *)&own->patterns[bin_count];
  memcpy(own->classes, book->classes, count * sizeof(bt_class));
  write_bins(own, items, item_count);
  *bucket = own;
  book->bytes += (int64_t)bytes;
  return true;
}
