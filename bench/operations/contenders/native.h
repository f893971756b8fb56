/* What the C and C++ contenders share. See protocol.js and graph-file.js. */

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define MAX_RUNS 15

struct graph {
  int32_t symbols, states, count;
  int32_t *accepting, *transitions;
};

static struct graph read_graph(const char *path) {
  struct graph g;
  FILE *file = fopen(path, "rb");
  if (!file || fread(&g, 4, 3, file) != 3) exit(1);
  size_t length = g.states + 3 * (size_t)g.count;
  g.accepting = (int32_t *)malloc(4 * length);
  g.transitions = g.accepting + g.states;
  if (fread(g.accepting, 4, length, file) != length) exit(1);
  fclose(file);
  return g;
}

static double cpu_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static void ready(void) {
  puts("ready");
  fflush(stdout);
}

static void report(double ms, long result) {
  char line[256];
  long peak = 0;
  FILE *status = fopen("/proc/self/status", "r");
  while (status && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &peak);
  if (status) fclose(status);
  printf("%f %ld %ld\n", ms, result, peak);
  fflush(stdout);
}
