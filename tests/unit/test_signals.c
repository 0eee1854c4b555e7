/* The library inside a host program that has signals of its own. */
#include "base/thread.h"
#include "busytime.h"
#include "support/harness.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

static busytime_status write_example(const char *path) {
  busytime_instance *instance = NULL;
  busytime_solution *solution = NULL;
  busytime_error error;
  BT_ASSERT_EQUAL(busytime_instance_read("spec/examples/night.csv", NULL, &instance, &error),
                  BUSYTIME_OK);
  BT_ASSERT_EQUAL(busytime_solve(instance, BUSYTIME_OFFLINE, &solution, &error), BUSYTIME_OK);
  const busytime_status status = busytime_write_schedule(solution, path, &error);
  busytime_solution_free(solution);
  busytime_instance_free(instance);
  return status;
}

static busytime_status write_example_to(int descriptor) {
  char path[64];
  (void)snprintf(path, sizeof path, "/dev/fd/%d", descriptor);
  return write_example(path);
}

/* Under the default actions, either signal would end this program. */
static void a_failed_write_does_not_kill_the_host(void) {
  CU_ASSERT(signal(SIGPIPE, SIG_DFL) != SIG_ERR && signal(SIGXFSZ, SIG_DFL) != SIG_ERR);
  int ends[2] = {-1, -1};
  CU_ASSERT(pipe(ends) == 0 && close(ends[0]) == 0);
  BT_ASSERT_EQUAL(write_example_to(ends[1]), BUSYTIME_EXHAUSTED);
  close(ends[1]);
  struct rlimit usual;
  char path[64];
  (void)snprintf(path, sizeof path, "/tmp/busytime-test-%d.csv", getpid());
  CU_ASSERT(getrlimit(RLIMIT_FSIZE, &usual) == 0 &&
            setrlimit(RLIMIT_FSIZE, &(struct rlimit){8, usual.rlim_max}) == 0);
  const busytime_status status = write_example(path);
  CU_ASSERT(setrlimit(RLIMIT_FSIZE, &usual) == 0 && access(path, F_OK) != 0);
  BT_ASSERT_EQUAL(status, BUSYTIME_EXHAUSTED);
}

enum { PIPE_SIZE = 65536, ALARMS_BEFORE_ROOM = 50 };
static volatile sig_atomic_t alarms, reading_end;

static void make_room_at_last(int number) {
  static char bytes[PIPE_SIZE];
  if (number == SIGALRM && ++alarms == ALARMS_BEFORE_ROOM)
    (void)!read(reading_end, bytes, sizeof bytes);
}

/* The write waits on a full pipe, and without SA_RESTART each alarm fails it with EINTR. */
static void an_interrupted_write_goes_on(void) {
  int ends[2] = {-1, -1};
  CU_ASSERT_FATAL(pipe2(ends, O_NONBLOCK) == 0);
  while (write(ends[1], "12345678", 8) > 0)
    continue;
  reading_end = ends[0];
  const struct itimerval each_millisecond = {{0, 1000}, {0, 1000}}, never = {{0, 0}, {0, 0}};
  CU_ASSERT_FATAL(fcntl(ends[1], F_SETFL, 0) == 0 &&
                  sigaction(SIGALRM, &(struct sigaction){.sa_handler = make_room_at_last}, NULL) ==
                      0 &&
                  setitimer(ITIMER_REAL, &each_millisecond, NULL) == 0);
  BT_ASSERT_EQUAL(write_example_to(ends[1]), BUSYTIME_OK);
  CU_ASSERT(setitimer(ITIMER_REAL, &never, NULL) == 0 && alarms >= ALARMS_BEFORE_ROOM);
  close(ends[0]);
  close(ends[1]);
}

static void read_mask(void *mask) {
  pthread_sigmask(SIG_BLOCK, NULL, mask);
}

static void the_second_thread_takes_no_signal(void) {
  sigset_t before, inside, after;
  bt_thread thread;
  read_mask(&before);
  bt_start_thread(&thread, true, read_mask, &inside);
  bt_join_thread(&thread);
  read_mask(&after);
  for (int number = 1; number <= SIGSYS; number++) {
    BT_ASSERT_EQUAL(sigismember(&inside, number), number != SIGKILL && number != SIGSTOP);
    BT_ASSERT_EQUAL(sigismember(&after, number), sigismember(&before, number));
  }
}

BT_TEST_MAIN(BT_TEST(a_failed_write_does_not_kill_the_host), BT_TEST(an_interrupted_write_goes_on),
             BT_TEST(the_second_thread_takes_no_signal))
