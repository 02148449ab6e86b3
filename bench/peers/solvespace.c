/* Times SolveSpace's libslvs on one job. Peer.java describes the input and the output. */
#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <slvs.h>

enum { LOCKED = 1, FREE = 2 };           /* groups */
enum { ORIGIN = 1, NORMAL, PLANE };      /* the entities before the points */
enum { PLANE_PARAMS = 7, MOST_RUNS = 999 };

static const char *const RESULTS[] = {"ok", "inconsistent", "did not converge", "too many unknowns"};

static Slvs_System sys;
static int points;

static void expect(int read, int wanted) {
    if (read != wanted) {
        fputs("solvespace: the job cannot be read\n", stderr);
        exit(2);
    }
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static int ascending(const void *a, const void *b) {
    double difference = *(const double *)a - *(const double *)b;
    return (difference > 0) - (difference < 0);
}

static Slvs_hParam add_param(Slvs_hGroup group, double value) {
    Slvs_hParam handle = (Slvs_hParam)sys.params + 1;
    sys.param[sys.params++] = Slvs_MakeParam(handle, group, value);
    return handle;
}

static Slvs_hEntity point_handle(int point) { return (Slvs_hEntity)(PLANE + 1 + point); }

static double *coordinate(int point, int axis) { return &sys.param[PLANE_PARAMS + 2 * point + axis].val; }

static void read_problem(void) {
    int rules;
    expect(scanf("%d %d", &points, &rules), 2);
    sys.param = calloc(PLANE_PARAMS + 2 * (size_t)points, sizeof *sys.param);
    sys.entity = calloc(PLANE + (size_t)points, sizeof *sys.entity);
    sys.constraint = calloc((size_t)rules, sizeof *sys.constraint);
    for (int i = 0; i < PLANE_PARAMS; i++) {
        add_param(LOCKED, i == 3); /* the origin, then the unit quaternion */
    }
    sys.entity[sys.entities++] = Slvs_MakePoint3d(ORIGIN, LOCKED, 1, 2, 3);
    sys.entity[sys.entities++] = Slvs_MakeNormal3d(NORMAL, LOCKED, 4, 5, 6, 7);
    sys.entity[sys.entities++] = Slvs_MakeWorkplane(PLANE, LOCKED, ORIGIN, NORMAL);
    for (int i = 0; i < points; i++) {
        double x, y;
        int fixed;
        expect(scanf("%lf %lf %d", &x, &y, &fixed), 3);
        Slvs_hGroup group = fixed ? LOCKED : FREE;
        Slvs_hParam u = add_param(group, x);
        Slvs_hParam v = add_param(group, y);
        sys.entity[sys.entities++] = Slvs_MakePoint2d(point_handle(i), group, PLANE, u, v);
    }
    for (int i = 0; i < rules; i++) {
        char kind[16];
        int a, b;
        double value;
        expect(scanf("%15s %d %d %lf", kind, &a, &b, &value), 4);
        int type = kind[0] == 'D' ? SLVS_C_PT_PT_DISTANCE : kind[0] == 'H' ? SLVS_C_HORIZONTAL : SLVS_C_VERTICAL;
        sys.constraint[sys.constraints++] = Slvs_MakeConstraint(
            (Slvs_hConstraint)i + 1, FREE, type, PLANE, value, point_handle(a), point_handle(b), 0, 0);
    }
}

/* Solves from where the points are, and returns the seconds that it took. */
static double solve(void) {
    double start = now();
    Slvs_Solve(&sys, FREE);
    double seconds = now() - start;
    if (sys.result != SLVS_RESULT_OKAY) {
        printf("failed %s\n", sys.result < 4 ? RESULTS[sys.result] : "redundant");
        exit(0);
    }
    return seconds;
}

/* Turns a point about another in equal steps, and returns the seconds for each. */
static double crank(int tip, int pivot, int steps, double angle) {
    double dx = *coordinate(tip, 0) - *coordinate(pivot, 0);
    double dy = *coordinate(tip, 1) - *coordinate(pivot, 1);
    double seconds = 0;
    for (int step = 1; step <= steps; step++) {
        double turn = angle * step / steps;
        *coordinate(tip, 0) = *coordinate(pivot, 0) + dx * cos(turn) - dy * sin(turn);
        *coordinate(tip, 1) = *coordinate(pivot, 1) + dx * sin(turn) + dy * cos(turn);
        seconds += solve();
    }
    return seconds / steps;
}

int main(void) {
    char work[16];
    double budget, amount;
    int subject, pivot, steps;
    expect(scanf("%15s %lf %d %d %d %lf", work, &budget, &subject, &pivot, &steps, &amount), 6);
    read_problem();
    size_t bytes = (size_t)sys.params * sizeof *sys.param;
    void *start = memcpy(malloc(bytes), sys.param, bytes);
    int again = strcmp(work, "again") == 0;
    double own = again ? sys.constraint[subject].valA : 0;
    solve();

    /* An odd number of runs, so that a value that alternates ends changed. */
    double seconds[MOST_RUNS];
    int runs = 0;
    for (double end = now() + budget; runs < 3 || runs % 2 == 0 || (runs < MOST_RUNS && now() < end); runs++) {
        if (again) {
            sys.constraint[subject].valA = runs % 2 == 0 ? amount : own;
        } else {
            memcpy(sys.param, start, bytes);
        }
        seconds[runs] = solve();
        if (strcmp(work, "crank") == 0) {
            seconds[runs] = crank(subject, pivot, steps, amount);
        }
    }
    qsort(seconds, (size_t)runs, sizeof *seconds, ascending);
    printf("ok %.9g", seconds[runs / 2]);
    for (int i = 0; i < points; i++) {
        printf(" %.17g %.17g", *coordinate(i, 0), *coordinate(i, 1));
    }
    putchar('\n');
    free(start);
    return 0;
}
